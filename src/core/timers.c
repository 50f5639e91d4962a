// SPDX-License-Identifier: GPL-2.0
/*
 * Refreshes and marquee steps. However short their periods, they rest as long
 * as they have worked, which leaves a shared bus at least half free.
 */

#include "core/timers.h"
#include "core/update.h"

/* Needs the bus lock. */
static void earn_rest(struct hd44780 *lcd, ktime_t started)
{
	s64 worked_ns = ktime_to_ns(ktime_sub(ktime_get(), started));

	lcd->rest_until = ktime_add_ns(max(lcd->rest_until, started), 2 * worked_ns);
}

/* Needs the bus lock. One jiffy more, since the current one is partly over. */
static unsigned long jiffies_of_rest(const struct hd44780 *lcd)
{
	s64 ns = ktime_to_ns(ktime_sub(lcd->rest_until, ktime_get()));

	return ns > 0 ? nsecs_to_jiffies(ns) + 1 : 0;
}

void hd44780_timers_schedule_refresh(struct hd44780 *lcd)
{
	unsigned int ms = hd44780_keeper_next_refresh_ms(&lcd->keeper);

	if (ms)
		mod_delayed_work(system_freezable_wq, &lcd->refresh_work,
				 max(msecs_to_jiffies(ms), jiffies_of_rest(lcd)));
	else
		cancel_delayed_work(&lcd->refresh_work);
}

static void hd44780_refresh_work(struct work_struct *work)
{
	struct hd44780 *lcd = container_of(work, struct hd44780, refresh_work.work);
	ktime_t started;

	if (hd44780_lock_bus(lcd))
		return;

	started = ktime_get();
	hd44780_update_with(lcd, hd44780_keeper_refresh);
	earn_rest(lcd, started);
	hd44780_timers_schedule_refresh(lcd);
	hd44780_unlock_bus(lcd);
}

static bool marquee_runs(const struct hd44780 *lcd)
{
	return lcd->screen.marquee_rows && lcd->scroll_step_ms;
}

void hd44780_timers_start_marquee(struct hd44780 *lcd)
{
	if (marquee_runs(lcd))
		queue_delayed_work(system_freezable_wq, &lcd->marquee_work,
				   msecs_to_jiffies(lcd->scroll_step_ms));
}

/* Needs the bus lock. The period counts from the step that began at @stepped. */
static void schedule_next_step(struct hd44780 *lcd, unsigned long stepped)
{
	long left;

	mutex_lock(&lcd->lock);
	left = stepped + msecs_to_jiffies(lcd->scroll_step_ms) - jiffies;
	if (marquee_runs(lcd))
		mod_delayed_work(system_freezable_wq, &lcd->marquee_work,
				 max_t(long, left, jiffies_of_rest(lcd)));
	mutex_unlock(&lcd->lock);
}

static void hd44780_marquee_work(struct work_struct *work)
{
	struct hd44780 *lcd = container_of(work, struct hd44780, marquee_work.work);
	unsigned long stepped = jiffies;
	ktime_t started;

	if (hd44780_lock_screen(lcd))
		return;
	if (lcd->scroll_step_ms)
		hd44780_marquee_step(lcd->marquees, &lcd->screen);
	hd44780_unlock_screen(lcd);

	if (hd44780_lock_bus(lcd))
		return;
	started = ktime_get();
	hd44780_update_locked(lcd);
	earn_rest(lcd, started);
	schedule_next_step(lcd, stepped);
	hd44780_unlock_bus(lcd);
}

void hd44780_timers_init(struct hd44780 *lcd)
{
	INIT_DELAYED_WORK(&lcd->refresh_work, hd44780_refresh_work);
	INIT_DELAYED_WORK(&lcd->marquee_work, hd44780_marquee_work);
}

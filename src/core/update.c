// SPDX-License-Identifier: GPL-2.0
/* Has the keeper paint the screen, and tells the user what came of it. */

#include "core/light.h"
#include "core/timers.h"
#include "core/update.h"

static void compose_frame(struct hd44780 *lcd)
{
	mutex_lock(&lcd->lock);
	hd44780_keeper_compose(&lcd->keeper, &lcd->screen);
	mutex_unlock(&lcd->lock);
	hd44780_light_switch(lcd, hd44780_keeper_backlight(&lcd->keeper));
}

static void log_news(struct device *dev, unsigned int news)
{
	if (news & HD44780_NEWS_NO_ANSWER)
		dev_warn(dev, "no answer to a read (no power yet, or R/W grounded?), using timed waits\n");
	if (news & HD44780_NEWS_ANSWERED_LATE)
		dev_info(dev, "the panel answers reads now, using the busy flag\n");
	if (news & HD44780_NEWS_DATA_DISTRUSTED)
		dev_warn(dev, "memory reads back wrong after every repair, using blind repaints\n");
	if (news & HD44780_NEWS_STATUS_DISTRUSTED)
		dev_warn(dev, "status reads back wrong after every repair, using timed waits\n");
}

static void announce_status(struct hd44780 *lcd, int bus_error)
{
	char *env[2] = { lcd->lost ? "STATUS=lost" : "STATUS=ok" };

	if (!lcd->lost)
		dev_info_ratelimited(&lcd->dev, "panel is back\n");
	else if (bus_error)
		dev_warn_ratelimited(&lcd->dev, "panel lost (%pe), waiting for it\n",
				     ERR_PTR(bus_error));
	else
		dev_warn_ratelimited(&lcd->dev,
				     "panel lost (no answer to reads); if it shows text, write timed to pacing\n");
	sysfs_notify(&lcd->dev.kobj, NULL, "status");
	kobject_uevent_env(&lcd->dev.kobj, KOBJ_CHANGE, env);
}

static void follow_keeper(struct hd44780 *lcd)
{
	unsigned int news = hd44780_keeper_take_news(&lcd->keeper);
	int bus_error = hd44780_keeper_bus_error(&lcd->keeper);
	bool lost = hd44780_keeper_is_lost(&lcd->keeper);
	bool status_changed = lost != lcd->lost;
	bool bus_returned = lcd->bus_failed && !bus_error;

	WRITE_ONCE(lcd->lost, lost);
	WRITE_ONCE(lcd->bus_failed, bus_error != 0);
	log_news(&lcd->dev, news);
	if (status_changed)
		announce_status(lcd, bus_error);
	if (status_changed || news)
		hd44780_timers_schedule_refresh(lcd);

	/*
	 * Writers skip painting while the bus has failed, so paint their changes
	 * now. A panel that answers again also goes back to the shift instruction.
	 */
	if (bus_returned || (status_changed && !lost))
		queue_work(system_freezable_wq, &lcd->paint_work);
}

/* Composes the screen for @paint, and returns its result. */
int hd44780_update_with(struct hd44780 *lcd, int (*paint)(struct hd44780_keeper *keeper))
{
	int ret;

	compose_frame(lcd);
	ret = paint(&lcd->keeper);
	lcd->painted = true;
	follow_keeper(lcd);
	return ret;
}

/* Only a refresh tries a bus that has failed. A backlight device works without it. */
int hd44780_update_locked(struct hd44780 *lcd)
{
	if (!lcd->bus_failed)
		return hd44780_update_with(lcd, hd44780_keeper_paint);

	compose_frame(lcd);
	return -EIO;
}

/* Has the screen painted soon, as it is by then. Returns 0, -EIO or -ENODEV. */
int hd44780_sync_later(struct hd44780 *lcd)
{
	int ret;

	ret = hd44780_lock_screen(lcd);
	if (ret)
		return ret;
	queue_work(system_freezable_wq, &lcd->paint_work);
	hd44780_unlock_screen(lcd);
	return READ_ONCE(lcd->lost) ? -EIO : 0;
}

/* Returns once the panel shows the screen: 0, -EIO, -EINTR or -ENODEV. */
int hd44780_sync(struct hd44780 *lcd)
{
	int ret;

	/* Do not wait for the lock, which a retry may hold for a whole initialisation. */
	if (READ_ONCE(lcd->bus_failed))
		return READ_ONCE(lcd->gone) ? -ENODEV : -EIO;

	ret = hd44780_lock_bus(lcd);
	/* The killed task's changes are on the screen already. */
	if (ret == -EINTR)
		hd44780_sync_later(lcd);
	if (ret)
		return ret;

	ret = hd44780_update_locked(lcd);
	hd44780_unlock_bus(lcd);
	return ret;
}

static void note_write(struct hd44780 *lcd)
{
	if (hd44780_lock_screen(lcd))
		return;
	hd44780_light_note_write(lcd);
	hd44780_timers_start_marquee(lcd);
	hd44780_unlock_screen(lcd);
}

int hd44780_update(struct hd44780 *lcd)
{
	note_write(lcd);
	return hd44780_sync(lcd);
}

int hd44780_update_later(struct hd44780 *lcd)
{
	note_write(lcd);
	return hd44780_sync_later(lcd);
}

static void hd44780_paint_work(struct work_struct *work)
{
	hd44780_sync(container_of(work, struct hd44780, paint_work));
}

void hd44780_update_init(struct hd44780 *lcd)
{
	INIT_WORK(&lcd->paint_work, hd44780_paint_work);
}

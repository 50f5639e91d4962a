// SPDX-License-Identifier: GPL-2.0
/*
 * When the panel is painted: after a change, on timers, and to repair it.
 *
 * All work is freezable, as writers are, so nothing touches a suspended bus.
 */

#include "core/update.h"

#define SCROLL_STEP_MS		400
#define CHECK_MS		1000
#define BLIND_REFRESH_MS	10000
#define RETRY_MS		500
#define FLASH_MS		4000

static int lock_unless_gone(struct hd44780 *lcd, struct mutex *lock)
{
	mutex_lock(lock);
	if (!READ_ONCE(lcd->gone))
		return 0;
	mutex_unlock(lock);
	return -ENODEV;
}

int hd44780_lock_screen(struct hd44780 *lcd)
{
	return lock_unless_gone(lcd, &lcd->lock);
}

/* Starts the timers that the screen now asks for. */
void hd44780_unlock_screen(struct hd44780 *lcd)
{
	struct hd44780_screen *screen = &lcd->screen;

	if (screen->want_flash) {
		screen->want_flash = false;
		screen->flash = true;
		mod_delayed_work(system_freezable_wq, &lcd->flash_work, msecs_to_jiffies(FLASH_MS));
	}
	if (screen->marquee_rows && lcd->scroll_step_ms)
		queue_delayed_work(system_freezable_wq, &lcd->marquee_work,
				   msecs_to_jiffies(lcd->scroll_step_ms));
	mutex_unlock(&lcd->lock);
}

int hd44780_lock_bus(struct hd44780 *lcd)
{
	return lock_unless_gone(lcd, &lcd->bus_lock);
}

void hd44780_unlock_bus(struct hd44780 *lcd)
{
	mutex_unlock(&lcd->bus_lock);
}

static bool readable(const struct hd44780 *lcd)
{
	return READ_ONCE(lcd->painter.ctl.link.readable);
}

static unsigned int refresh_period(const struct hd44780 *lcd, bool checked)
{
	int ms = READ_ONCE(lcd->refresh_ms);

	if (ms >= 0)
		return ms;
	return checked ? CHECK_MS : BLIND_REFRESH_MS;
}

/* Needs the bus lock. A lost panel is looked for even with refresh_ms at 0. */
static void schedule_refresh(struct hd44780 *lcd)
{
	unsigned int ms = lcd->lost ? RETRY_MS : refresh_period(lcd, readable(lcd));

	if (ms)
		mod_delayed_work(system_freezable_wq, &lcd->refresh_work, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(&lcd->refresh_work);
}

/*
 * A repaint must undo the shift instruction to know its effect, and that shows.
 * So panels that are repainted on mere suspicion move their text instead. So
 * does a WS0010, whose lines do not come round after 40 cells.
 */
static bool may_shift(const struct hd44780 *lcd)
{
	const struct hd44780_controller *ctl = &lcd->painter.ctl;

	if (ctl->ws0010)
		return false;
	return !lcd->refresh_ms || (ctl->link.readable && ctl->link.bus->width == 4);
}

/* Returns whether the screen asks for everything to be sent again. */
static bool compose(struct hd44780 *lcd)
{
	bool resync;

	mutex_lock(&lcd->lock);
	hd44780_frame_compose(&lcd->frame, &lcd->screen, &lcd->config.geometry, may_shift(lcd));
	resync = lcd->screen.want_resync;
	lcd->screen.want_resync = false;
	mutex_unlock(&lcd->lock);
	return resync;
}

static void set_status(struct hd44780 *lcd, int err)
{
	char *env[2] = { err ? "STATUS=lost" : "STATUS=ok" };

	if (lcd->lost == !!err)
		return;

	WRITE_ONCE(lcd->lost, !!err);
	if (err)
		dev_warn_ratelimited(&lcd->dev, "panel lost (%pe), waiting for it\n", ERR_PTR(err));
	else
		dev_info_ratelimited(&lcd->dev, "panel is back\n");
	sysfs_notify(&lcd->dev.kobj, NULL, "status");
	kobject_uevent_env(&lcd->dev.kobj, KOBJ_CHANGE, env);
	schedule_refresh(lcd);

	/* Whoever saw it lost a moment ago has left their text to us. */
	if (!err)
		queue_work(system_freezable_wq, &lcd->paint_work);
}

/* Needs the bus lock. An error gets one repair before the panel counts as lost. */
static int paint(struct hd44780 *lcd, bool everything)
{
	struct hd44780_painter *painter = &lcd->painter;
	bool starting = !painter->started, trying = painter->ctl.try_reading;
	int err = 0;

	everything |= compose(lcd);
	if (!everything) {
		err = hd44780_painter_paint(painter, &lcd->frame);
		everything = err && !starting;
		lcd->repairs += everything;
	}
	if (everything)
		err = hd44780_painter_repaint(painter, &lcd->frame);
	if (err)
		painter->started = false;

	if (trying && !painter->ctl.try_reading && !readable(lcd))
		dev_warn(&lcd->dev, "no answer to a read (is R/W grounded?), using timed waits\n");
	set_status(lcd, err);
	if (starting)
		schedule_refresh(lcd);
	return err ? -EIO : 0;
}

/* Returns once the panel shows the screen: 0, -EIO or -ENODEV. */
int hd44780_update(struct hd44780 *lcd)
{
	int ret;

	/* Not behind the lock, which a retry holds for a whole initialisation. */
	if (READ_ONCE(lcd->lost))
		return READ_ONCE(lcd->gone) ? -ENODEV : -EIO;

	ret = hd44780_lock_bus(lcd);
	if (ret)
		return ret;
	ret = lcd->lost ? -EIO : paint(lcd, false);
	hd44780_unlock_bus(lcd);
	return ret;
}

/* Has the screen painted soon, as it is by then. */
int hd44780_update_later(struct hd44780 *lcd)
{
	int ret = hd44780_lock_screen(lcd);

	if (ret)
		return ret;
	queue_work(system_freezable_wq, &lcd->paint_work);
	hd44780_unlock_screen(lcd);
	return READ_ONCE(lcd->lost) ? -EIO : 0;
}

/* For when the panel may have lost power: initialises and paints it soon. */
void hd44780_update_invalidate(struct hd44780 *lcd)
{
	if (hd44780_lock_bus(lcd))
		return;
	lcd->painter.started = false;
	queue_work(system_freezable_wq, &lcd->paint_work);
	hd44780_unlock_bus(lcd);
}

/* Initialises and paints the panel now, lost or not. */
int hd44780_update_restart(struct hd44780 *lcd)
{
	int ret = hd44780_lock_bus(lcd);

	if (ret)
		return ret;
	lcd->painter.started = false;
	ret = paint(lcd, false);
	hd44780_unlock_bus(lcd);
	return ret;
}

static void paint_work(struct work_struct *work)
{
	hd44780_update(container_of(work, struct hd44780, paint_work));
}

static void refresh_work(struct work_struct *work)
{
	struct hd44780 *lcd = container_of(work, struct hd44780, refresh_work.work);
	enum hd44780_verdict verdict;

	if (hd44780_lock_bus(lcd))
		return;

	verdict = hd44780_audit_check(&lcd->audit, &lcd->painter);
	lcd->repairs += verdict == HD44780_DAMAGED;
	paint(lcd, verdict != HD44780_HEALTHY);
	hd44780_audit_done(&lcd->audit, &lcd->painter, &lcd->frame);
	schedule_refresh(lcd);
	hd44780_unlock_bus(lcd);
}

static void marquee_work(struct work_struct *work)
{
	struct hd44780 *lcd = container_of(work, struct hd44780, marquee_work.work);

	if (hd44780_lock_screen(lcd))
		return;
	if (lcd->scroll_step_ms)
		hd44780_marquee_step(lcd->marquees, &lcd->screen);
	hd44780_unlock_screen(lcd);
	hd44780_update(lcd);
}

static void flash_work(struct work_struct *work)
{
	struct hd44780 *lcd = container_of(work, struct hd44780, flash_work.work);

	if (hd44780_lock_screen(lcd))
		return;
	/* Unless another flash has just begun. */
	lcd->screen.flash = delayed_work_pending(&lcd->flash_work);
	hd44780_unlock_screen(lcd);
	hd44780_update(lcd);
}

/* Known only once the first paint, which probe leaves to a worker, has tried a read. */
bool hd44780_is_readable(struct hd44780 *lcd)
{
	if (READ_ONCE(lcd->painter.ctl.try_reading))
		hd44780_update(lcd);
	return readable(lcd);
}

unsigned int hd44780_refresh_ms(struct hd44780 *lcd)
{
	return refresh_period(lcd, hd44780_is_readable(lcd));
}

int hd44780_set_refresh_ms(struct hd44780 *lcd, unsigned int ms)
{
	int ret = hd44780_lock_bus(lcd);

	if (ret)
		return ret;
	WRITE_ONCE(lcd->refresh_ms, ms);
	schedule_refresh(lcd);
	hd44780_unlock_bus(lcd);
	return 0;
}

int hd44780_set_scroll_step_ms(struct hd44780 *lcd, unsigned int ms)
{
	int ret = hd44780_lock_screen(lcd);

	if (ret)
		return ret;
	lcd->scroll_step_ms = ms;
	cancel_delayed_work(&lcd->marquee_work);
	hd44780_unlock_screen(lcd);
	return 0;
}

void hd44780_update_init(struct hd44780 *lcd, struct hd44780_bus *bus)
{
	const struct hd44780_config *config = &lcd->config;

	mutex_init(&lcd->lock);
	hd44780_screen_init(&lcd->screen, config->geometry.columns, config->geometry.rows,
			    config->geometry.split, config->rom);
	lcd->scroll_step_ms = SCROLL_STEP_MS;

	mutex_init(&lcd->bus_lock);
	lcd->refresh_ms = -1;
	lcd->painter.ctl = (struct hd44780_controller){
		.link = { .bus = bus, .timing = config->timing },
		.ws0010 = config->ws0010,
		.try_reading = bus->has_rw && !config->write_only,
	};

	INIT_WORK(&lcd->paint_work, paint_work);
	INIT_DELAYED_WORK(&lcd->refresh_work, refresh_work);
	INIT_DELAYED_WORK(&lcd->marquee_work, marquee_work);
	INIT_DELAYED_WORK(&lcd->flash_work, flash_work);
}

/* Sends what is pending, and lets go of the bus for good. */
void hd44780_update_stop(struct hd44780 *lcd)
{
	if (hd44780_lock_bus(lcd))
		return;

	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->gone, true);
	lcd->screen.flash = false;
	mutex_unlock(&lcd->lock);
	if (!lcd->lost && device_is_registered(&lcd->dev))
		paint(lcd, false);
	hd44780_unlock_bus(lcd);

	cancel_work_sync(&lcd->paint_work);
	cancel_delayed_work_sync(&lcd->refresh_work);
	cancel_delayed_work_sync(&lcd->marquee_work);
	cancel_delayed_work_sync(&lcd->flash_work);
}

// SPDX-License-Identifier: GPL-2.0
/* What users set on the panel or ask of it, apart from the screen. */

#include "core/settings.h"
#include "core/timers.h"
#include "core/update.h"

/* Whether a panel answers is known after the first paint, which probe leaves to a worker. */
static int lock_bus_once_painted(struct hd44780 *lcd)
{
	int ret;

	ret = hd44780_lock_bus(lcd);
	if (!ret && !lcd->painted)
		hd44780_update_locked(lcd);
	return ret;
}

/* Initialises and paints the panel now, lost or not. */
int hd44780_reset(struct hd44780 *lcd)
{
	int ret;

	ret = hd44780_lock_bus(lcd);
	if (ret)
		return ret;
	hd44780_keeper_start_over(&lcd->keeper);
	ret = hd44780_update_with(lcd, hd44780_keeper_paint);
	hd44780_unlock_bus(lcd);
	return ret;
}

/* Returns 1 if the panel is read, and 0 if waits are timed. */
int hd44780_get_reading(struct hd44780 *lcd)
{
	int ret;

	ret = lock_bus_once_painted(lcd);
	if (ret)
		return ret;
	ret = hd44780_keeper_is_reading(&lcd->keeper) ? 1 : 0;
	hd44780_unlock_bus(lcd);
	return ret;
}

int hd44780_set_reading(struct hd44780 *lcd, bool on)
{
	int ret;

	ret = hd44780_lock_bus(lcd);
	if (ret)
		return ret;

	if (on) {
		ret = hd44780_update_with(lcd, hd44780_keeper_start_reading);
	} else {
		hd44780_keeper_stop_reading(&lcd->keeper);
		ret = hd44780_update_with(lcd, hd44780_keeper_paint);
	}
	hd44780_timers_schedule_refresh(lcd);
	hd44780_unlock_bus(lcd);
	return ret;
}

int hd44780_get_refresh_ms(struct hd44780 *lcd)
{
	int ret;

	ret = lock_bus_once_painted(lcd);
	if (ret)
		return ret;
	ret = hd44780_keeper_refresh_ms(&lcd->keeper);
	hd44780_unlock_bus(lcd);
	return ret;
}

int hd44780_set_refresh_ms(struct hd44780 *lcd, unsigned int ms)
{
	int ret;

	ret = hd44780_lock_bus(lcd);
	if (ret)
		return ret;
	hd44780_keeper_set_refresh_ms(&lcd->keeper, ms);
	hd44780_timers_schedule_refresh(lcd);
	hd44780_unlock_bus(lcd);
	return 0;
}

int hd44780_set_scroll_step_ms(struct hd44780 *lcd, unsigned int ms)
{
	int ret;

	ret = hd44780_lock_screen(lcd);
	if (ret)
		return ret;
	WRITE_ONCE(lcd->scroll_step_ms, ms);
	cancel_delayed_work(&lcd->marquee_work);
	hd44780_timers_start_marquee(lcd);
	hd44780_unlock_screen(lcd);
	return 0;
}

/* Counts as a write: the backlight comes on, and the time starts now. */
int hd44780_set_backlight_timeout_ms(struct hd44780 *lcd, unsigned int ms)
{
	int ret;

	ret = hd44780_lock_screen(lcd);
	if (ret)
		return ret;
	WRITE_ONCE(lcd->backlight_timeout_ms, ms);
	hd44780_unlock_screen(lcd);
	return hd44780_update(lcd);
}

int hd44780_set_blank_on_exit(struct hd44780 *lcd, bool blank)
{
	int ret;

	ret = hd44780_lock_screen(lcd);
	if (ret)
		return ret;
	WRITE_ONCE(lcd->blank_on_exit, blank);
	hd44780_unlock_screen(lcd);
	return 0;
}

int hd44780_set_contrast(struct hd44780 *lcd, u8 contrast)
{
	int ret;

	ret = hd44780_lock_bus(lcd);
	if (ret)
		return ret;
	WRITE_ONCE(lcd->contrast, contrast);
	hd44780_keeper_set_contrast(&lcd->keeper, contrast);
	hd44780_unlock_bus(lcd);
	return hd44780_update(lcd);
}

static int lock_bus_to_peek(struct hd44780 *lcd)
{
	int ret;

	ret = lock_bus_once_painted(lcd);
	if (ret)
		return ret;
	if (hd44780_keeper_is_reading(&lcd->keeper) && !lcd->lost)
		return 0;

	ret = lcd->lost ? -EIO : -EOPNOTSUPP;
	hd44780_unlock_bus(lcd);
	return ret;
}

/* Reads a controller's own memory. */
int hd44780_peek(struct hd44780 *lcd, unsigned int chip, unsigned int index, u8 *bytes,
		 unsigned int count)
{
	int ret;

	ret = lock_bus_to_peek(lcd);
	if (ret)
		return ret;
	ret = hd44780_keeper_peek(&lcd->keeper, chip, index, bytes, count);
	/* Reading has moved the cursor. */
	hd44780_update_locked(lcd);
	hd44780_unlock_bus(lcd);
	return ret;
}

/* Returns a controller's address counter. */
int hd44780_peek_counter(struct hd44780 *lcd, unsigned int chip)
{
	int ret;

	ret = lock_bus_to_peek(lcd);
	if (ret)
		return ret;
	ret = hd44780_keeper_peek_counter(&lcd->keeper, chip);
	hd44780_unlock_bus(lcd);
	return ret;
}

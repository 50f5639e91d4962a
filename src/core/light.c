// SPDX-License-Identifier: GPL-2.0
/* The backlight's flash and timeout, and a backlight device. One on the bus is painted. */

#include <linux/backlight.h>

#include "core/light.h"
#include "core/update.h"

#define FLASH_MS	4000

void hd44780_light_switch(struct hd44780 *lcd, bool on)
{
	int ret;

	if (!lcd->backlight || lcd->backlight_lit == on)
		return;

	ret = on ? backlight_enable(lcd->backlight) : backlight_disable(lcd->backlight);
	/* After a failure the next paint tries again. */
	lcd->backlight_lit = ret ? -1 : on;
}

void hd44780_light_note_write(struct hd44780 *lcd)
{
	struct hd44780_screen *screen = &lcd->screen;

	if (screen->want_flash) {
		screen->want_flash = false;
		screen->flash = true;
		mod_delayed_work(system_freezable_wq, &lcd->flash_work, msecs_to_jiffies(FLASH_MS));
	}

	screen->timed_out = false;
	if (lcd->backlight_timeout_ms)
		mod_delayed_work(system_freezable_wq, &lcd->timeout_work,
				 msecs_to_jiffies(lcd->backlight_timeout_ms));
}

static void hd44780_flash_work(struct work_struct *work)
{
	struct hd44780 *lcd = container_of(work, struct hd44780, flash_work.work);

	if (hd44780_lock_screen(lcd))
		return;
	/* Unless another flash has just begun. */
	lcd->screen.flash = delayed_work_pending(&lcd->flash_work);
	hd44780_unlock_screen(lcd);
	hd44780_sync(lcd);
}

static void hd44780_timeout_work(struct work_struct *work)
{
	struct hd44780 *lcd = container_of(work, struct hd44780, timeout_work.work);

	if (hd44780_lock_screen(lcd))
		return;
	/* Unless a write has just come. */
	if (lcd->backlight_timeout_ms && !delayed_work_pending(&lcd->timeout_work))
		lcd->screen.timed_out = true;
	hd44780_unlock_screen(lcd);
	hd44780_sync(lcd);
}

int hd44780_light_init(struct hd44780 *lcd)
{
	struct device *dev = lcd->dev.parent, *provider;

	INIT_DELAYED_WORK(&lcd->flash_work, hd44780_flash_work);
	INIT_DELAYED_WORK(&lcd->timeout_work, hd44780_timeout_work);
	lcd->backlight_lit = -1;

	lcd->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(lcd->backlight))
		return dev_err_probe(dev, PTR_ERR(lcd->backlight), "backlight: cannot get it\n");
	if (!lcd->backlight)
		return 0;

	/* The reference does not keep its driver bound, and fw_devlink may be off. */
	provider = lcd->backlight->dev.parent;
	if (provider && !device_link_add(dev, provider, DL_FLAG_AUTOPROBE_CONSUMER))
		return dev_err_probe(dev, -EINVAL, "backlight: cannot link to it\n");
	return 0;
}

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_LIFETIME_H
#define HD44780_LIFETIME_H

#include "core/panel.h"

struct hd44780 *hd44780_panel_create(struct device *parent, struct hd44780_bus *bus,
				     struct hd44780_supply *supply,
				     struct backlight_device *backlight);
void hd44780_panel_stop(struct hd44780 *lcd);
void hd44780_panel_suspend(struct hd44780 *lcd);
void hd44780_panel_resume(struct hd44780 *lcd);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_LIGHT_H
#define HD44780_LIGHT_H

#include "core/panel.h"

struct backlight_device *hd44780_light_get(struct device *dev);
void hd44780_light_init(struct hd44780 *lcd);

/* For the worker of the LED core. Does nothing once the panel is gone. */
void hd44780_light_set_colour(struct hd44780 *lcd, unsigned int colour, u8 level);

/* These two need the screen's lock. */
void hd44780_light_note_write(struct hd44780 *lcd, unsigned int requests);
bool hd44780_light_should_be_on(struct hd44780 *lcd);

/* Needs the bus lock. */
void hd44780_light_switch(struct hd44780 *lcd, bool on);

#endif

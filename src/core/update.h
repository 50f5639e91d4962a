/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_UPDATE_H
#define HD44780_UPDATE_H

#include "core/panel.h"

/* After a user has changed the screen. These also start the timers that it asks for. */
int hd44780_update(struct hd44780 *lcd);
int hd44780_update_later(struct hd44780 *lcd);

/* The same where no user has written, so that the backlight stays out. */
int hd44780_sync(struct hd44780 *lcd);
int hd44780_sync_later(struct hd44780 *lcd);

/* For this folder. The last two need the bus lock. */
void hd44780_update_init(struct hd44780 *lcd);
int hd44780_update_locked(struct hd44780 *lcd);
int hd44780_update_with(struct hd44780 *lcd, int (*paint)(struct hd44780_keeper *keeper));

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_PAINT_H
#define HD44780_PAINT_H

#include "core/panel.h"

/* Call these without locks, after changing the screen. */
int hd44780_paint_now(struct hd44780 *lcd);
int hd44780_paint_soon(struct hd44780 *lcd);

/* Like the first, but also waits while the bus has failed. */
int hd44780_paint_and_wait(struct hd44780 *lcd);

/* For this folder. All but the first need the bus lock. */
void hd44780_paint_init(struct hd44780 *lcd);
void hd44780_paint_locked(struct hd44780 *lcd);
unsigned long hd44780_paint_and_rest(struct hd44780 *lcd);
void hd44780_schedule_refresh(struct hd44780 *lcd);

#endif

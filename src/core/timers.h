/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_TIMERS_H
#define HD44780_TIMERS_H

#include "core/panel.h"

void hd44780_timers_init(struct hd44780 *lcd);

/* Needs the bus lock. */
void hd44780_timers_schedule_refresh(struct hd44780 *lcd);

/* Needs the screen's lock. */
void hd44780_timers_start_marquee(struct hd44780 *lcd);

#endif

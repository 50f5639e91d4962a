/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_UPDATE_H
#define HD44780_UPDATE_H

#include "core/panel.h"

void hd44780_update_init(struct hd44780 *lcd, struct hd44780_bus *bus);
void hd44780_update_stop(struct hd44780 *lcd);

/* Around any use of the screen. */
int hd44780_lock_screen(struct hd44780 *lcd);
void hd44780_unlock_screen(struct hd44780 *lcd);

/* Around any use of the bus. */
int hd44780_lock_bus(struct hd44780 *lcd);
void hd44780_unlock_bus(struct hd44780 *lcd);

int hd44780_update(struct hd44780 *lcd);
int hd44780_update_later(struct hd44780 *lcd);
void hd44780_update_invalidate(struct hd44780 *lcd);
int hd44780_update_restart(struct hd44780 *lcd);

bool hd44780_is_readable(struct hd44780 *lcd);
unsigned int hd44780_refresh_ms(struct hd44780 *lcd);
int hd44780_set_refresh_ms(struct hd44780 *lcd, unsigned int ms);
int hd44780_set_scroll_step_ms(struct hd44780 *lcd, unsigned int ms);

#endif

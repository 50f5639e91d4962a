/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_RAM_H
#define HD44780_RAM_H

#include "chip/controller.h"

/* @index counts through DDRAM and then CGRAM; see dimensions.h. */
void hd44780_ram_seek(struct hd44780_controller *ctl, unsigned int chip, unsigned int index);
void hd44780_ram_write(struct hd44780_controller *ctl, unsigned int chip, unsigned int index,
		       u8 byte);
u8 hd44780_ram_read(struct hd44780_controller *ctl, unsigned int chip, unsigned int index);

u8 hd44780_ram_read_counter(struct hd44780_controller *ctl, unsigned int chip);
void hd44780_ram_forget_counters(struct hd44780_controller *ctl);
bool hd44780_ram_kept_address(struct hd44780_controller *ctl, unsigned int chip);
bool hd44780_ram_counter_would_tell(const struct hd44780_controller *ctl, unsigned int chip);
bool hd44780_ram_counter_strayed(struct hd44780_controller *ctl);
bool hd44780_ram_answers(struct hd44780_controller *ctl);

#endif

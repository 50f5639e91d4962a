/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780's instruction set, for the files of this folder. */
#ifndef HD44780_INSTRUCTIONS_H
#define HD44780_INSTRUCTIONS_H

#include "chip/controller.h"

#define CLEAR			0x01
#define HOME			0x02
#define ENTRY_INCREMENT		0x06
#define DISPLAY_CONTROL		0x08
#define CURSOR_RIGHT		0x14
#define SHIFT_LEFT		0x18
#define SHIFT_RIGHT		0x1c
#define FUNCTION_SET		0x20
#define  EIGHT_BIT		0x10
#define  TWO_LINE		0x08
#define  TALL_FONT		0x04
#define SET_CGRAM		0x40
#define SET_DDRAM		0x80

static inline void send_instruction(struct hd44780_controller *ctl, unsigned int chip, u8 byte)
{
	const struct hd44780_timing *timing = &ctl->setup->timing;
	bool slow = byte == CLEAR || byte == HOME;

	hd44780_link_write(&ctl->link, chip, false, byte,
			   slow ? timing->clear_us : timing->exec_us);
}

/* Step by step on both controllers, so that they work through their waits together. */
static inline void send_to_all(struct hd44780_controller *ctl, u8 byte)
{
	unsigned int chip;

	for (chip = 0; chip < hd44780_controller_chips(ctl); chip++)
		send_instruction(ctl, chip, byte);
}

#endif

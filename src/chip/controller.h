/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_CONTROLLER_H
#define HD44780_CONTROLLER_H

#include "chip/link.h"

/* The bits of the display control instruction. */
#define HD44780_DISPLAY_ON	0x04
#define HD44780_CURSOR_ON	0x02
#define HD44780_BLINK_ON	0x01

/**
 * struct hd44780_controller - a panel's one or two controllers
 * @link: the way to them; errors wait there for hd44780_link_finish()
 * @ws0010: they resynchronise and wake the Winstar way
 * @try_reading: R/W may be used, but no read has been tried yet
 * @has_started: this is not their first initialisation
 * @two_line: the line mode that they were started in
 * @tall: the font that they were started in
 * @address: the instruction that would set each address counter to where it
 *	is, or 0 if that is unknown
 * @reading: each one's last access was a data read
 */
struct hd44780_controller {
	struct hd44780_link link;
	bool ws0010;
	bool try_reading;
	bool has_started;
	bool two_line, tall;
	u8 address[HD44780_MAX_CHIPS];
	bool reading[HD44780_MAX_CHIPS];
};

static inline unsigned int hd44780_controller_chips(const struct hd44780_controller *ctl)
{
	return ctl->link.bus->chips;
}

void hd44780_controller_start(struct hd44780_controller *ctl, bool two_line, bool tall);
void hd44780_controller_resync(struct hd44780_controller *ctl);

void hd44780_controller_display(struct hd44780_controller *ctl, unsigned int chip, u8 bits);
void hd44780_controller_shift(struct hd44780_controller *ctl, unsigned int from, unsigned int to);

/* @index counts through DDRAM and then CGRAM; see geometry.h. */
void hd44780_controller_seek(struct hd44780_controller *ctl, unsigned int chip,
			     unsigned int index);
void hd44780_controller_write(struct hd44780_controller *ctl, unsigned int chip,
			      unsigned int index, u8 byte);
u8 hd44780_controller_read(struct hd44780_controller *ctl, unsigned int chip, unsigned int index);

bool hd44780_controller_kept_address(struct hd44780_controller *ctl, unsigned int chip);
bool hd44780_controller_at_reset_address(const struct hd44780_controller *ctl, unsigned int chip);
bool hd44780_controller_answers(struct hd44780_controller *ctl);

#endif

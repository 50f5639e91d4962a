/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_TERMINAL_H
#define HD44780_TERMINAL_H

#include "text/parser.h"
#include "text/screen.h"

enum hd44780_preset {
	HD44780_CONTINUE,	/* /dev/lcdN: text goes on at the cursor */
	HD44780_NEW_SCREEN,	/* /dev/lcdN opened with O_TRUNC */
	HD44780_CHARLCD,	/* /dev/lcd */
};

/**
 * struct hd44780_terminal - one writer's way to the screen
 * @parser: its unfinished character or sequence
 * @screen: shared with the other writers
 * @charlcd: behaves like the kernel's /dev/lcd
 * @clear_first: the next character starts a new screen
 * @written: it was given some bytes
 */
struct hd44780_terminal {
	struct hd44780_parser parser;
	struct hd44780_screen *screen;
	bool charlcd;
	bool clear_first;
	bool written;
};

void hd44780_terminal_open(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
			   enum hd44780_preset preset);
void hd44780_terminal_write(struct hd44780_terminal *terminal, const u8 *bytes, size_t count);
bool hd44780_terminal_close(struct hd44780_terminal *terminal);

#endif

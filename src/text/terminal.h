/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_TERMINAL_H
#define HD44780_TERMINAL_H

#include "text/parser.h"
#include "text/screen.h"

#define HD44780_NO_SEEK	(-1)

enum hd44780_preset {
	HD44780_CONTINUE,	/* /dev/lcdN: text goes on at the cursor */
	HD44780_NEW_SCREEN,	/* /dev/lcdN opened with O_TRUNC */
	HD44780_CHARLCD,	/* /dev/lcd */
};

enum hd44780_clear {
	HD44780_CLEAR_NEVER,
	HD44780_CLEAR_AT_TEXT,		/* a character, a tab or a newline */
	HD44780_CLEAR_AT_NEWLINE,	/* after a \r, which may be half of a CRLF */
};

/**
 * struct hd44780_modes - each writer's own, so that one that dies harms no other
 * @top: the first row of the scrolling region
 * @bottom: its last row
 * @has_region: the writer has set it
 * @insert: a character pushes the rest of the row along
 * @no_autowrap: characters past the row's end overwrite its last cell
 * @draws_lines: whether sets G0 and G1 are the line-drawing set
 * @set: the one of them in use
 * @last_char: for the escape that repeats it, or 0
 */
struct hd44780_modes {
	int top, bottom;
	bool has_region;
	bool insert;
	bool no_autowrap;
	bool draws_lines[2];
	unsigned int set;
	u32 last_char;
};

/**
 * struct hd44780_terminal - one writer's way to the screen
 * @parser: its unfinished character or sequence
 * @screen: shared with the other writers
 * @modes: set by its escapes
 * @charlcd: behaves like the kernel's /dev/lcd
 * @clear: what starts the new screen that O_TRUNC asked for
 * @seek: the offset at which the next write starts, or HD44780_NO_SEEK
 * @written: it was given some bytes
 */
struct hd44780_terminal {
	struct hd44780_parser parser;
	struct hd44780_screen *screen;
	struct hd44780_modes modes;
	bool charlcd;
	enum hd44780_clear clear;
	int seek;
	bool written;
};

void hd44780_terminal_open(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
			   enum hd44780_preset preset);
void hd44780_terminal_seek(struct hd44780_terminal *terminal, int offset);
void hd44780_terminal_write(struct hd44780_terminal *terminal, const u8 *bytes, size_t count);
bool hd44780_terminal_close(struct hd44780_terminal *terminal);

#endif

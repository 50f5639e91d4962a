// SPDX-License-Identifier: GPL-2.0
/* The escapes of the kernel's own driver, which start with ESC [ L. */

#include "text/escapes.h"

bool hd44780_charlcd_letter(struct hd44780_terminal *terminal, u32 letter)
{
	struct hd44780_screen *screen = terminal->screen;

	switch (letter) {
	case 'D':
	case 'd':
		screen->display = letter == 'D';
		return false;
	case 'C':
	case 'c':
		screen->cursor = letter == 'C';
		return false;
	case 'B':
	case 'b':
		screen->blink = letter == 'B';
		return false;
	case '+':
	case '-':
		screen->backlight = letter == '+';
		return false;
	case '*':
		screen->want_flash = true;
		return false;
	case 'F':
	case 'f':
		screen->tall_font = letter == 'F';
		return false;
	case 'N':
	case 'n':
		screen->two_line = letter == 'N';
		return false;
	case 'L':
	case 'R':
		hd44780_screen_shift(screen, letter == 'L' ? 1 : -1);
		return false;
	case 'l':
	case 'r':
		hd44780_screen_step(screen, (letter == 'r') != screen->rtl ? 1 : -1);
		return true;
	case 'k':
		hd44780_screen_erase_rest(screen);
		return true;
	case 'I':
		hd44780_terminal_reset(terminal);
		screen->cursor = terminal->charlcd;
		screen->blink = terminal->charlcd;
		screen->want_resync = true;
		return true;
	default:
		return false;
	}
}

/* @x or @y is negative if it stays as it is. */
void hd44780_charlcd_goto(struct hd44780_terminal *terminal, int x, int y)
{
	if (y >= 0)
		hd44780_screen_set_row(terminal->screen, y);
	if (x >= 0)
		hd44780_screen_aim(terminal->screen, x);
}

// SPDX-License-Identifier: GPL-2.0
/* The ANSI and DEC escapes. Comments give their names in terminfo(5). */

#include <linux/kernel.h>

#include "text/escapes.h"

#define ANSI_INSERT_MODE	4
#define DEC_AUTOWRAP		7
#define DEC_SHOW_CURSOR		25

enum erase_extent { ERASE_AFTER, ERASE_BEFORE, ERASE_ALL };

/* DEC's line-drawing set, with the arrows and the block that the Linux console adds. */
static const u16 line_drawing_set[128] = {
	['+'] = 0x2192, [','] = 0x2190, ['-'] = 0x2191, ['.'] = 0x2193, ['0'] = 0x2588,
	['`'] = 0x25c6, ['a'] = 0x2592, ['f'] = 0x00b0, ['g'] = 0x00b1, ['h'] = 0x2591,
	['j'] = 0x2518, ['k'] = 0x2510, ['l'] = 0x250c, ['m'] = 0x2514, ['n'] = 0x253c,
	['o'] = 0x23ba, ['p'] = 0x23bb, ['q'] = 0x2500, ['r'] = 0x23bc, ['s'] = 0x23bd,
	['t'] = 0x251c, ['u'] = 0x2524, ['v'] = 0x2534, ['w'] = 0x252c, ['x'] = 0x2502,
	['y'] = 0x2264, ['z'] = 0x2265, ['{'] = 0x03c0, ['|'] = 0x2260, ['}'] = 0x00a3,
	['~'] = 0x00b7,
};

u32 hd44780_ansi_line_drawing(u32 ch)
{
	if (ch < ARRAY_SIZE(line_drawing_set) && line_drawing_set[ch])
		return line_drawing_set[ch];
	return ch;
}

static void erase_in_row(struct hd44780_screen *screen, int extent)
{
	if (extent > ERASE_ALL)
		return;
	hd44780_screen_erase(screen, screen->y, extent == ERASE_AFTER ? screen->x : 0,
			     extent == ERASE_BEFORE ? screen->x + 1 : HD44780_ROW_CELLS);
}

static void erase_in_screen(struct hd44780_screen *screen, int extent)
{
	int y;

	/* Homes too, as the kernel's driver does. */
	if (extent == ERASE_ALL) {
		hd44780_screen_clear(screen);
		return;
	}

	erase_in_row(screen, extent);
	for (y = 0; y < screen->rows; y++)
		if ((extent == ERASE_AFTER && y > screen->y) ||
		    (extent == ERASE_BEFORE && y < screen->y))
			hd44780_screen_erase(screen, y, 0, HD44780_ROW_CELLS);
}

static void save_cursor(struct hd44780_screen *screen)
{
	screen->saved_x = screen->x;
	screen->saved_y = screen->y;
}

/* A pending wrap or scroll comes back too, so that no text is overwritten. */
static void restore_cursor(struct hd44780_screen *screen)
{
	screen->x = screen->saved_x;
	screen->y = screen->saved_y;
	screen->letter = NULL;
}

/* A cursor stops at the edge of the scrolling region, unless it is beyond it already. */
static void move_up(struct hd44780_terminal *terminal, int count)
{
	struct hd44780_screen *screen = terminal->screen;
	int y = screen->y - count;

	if (screen->y >= terminal->modes.top)
		y = max(y, terminal->modes.top);
	hd44780_screen_move(screen, screen->x, y);
}

static void move_down(struct hd44780_terminal *terminal, int count)
{
	struct hd44780_screen *screen = terminal->screen;
	int y = screen->y + count;

	/* Moving would cancel a pending scroll, and the next text overwrite the last row. */
	if (screen->y >= screen->rows)
		return;
	if (screen->y <= terminal->modes.bottom)
		y = min(y, terminal->modes.bottom);
	hd44780_screen_move(screen, screen->x, y);
}

static void scroll_region(struct hd44780_terminal *terminal, int count)
{
	hd44780_screen_finish_scroll(terminal->screen);
	hd44780_screen_scroll(terminal->screen, terminal->modes.top, terminal->modes.bottom, count);
}

static void reverse_index(struct hd44780_terminal *terminal)
{
	struct hd44780_screen *screen = terminal->screen;

	hd44780_screen_finish_scroll(screen);
	if (screen->y == terminal->modes.top)
		scroll_region(terminal, -1);
	move_up(terminal, 1);
}

/* A negative @count deletes rows. */
bool hd44780_ansi_insert_rows(struct hd44780_terminal *terminal, int count)
{
	struct hd44780_screen *screen = terminal->screen;

	hd44780_screen_finish_scroll(screen);
	if (screen->y >= terminal->modes.top && screen->y <= terminal->modes.bottom) {
		hd44780_screen_scroll(screen, screen->y, terminal->modes.bottom, -count);
		hd44780_screen_return(screen);
	}
	return true;
}

/* @top and @bottom count from 1, and are 0 or less if left out. */
static bool set_region(struct hd44780_terminal *terminal, int top, int bottom)
{
	int rows = terminal->screen->rows;

	top = max(top, 1);
	if (bottom <= 0 || bottom > rows)
		bottom = rows;
	/* A region has two rows or more, unless the panel has only one. */
	if (top >= bottom && !(top == 1 && rows == 1))
		return false;

	terminal->modes.has_region = true;
	terminal->modes.top = top - 1;
	terminal->modes.bottom = bottom - 1;
	hd44780_screen_home(terminal->screen);
	return true;
}

static void repeat_last_char(struct hd44780_terminal *terminal, int count)
{
	int width = hd44780_screen_width(terminal->screen);
	int filled = width * (terminal->screen->rows + 1);

	if (!terminal->modes.last_char)
		return;

	/* Once the screen is full of it, each further row's worth changes nothing. */
	if (count > filled)
		count = filled + count % width;
	while (count--)
		hd44780_terminal_print(terminal, terminal->modes.last_char);
}

static bool names_mode(const struct hd44780_token *token, int mode)
{
	return token->args[0] == mode || token->args[1] == mode;
}

bool hd44780_ansi_escape(struct hd44780_terminal *terminal, u32 final)
{
	switch (final) {
	case '7':	/* sc */
		save_cursor(terminal->screen);
		return false;
	case '8':	/* rc */
		restore_cursor(terminal->screen);
		return true;
	case 'D':	/* ind */
		hd44780_terminal_index(terminal);
		return true;
	case 'E':	/* nel */
		hd44780_terminal_index(terminal);
		hd44780_screen_return(terminal->screen);
		return true;
	case 'M':	/* ri */
		reverse_index(terminal);
		return true;
	case 'c':	/* rs1 */
		hd44780_terminal_reset(terminal);
		return true;
	default:
		return false;
	}
}

static bool csi_move(struct hd44780_terminal *terminal, const struct hd44780_token *token)
{
	int first = max(token->args[0], 1), second = max(token->args[1], 1);
	struct hd44780_screen *screen = terminal->screen;

	switch (token->value) {
	case 'A':	/* cuu */
		move_up(terminal, first);
		return true;
	case 'B':	/* cud */
		move_down(terminal, first);
		return true;
	case 'C':	/* cuf */
		hd44780_screen_set_column(screen, hd44780_screen_column(screen) + first);
		return true;
	case 'D':	/* cub */
		hd44780_screen_set_column(screen, screen->x - first);
		return true;
	case 'E':
		move_down(terminal, first);
		hd44780_screen_return(screen);
		return true;
	case 'F':
		move_up(terminal, first);
		hd44780_screen_return(screen);
		return true;
	case 'G':	/* hpa */
		hd44780_screen_set_column(screen, first - 1);
		return true;
	case 'd':	/* vpa */
		hd44780_screen_move(screen, screen->x, first - 1);
		return true;
	case 'H':	/* cup */
	case 'f':
		hd44780_screen_move(screen, second - 1, first - 1);
		return true;
	default:
		return false;
	}
}

static bool csi_edit(struct hd44780_terminal *terminal, const struct hd44780_token *token)
{
	struct hd44780_screen *screen = terminal->screen;
	int count = max(token->args[0], 1);

	switch (token->value) {
	case 'J':	/* ed */
		erase_in_screen(screen, max(token->args[0], 0));
		return true;
	case 'K':	/* el */
		erase_in_row(screen, max(token->args[0], 0));
		return true;
	case '@':	/* ich */
		hd44780_screen_splice(screen, 0, count);
		return true;
	case 'P':	/* dch */
		hd44780_screen_splice(screen, count, 0);
		return true;
	case 'X':	/* ech */
		hd44780_screen_splice(screen, count, count);
		return true;
	case 'L':	/* il */
		return hd44780_ansi_insert_rows(terminal, count);
	case 'M':	/* dl */
		return hd44780_ansi_insert_rows(terminal, -count);
	case 'S':	/* indn */
		scroll_region(terminal, count);
		return true;
	case 'T':	/* rin */
		scroll_region(terminal, -count);
		return true;
	default:
		return false;
	}
}

bool hd44780_ansi_csi(struct hd44780_terminal *terminal, const struct hd44780_token *token)
{
	switch (token->value) {
	case 'b':	/* rep */
		repeat_last_char(terminal, max(token->args[0], 1));
		return false;
	case 'h':	/* smir */
	case 'l':	/* rmir */
		if (names_mode(token, ANSI_INSERT_MODE))
			terminal->modes.insert = token->value == 'h';
		return false;
	case 'r':	/* csr */
		return set_region(terminal, token->args[0], token->args[1]);
	case 's':
		return hd44780_ansi_escape(terminal, '7');
	case 'u':
		return hd44780_ansi_escape(terminal, '8');
	default:
		return csi_move(terminal, token) || csi_edit(terminal, token);
	}
}

void hd44780_ansi_private_mode(struct hd44780_terminal *terminal,
			       const struct hd44780_token *token)
{
	bool on = token->value == 'h';

	if (!on && token->value != 'l')
		return;

	if (names_mode(token, DEC_AUTOWRAP))
		terminal->modes.no_autowrap = !on;
	if (names_mode(token, DEC_SHOW_CURSOR)) {
		terminal->screen->cursor = on;
		if (!on)
			terminal->screen->blink = false;
	}
}

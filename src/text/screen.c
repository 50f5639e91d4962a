// SPDX-License-Identifier: GPL-2.0
/* The screen in memory: cells, cursor, modes and glyphs. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "text/screen.h"

void hd44780_screen_init(struct hd44780_screen *screen, unsigned int columns, unsigned int rows,
			 bool split, const struct hd44780_rom *rom)
{
	memset(screen, 0, sizeof(*screen));
	screen->columns = columns;
	screen->rows = rows;
	screen->split = split;
	screen->rom = rom;
	screen->encoding = HD44780_UTF8;
	screen->backlight = true;
	screen->wrap = true;
	hd44780_screen_reset(screen);
}

/* Resets what initialising a controller resets; glyphs and backlight stay. */
void hd44780_screen_reset(struct hd44780_screen *screen)
{
	screen->display = true;
	screen->cursor = false;
	screen->blink = false;
	screen->rtl = false;
	screen->autoshift = false;
	screen->two_line = screen->rows > 1 || screen->split;
	screen->tall_font = false;
	screen->saved_x = 0;
	screen->saved_y = 0;
	hd44780_screen_clear(screen);
}

void hd44780_screen_clear(struct hd44780_screen *screen)
{
	int y;

	for (y = 0; y < screen->rows; y++)
		hd44780_screen_erase(screen, y, 0, HD44780_ROW_CELLS);
	screen->shift = 0;
	hd44780_screen_home(screen);
}

/* Blanks row @y from column @from up to @to, as far as those exist. */
void hd44780_screen_erase(struct hd44780_screen *screen, int y, int from, int to)
{
	from = max(from, 0);
	to = min(to, HD44780_ROW_CELLS);
	if (y >= screen->rows || from >= to)
		return;

	memset32(&screen->cells[y][from], ' ', to - from);
	screen->marquee_rows &= ~BIT(y);
	screen->letter = NULL;
}

static int around_row(int x)
{
	return (x % HD44780_ROW_CELLS + HD44780_ROW_CELLS) % HD44780_ROW_CELLS;
}

void hd44780_screen_shift(struct hd44780_screen *screen, int left)
{
	screen->shift = around_row(screen->shift + left);
}

/* The cursor's place on the screen, also while a wrap or a scroll is pending. */
int hd44780_screen_column(const struct hd44780_screen *screen)
{
	return clamp(screen->x, 0, hd44780_screen_width(screen) - 1);
}

int hd44780_screen_row(const struct hd44780_screen *screen)
{
	return min_t(int, screen->y, screen->rows - 1);
}

void hd44780_screen_set_column(struct hd44780_screen *screen, int x)
{
	screen->x = clamp(x, 0, hd44780_screen_width(screen) - 1);
	screen->letter = NULL;
}

void hd44780_screen_set_row(struct hd44780_screen *screen, int y)
{
	screen->y = clamp_t(int, y, 0, screen->rows - 1);
	screen->letter = NULL;
}

/* Moves the cursor the way text runs, at most to just past the row's end. */
void hd44780_screen_step(struct hd44780_screen *screen, int cells)
{
	int width = hd44780_screen_width(screen);

	if (screen->rtl)
		screen->x = clamp(screen->x - cells, -1, width - 1);
	else
		screen->x = clamp(screen->x + cells, 0, width);
	screen->letter = NULL;
}

void hd44780_screen_return(struct hd44780_screen *screen)
{
	hd44780_screen_set_column(screen, screen->rtl ? screen->columns - 1 : 0);
}

void hd44780_screen_home(struct hd44780_screen *screen)
{
	hd44780_screen_set_row(screen, 0);
	hd44780_screen_return(screen);
}

void hd44780_screen_newline(struct hd44780_screen *screen)
{
	/* A pending scroll of a whole screen blanks it, so more need not be counted. */
	if (screen->y < 2 * screen->rows - 1)
		screen->y++;
	hd44780_screen_return(screen);
}

static void scroll_to_cursor(struct hd44780_screen *screen)
{
	int last = screen->rows - 1;

	for (; screen->y > last; screen->y--) {
		memmove(screen->cells, screen->cells + 1, last * sizeof(screen->cells[0]));
		hd44780_screen_erase(screen, last, 0, HD44780_ROW_CELLS);
		screen->marquee_rows = 0;
	}
}

void hd44780_screen_put(struct hd44780_screen *screen, u32 cell, bool may_wrap)
{
	int step = screen->rtl ? -1 : 1;

	if (screen->autoshift) {
		screen->x = around_row(screen->x);
	} else if (screen->x < 0 || screen->x >= hd44780_screen_width(screen)) {
		screen->letter = NULL;
		if (!screen->wrap || !may_wrap)
			return;
		hd44780_screen_newline(screen);
	}
	scroll_to_cursor(screen);

	screen->letter = &screen->cells[screen->y][screen->x];
	*screen->letter = cell;
	screen->marquee_rows &= ~BIT(screen->y);
	screen->x += step;

	if (screen->autoshift) {
		screen->x = around_row(screen->x);
		hd44780_screen_shift(screen, step);
	}
}

/* A cell has room for one accent; further ones are dropped. */
void hd44780_screen_accent(struct hd44780_screen *screen, u32 accent)
{
	if (screen->letter)
		*screen->letter = hd44780_cell_with_accent(*screen->letter, accent);
	screen->letter = NULL;
}

/* Stores @count rows from the start of @block, and reserves what they touch. */
void hd44780_screen_upload(struct hd44780_screen *screen, unsigned int block,
			   const u8 *rows, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		screen->glyphs[block * HD44780_GLYPH_ROWS + i] = rows[i] & HD44780_GLYPH_DOTS;
		screen->reserved |= BIT(block + i / HD44780_GLYPH_ROWS);
	}
}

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

/* From the cursor on, the way text runs. */
void hd44780_screen_erase_rest(struct hd44780_screen *screen)
{
	if (screen->rtl)
		hd44780_screen_erase(screen, screen->y, 0, screen->x + 1);
	else
		hd44780_screen_erase(screen, screen->y, screen->x, HD44780_ROW_CELLS);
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

void hd44780_screen_move(struct hd44780_screen *screen, int x, int y)
{
	hd44780_screen_set_column(screen, x);
	hd44780_screen_set_row(screen, y);
}

/* Like hd44780_screen_set_column(), but text aimed beyond the row misses its last cell. */
void hd44780_screen_aim(struct hd44780_screen *screen, int x)
{
	hd44780_screen_set_column(screen, x);
	if (x > screen->x && !screen->rtl)
		hd44780_screen_step(screen, 1);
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

/* Moves rows @top to @bottom up by @count, or down if that is negative. */
void hd44780_screen_scroll(struct hd44780_screen *screen, int top, int bottom, int count)
{
	int height = bottom - top + 1;
	int blank = min(abs(count), height), kept = height - blank;
	int y, first_blank;

	if (count > 0) {
		memmove(screen->cells + top, screen->cells + top + blank,
			kept * sizeof(screen->cells[0]));
		first_blank = top + kept;
	} else {
		memmove(screen->cells + top + blank, screen->cells + top,
			kept * sizeof(screen->cells[0]));
		first_blank = top;
	}

	for (y = first_blank; y < first_blank + blank; y++)
		hd44780_screen_erase(screen, y, 0, HD44780_ROW_CELLS);
	screen->marquee_rows &= ~GENMASK(bottom, top);
}

/* Carries out the scroll that newlines on the last row have left pending. */
void hd44780_screen_finish_scroll(struct hd44780_screen *screen)
{
	int last = screen->rows - 1;

	if (screen->y <= last)
		return;
	hd44780_screen_scroll(screen, 0, last, screen->y - last);
	screen->y = last;
}

/*
 * Replaces @removed cells at the cursor with @added blanks. The rest of the row
 * moves to fit: blanks come in at its end, or cells are lost there.
 */
void hd44780_screen_splice(struct hd44780_screen *screen, int removed, int added)
{
	int i, from, length, step = screen->rtl ? -1 : 1;
	u32 before[HD44780_ROW_CELLS], *row;

	hd44780_screen_finish_scroll(screen);
	hd44780_screen_set_column(screen, screen->x);
	length = screen->rtl ? screen->x + 1 : hd44780_screen_width(screen) - screen->x;
	row = screen->cells[screen->y];
	memcpy(before, row, sizeof(before));

	for (i = 0; i < length; i++) {
		from = i - added + removed;
		if (i < added || from >= length)
			row[screen->x + i * step] = ' ';
		else
			row[screen->x + i * step] = before[screen->x + from * step];
	}
	screen->marquee_rows &= ~BIT(screen->y);
}

/* The row must not be full. */
void hd44780_screen_put(struct hd44780_screen *screen, u32 cell)
{
	int step = screen->rtl ? -1 : 1;

	if (screen->autoshift)
		screen->x = around_row(screen->x);
	hd44780_screen_finish_scroll(screen);

	screen->letter = &screen->cells[screen->y][screen->x];
	*screen->letter = cell;
	screen->marquee_rows &= ~BIT(screen->y);
	screen->x += step;

	if (screen->autoshift) {
		screen->x = around_row(screen->x);
		hd44780_screen_shift(screen, step);
	}
}

void hd44780_screen_accent(struct hd44780_screen *screen, u32 accent)
{
	if (screen->letter)
		*screen->letter = hd44780_cell_join(*screen->letter, accent);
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

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_SCREEN_H
#define HD44780_SCREEN_H

#include "dimensions.h"
#include "font/charset.h"
#include "text/cell.h"
#include "text/parser.h"

#define HD44780_TAB_CELLS	4

/**
 * struct hd44780_screen - what the panel should show
 * @columns: cells in a row of the glass
 * @rows: rows on the glass
 * @split: the only row is wired as two lines
 * @cells: each row's text, the cells off the glass too; see cell.h
 * @x: the cursor's column; one past either end of the row after text filled it
 * @y: the cursor's row; past the last one while a scroll is pending
 * @saved_x: column to restore
 * @saved_y: row to restore
 * @letter: the cell that a combining accent would join, or NULL
 * @shift: columns that every row is shifted to the left
 * @marquee_rows: rows that show a marquee; writing to a row clears its bit
 * @glyphs: the user's glyphs, laid out like CGRAM
 * @reserved: eight-byte blocks of @glyphs that the user has uploaded
 * @rom: the panel's character ROM
 * @encoding: how bytes become characters
 * @not_utf8: text has been written that is not UTF-8, though @encoding says so
 * @not_utf8_logged: the screen's owner has said so
 * @display: the display is on
 * @cursor: the underline cursor is on
 * @blink: the cursor's cell blinks
 * @backlight: the backlight is on
 * @timed_out: it is out all the same, since nobody has written for a while
 * @flash: the backlight is on for a moment, whatever those two say
 * @wrap: rows end at the edge of the glass
 * @rtl: the cursor moves left
 * @autoshift: the text moves and the cursor stands still
 * @two_line: the controller's line mode
 * @tall_font: the 5x10 font is chosen; it needs one-line mode
 * @want_flash: asks the screen's owner to time a @flash
 * @want_resync: asks the screen's owner to send everything again
 */
struct hd44780_screen {
	unsigned int columns, rows;
	bool split;
	u32 cells[HD44780_MAX_ROWS][HD44780_ROW_CELLS];
	int x, y;
	int saved_x, saved_y;
	u32 *letter;
	unsigned int shift;
	u8 marquee_rows;
	u8 glyphs[HD44780_CGRAM_SIZE];
	u8 reserved;
	const struct hd44780_rom *rom;
	enum hd44780_encoding encoding;
	bool not_utf8, not_utf8_logged;
	bool display, cursor, blink;
	bool backlight, timed_out, flash;
	bool wrap, rtl, autoshift;
	bool two_line, tall_font;
	bool want_flash, want_resync;
};

static inline bool hd44780_screen_tall(const struct hd44780_screen *screen)
{
	return screen->tall_font && !screen->two_line;
}

/* How many cells of a row the cursor can reach. */
static inline int hd44780_screen_width(const struct hd44780_screen *screen)
{
	return screen->wrap && !screen->autoshift ? screen->columns : HD44780_ROW_CELLS;
}

/* The cursor is past the row's end, so the next character must wrap or be cut. */
static inline bool hd44780_screen_row_is_full(const struct hd44780_screen *screen)
{
	return !screen->autoshift && (screen->x < 0 || screen->x >= hd44780_screen_width(screen));
}

/* The cell that the shift brings to column @x of the glass. */
static inline u32 hd44780_screen_shown(const struct hd44780_screen *screen,
				       unsigned int x, unsigned int y)
{
	return screen->cells[y][(x + screen->shift) % HD44780_ROW_CELLS];
}

void hd44780_screen_init(struct hd44780_screen *screen, unsigned int columns, unsigned int rows,
			 bool split, const struct hd44780_rom *rom);
void hd44780_screen_reset(struct hd44780_screen *screen);
void hd44780_screen_clear(struct hd44780_screen *screen);
void hd44780_screen_erase(struct hd44780_screen *screen, int y, int from, int to);
void hd44780_screen_erase_rest(struct hd44780_screen *screen);
void hd44780_screen_shift(struct hd44780_screen *screen, int left);
void hd44780_screen_scroll(struct hd44780_screen *screen, int top, int bottom, int count);
void hd44780_screen_finish_scroll(struct hd44780_screen *screen);
void hd44780_screen_splice(struct hd44780_screen *screen, int removed, int added);

int hd44780_screen_column(const struct hd44780_screen *screen);
int hd44780_screen_row(const struct hd44780_screen *screen);
void hd44780_screen_set_column(struct hd44780_screen *screen, int x);
void hd44780_screen_set_row(struct hd44780_screen *screen, int y);
void hd44780_screen_move(struct hd44780_screen *screen, int x, int y);
void hd44780_screen_aim(struct hd44780_screen *screen, int x);
void hd44780_screen_step(struct hd44780_screen *screen, int cells);
void hd44780_screen_return(struct hd44780_screen *screen);
void hd44780_screen_home(struct hd44780_screen *screen);
void hd44780_screen_newline(struct hd44780_screen *screen);

void hd44780_screen_put(struct hd44780_screen *screen, u32 cell);
void hd44780_screen_accent(struct hd44780_screen *screen, u32 accent);
void hd44780_screen_upload(struct hd44780_screen *screen, unsigned int block,
			   const u8 *rows, unsigned int count);

#endif

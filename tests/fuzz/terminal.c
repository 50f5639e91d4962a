// SPDX-License-Identifier: GPL-2.0
/* Two bytes choose the panel and its modes, and the rest is written to it. */

#include "chip/geometry.h"
#include "text/marquee.h"
#include "text/terminal.h"
#include "text/text.h"

static const struct hd44780_geometry geometries[] = {
	{ 1, 1, 1, 1 }, { 8, 1, 1, 8 }, { 16, 1, 1, 16, true }, { 16, 2, 1, 16 },
	{ 40, 2, 1, 40 }, { 12, 3, 1, 12 }, { 20, 4, 1, 20 }, { 40, 4, 2, 40 },
};

static void play(struct hd44780_screen *screen, const u8 *data, size_t size, size_t piece)
{
	const struct hd44780_geometry *geometry = &geometries[data[0] % ARRAY_SIZE(geometries)];
	struct hd44780_terminal terminal;
	size_t at;

	hd44780_screen_init(screen, geometry->columns, geometry->rows, geometry->split,
			    data[0] >> 7);
	screen->wrap = data[0] & BIT(3);
	screen->rtl = data[0] & BIT(4);
	screen->autoshift = data[0] & BIT(5);
	screen->encoding = data[1] % HD44780_ENCODINGS;

	hd44780_terminal_open(&terminal, screen, data[1] / HD44780_ENCODINGS % 3);
	for (at = 2; at < size; at += piece) {
		hd44780_terminal_write(&terminal, data + at, min(piece, size - at));
		assert(screen->x >= -1 && screen->x <= HD44780_ROW_CELLS);
		assert(screen->y >= 0 && screen->y < 2 * screen->rows);
		assert(screen->shift < HD44780_ROW_CELLS);
	}
	hd44780_terminal_close(&terminal);
	screen->letter = NULL;
}

static void read_back(const struct hd44780_screen *screen)
{
	char text[HD44780_TEXT_BYTES];
	size_t i, rows = 0, length = hd44780_text_from_screen(screen, text);

	for (i = 0; i < length; i++) {
		rows += text[i] == '\n';
		assert(text[i] == '\n' || (u8)text[i] >= ' ');
	}
	assert(rows == screen->rows);

	for (i = 0; i < screen->columns; i++)
		assert(hd44780_charset_shape(screen->rom, hd44780_cell_char(screen->cells[0][i]),
					     hd44780_cell_accent(screen->cells[0][i])).code >=
		       HD44780_CGRAM_CODES);
}

static void write_as_line(struct hd44780_screen *screen, const u8 *data, size_t size)
{
	u32 cells[64];
	struct hd44780_marquee marquees[HD44780_MAX_ROWS] = { { .cells = cells } };
	int count = hd44780_text_to_cells(screen, (const char *)data, size, cells,
					  ARRAY_SIZE(cells));
	char text[100];

	if (count < 0)
		return;
	marquees[0].count = count;
	hd44780_marquee_show(marquees, screen, 0);
	hd44780_marquee_step(marquees, screen);
	assert(hd44780_text_from_cells(screen, screen->encoding, cells, count, text,
				       sizeof(text)) <= sizeof(text));
}

int fuzz(const u8 *data, size_t size)
{
	struct hd44780_screen whole, split;

	if (size < 3)
		return 0;

	play(&whole, data, size, size);
	play(&split, data, size, 1 + data[1] / 64);
	assert(!memcmp(&whole, &split, sizeof(whole)));
	read_back(&whole);
	write_as_line(&whole, data + 2, size - 2);
	return 0;
}

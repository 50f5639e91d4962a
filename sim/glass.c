// SPDX-License-Identifier: GPL-2.0
/* What somebody in front of the panel sees. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "chip.h"
#include "extended.h"
#include "glass.h"

const struct sim_chip *sim_glass_chip(const struct sim_panel *panel, unsigned int y)
{
	return &panel->chips[panel->chip_count == 2 && y >= 2];
}

bool sim_glass_tall(const struct sim_panel *panel)
{
	return panel->chips[0].tall && !panel->chips[0].two_line;
}

/* The DDRAM byte behind a cell, or -1 if the cell is dark. */
static int source_of(const struct sim_panel *panel, unsigned int x, unsigned int y)
{
	const struct sim_chip *chip = sim_glass_chip(panel, y);
	unsigned int half = panel->columns / 2;

	if (!sim_panel_is_running(panel) || !chip->display || !chip->text_mode ||
	    !sim_extended_legible(chip))
		return -1;
	if (panel->part.kind == SIM_US2066)
		return sim_chip_cell(chip, y, x);
	if (panel->split)
		return sim_chip_cell(chip, x / half, x % half);
	if (panel->chip_count == 1 && y >= 2)
		return sim_chip_cell(chip, y - 2, panel->third_row + x);
	return sim_chip_cell(chip, y & 1, x);
}

struct sim_cell sim_glass_cell(const struct sim_panel *panel, unsigned int x, unsigned int y)
{
	const struct sim_chip *chip = sim_glass_chip(panel, y);
	int source = source_of(panel, x, y);
	struct sim_cell cell = { .code = source < 0 ? ' ' : chip->ddram[source] };
	bool tall = sim_glass_tall(panel);
	unsigned int i, start = tall ? (cell.code >> 1 & 3) * 16 : (cell.code & 7) * 8;

	cell.is_glyph = cell.code < 0x10;
	for (i = 0; cell.is_glyph && i < (tall ? 11 : 8); i++)
		cell.rows[i] = chip->cgram[start + i] & 0x1f;
	return cell;
}

/* Which slot a glyph is in cannot be seen. */
bool sim_glass_same(const struct sim_cell *a, const struct sim_cell *b)
{
	if (a->is_glyph && b->is_glyph)
		return !memcmp(a->rows, b->rows, sizeof(a->rows));
	return a->code == b->code;
}

/* Returns how many cells show a cursor or blink; @x and @y are the last, or -1. */
unsigned int sim_glass_cursors(const struct sim_panel *panel, int *x, int *y)
{
	unsigned int column, row, count = 0;
	const struct sim_chip *chip;
	int cell;

	*x = -1;
	*y = -1;
	for (row = 0; row < panel->rows; row++) {
		chip = sim_glass_chip(panel, row);
		cell = sim_chip_cursor_cell(chip);
		if (cell < 0 || !(chip->cursor || chip->blink))
			continue;
		for (column = 0; column < panel->columns; column++) {
			if (source_of(panel, column, row) != cell)
				continue;
			*x = column;
			*y = row;
			count++;
		}
	}
	return count;
}

static size_t print_cell(const struct sim_cell *cell, bool tall, char *text, size_t size)
{
	if (cell->is_glyph)
		return scnprintf(text, size, "[%*phN]", tall ? 11 : 8, cell->rows);
	if (cell->code < ' ' || cell->code > '}' || cell->code == '\\')
		return scnprintf(text, size, "<%02x>", cell->code);
	return scnprintf(text, size, "%c", cell->code);
}

/*
 * The rows without their trailing blanks, joined by "|". A glyph is [its rows],
 * and a code that is not ASCII in both ROMs is <its number>.
 */
void sim_glass_text(const struct sim_panel *panel, char *text, size_t size)
{
	unsigned int x, y, width;
	struct sim_cell cell;
	size_t used = 0;

	text[0] = '\0';
	for (y = 0; y < panel->rows; y++) {
		if (y)
			used += scnprintf(text + used, size - used, "|");
		width = panel->columns;
		while (width && sim_glass_cell(panel, width - 1, y).code == ' ')
			width--;
		for (x = 0; x < width; x++) {
			cell = sim_glass_cell(panel, x, y);
			used += print_cell(&cell, sim_glass_tall(panel), text + used, size - used);
		}
	}
}

/* Counts each cell that looks different from last time. */
void sim_glass_watch(struct sim_panel *panel)
{
	struct sim_cell cell;
	unsigned int x, y;

	for (y = 0; y < panel->rows; y++) {
		for (x = 0; x < panel->columns; x++) {
			cell = sim_glass_cell(panel, x, y);
			if (!sim_glass_same(&cell, &panel->seen[y][x]))
				panel->part.counters[SIM_GLASS_CHANGES]++;
			panel->seen[y][x] = cell;
		}
	}
}

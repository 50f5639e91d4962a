// SPDX-License-Identifier: GPL-2.0
/* Text that is wider than its row, running through it. */

#include "text/marquee.h"

/* Blanks between the end of the text and its start. */
#define GAP	4

/* Replaces row @y. Text that fits stands still. */
void hd44780_marquee_show(const struct hd44780_marquee *marquee,
			  struct hd44780_screen *screen, unsigned int y)
{
	unsigned int x, at, columns = screen->columns;
	bool runs = marquee->count > columns;

	hd44780_screen_erase(screen, y, 0, HD44780_ROW_CELLS);
	for (x = 0; x < columns; x++) {
		at = runs ? (marquee->offset + x) % (marquee->count + GAP) : x;
		if (at < marquee->count)
			screen->cells[y][x] = marquee->cells[at];
	}
	if (runs)
		screen->marquee_rows |= BIT(y);
}

/* @marquees has one entry a row. */
void hd44780_marquee_step(struct hd44780_marquee *marquees, struct hd44780_screen *screen)
{
	/* Keep the last letter written, since its accent may come in the next write. */
	u32 *letter = screen->letter;
	unsigned int y;

	for (y = 0; y < screen->rows; y++) {
		if (!(screen->marquee_rows & BIT(y)))
			continue;
		marquees[y].offset = (marquees[y].offset + 1) % (marquees[y].count + GAP);
		hd44780_marquee_show(&marquees[y], screen, y);
	}
	screen->letter = letter;
}

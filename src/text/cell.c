// SPDX-License-Identifier: GPL-2.0
/* Characters that share a cell, and characters that take several. */

#include "text/cell.h"

static u32 with_number(u32 cell, u32 number)
{
	return hd44780_cell_char(cell) | number << HD44780_ACCENT_SHIFT;
}

/* A cell has room for one accent: the first, unless only a later one can be drawn. */
u32 hd44780_cell_join(u32 cell, u32 accent)
{
	u32 ch = hd44780_cell_char(cell), first = hd44780_cell_accent(cell);

	if (first && (hd44780_charset_composes(ch, first) || !hd44780_charset_composes(ch, accent)))
		return cell;
	if (hd44780_is_flag_letter(accent))
		return with_number(cell, HD44780_ACCENT_FLAGS + accent - HD44780_FLAG_LETTER_FIRST);
	return with_number(cell, HD44780_ACCENT_MARKS + accent - HD44780_ACCENT_FIRST);
}

/*
 * Returns how many @cells @ch takes, at most HD44780_SPELLING_MAX. The first holds
 * @ch itself and the others are marked, so that it reads back as it was written.
 */
unsigned int hd44780_cell_spell(const struct hd44780_rom *rom, u32 ch, u32 *cells)
{
	unsigned int i, count = hd44780_charset_spell(rom, ch, cells);

	cells[0] = ch;
	for (i = 1; i < count; i++)
		cells[i] = with_number(cells[i], HD44780_ACCENT_SPELLED);
	return count;
}

/*
 * Returns how many of the @count @cells the next character takes, and that character
 * in @written. If some of its cells are gone, each one left reads as what it shows.
 */
unsigned int hd44780_cell_unspell(const struct hd44780_rom *rom, const u32 *cells,
				  unsigned int count, u32 *written)
{
	u32 pieces[HD44780_SPELLING_MAX];
	unsigned int i, length = hd44780_charset_spell(rom, cells[0], pieces);

	for (i = 1; i < length; i++) {
		if (i == count || cells[i] != with_number(pieces[i], HD44780_ACCENT_SPELLED)) {
			*written = pieces[0];
			return 1;
		}
	}
	*written = cells[0];
	return length;
}

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A cell is a u32 that holds what was written, not what the panel is sent: a
 * code point and at most one combining accent. So text reads back as it came,
 * and the character ROM can change under it.
 */
#ifndef HD44780_CELL_H
#define HD44780_CELL_H

#include <linux/bits.h>
#include <linux/types.h>

#include "dimensions.h"
#include "font/charset.h"

/* Private use: glyphs 0-7, and ROM codes as on the Linux console. */
#define HD44780_CELL_GLYPH	0xe000
#define HD44780_CELL_CODE	0xf000

#define HD44780_ACCENT_FIRST	0x0300
#define HD44780_ACCENT_LAST	0x036f

/* Above the code point is a number: 0 for no accent, or one from these ranges. */
#define HD44780_ACCENT_SHIFT	21
#define HD44780_ACCENT_SPELLED	0x001	/* a further cell of the character before */
#define HD44780_ACCENT_MARKS	0x100
#define HD44780_ACCENT_FLAGS	0x200

static inline u32 hd44780_cell_char(u32 cell)
{
	return cell & GENMASK(HD44780_ACCENT_SHIFT - 1, 0);
}

/* Returns the accent's code point, or 0. The second letter of a flag counts as one. */
static inline u32 hd44780_cell_accent(u32 cell)
{
	u32 number = cell >> HD44780_ACCENT_SHIFT;

	if (number >= HD44780_ACCENT_FLAGS)
		return HD44780_FLAG_LETTER_FIRST + number - HD44780_ACCENT_FLAGS;
	if (number >= HD44780_ACCENT_MARKS)
		return HD44780_ACCENT_FIRST + number - HD44780_ACCENT_MARKS;
	return 0;
}

static inline bool hd44780_cell_is_glyph(u32 cell)
{
	return hd44780_cell_char(cell) - HD44780_CELL_GLYPH < HD44780_GLYPHS;
}

static inline bool hd44780_cell_is_code(u32 cell)
{
	return hd44780_cell_char(cell) - HD44780_CELL_CODE < 256;
}

u32 hd44780_cell_join(u32 cell, u32 accent);
unsigned int hd44780_cell_spell(const struct hd44780_rom *rom, u32 ch, u32 *cells);
unsigned int hd44780_cell_unspell(const struct hd44780_rom *rom, const u32 *cells,
				  unsigned int count, u32 *written);

#endif

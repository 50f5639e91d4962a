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

/* Private use: glyphs 0-7, and ROM codes as on the Linux console. */
#define HD44780_CELL_GLYPH	0xe000
#define HD44780_CELL_CODE	0xf000

#define HD44780_ACCENT_FIRST	0x0300
#define HD44780_ACCENT_LAST	0x036f
#define HD44780_ACCENT_SHIFT	21

static inline u32 hd44780_cell_char(u32 cell)
{
	return cell & GENMASK(HD44780_ACCENT_SHIFT - 1, 0);
}

/* Returns the accent's code point, or 0. */
static inline u32 hd44780_cell_accent(u32 cell)
{
	u32 accent = cell >> HD44780_ACCENT_SHIFT;

	return accent ? HD44780_ACCENT_FIRST + accent - 1 : 0;
}

static inline u32 hd44780_cell_with_accent(u32 cell, u32 accent)
{
	return hd44780_cell_char(cell) |
	       (accent - HD44780_ACCENT_FIRST + 1) << HD44780_ACCENT_SHIFT;
}

static inline bool hd44780_cell_is_glyph(u32 cell)
{
	return hd44780_cell_char(cell) - HD44780_CELL_GLYPH < HD44780_GLYPHS;
}

static inline bool hd44780_cell_is_code(u32 cell)
{
	return hd44780_cell_char(cell) - HD44780_CELL_CODE < 256;
}

#endif

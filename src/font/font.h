/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_FONT_H
#define HD44780_FONT_H

#include <linux/types.h>

/**
 * struct hd44780_picture - a character of the built-in font
 * @ch: its code point
 * @stand_in: the nearest ASCII
 * @rows: top first, bit 4 leftmost
 */
struct hd44780_picture {
	u16 ch;
	u8 stand_in;
	u8 rows[8];
};

/* Returns NULL if the font has no picture of @ch. Aliases have none. */
const struct hd44780_picture *hd44780_font_picture(u32 ch);

/* Returns the character that @ch is an alias of, or else @ch. */
u32 hd44780_font_twin(u32 ch);

/* Returns the font's letter for @base with a combining @accent, or else @base. */
u32 hd44780_font_compose(u32 base, u32 accent);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_CHARSET_H
#define HD44780_CHARSET_H

#include "font/rom.h"

/**
 * struct hd44780_shape - how to show a character
 * @rows: its eight rows in the built-in font, or NULL if it needs no CGRAM
 *	slot. Characters that look alike share one pointer.
 * @code: its ROM code; with @rows, the stand-in for when no slot is free
 */
struct hd44780_shape {
	const u8 *rows;
	u8 code;
};

/* @accent is a combining accent, or 0. */
struct hd44780_shape hd44780_charset_shape(const struct hd44780_rom *rom, u32 ch, u32 accent);

/* Returns whether @ch has a picture, a twin or a nearest ASCII. */
bool hd44780_charset_knows(u32 ch);

/*
 * Returns the spacing mark (U+309B or U+309C) that a voiced kana needs in a
 * second cell on this ROM, or 0. The kana's own shape is its unvoiced form.
 */
u32 hd44780_charset_voicing(const struct hd44780_rom *rom, u32 ch);

#endif

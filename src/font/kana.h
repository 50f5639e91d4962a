/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_KANA_H
#define HD44780_KANA_H

#include "font/rom.h"

/* Returns the narrow form of a kana or of fullwidth ASCII, or else @ch. */
u32 hd44780_kana_narrow(u32 ch);

/*
 * Returns the spacing mark (U+309B or U+309C) that a voiced kana needs in a
 * second cell on this ROM, or 0. The kana's own shape is its unvoiced form.
 */
u32 hd44780_kana_voicing(const struct hd44780_rom *rom, u32 ch);

#endif

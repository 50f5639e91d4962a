/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_ROM_H
#define HD44780_ROM_H

#include <linux/types.h>

#include "font/charset.h"

/* Returns the code of @ch in this ROM, or 0 if it has none. */
u8 hd44780_rom_code(enum hd44780_rom rom, u32 ch);

/* Returns the character at @code, or 0 if Unicode has none. */
u32 hd44780_rom_char(enum hd44780_rom rom, u8 code);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_CAPITALS_H
#define HD44780_CAPITALS_H

#include <linux/bits.h>
#include <linux/types.h>

#define HD44780_CYRILLIC	BIT(0)
#define HD44780_GREEK		BIT(1)

/* Returns the script whose lower-case text this character is a sign of, or 0. */
u8 hd44780_capitals_script(u32 ch, u32 accent);

/* Returns the capital, with no further accent, of a letter of @scripts; or else 0. */
u32 hd44780_capitals_letter(u32 ch, u32 accent, u8 scripts);

#endif

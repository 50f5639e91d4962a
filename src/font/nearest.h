/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_NEAREST_H
#define HD44780_NEAREST_H

#include <linux/types.h>

/* Returns the ASCII for a character that the font leaves out, or '?'. */
u8 hd44780_nearest_ascii(u32 ch);

#endif

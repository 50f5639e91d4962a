/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_GLYPH_H
#define HD44780_GLYPH_H

#include <linux/types.h>

int hd44780_glyph_parse(const char *text, u8 *rows, unsigned int height, const char **why);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PALETTE_H
#define LCDCTL_PALETTE_H

#include "draw/canvas.h"

#define FULL_BLOCK	0x2588

/**
 * struct palette - the pictures that will be on the glass, each of which needs a glyph slot
 * @rom: the panel's; what it has needs no slot
 * @pictures: as in struct hd44780_shape
 * @count: of @pictures
 * @slots: how many the driver can give them
 */
struct palette {
	const struct hd44780_rom *rom;
	const u8 *pictures[HD44780_GLYPHS];
	int count, slots;
};

void palette_open(struct palette *palette, const struct canvas *canvas);
bool palette_take(struct palette *palette, u32 cell);

#endif

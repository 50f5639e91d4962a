// SPDX-License-Identifier: GPL-2.0
/*
 * Decides how to show a character: from the ROM if it has it or its twin, else
 * from the built-in font, else as the nearest ASCII.
 */

#include "font/charset.h"
#include "font/kana.h"
#include "font/nearest.h"

#define BLACK_FLAG	0x2691

/* Not every ROM has all of ASCII. */
static u8 charset_stand_in(const struct hd44780_rom *rom, u8 ascii)
{
	const struct hd44780_picture *picture;

	if (!hd44780_rom_ascii(rom, ascii)) {
		picture = hd44780_font_picture(ascii);
		if (picture)
			ascii = picture->stand_in;
	}
	return hd44780_rom_ascii(rom, ascii) ?: hd44780_rom_ascii(rom, '?');
}

/* Returns whether the ROM or the font has @ch itself. */
static bool charset_find(const struct hd44780_rom *rom, u32 ch, struct hd44780_shape *shape)
{
	const struct hd44780_picture *picture;

	shape->code = hd44780_rom_code(rom, ch);
	if (shape->code)
		return true;

	picture = hd44780_font_picture(ch);
	if (!picture)
		return false;
	shape->rows = picture->rows;
	shape->loss = picture->loss;
	shape->code = charset_stand_in(rom, picture->stand_in);
	return true;
}

/* Returns the character to show in place of @ch, or else @ch. */
static u32 charset_twin(u32 ch)
{
	const struct hd44780_spelling *spelling = hd44780_font_spelling(ch);

	if (spelling)
		return spelling->pieces[0];
	if (hd44780_is_flag_letter(ch))
		return BLACK_FLAG;
	return hd44780_font_twin(ch);
}

struct hd44780_shape hd44780_charset_shape(const struct hd44780_rom *rom, u32 ch, u32 accent)
{
	struct hd44780_shape shape = { .code = hd44780_rom_ascii(rom, ch) };

	if (shape.code && !accent)
		return shape;

	ch = hd44780_kana_narrow(ch);
	if (accent)
		ch = hd44780_font_compose(ch, accent);

	if (!charset_find(rom, ch, &shape) &&
	    !charset_find(rom, charset_twin(ch), &shape) &&
	    !charset_find(rom, hd44780_nearest_ascii(ch), &shape))
		shape.code = hd44780_rom_ascii(rom, '?');
	return shape;
}

bool hd44780_charset_knows(u32 ch)
{
	if (ch >= ' ' && ch <= '~')
		return true;
	return hd44780_font_picture(ch) || charset_twin(ch) != ch ||
	       hd44780_nearest_ascii(ch) != '?';
}

unsigned int hd44780_charset_spell(const struct hd44780_rom *rom, u32 ch, u32 *pieces)
{
	const struct hd44780_spelling *spelling = hd44780_font_spelling(ch);
	unsigned int i;

	if (spelling && !hd44780_rom_code(rom, ch)) {
		for (i = 0; i < spelling->count; i++)
			pieces[i] = spelling->pieces[i];
		return spelling->count;
	}

	pieces[0] = ch;
	pieces[1] = hd44780_kana_voicing(rom, ch);
	return pieces[1] ? 2 : 1;
}

bool hd44780_charset_composes(u32 ch, u32 accent)
{
	return hd44780_font_compose(ch, accent) != ch;
}

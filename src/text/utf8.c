// SPDX-License-Identifier: GPL-2.0
/*
 * UTF-8, a byte at a time. The NLS helpers need whole characters, and are not
 * in every kernel.
 */

#include "text/cell.h"
#include "text/utf8.h"

static unsigned int sequence_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 1;
	if (lead < 0xe0)
		return 2;
	return lead < 0xf0 ? 3 : 4;
}

/* The second byte rules out overlong forms, surrogates and all past U+10FFFF. */
static bool continues_sequence(const struct hd44780_utf8 *utf8, u8 byte)
{
	switch (utf8->count == 1 ? utf8->held[0] : 0) {
	case 0xe0:
		return byte >= 0xa0 && byte <= 0xbf;
	case 0xed:
		return byte >= 0x80 && byte <= 0x9f;
	case 0xf0:
		return byte >= 0x90 && byte <= 0xbf;
	case 0xf4:
		return byte >= 0x80 && byte <= 0x8f;
	default:
		return byte >= 0x80 && byte <= 0xbf;
	}
}

/* Gives up on an unfinished character: its bytes become ROM codes. */
unsigned int hd44780_utf8_flush(struct hd44780_utf8 *utf8, u32 *chars)
{
	unsigned int i, count = utf8->count;

	for (i = 0; i < count; i++)
		chars[i] = HD44780_CELL_CODE + utf8->held[i];
	if (count)
		utf8->invalid = true;
	utf8->count = 0;
	return count;
}

/* Returns how many characters @byte completes, at most HD44780_UTF8_MAX. */
unsigned int hd44780_utf8_decode(struct hd44780_utf8 *utf8, u8 byte, u32 *chars)
{
	unsigned int i, length, count = 0;

	if (utf8->count && !continues_sequence(utf8, byte))
		count = hd44780_utf8_flush(utf8, chars);

	if (!utf8->count && sequence_length(byte) == 1) {
		chars[count] = byte;
		if (byte >= 0x80) {
			chars[count] += HD44780_CELL_CODE;
			utf8->invalid = true;
		}
		return count + 1;
	}

	utf8->held[utf8->count++] = byte;
	length = sequence_length(utf8->held[0]);
	if (utf8->count < length)
		return count;

	chars[0] = utf8->held[0] & (0x7f >> length);
	for (i = 1; i < length; i++)
		chars[0] = chars[0] << 6 | (utf8->held[i] & 0x3f);
	utf8->count = 0;
	return 1;
}

/* Returns the length, at most HD44780_UTF8_MAX. */
unsigned int hd44780_utf8_encode(u32 ch, char *out)
{
	unsigned int i, length;

	if (ch < 0x80) {
		out[0] = ch;
		return 1;
	}

	if (ch < 0x800)
		length = 2;
	else if (ch < 0x10000)
		length = 3;
	else
		length = 4;

	for (i = length - 1; i; i--, ch >>= 6)
		out[i] = 0x80 | (ch & 0x3f);
	/* The first byte starts with as many ones as there are bytes. */
	out[0] = 0xff00 >> length | ch;
	return length;
}

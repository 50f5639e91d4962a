/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_UTF8_H
#define HD44780_UTF8_H

#include <linux/types.h>

#define HD44780_UTF8_MAX	4
#define HD44780_UTF8_MARK	"\xef\xbb\xbf"

/**
 * struct hd44780_utf8 - a decoder; starts zeroed
 * @held: the bytes so far of an unfinished character
 * @count: of @held
 * @invalid: it has met a byte that is not UTF-8
 */
struct hd44780_utf8 {
	u8 held[HD44780_UTF8_MAX];
	u8 count;
	bool invalid;
};

unsigned int hd44780_utf8_decode(struct hd44780_utf8 *utf8, u8 byte, u32 *chars);
unsigned int hd44780_utf8_flush(struct hd44780_utf8 *utf8, u32 *chars);
unsigned int hd44780_utf8_encode(u32 ch, char *out);

#endif

// SPDX-License-Identifier: GPL-2.0
/* The decoder must agree with the C library's, and the encoder undo it. */

#include <locale.h>
#include <wchar.h>

#include "text/cell.h"
#include "text/utf8.h"

/* Returns how many bytes @ch stands for. */
static size_t check_char(u32 ch, const u8 *data, size_t size)
{
	char bytes[HD44780_UTF8_MAX];
	mbstate_t state = {};
	wchar_t expected = 0;
	size_t length = mbrtowc(&expected, (const char *)data, size, &state) ?: 1;

	assert(size);
	if (length > HD44780_UTF8_MAX || expected > 0x10ffff) {
		assert(ch == HD44780_CELL_CODE + *data);
		return 1;
	}

	assert(ch == expected);
	assert(hd44780_utf8_encode(ch, bytes) == length && !memcmp(bytes, data, length));
	return length;
}

int fuzz(const u8 *data, size_t size)
{
	static const char *locale;
	struct hd44780_utf8 utf8 = {};
	u32 chars[HD44780_UTF8_MAX];
	size_t at, checked = 0;
	unsigned int i, count;

	locale = locale ?: setlocale(LC_CTYPE, "C.UTF-8");
	assert(locale);

	for (at = 0; at <= size; at++) {
		count = at < size ? hd44780_utf8_decode(&utf8, data[at], chars) :
				    hd44780_utf8_flush(&utf8, chars);
		for (i = 0; i < count; i++)
			checked += check_char(chars[i], data + checked, size - checked);
	}
	assert(checked == size);
	return 0;
}

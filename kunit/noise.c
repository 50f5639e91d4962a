// SPDX-License-Identifier: GPL-2.0
/* Random input that is likely to mean something. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "noise.h"

static const char * const letters[] = {
	"a", "b", " ", "ä", "°", "æ", "ø", "å", "Æ", "Ø", "Å",
	"é", "Ж", "Я", "ю", "€", "▃", "\\", "\1", "\2", "\7",
};

static const char * const others[] = {
	"text ", "0123456789", "\n", "\n", "\r", "\b", "\t", "\f", "\u0301", "\ufeff",
	"ガ", "😀", "℃", "\u200d", "🇳",
	"\e", "\e[", "\e[L", "\e]0;", "\a", "\e7", "\e8", "\ec", "\e[A", "\e[2B", "\e[7C", "\e[D",
	"\e[2;9H", "\e[99;99H", "\e[30G", "\e[J", "\e[1J", "\e[K", "\e[1K", "\e[1;32m",
	"\e[?25h", "\e[?25l", "\e[LB", "\e[LC", "\e[LL", "\e[LL", "\e[LR", "\e[Ll", "\e[Lr",
	"\e[Lk", "\e[L-", "\e[L+", "\e[Lx5y1;", "\e[Lx50;", "\e[LG1041f0a;", "\e[LG71f11;", ";",
	"\e[3@", "\e[2P", "\e[5X", "\e[1L", "\e[M", "\e[S", "\e[2T", "\eD", "\eM", "\e[50b",
	"\e[2;3r", "\e[r", "\e[4h", "\e[4l", "\e[?7l", "\e[?7h", "\e(0", "\e(B",
};

/* Text, controls, whole and broken escapes, and any other byte. */
void noise_stream(struct rnd_state *random, u8 *bytes, size_t count)
{
	const char *piece = "";

	for (; count; count--, bytes++) {
		if (!*piece && noise_below(random, 2))
			piece = letters[noise_below(random, ARRAY_SIZE(letters))];
		if (!*piece)
			piece = others[noise_below(random, ARRAY_SIZE(others))];
		*bytes = noise_below(random, 32) ? *piece++ : noise_below(random, 256);
	}
}

/* Up to @most letters of up to three bytes, from more than CGRAM can hold. */
void noise_letters(struct rnd_state *random, char *text, unsigned int most)
{
	unsigned int count = 1 + noise_below(random, most);

	while (count--)
		text += sprintf(text, "%s", letters[noise_below(random, ARRAY_SIZE(letters))]);
}

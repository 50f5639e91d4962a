// SPDX-License-Identifier: GPL-2.0
/*
 * The names of keys on standard input. It is read a byte at a time, because what
 * follows the last key of this command belongs to the next one.
 */

#include <unistd.h>

#include "common/strings.h"
#include "keys/source.h"

struct words {
	struct source source;
	char word[16];
	size_t length;
};

static enum key take_word(struct words *words)
{
	const char *word;
	enum key key;

	words->word[words->length] = '\0';
	words->length = 0;
	word = words->word + byte_order_mark_length(words->word);
	if (!*word)
		return NO_KEY;

	for (key = UP; key <= BACK; key++)
		if (!strcmp(word, key_names[key]))
			return key;
	/* Without this key, the ones after it could choose the wrong item. */
	errx(EXIT_USAGE, "--keys -: expected up, down, left, right, select or back, not '%s'",
	     word);
}

static enum key words_read(struct source *source)
{
	struct words *words = (struct words *)source;
	ssize_t count;
	u8 byte;

	count = read(source->fd, &byte, 1);
	if (count < 0 && errno == EAGAIN)
		return NO_KEY;
	if (count < 0)
		err(EXIT_FAULT, "cannot read standard input");
	if (!count)
		return take_word(words) ?: KEYS_ENDED;

	/* The newline after it ends the word, and must not be left behind. */
	if (byte == '\r')
		return NO_KEY;
	if (isspace(byte) || words->length == sizeof(words->word) - 1)
		return take_word(words);
	words->word[words->length++] = isprint(byte) || byte > 0x7f ? byte : '?';
	return NO_KEY;
}

void add_words(struct sources *sources)
{
	source_add(sources, sizeof(struct words), words_read, STDIN_FILENO);
}

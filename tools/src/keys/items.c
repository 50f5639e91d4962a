// SPDX-License-Identifier: GPL-2.0
/* The items of a menu, from the command line or from standard input. */

#include <poll.h>
#include <unistd.h>

#include "common/strings.h"
#include "draw/input.h"
#include "keys/items.h"

#define MAX_ITEMS	100000
#define MAX_MEGABYTES	16

/* Skips an empty one, and exits if the list grows too long. */
void items_add(struct items *items, const char *text)
{
	if (!*text)
		return;

	items->bytes += strlen(text);
	if (items->count == MAX_ITEMS || items->bytes > MAX_MEGABYTES * 1000000)
		errx(EXIT_USAGE, "the list has more than %d items or %d MB. Shorten it", MAX_ITEMS,
		     MAX_MEGABYTES);

	/* Only the pages that are used take memory. */
	if (!items->at)
		items->at = zeroed(MAX_ITEMS, sizeof(*items->at));
	items->at[items->count++] = format("%s", text);
}

/* Adds each line of standard input. */
void items_read(struct items *items)
{
	struct pollfd file = { .fd = STDIN_FILENO, .events = POLLIN };
	static struct input input;
	enum input_result result;
	const char *text;

	input.by_lines = true;
	while (!input.ended) {
		if (poll(&file, 1, -1) < 0)
			err(EXIT_FAULT, "cannot wait");
		input_read(&input);

		while ((result = input_next(&input))) {
			if (result != INPUT_TEXT)
				errx(EXIT_USAGE, "line %lld is longer than %s. Shorten it",
				     input.line, TEXT_LIMIT_IN_WORDS);
			text = input.text;
			if (input.line == 1)
				text += byte_order_mark_length(text);
			items_add(items, text);
		}
	}
}

/* Returns the place of the first that is @text, or 0 if none is. */
int items_find(const struct items *items, const char *text)
{
	int i;

	for (i = 0; i < items->count; i++)
		if (!strcmp(items->at[i], text))
			return i;
	return 0;
}

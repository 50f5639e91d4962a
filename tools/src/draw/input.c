// SPDX-License-Identifier: GPL-2.0
/*
 * The one reader of the commands that draw. It settles line ends, progress lines, UTF-16
 * and the limit on length. cells_read() then makes cells of a text.
 *
 * LF ends a line, CR does, and so do any CRs with one LF. But a line that begins with a CR
 * is a progress line, as from dd: its CRs separate updates, of which the last counts.
 */

#include <unistd.h>

#include "common/strings.h"
#include "draw/input.h"

/* A longer line is taken for a stream that has no line ends at all, such as /dev/zero. */
#define ENDLESS	(256 * TEXT_LIMIT)

/* How many bytes must be seen before the stream can be told from UTF-16. */
static int bytes_to_decide(const u8 *start, int size)
{
	if (size && start[0] >= 0xfe)
		return 2;
	return memchr(start, '\0', size) ? 4 : 0;
}

/* By its byte order mark, or else by the zeros in its first two characters. */
static enum hd44780_utf16_state kind_of_utf16(const u8 *start, int size)
{
	if (size >= 2 && start[0] == 0xff && start[1] == 0xfe)
		return HD44780_UTF16_LITTLE;
	if (size >= 2 && start[0] == 0xfe && start[1] == 0xff)
		return HD44780_UTF16_BIG;
	if (size >= 4 && start[0] && !start[1] && start[2] && !start[3])
		return HD44780_UTF16_LITTLE;
	if (size >= 4 && !start[0] && start[1] && !start[2] && start[3])
		return HD44780_UTF16_BIG;
	return HD44780_UTF16_NONE;
}

/* The bytes at the start of the chunk that the next read must leave there. */
static int held_back(const struct input *input)
{
	return input->utf16.state == HD44780_UTF16_UNDECIDED ? input->size : 0;
}

static void note_read(struct input *input, int count)
{
	input->ended = !count;
	input->size = held_back(input) + count;
	input->used = 0;
	if (input->utf16.state == HD44780_UTF16_UNDECIDED &&
	    (input->ended || input->size >= bytes_to_decide(input->chunk, input->size)))
		input->utf16.state = kind_of_utf16(input->chunk, input->size);
}

/* Reads standard input once. Then call input_next() until it has nothing. */
void input_read(struct input *input)
{
	int held = held_back(input);
	int count = read(STDIN_FILENO, input->chunk + held, sizeof(input->chunk) - held);

	if (count >= 0)
		note_read(input, count);
	else if (errno != EAGAIN && errno != EINTR)
		err(EXIT_FAULT, "cannot read standard input");
}

/* Likewise, but from memory, where no bytes are the end. Returns how many it has taken. */
int input_feed(struct input *input, const void *bytes, size_t count)
{
	int held = held_back(input);

	count = min(count, sizeof(input->chunk) - held);
	memcpy(input->chunk + held, bytes, count);
	note_read(input, count);
	return count;
}

/* What a byte of the text has cost of the stream. */
static int cost(const struct input *input, u8 byte)
{
	if (input->utf16.state == HD44780_UTF16_NONE)
		return 1;
	if (continues_character(byte))
		return 0;
	return byte >= 0xf0 ? 4 : 2;
}

static void append(struct input *input, u8 byte)
{
	input->taken += cost(input, byte);
	if (byte && input->taken <= TEXT_LIMIT) {
		input->text[input->length++] = byte;
		input->handed_out = false;
	}
}

static enum input_result finish_text(struct input *input)
{
	bool wanted = input->taken <= TEXT_LIMIT && !input->handed_out;

	input->text[input->length] = '\0';
	input->length = 0;
	input->taken = 0;
	input->handed_out = false;
	input->line = input->lines + 1;
	return wanted ? INPUT_TEXT : INPUT_NOTHING;
}

/* A text is handed out at its CR, since nothing may follow for a long time. */
static enum input_result add_to_line(struct input *input, u8 byte)
{
	enum input_result result = INPUT_NOTHING;

	if (byte == '\r') {
		if (input->taken) {
			result = finish_text(input);
			input->in_line = true;
		}
		input->after_return = true;
	} else if (byte == '\n') {
		if (input->length || !input->in_line || input->taken > TEXT_LIMIT)
			result = finish_text(input);
		input->taken = 0;
		input->lines++;
		input->in_line = false;
		input->after_return = false;
	} else {
		append(input, byte);
	}
	return result;
}

/* Line ends wait for the text after them, so that the last one is not held against the limit. */
static void append_breaks(struct input *input, int keep)
{
	for (; input->breaks > keep; input->breaks--)
		append(input, '\n');
}

static void add_to_whole(struct input *input, u8 byte)
{
	if (byte == '\r') {
		input->progress |= !input->in_line;
		input->returns = min(input->returns + 1, TEXT_LIMIT);
		return;
	}
	if (byte == '\n') {
		input->breaks++;
		append_breaks(input, 1);
		input->returns = 0;
		input->in_line = false;
		input->progress = false;
		return;
	}

	if (!input->progress) {
		input->breaks += input->returns;
	} else if (input->returns && input->in_line) {
		input->length = input->line_length;
		input->taken = input->line_taken;
	}
	input->returns = 0;
	append_breaks(input, 0);
	if (!input->in_line) {
		input->in_line = true;
		input->line_length = input->length;
		input->line_taken = input->taken;
	}
	append(input, byte);
}

static enum input_result add_byte(struct input *input, u8 byte)
{
	enum input_result result = INPUT_NOTHING;
	bool fitted = input->taken <= TEXT_LIMIT;

	if (input->by_lines)
		result = add_to_line(input, byte);
	else if (fitted)
		add_to_whole(input, byte);

	if (input->taken <= TEXT_LIMIT)
		return result;
	input->line = input->lines + 1;
	if (input->taken > ENDLESS)
		return INPUT_ENDLESS;
	return fitted ? INPUT_TOO_LONG : INPUT_NOTHING;
}

enum input_result input_next(struct input *input)
{
	enum input_result result = INPUT_NOTHING;
	u8 bytes[HD44780_UTF16_OUT];
	int i, count;

	if (input->utf16.state == HD44780_UTF16_UNDECIDED)
		return INPUT_NOTHING;

	while (!result && input->used < input->size) {
		bytes[0] = input->chunk[input->used++];
		count = 1;
		if (input->utf16.state != HD44780_UTF16_NONE)
			count = hd44780_utf16_filter(&input->utf16, bytes[0], bytes);
		for (i = 0; i < count; i++)
			result = add_byte(input, bytes[i]) ?: result;
	}
	return !result && input->ended && input->length ? finish_text(input) : result;
}

/* Whether an update of a progress line has come, which only the next update will end. */
bool input_is_unfinished(const struct input *input)
{
	return input->after_return && input->length && !input->handed_out &&
	       input->taken <= TEXT_LIMIT;
}

/* Gives that update. input_next() gives it again only if it grows. */
const char *input_unfinished(struct input *input)
{
	input->handed_out = true;
	input->line = input->lines + 1;
	input->text[input->length] = '\0';
	return input->text;
}

static void feed_all(struct input *input, const char *bytes)
{
	while (*bytes) {
		bytes += input_feed(input, bytes, strlen(bytes));
		if (input_next(input))
			errx(EXIT_USAGE, "the text is longer than %s. Shorten it",
			     TEXT_LIMIT_IN_WORDS);
	}
}

/* The words of a command line as one text, by the rules for standard input. May exit. */
const char *input_of_words(char *const *words, int count)
{
	struct input *input = zeroed(1, sizeof(*input));
	char *text;
	int i;

	input->utf16.state = HD44780_UTF16_NONE;
	for (i = 0; i < count; i++) {
		feed_all(input, i ? " " : "");
		feed_all(input, words[i]);
	}
	text = format("%.*s", input->length, input->text);
	free(input);
	return text;
}

// SPDX-License-Identifier: GPL-2.0
/* Strings and the numbers in them. */

#include <ctype.h>
#include <stdarg.h>

#include "common/strings.h"

char *format(const char *layout, ...)
{
	va_list values;
	char *text;

	va_start(values, layout);
	if (vasprintf(&text, layout, values) < 0)
		errx(EXIT_FAULT, "out of memory");
	va_end(values);
	return text;
}

/* Like calloc(), but it exits if that fails. */
void *zeroed(size_t count, size_t size)
{
	void *array = calloc(count, size);

	if (!array)
		errx(EXIT_FAULT, "out of memory");
	return array;
}

/* Like reallocarray(), but it exits if that fails. */
void *resize(void *array, size_t count, size_t size)
{
	array = reallocarray(array, count, size);
	if (!array)
		errx(EXIT_FAULT, "out of memory");
	return array;
}

/* What is printed to the stream is in *@text after fclose(). */
FILE *open_text(char **text, size_t *length)
{
	FILE *stream = open_memstream(text, length);

	if (!stream)
		errx(EXIT_FAULT, "out of memory");
	return stream;
}

char *trim(char *text)
{
	size_t length = strlen(text);

	while (length && isspace((unsigned char)text[length - 1]))
		text[--length] = '\0';
	return text + strspn(text, " \t");
}

bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* 0 if @text does not start with that of UTF-8. */
size_t byte_order_mark_length(const char *text)
{
	static const char mark[] = "\xef\xbb\xbf";

	return starts_with(text, mark) ? strlen(mark) : 0;
}

/* Whether @byte is a later one of a character in UTF-8. */
bool continues_character(char byte)
{
	return (byte & 0xc0) == 0x80;
}

bool parse_number(const char *text, int base, int least, int most, int *number)
{
	char *end;
	long value = strtol(text, &end, base);

	if (!isxdigit((unsigned char)*text) || *end || value < least || value > most)
		return false;
	*number = value;
	return true;
}

// SPDX-License-Identifier: GPL-2.0
/* The values of the options that print, big and bar take. */

#include <limits.h>

#include "common/strings.h"
#include "draw/options.h"

#define MAX_SECONDS	1e9

static struct options given = { .row = -1 };

/* Takes a comma for the point too. Returns what follows the number, or NULL without one. */
const char *parse_decimal(char *text, double *number)
{
	char *end, *comma = strchr(text, ',');

	if (comma)
		*comma = '.';
	*number = strtod(text, &end);
	if (comma)
		*comma = ',';
	return end == text ? NULL : end;
}

static void take_at(const char *text)
{
	struct options *options = &given;
	char *y = format("%s", text), *x = strsep(&y, ",");

	if (!y || !parse_number(x, 10, 0, INT_MAX, &options->x) ||
	    !parse_number(trim(y), 10, 0, INT_MAX, &options->y))
		errx(EXIT_USAGE, "--at: expected a column and a row from 0, such as 4,1, not '%s'",
		     text);
	options->has_at = true;
}

static long long parse_duration(char *text)
{
	double seconds;
	const char *rest = parse_decimal(text, &seconds);

	if (!rest || *rest || !(seconds >= 0.001 && seconds <= MAX_SECONDS))
		errx(EXIT_USAGE, "--for: expected seconds above 0, such as 5 or 0.5, not '%s'",
		     text);
	return seconds * 1000;
}

static enum alignment parse_alignment(const char *text)
{
	if (!strcmp(text, "left"))
		return ALIGN_LEFT;
	if (!strcmp(text, "center") || !strcmp(text, "centre"))
		return ALIGN_CENTER;
	if (!strcmp(text, "right"))
		return ALIGN_RIGHT;
	errx(EXIT_USAGE, "--align: expected left, center or right, not '%s'", text);
}

static void take_size(const char *text)
{
	char *rows = format("%s", text), *columns = strsep(&rows, "xX");

	if (!rows || !parse_number(columns, 10, 1, INT_MAX, &given.columns) ||
	    !parse_number(rows, 10, 1, INT_MAX, &given.rows))
		errx(EXIT_USAGE, "--size: expected columns and rows such as 10x1, not '%s'", text);
}

static void take_for(const char *text)
{
	given.duration_ms = parse_duration(format("%s", text));
}

static void take_alignment(const char *text)
{
	given.alignment = parse_alignment(text);
}

static const char *alignment_name(unsigned int index)
{
	static const char *const names[] = { "left", "center", "right", NULL };

	return names[index];
}

static void take_row(const char *text)
{
	if (!parse_number(text, 10, 0, HD44780_MAX_ROWS - 1, &given.row))
		errx(EXIT_USAGE, "--row: expected 0 to 3, not '%s'", text);
}

const struct command_option area_options[] = {
	{ "at", "X,Y", "the area's first column and row, from 0", .take = take_at },
	{ "size", "10x1", "its columns and rows", .take = take_size },
	{ "for", "SECONDS", "cover the area for that long, then uncover it", .take = take_for },
	{ }
};

const struct command_option print_options[] = {
	{ "align", "SIDE", "where each row stands", .take = take_alignment,
	  .choice = alignment_name },
	{ "scroll", NULL, "run wide lines through their row", .flag = &given.scroll },
	{ "blink", NULL, "make the text blink", .flag = &given.blink },
	{ "follow", NULL, "show each line of standard input", .flag = &given.follow },
	{ }
};

const struct command_option bar_options[] = {
	{ "row", "N", "which row of the area, from 0", .take = take_row },
	{ }
};

const struct options *drawing_options(const struct arguments *arguments)
{
	int i;

	given.panel = arguments->panel;
	for (i = 0; i < arguments->count; i++)
		given.text = format("%s%s%s", given.text ?: "", i ? " " : "", arguments->words[i]);
	return &given;
}

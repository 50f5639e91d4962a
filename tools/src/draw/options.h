/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_OPTIONS_H
#define LCDCTL_OPTIONS_H

#include "common/command.h"
#include "dimensions.h"

enum alignment { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/**
 * struct options - the command line
 * @panel: the name after -d, or NULL
 * @text: the words after the command, joined by blanks, or NULL
 * @columns: of the area, or 0
 * @rows: likewise
 * @has_at: @x and @y were given
 * @x: the area's first column
 * @y: its first row
 * @duration_ms: how long the drawing shows, or 0 to leave it there
 * @row: for bar, or negative
 * @alignment: of each row in the area
 * @scroll: wide lines run through their row instead of being wrapped
 * @blink: the text blinks
 * @follow: each line of standard input replaces the text
 */
struct options {
	const char *panel;
	char *text;
	int columns, rows;
	bool has_at;
	int x, y;
	long long duration_ms;
	int row;
	enum alignment alignment;
	bool scroll, blink, follow;
};

extern const struct command_option area_options[], print_options[], bar_options[];

const struct options *drawing_options(const struct arguments *arguments);
const char *parse_decimal(char *text, double *number);

#endif

// SPDX-License-Identifier: GPL-2.0
/* lcdctl print: text, wrapped at its words. */

#include <limits.h>

#include "draw/commands.h"
#include "draw/encoding.h"
#include "draw/show.h"

#define NO_BREAK_SPACE		0x00a0
#define FIGURE_SPACE		0x2007
#define NARROW_NO_BREAK_SPACE	0x202f

static bool is_blank(u32 cell)
{
	return cell <= ' ' || (cell > '~' && hd44780_font_twin(cell) == ' ');
}

static bool holds_words_together(u32 blank)
{
	return blank == NO_BREAK_SPACE || blank == FIGURE_SPACE || blank == NARROW_NO_BREAK_SPACE;
}

/* Takes blanks and empty rows off the end. */
static void trim_end(struct cells *cells)
{
	while (cells->count && is_blank(cells->at[cells->count - 1]))
		cells->count--;
}

/* Copies one line of @text to @line, with blanks for its tabs. Returns the start of the next. */
static int take_line(struct cells *line, const struct cells *text, int start)
{
	int i, end = start + cells_row_length(text, start);

	line->count = 0;
	for (i = start; i < end; i++) {
		cells_add(line, text->at[i] == '\t' ? ' ' : text->at[i]);
		while (text->at[i] == '\t' && line->count % HD44780_TAB_CELLS)
			cells_add(line, ' ');
	}
	trim_end(line);
	return end + 1;
}

/*
 * How many of the @count @cells go in the next row: its whole phrases, which are words
 * joined by no-break spaces. Failing that its whole words, whole characters, or all that fit.
 */
static int row_length(const struct canvas *canvas, const u32 *cells, int count)
{
	int at, phrases = 0, words = 0, characters = 0;
	u32 unused;

	if (count <= canvas->columns)
		return count;

	for (at = 0; at <= canvas->columns;
	     at += hd44780_cell_unspell(canvas->rom, cells + at, count - at, &unused)) {
		characters = at;
		if (!at || !is_blank(cells[at]) || is_blank(cells[at - 1]))
			continue;
		words = at;
		if (!holds_words_together(cells[at]))
			phrases = at;
	}
	return phrases ?: words ?: characters ?: canvas->columns;
}

static void add_cells(struct cells *sheet, const u32 *cells, int count)
{
	while (count--)
		cells_add(sheet, *cells++);
}

static void add_wrapped(struct cells *sheet, const struct cells *line, const struct canvas *canvas)
{
	int length, start = 0;

	while (start < line->count) {
		if (start)
			cells_add(sheet, '\n');
		length = row_length(canvas, line->at + start, line->count - start);
		add_cells(sheet, line->at + start, length);
		start += length;
		while (start < line->count && is_blank(line->at[start]))
			start++;
	}
}

/* With --scroll each line is one row, and the last row takes all lines that are left. */
static bool lay_out_text(struct cells *sheet, char *bytes, const struct canvas *canvas,
			 const struct options *options)
{
	struct cells text = {}, line = {};
	char *utf8 = as_utf8(bytes);
	int start = 0, number;

	cells_decode(&text, canvas->rom, utf8);
	for (number = 1; start < text.count; number++) {
		start = take_line(&line, &text, start);
		if (options->scroll)
			add_cells(sheet, line.at, line.count);
		else
			add_wrapped(sheet, &line, canvas);

		if (!options->scroll || number < canvas->rows)
			cells_add(sheet, '\n');
		else if (line.count)
			cells_add(sheet, ' ');
	}
	trim_end(sheet);

	free(utf8);
	free(text.at);
	free(line.at);
	return true;
}

static int run_print(const struct arguments *arguments)
{
	const struct options *options = drawing_options(arguments);
	const struct drawing drawing = { lay_out_text, options->follow };
	struct canvas canvas;

	canvas_open(&canvas, options);
	return show_drawing(&drawing, &canvas, options);
}

const struct command print_command = {
	.name = "print",
	.words = "[TEXT...]",
	.most_words = INT_MAX,
	.summary = "show text, wrapped at words, in pages if it is long",
	.options = { print_options, area_options },
	.run = run_print,
};

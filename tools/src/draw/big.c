// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl big: digits two or four rows high. They are made of block elements,
 * which the driver draws in the slots that the user's glyphs leave free.
 */

#include "draw/commands.h"
#include "draw/show.h"

static const struct figure {
	u32 symbol;
	const char *low[2], *high[4];
} figures[] = {
	{ '0', { "#^#", "#_#" }, { "#'#", "# #", "# #", "'''" } },
	{ '1', { "^# ", "_#_" }, { "'# ", " # ", " # ", "'''" } },
	{ '2', { "==#", "#__" }, { "''#", ",,#", "#  ", "'''" } },
	{ '3', { "^=#", "__#" }, { "''#", " ,#", "  #", "'''" } },
	{ '4', { "#_#", "  #" }, { "# #", "#,#", "  #", "  '" } },
	{ '5', { "#==", "__#" }, { "#''", "#,,", "  #", "'''" } },
	{ '6', { "#==", "#_#" }, { "#''", "#,,", "# #", "'''" } },
	{ '7', { "^^#", "  #" }, { "''#", "  #", "  #", "  '" } },
	{ '8', { "#=#", "#_#" }, { "#'#", "#,#", "# #", "'''" } },
	{ '9', { "#=#", "__#" }, { "#'#", "#,#", "  #", "'''" } },
	{ '-', { "__", "  " }, { "  ", ",,", "  ", "  " } },
	{ ':', { "*", "*" }, { " ", "*", "*", " " } },
	{ }
};

/* What the characters of a figure stand for. */
static const u32 pieces[128] = {
	[' '] = ' ', ['#'] = U'█', ['*'] = U'·', ['\''] = U'▀', [','] = U'▄',
	['^'] = U'\U0001fb82', ['_'] = U'▂', ['='] = U'⚌',
};

static const struct figure *figure_of(u32 symbol)
{
	const struct figure *figure;

	for (figure = figures; figure->symbol; figure++)
		if (figure->symbol == symbol)
			return figure;
	return NULL;
}

/* Two of these in a row would run into each other. */
static bool is_solid(u32 symbol)
{
	return symbol != ':' && figure_of(symbol);
}

/* Other characters keep their size, in the bottom row. */
static void add_row(struct cells *sheet, const struct cells *text, int row, int height)
{
	const struct figure *figure;
	const char *piece;
	int i;

	for (i = 0; i < text->count; i++) {
		if (i && is_solid(text->at[i - 1]) && is_solid(text->at[i]))
			cells_add(sheet, ' ');

		figure = figure_of(text->at[i]);
		if (!figure) {
			cells_add(sheet, row == height - 1 ? max(text->at[i], U' ') : ' ');
			continue;
		}
		for (piece = height == 2 ? figure->low[row] : figure->high[row]; *piece; piece++)
			cells_add(sheet, pieces[(int)*piece]);
	}
}

static bool lay_out_big(struct cells *sheet, char *bytes, const struct canvas *canvas,
			const struct options *options)
{
	int row, width, height = canvas->rows < 4 ? 2 : 4;
	struct cells text = {};

	cells_decode(&text, canvas->rom, bytes);
	for (row = 0; row < height; row++) {
		if (row)
			cells_add(sheet, '\n');
		add_row(sheet, &text, row, height);
	}
	free(text.at);

	width = cells_row_length(sheet, 0);
	if (width > canvas->columns)
		errx(EXIT_USAGE, "'%s' needs %d columns, and %s has %d. Shorten it", bytes, width,
		     has_area(options) ? "the area" : canvas->panel.name, canvas->columns);
	return true;
}

static int run_big(const struct arguments *arguments)
{
	const struct options *options = drawing_options(arguments);
	static const struct drawing drawing = { lay_out_big, true };
	struct canvas canvas;

	canvas_open(&canvas, options);
	if (canvas.panel.rows < 2)
		errx(EXIT_FAULT, "%s has one row, and big needs two. Use echo", canvas.panel.name);
	if (canvas.rows < 2)
		errx(EXIT_USAGE, "the area has one row, and big needs two");
	if (!has_area(options))
		canvas.kind = AS_NEW_SCREEN;
	return show_drawing(&drawing, &canvas, options);
}

const struct command big_command = {
	.name = "big",
	.words = "[TEXT]",
	.most_words = 1,
	.summary = "show digits two or four rows high",
	.options = { area_options },
	.run = run_big,
};

// SPDX-License-Identifier: GPL-2.0
/* lcdctl graph: a column for each value. The driver draws the block elements. */

#include "draw/commands.h"
#include "draw/numbers.h"
#include "draw/palette.h"
#include "draw/show.h"

#define CELL_DOTS	HD44780_GLYPH_ROWS

/* The newest is the last. */
static struct numbers values;

static const char *take_values(const struct cells *text, const struct canvas *canvas,
			       bool is_argument)
{
	const struct range *range = given_range()->given ? given_range() : NULL;
	struct numbers numbers;
	const char *wrong;

	wrong = numbers_read(&numbers, text, range);
	if (!wrong && is_argument)
		wrong = numbers_outside(&numbers, range);
	if (wrong)
		return wrong;

	if (numbers.count == 1)
		numbers_add(&values, numbers.at[0]);
	else
		values = numbers;
	return NULL;
}

/* It includes zero, so that a column of twice the height means twice as much. */
static struct range range_of(const double *shown, int count)
{
	struct range range = {};

	while (count--) {
		range.low = min(range.low, shown[count]);
		range.high = max(range.high, shown[count]);
	}
	if (range.high == range.low)
		range.high = 1;
	return range;
}

static u32 block(int dots)
{
	return dots ? U'▁' + dots - 1 : ' ';
}

/* The heights of a cell that can be shown, as a mask. Any number of slots spreads them evenly. */
static unsigned int usable_heights(const struct canvas *canvas)
{
	static const int by_worth[] = { 4, 2, 6, 1, 5, 3, 7 };
	unsigned int i, heights = BIT(0) | BIT(CELL_DOTS);
	struct palette palette;

	palette_open(&palette, canvas);
	palette_take(&palette, FULL_BLOCK);
	for (i = 0; i < ARRAY_SIZE(by_worth); i++)
		if (palette_take(&palette, block(by_worth[i])))
			heights |= BIT(by_worth[i]);
	return heights;
}

static u32 nearest_block(double dots, unsigned int heights)
{
	int height, below = 0;

	for (height = 1; height <= CELL_DOTS; height++)
		if (heights & BIT(height) && dots >= (below + height) / 2.0)
			below = height;
	return block(below);
}

static void lay_out_graph(struct cells *sheet, const struct cells *text,
			  const struct canvas *canvas)
{
	int x, row, count = min(values.count, canvas->columns);
	const double *shown = values.at + values.count - count;
	struct range range = given_range()->given ? *given_range() : range_of(shown, count);
	unsigned int heights = usable_heights(canvas);
	double rows;

	for (row = canvas->rows - 1; row >= 0; row--) {
		for (x = count; x < canvas->columns; x++)
			cells_add(sheet, ' ');
		for (x = 0; x < count; x++) {
			rows = (shown[x] - range.low) * canvas->rows / (range.high - range.low);
			cells_add(sheet, nearest_block((rows - row) * CELL_DOTS, heights));
		}
		if (row)
			cells_add(sheet, '\n');
	}
}

static int run_graph(const struct arguments *arguments)
{
	static const struct drawing drawing = { .take = take_values, .lay_out = lay_out_graph };
	struct canvas canvas;

	canvas_open(&canvas, arguments->panel, given_area());
	return show_drawing(&drawing, &canvas, arguments);
}

const struct command graph_command = {
	.name = "graph",
	.words = "[VALUE...]",
	.most_words = INT_MAX,
	.summary = "show a column for each value",
	.options = { range_options, row_options, place_options, time_options },
	.details = "Without VALUE, it reads standard input. A line with one value enters at the\n"
		   "right, and a line with several replaces all columns. Without --range, it\n"
		   "scales to zero and the values that show.\n",
	.run = run_graph,
};

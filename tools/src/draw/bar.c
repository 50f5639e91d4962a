// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar: a gauge in one row. The driver draws the block elements. */

#include "common/strings.h"
#include "draw/commands.h"
#include "draw/show.h"

#define CELL_DOTS	5
#define LABEL_CELLS	4

static double parse_percent(char *text)
{
	double percent;
	const char *rest = parse_decimal(text, &percent);

	if (!rest || rest[strspn(rest, "% ")] || !(percent >= 0 && percent <= 100))
		errx(EXIT_USAGE, "expected a percentage from 0 to 100, not '%s'", text);
	return percent;
}

static bool lay_out_bar(struct cells *sheet, char *text, const struct canvas *canvas,
			const struct options *options)
{
	static const u32 blocks[CELL_DOTS + 1] = { ' ', U'▏', U'▍', U'▌', U'▊', U'█' };
	double percent;
	char *label;
	int dots;

	text = trim(text + byte_order_mark_length(text));
	if (!*text && !options->text)
		return false;
	percent = parse_percent(text);

	label = format("%3d%%", (int)percent);
	cells_decode(sheet, canvas->rom, label);
	free(label);

	dots = percent * (canvas->columns - LABEL_CELLS) * CELL_DOTS / 100;
	for (; dots > 0; dots -= CELL_DOTS)
		cells_add(sheet, blocks[min(dots, CELL_DOTS)]);
	return true;
}

/* Narrows the area to the gauge's one row. */
static void choose_row(struct canvas *canvas, const struct options *options)
{
	int row = options->row;

	if (row < 0)
		row = options->has_at && !options->rows ? 0 : canvas->rows - 1;
	if (row >= canvas->rows)
		errx(EXIT_USAGE, "--row: %s has rows 0 to %d",
		     canvas->rows < canvas->panel.rows ? "the area" : canvas->panel.name,
		     canvas->rows - 1);
	canvas->y += row;
	canvas->rows = 1;
}

static int run_bar(const struct arguments *arguments)
{
	const struct options *options = drawing_options(arguments);
	static const struct drawing drawing = { lay_out_bar, true };
	struct canvas canvas;

	canvas_open(&canvas, options);
	choose_row(&canvas, options);
	if (canvas.columns < LABEL_CELLS)
		errx(EXIT_USAGE, "a bar needs %d columns for its number, and the area has %d",
		     LABEL_CELLS, canvas.columns);
	if (!has_area(options))
		canvas.kind = AS_LINE;
	return show_drawing(&drawing, &canvas, options);
}

const struct command bar_command = {
	.name = "bar",
	.words = "[PERCENT]",
	.most_words = 1,
	.summary = "show a gauge in one row",
	.options = { bar_options, area_options },
	.run = run_bar,
};

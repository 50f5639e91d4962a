// SPDX-License-Identifier: GPL-2.0
/* The frames in which a sheet is shown. */

#include "draw/scroll.h"
#include "draw/sheet.h"

/* The row that begins at the cell @start. Only in a window does it go round. */
static struct scroll row_at(const struct sheet *sheet, const struct canvas *canvas, int start)
{
	return (struct scroll){
		.cells = sheet->cells.at + start,
		.length = cells_row_length(&sheet->cells, start),
		.columns = canvas->columns,
		.round = canvas->kind == IN_WINDOW,
	};
}

static int count_rows(const struct sheet *sheet)
{
	int i, rows = 1;

	for (i = 0; i < sheet->cells.count; i++)
		rows += sheet->cells.at[i] == '\n';
	return rows;
}

/* 1 if the sheet fits. */
int sheet_steps(const struct sheet *sheet, const struct canvas *canvas)
{
	struct scroll row;
	int start, steps = 1;

	if (!sheet->scrolls)
		return (count_rows(sheet) + canvas->rows - 1) / canvas->rows;

	for (start = 0; start < sheet->cells.count; start += row.length + 1) {
		row = row_at(sheet, canvas, start);
		steps = max(steps, scroll_steps(&row));
	}
	return steps;
}

/*
 * The last page may stay for long, so it is a full one: it repeats rows of the page before,
 * but none from beyond an empty row.
 */
static int first_row(const struct sheet *sheet, const struct canvas *canvas, int step)
{
	int row, length, start = 0, top = step * canvas->rows;
	int first = clamp(count_rows(sheet) - canvas->rows, 0, top);

	for (row = 0; row < top; row++, start += length + 1) {
		length = cells_row_length(&sheet->cells, start);
		if (!length)
			first = max(first, row + 1);
	}
	return first;
}

static int margin(enum alignment alignment, int spare)
{
	if (spare <= 0 || alignment == ALIGN_LEFT)
		return 0;
	return alignment == ALIGN_RIGHT ? spare : spare / 2;
}

void sheet_frame(const struct sheet *sheet, const struct canvas *canvas, int step,
		 struct frame *frame)
{
	int start, left, y = sheet->scrolls ? 0 : -first_row(sheet, canvas, step);
	struct scroll row;

	frame_clear(frame);
	for (start = 0; start < sheet->cells.count && y < canvas->rows; start += row.length + 1) {
		row = row_at(sheet, canvas, start);
		left = margin(sheet->alignment, canvas->columns - row.length);
		if (y >= 0)
			scroll_put(&row, step, frame->cells[y] + left);
		y++;
	}
}

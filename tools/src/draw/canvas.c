// SPDX-License-Identifier: GPL-2.0
/* Puts a frame in an area of the glass. Each is one write, so no half of one shows. */

#include <fcntl.h>
#include <unistd.h>

#include "common/strings.h"
#include "draw/canvas.h"

void frame_clear(struct frame *frame)
{
	int row;

	for (row = 0; row < HD44780_MAX_ROWS; row++)
		memset32(frame->cells[row], ' ', HD44780_ROW_CELLS);
}

/* As with a window, a size that reaches past the edge is cut to it. */
static int extent(int wanted, int most)
{
	return wanted && wanted < most ? wanted : most;
}

static void narrow_to_row(struct canvas *canvas, int row)
{
	if (row >= canvas->rows)
		errx(EXIT_USAGE, "--row: %s has rows 0 to %d",
		     canvas->rows < canvas->panel.rows ? "the area" : canvas->panel.name,
		     canvas->rows - 1);
	canvas->y += row;
	canvas->rows = 1;
}

/* Exits if there is no such panel or area. Nothing shows yet, so the kind may still be changed. */
void canvas_open(struct canvas *canvas, const char *panel_name, const struct area *area)
{
	const struct panel *panel = &canvas->panel;

	*canvas = (struct canvas){
		.x = area->x,
		.y = area->y,
		.kind = area->for_ms || area->linger_ms ? IN_WINDOW : ON_SHARED_SCREEN,
		.window = -1,
	};
	panel_find(&canvas->panel, panel_name);
	panel_refuse_stray_node(panel);
	if (canvas->x >= panel->columns || canvas->y >= panel->rows)
		errx(EXIT_USAGE,
		     "--at %d,%d is off the glass: %s has columns 0 to %d and rows 0 to %d",
		     canvas->x, canvas->y, panel->name, panel->columns - 1, panel->rows - 1);
	canvas->columns = extent(area->columns, panel->columns - canvas->x);
	canvas->rows = extent(area->rows, panel->rows - canvas->y);
	if (area->row >= 0)
		narrow_to_row(canvas, area->row);

	/* A newer driver may know a ROM that this program does not. */
	canvas->rom = hd44780_rom_find(panel_get(panel, "rom") ?: "") ?: hd44780_roms;
}

static void put_cells_at(FILE *out, const struct canvas *canvas, int x, int y,
			 const u32 *cells, int count)
{
	if (!count)
		return;
	fprintf(out, "\033[%d;%dH", y + 1, x + 1);
	cells_encode(out, canvas->rom, cells, count);
}

/* Each row is a ring of 40 cells, so the area may go on at the row's start. */
static void put_rows(FILE *out, const struct canvas *canvas, const struct frame *frame,
		     int x, int y)
{
	int row, before_end = min(canvas->columns, HD44780_ROW_CELLS - x);

	for (row = 0; row < canvas->rows; row++) {
		put_cells_at(out, canvas, x, y + row, frame->cells[row], before_end);
		put_cells_at(out, canvas, 0, y + row, frame->cells[row] + before_end,
			     canvas->columns - before_end);
	}
}

static int write_frame(struct canvas *canvas, const struct frame *frame)
{
	const struct panel *panel = &canvas->panel;
	int row, error, shift = 0;
	size_t length;
	char *text;
	FILE *out = open_text(&text, &length);

	if (canvas->kind == IN_WINDOW) {
		if (canvas->window < 0)
			canvas->window = panel_open(panel);
		if (!canvas->placed)
			fprintf(out, "\033[=%d;%d;%d;%dw", canvas->y + 1, canvas->x + 1,
				canvas->rows, canvas->columns);
		canvas->placed = true;
		put_rows(out, canvas, frame, 0, 0);
	} else if (canvas->kind == ON_SHARED_SCREEN) {
		shift = panel_number(panel, "shift");
		fputs("\0337", out);
		put_rows(out, canvas, frame, (canvas->x + shift) % HD44780_ROW_CELLS, canvas->y);
		fputs("\0338", out);
	} else {
		for (row = 0; row < canvas->rows; row++) {
			cells_encode(out, canvas->rom, frame->cells[row], canvas->columns);
			if (canvas->kind == AS_NEW_SCREEN)
				putc('\n', out);
		}
	}
	fclose(out);

	if (canvas->kind == IN_WINDOW)
		error = panel_write_window(panel, canvas->window, text);
	else if (canvas->kind == AS_NEW_SCREEN)
		error = panel_show(panel, text);
	else if (canvas->kind == AS_LINE)
		error = panel_set_row(panel, canvas->y, text);
	else
		error = shift ? panel_edit_unwrapped(panel, text) : panel_edit(panel, text);
	free(text);
	return error;
}

/* A lost panel shows the newest frame when it returns, so only other errors end the program. */
void canvas_show(struct canvas *canvas, const struct frame *frame)
{
	int error;

	/* Nobody else writes in a window, and a needless write would wake the backlight. */
	if (canvas->placed && !memcmp(frame, &canvas->shown, sizeof(*frame)))
		return;
	canvas->shown = *frame;

	error = write_frame(canvas, frame);
	if (error != canvas->error)
		panel_complain(&canvas->panel, error);
	canvas->error = error;
}

/* The next frame brings the window to the top. */
void canvas_raise(struct canvas *canvas)
{
	canvas->placed = false;
}

/* Takes the window away until the next frame. */
void canvas_hide(struct canvas *canvas)
{
	if (canvas->window >= 0)
		close(canvas->window);
	canvas->window = -1;
	canvas->placed = false;
}

// SPDX-License-Identifier: GPL-2.0
/* Draws a menu in a window: a title, the items around the chosen one, and a marker. */

#include <fcntl.h>

#include "draw/clock.h"
#include "draw/scroll.h"
#include "keys/menu.h"

#define MARKER	'>'

/* Puts @text in @columns cells, scrolled to @step. Returns how many steps it has. */
static int put_text(const struct menu *menu, const char *text, int step, u32 *place, int columns)
{
	static struct cells cells;
	struct scroll scroll;
	int i;

	cells_read(&cells, menu->canvas.rom, text);
	for (i = 0; i < cells.count; i++)
		if (cells.at[i] == '\n')
			cells.at[i] = ' ';

	scroll = (struct scroll){ cells.at, cells.count, columns, .round = true };
	scroll_put(&scroll, step, place);
	return scroll_steps(&scroll);
}

static void put_chosen(struct menu *menu, u32 *row)
{
	const char *text = menu->items.at[menu->chosen];
	int steps = put_text(menu, text, menu->step, row + 1, menu->canvas.columns - 1);

	row[0] = MARKER;
	menu->due = NEVER;
	if (steps > 1)
		menu->due = now_ms() + scroll_wait_ms(&menu->canvas.panel, menu->step);
	menu->step = (menu->step + 1) % steps;
}

void menu_draw(struct menu *menu)
{
	struct canvas *canvas = &menu->canvas;
	struct frame frame;
	int item, row = 0;

	frame_clear(&frame);
	/* An only row is needed for the item. */
	if (menu->title && canvas->rows > 1)
		put_text(menu, menu->title, 0, frame.cells[row++], canvas->columns);

	/* The list moves only when the marker would leave the glass. */
	menu->top = clamp(menu->top, menu->chosen - (canvas->rows - row - 1), menu->chosen);
	for (item = menu->top; row < canvas->rows && item < menu->items.count; item++, row++) {
		if (item == menu->chosen)
			put_chosen(menu, frame.cells[row]);
		else
			put_text(menu, menu->items.at[item], 0, frame.cells[row] + 1,
				 canvas->columns - 1);
	}

	menu->drawn_at = now_ms();
	canvas_show(canvas, &frame);
}

/*
 * After the first frame, writes do not wait for the panel. On a slow bus the driver then
 * skips to the newest frame, and the steps of a fast knob are read before any is lost.
 */
void menu_open(struct menu *menu, int chosen)
{
	menu->canvas.kind = IN_WINDOW;
	menu->chosen = chosen;
	menu_draw(menu);
	fcntl(menu->canvas.window, F_SETFL, O_NONBLOCK);
}

/* @by is 1 or -1. It does not draw, so that all keys that have come share one frame. */
void menu_move(struct menu *menu, int by)
{
	menu->chosen = (menu->chosen + by + menu->items.count) % menu->items.count;
	menu->step = 0;
	menu->due = 0;
}

/* Returns when the menu has left the glass. */
void menu_close(struct menu *menu)
{
	fcntl(menu->canvas.window, F_SETFL, 0);
	canvas_hide(&menu->canvas);
}

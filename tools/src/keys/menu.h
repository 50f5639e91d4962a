/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_MENU_H
#define LCDCTL_MENU_H

#include "draw/canvas.h"
#include "keys/items.h"

/**
 * struct menu - a list on the glass
 * @canvas: where it shows
 * @title: for the first row, or NULL
 * @items: at least one
 * @chosen: the item that has the marker
 * @top: the first item that shows
 * @step: how far the chosen item is scrolled in the next frame
 * @due: when menu_draw() has that frame to show, or NEVER
 * @drawn_at: when the menu was last drawn
 */
struct menu {
	struct canvas canvas;
	const char *title;
	struct items items;
	int chosen, top, step;
	long long due, drawn_at;
};

void menu_open(struct menu *menu, int chosen);
void menu_move(struct menu *menu, int by);
void menu_draw(struct menu *menu);
void menu_close(struct menu *menu);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A sheet is cells laid out in rows for an area. It may be larger than the area: then
 * it is shown in steps, each a page or a move by one cell.
 */
#ifndef LCDCTL_SHEET_H
#define LCDCTL_SHEET_H

#include "draw/canvas.h"

/**
 * struct sheet - starts zeroed but for @alignment and @scrolls
 * @cells: its rows
 * @alignment: of each row in the area
 * @scrolls: its steps are moves, not pages
 */
struct sheet {
	struct cells cells;
	enum alignment alignment;
	bool scrolls;
};

int sheet_steps(const struct sheet *sheet, const struct canvas *canvas);
void sheet_frame(const struct sheet *sheet, const struct canvas *canvas, int step,
		 struct frame *frame);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SCROLL_H
#define LCDCTL_SCROLL_H

#include "draw/canvas.h"

/**
 * struct scroll - a row of cells that may be wider than its place
 * @cells: the row
 * @length: of @cells
 * @columns: the width of its place
 * @round: it goes all the way round. If not, it stops when its end shows.
 */
struct scroll {
	const u32 *cells;
	int length, columns;
	bool round;
};

int scroll_steps(const struct scroll *scroll);
void scroll_put(const struct scroll *scroll, int step, u32 *place);
int scroll_wait_ms(const struct panel *panel, int step);

#endif

// SPDX-License-Identifier: GPL-2.0
/* The address map: which DDRAM byte each cell of the glass shows. */

#include "chip/geometry.h"

/**
 * hd44780_geometry_index() - find a cell in its controller's DDRAM
 * @geometry: the panel
 * @two_line: the controller's line mode
 * @shift: how far the controller has shifted the display to the left
 * @x: column on the glass, or past its edge
 * @y: row
 *
 * Return: the index, or -1 for a cell that is dark in one-line mode.
 */
int hd44780_geometry_index(const struct hd44780_geometry *geometry, bool two_line,
			   unsigned int shift, unsigned int x, unsigned int y)
{
	unsigned int line = y % 2;

	if (geometry->four_line)
		return y * HD44780_SHORT_LINE_CELLS + x;

	if (geometry->split && x >= geometry->columns / 2) {
		x -= geometry->columns / 2;
		line = 1;
	} else if (y >= 2 * geometry->chips) {
		x += geometry->fold;
	}

	if (two_line)
		return line * HD44780_ROW_CELLS + (x + shift) % HD44780_ROW_CELLS;
	return line ? -1 : (int)((x + shift) % HD44780_DDRAM_SIZE);
}

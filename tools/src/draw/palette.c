// SPDX-License-Identifier: GPL-2.0
/*
 * Counts glyph slots. The driver shares them out, and shows a letter for a picture that gets
 * none. In a gauge or a graph that would read as another value, so they ask here first.
 */

#include "chip/kind_facts.h"
#include "draw/palette.h"

/* The driver leaves out two slots on an ST7032 or ST7036, since some modules lack them. */
#define SITRONIX_SLOTS	6

static int slots_without_user_glyphs(const struct panel *panel)
{
	int slot, unused = 0, slots = HD44780_GLYPHS;
	char name[sizeof("glyph0")];

	if (panel_number(panel, "max_contrast") ==
	    hd44780_kind_facts(HD44780_KIND_ST7032)->max_contrast)
		slots = SITRONIX_SLOTS;
	if (panel_is(panel, "font", "5x10"))
		slots /= 2;

	for (slot = 0; slot < slots; slot++) {
		snprintf(name, sizeof(name), "glyph%c", '0' + slot);
		unused += panel_is(panel, name, "");
	}
	return unused;
}

static bool is_in_area(const struct canvas *canvas, int x, int y)
{
	return x >= canvas->x && x < canvas->x + canvas->columns &&
	       y >= canvas->y && y < canvas->y + canvas->rows;
}

/* Starts with the pictures that the rest of the glass has. */
void palette_open(struct palette *palette, const struct canvas *canvas)
{
	char *text = panel_read(&canvas->panel);
	struct cells glass = {};
	int i, x = 0, y = 0;

	*palette = (struct palette){
		.rom = canvas->rom,
		.slots = slots_without_user_glyphs(&canvas->panel),
	};
	cells_read(&glass, canvas->rom, text ?: "");
	for (i = 0; i < glass.count; i++) {
		if (glass.at[i] == '\n') {
			x = 0;
			y++;
		} else if (!is_in_area(canvas, x++, y)) {
			palette_take(palette, glass.at[i]);
		}
	}
	free(glass.at);
	free(text);
}

/* Returns whether @cell can be shown as it is, and keeps a slot for it if it needs one. */
bool palette_take(struct palette *palette, u32 cell)
{
	const u8 *picture = hd44780_charset_shape(palette->rom, hd44780_cell_char(cell),
						  hd44780_cell_accent(cell)).rows;
	int i;

	if (!picture)
		return true;
	for (i = 0; i < palette->count; i++)
		if (palette->pictures[i] == picture)
			return true;
	if (palette->count == palette->slots)
		return false;
	palette->pictures[palette->count++] = picture;
	return true;
}

// SPDX-License-Identifier: GPL-2.0
/* Takes a panel over, and at exit puts back its text, glyphs and settings. */

#include "common/files.h"
#include "common/strings.h"
#include "hardware/boards.h"
#include "test/snapshot.h"

/*
 * In the order that they are put back in. @meanwhile is the value while the
 * panel is borrowed, or NULL to leave it.
 */
static struct setting {
	const char *name, *meanwhile, *saved;
} settings[] = {
	{ .name = "font", .meanwhile = "5x8" },
	{ .name = "rom" },
	{ .name = "glyph0" }, { .name = "glyph1" }, { .name = "glyph2" }, { .name = "glyph3" },
	{ .name = "glyph4" }, { .name = "glyph5" }, { .name = "glyph6" }, { .name = "glyph7" },
	{ .name = "position" },
	{ .name = "shift", .meanwhile = "0" },
	{ .name = "wrap", .meanwhile = "0" },
	{ .name = "direction", .meanwhile = "ltr" },
	{ .name = "autoshift", .meanwhile = "0" },
	{ .name = "encoding", .meanwhile = "utf-8" },
	{ .name = "cursor", .meanwhile = "0" },
	{ .name = "blink", .meanwhile = "0" },
	{ .name = "display", .meanwhile = "1" },
	{ .name = "contrast" },
	{ .name = "on_exit" },
	{ .name = "scroll_step_ms", .meanwhile = "0" },
	{ .name = "backlight_timeout_ms", .meanwhile = "0" },
	{ .name = "backlight", .meanwhile = "1" },
	{ .name = "refresh_ms", .meanwhile = "0" },
	{ }
};

static const struct panel *borrowed;
static const char *marquees[MAX_ROWS];
static const char *pacing;
static bool had_tall_font;

/* Text that writes all 40 cells of each row again, in one piece for each shift. */
static const char *cells = "";

static void save_cells(const struct panel *panel, int shift)
{
	char *row, *rows;
	int y;

	panel_set(panel, "shift", format("%d", shift));
	rows = panel_read(panel);
	for (y = 0; (row = strsep(&rows, "\n")); y++)
		cells = format("%s\033[Lx%dy%d;%s", cells, shift, y, row);
}

/* A row reads back wider than the glass only if it is a marquee. */
static const char *marquee_in(const struct panel *panel, int row)
{
	const char *byte, *text = panel_get(panel, format("line%d", row));
	int characters = 0;

	for (byte = text; byte && *byte; byte++)
		if (!continues_character(*byte))
			characters++;
	return characters > panel->columns ? text : NULL;
}

static void apply_meanwhile(const struct panel *panel)
{
	const struct setting *setting;

	for (setting = settings; setting->name; setting++)
		if (setting->meanwhile)
			panel_set(panel, setting->name, setting->meanwhile);
}

static void give_back(void)
{
	const struct setting *setting;
	int row;

	if (pacing && !panel_is(borrowed, "pacing", pacing))
		panel_set(borrowed, "pacing", pacing);

	/* It may have been bound anew, with its first settings. */
	apply_meanwhile(borrowed);
	panel_edit(borrowed, format("%s%s", cells, had_tall_font ? "\033[Ln" : ""));
	for (row = 0; row < borrowed->rows; row++)
		if (marquees[row])
			panel_set_row(borrowed, row, marquees[row]);

	for (setting = settings; setting->name; setting++)
		if (setting->saved)
			panel_set(borrowed, setting->name, setting->saved);
}

/* Takes over the settings and the glyphs. @panel must last until the program ends. */
void borrow_panel(const struct panel *panel)
{
	struct setting *setting;

	borrowed = panel;
	pacing = panel_get(panel, "pacing");
	had_tall_font = panel_is(panel, "font", "5x10");
	for (setting = settings; setting->name; setting++)
		setting->saved = panel_get(panel, setting->name);
	apply_meanwhile(panel);
	atexit(give_back);

	/* The checks need every row, so they need two-line mode. */
	if (panel->rows > 1)
		panel_edit(panel, "\033[LN");
}

/* Takes over the shared screen too, and clears it. No window may hide it from read(). */
void borrow_text(void)
{
	int row, shift, last_shift = MAX_COLUMNS - borrowed->columns;

	for (row = 0; row < borrowed->rows; row++)
		marquees[row] = marquee_in(borrowed, row);
	cells = "\f";
	for (shift = 0; shift < last_shift; shift += borrowed->columns)
		save_cells(borrowed, shift);
	save_cells(borrowed, last_shift);
	panel_edit(borrowed, "\f");
}

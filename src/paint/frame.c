// SPDX-License-Identifier: GPL-2.0
/* From a screen to ROM codes, sharing out the CGRAM slots on the way. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "paint/frame.h"

#define ALL_SLOTS	0xff
#define TALL_SLOTS	0x55

struct composer {
	struct hd44780_frame *frame;
	const struct hd44780_screen *screen;
	const struct hd44780_geometry *geometry;
	unsigned int columns;	/* cells of each row that DDRAM holds */
	u8 previous_slots;
	u8 user_slots;
};

static struct hd44780_shape shape_at(const struct composer *c, unsigned int x, unsigned int y)
{
	u32 cell = hd44780_screen_shown(c->screen, x, y), ch = hd44780_cell_char(cell);
	struct hd44780_shape shape = {};

	if (hd44780_cell_is_code(cell)) {
		shape.code = ch - HD44780_CELL_CODE;
	} else if (hd44780_cell_is_glyph(cell)) {
		shape.code = ch - HD44780_CELL_GLYPH;
		if (c->frame->tall)
			shape.code *= 2;
		if (shape.code >= HD44780_GLYPHS)
			shape.code = ' ';
	} else {
		shape = hd44780_charset_shape(c->screen->rom, ch, hd44780_cell_accent(cell));
	}
	return shape;
}

static int find_picture(const struct composer *c, const u8 *picture, u8 among)
{
	unsigned int slot;

	for (slot = 0; slot < HD44780_GLYPHS; slot++)
		if (among & BIT(slot) && c->frame->pictures[slot] == picture)
			return slot;
	return -1;
}

static u8 existing_slots(const struct composer *c)
{
	return c->frame->tall ? TALL_SLOTS : ALL_SLOTS;
}

/* Keeps the user's slots, and those whose picture is still on the glass. */
static void keep_slots(struct composer *c)
{
	const struct hd44780_screen *screen = c->screen;
	struct hd44780_shape shape;
	unsigned int x, y;
	u8 kept = 0;
	int slot;

	c->user_slots = screen->reserved;
	if (c->frame->tall)
		c->user_slots = (screen->reserved | screen->reserved >> 1) & TALL_SLOTS;

	for (y = 0; y < screen->rows; y++) {
		for (x = 0; x < c->columns; x++) {
			shape = shape_at(c, x, y);
			slot = hd44780_frame_slot(c->frame, shape.code);
			if (slot >= 0) {
				c->user_slots |= BIT(slot);
			} else if (shape.rows && x < screen->columns) {
				slot = find_picture(c, shape.rows, existing_slots(c));
				if (slot >= 0)
					kept |= BIT(slot);
			}
		}
	}

	for (slot = 0; slot < HD44780_GLYPHS; slot++)
		if (c->user_slots & BIT(slot))
			c->frame->pictures[slot] = NULL;
	c->frame->slots = c->user_slots | kept;
}

static int claim_slot(struct composer *c, const u8 *picture)
{
	u8 vacant = existing_slots(c) & ~c->frame->slots;
	int slot;

	/* Prefer a slot that no cell shows now: redrawing it needs no cells blanked. */
	if (vacant & ~c->previous_slots)
		vacant &= ~c->previous_slots;

	/* From the top, since users upload from the bottom. */
	slot = fls(vacant) - 1;
	if (slot >= 0) {
		c->frame->pictures[slot] = picture;
		c->frame->slots |= BIT(slot);
	}
	return slot;
}

static u8 code_at(struct composer *c, unsigned int x, unsigned int y)
{
	struct hd44780_shape shape = shape_at(c, x, y);
	int slot;

	if (!shape.rows)
		return shape.code;

	slot = find_picture(c, shape.rows, c->frame->slots);
	if (slot < 0 && x < c->screen->columns)
		slot = claim_slot(c, shape.rows);
	return slot < 0 ? shape.code : slot;
}

static int index_at(const struct composer *c, unsigned int x, unsigned int y)
{
	return hd44780_geometry_index(c->geometry, c->frame->two_line,
				      c->frame->shift, x, y);
}

static void fill_ddram(struct composer *c)
{
	const struct hd44780_geometry *geometry = c->geometry;
	struct hd44780_ram *ram;
	unsigned int x, y;
	int index;

	for (y = 0; y < geometry->rows; y++) {
		ram = &c->frame->ram[hd44780_geometry_chip(geometry, y)];
		for (x = 0; x < c->columns; x++) {
			index = index_at(c, x, y);
			if (index < 0)
				continue;
			ram->bytes[index] = code_at(c, x, y);
			__set_bit(index, ram->defined);
		}
	}
}

static void fill_cgram(const struct composer *c, struct hd44780_ram *ram)
{
	unsigned int height = c->frame->tall ? HD44780_TALL_GLYPH_ROWS : HD44780_GLYPH_ROWS;
	unsigned int slot, start;
	u8 *rows;

	for (slot = 0; slot < HD44780_GLYPHS; slot++) {
		if (!(c->frame->slots & BIT(slot)))
			continue;
		start = slot * HD44780_GLYPH_ROWS;
		rows = &ram->bytes[HD44780_DDRAM_SIZE + start];
		if (c->frame->pictures[slot]) {
			memset(rows, 0, height);
			memcpy(rows, c->frame->pictures[slot], HD44780_GLYPH_ROWS);
		} else {
			memcpy(rows, &c->screen->glyphs[start], height);
		}
		bitmap_set(ram->defined, HD44780_DDRAM_SIZE + start, height);
	}
}

static void place_cursor(const struct composer *c)
{
	const struct hd44780_screen *screen = c->screen;
	unsigned int x = (hd44780_screen_column(screen) + HD44780_ROW_CELLS - screen->shift) %
			 HD44780_ROW_CELLS;
	unsigned int y = hd44780_screen_row(screen);
	int index = x < c->columns ? index_at(c, x, y) : -1;

	c->frame->cursor_chip = -1;
	if (index >= 0 && (screen->cursor || screen->blink)) {
		c->frame->cursor_chip = hd44780_geometry_chip(c->geometry, y);
		c->frame->cursor_index = index;
	}
}

/* Without @may_shift, or on a folded panel, a shift moves the text in DDRAM. */
void hd44780_frame_compose(struct hd44780_frame *frame, const struct hd44780_screen *screen,
			   const struct hd44780_geometry *geometry, bool may_shift)
{
	bool shifts = may_shift && !hd44780_geometry_folded(geometry);
	bool row_is_line = shifts && screen->two_line && !geometry->split;
	struct composer c = {
		.frame = frame,
		.screen = screen,
		.geometry = geometry,
		.columns = row_is_line ? HD44780_ROW_CELLS : geometry->columns,
		.previous_slots = frame->slots,
	};
	unsigned int chip;

	frame->shift = shifts ? screen->shift : 0;
	frame->display = screen->display;
	frame->cursor = screen->cursor;
	frame->blink = screen->blink;
	frame->backlight = screen->backlight || screen->flash;
	frame->two_line = screen->two_line;
	frame->tall = hd44780_screen_tall(screen);

	for (chip = 0; chip < geometry->chips; chip++)
		bitmap_zero(frame->ram[chip].defined, HD44780_RAM_SIZE);
	keep_slots(&c);
	fill_ddram(&c);
	for (chip = 0; chip < geometry->chips; chip++)
		fill_cgram(&c, &frame->ram[chip]);
	place_cursor(&c);
}

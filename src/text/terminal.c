// SPDX-License-Identifier: GPL-2.0
/* One writer's way to the screen: what each character and control does to it. */

#include <linux/kernel.h>

#include "text/escapes.h"

static void reset_modes(struct hd44780_terminal *terminal)
{
	terminal->modes = (struct hd44780_modes){ .bottom = terminal->screen->rows - 1 };
}

void hd44780_terminal_reset(struct hd44780_terminal *terminal)
{
	hd44780_screen_reset(terminal->screen);
	reset_modes(terminal);
}

static void start_printing(struct hd44780_terminal *terminal)
{
	if (terminal->clear == HD44780_CLEAR_AT_TEXT)
		hd44780_screen_clear(terminal->screen);
	terminal->clear = HD44780_CLEAR_NEVER;
}

/* One row down in the same column. At the bottom of the region, that scrolls at once. */
void hd44780_terminal_index(struct hd44780_terminal *terminal)
{
	const struct hd44780_modes *modes = &terminal->modes;
	struct hd44780_screen *screen = terminal->screen;
	int y;

	hd44780_screen_finish_scroll(screen);
	y = screen->y;
	if (y == modes->bottom)
		hd44780_screen_scroll(screen, modes->top, modes->bottom, 1);
	else
		y++;
	hd44780_screen_move(screen, screen->x, y);
}

/*
 * A scroll normally waits for the next character, so that a trailing newline
 * loses no row. But curses scrolls with a newline and then moves away. It is
 * known by the scrolling region, which it always sets.
 */
static void start_next_row(struct hd44780_terminal *terminal)
{
	if (terminal->modes.has_region) {
		hd44780_terminal_index(terminal);
		hd44780_screen_return(terminal->screen);
	} else {
		hd44780_screen_newline(terminal->screen);
	}
}

static void print_cell(struct hd44780_terminal *terminal, u32 cell)
{
	struct hd44780_screen *screen = terminal->screen;

	if (hd44780_screen_row_is_full(screen)) {
		if (terminal->modes.no_autowrap) {
			hd44780_screen_step(screen, -1);
		} else if (screen->wrap && !terminal->charlcd) {
			start_next_row(terminal);
		} else {
			/* The character is cut, and its accent must not join another. */
			screen->letter = NULL;
			return;
		}
	}

	if (terminal->modes.insert)
		hd44780_screen_splice(screen, 0, 1);
	hd44780_screen_put(screen, cell);
	if (terminal->modes.no_autowrap && hd44780_screen_row_is_full(screen))
		screen->x = hd44780_screen_column(screen);
}

void hd44780_terminal_print(struct hd44780_terminal *terminal, u32 ch)
{
	u32 cells[HD44780_SPELLING_MAX];
	unsigned int i, count;

	start_printing(terminal);
	terminal->modes.last_char = ch;

	/* Most text is spared the search for a spelling. */
	if (ch <= '~' || hd44780_cell_is_code(ch)) {
		print_cell(terminal, ch);
		return;
	}

	count = hd44780_cell_spell(terminal->screen->rom, ch, cells);
	for (i = 0; i < count; i++)
		print_cell(terminal, cells[i]);
}

static void move_to_tab_stop(struct hd44780_screen *screen)
{
	int passed = screen->rtl ? screen->columns - 1 - screen->x : screen->x;

	hd44780_screen_step(screen, HD44780_TAB_CELLS - (passed & (HD44780_TAB_CELLS - 1)));
}

static void do_newline(struct hd44780_terminal *terminal)
{
	struct hd44780_screen *screen = terminal->screen;

	if (terminal->charlcd) {
		hd44780_screen_erase_rest(screen);
		hd44780_screen_newline(screen);
		hd44780_screen_set_row(screen, screen->y % screen->rows);
		return;
	}

	if (terminal->clear != HD44780_CLEAR_NEVER)
		hd44780_screen_clear(screen);
	start_next_row(terminal);
}

static void do_control(struct hd44780_terminal *terminal, u32 control)
{
	struct hd44780_screen *screen = terminal->screen;

	switch (control) {
	case '\b':
		hd44780_screen_step(screen, -1);
		if (terminal->charlcd)
			hd44780_screen_erase(screen, screen->y, screen->x, screen->x + 1);
		break;
	case '\t':
		start_printing(terminal);
		if (terminal->charlcd)
			hd44780_terminal_print(terminal, ' ');
		else
			move_to_tab_stop(screen);
		break;
	case '\n':
		do_newline(terminal);
		break;
	case '\f':
		hd44780_screen_clear(screen);
		break;
	case '\r':
		hd44780_screen_return(screen);
		break;
	}

	if (control == '\r' && terminal->clear != HD44780_CLEAR_NEVER)
		terminal->clear = HD44780_CLEAR_AT_NEWLINE;
	else
		terminal->clear = HD44780_CLEAR_NEVER;
}

/* Returns whether it moved the cursor or changed cells. */
static bool do_escape(struct hd44780_terminal *terminal, const struct hd44780_token *token)
{
	switch (token->type) {
	case HD44780_TOKEN_SHIFT:
		terminal->modes.set = token->value;
		return false;
	case HD44780_TOKEN_CHARSET:
		terminal->modes.draws_lines[token->args[0]] = token->value == '0';
		return false;
	case HD44780_TOKEN_ESCAPE:
		return hd44780_ansi_escape(terminal, token->value);
	case HD44780_TOKEN_CSI:
		return hd44780_ansi_csi(terminal, token);
	case HD44780_TOKEN_MODE:
		hd44780_ansi_private_mode(terminal, token);
		return false;
	case HD44780_TOKEN_LCD:
		return hd44780_charlcd_letter(terminal, token->value);
	case HD44780_TOKEN_BARE_LCD:
		/* On /dev/lcd it can only be a charlcd escape that is unknown. */
		return !terminal->charlcd && hd44780_ansi_insert_rows(terminal, 1);
	case HD44780_TOKEN_GOTO:
		hd44780_charlcd_goto(terminal, token->args[0], token->args[1]);
		return true;
	case HD44780_TOKEN_GLYPH:
		hd44780_screen_upload(terminal->screen, token->value, token->rows,
				      token->row_count);
		return false;
	default:
		return false;
	}
}

static void terminal_take_token(struct hd44780_parser *parser, const struct hd44780_token *token)
{
	struct hd44780_terminal *terminal = container_of(parser, struct hd44780_terminal, parser);
	u32 value = token->value;

	if (token->type == HD44780_TOKEN_CELL) {
		if (terminal->modes.draws_lines[terminal->modes.set])
			value = hd44780_ansi_line_drawing(value);
		hd44780_terminal_print(terminal, value);
	} else if (token->type == HD44780_TOKEN_ACCENT) {
		if (terminal->clear == HD44780_CLEAR_NEVER)
			hd44780_screen_accent(terminal->screen, value);
	} else if (token->type == HD44780_TOKEN_CONTROL) {
		do_control(terminal, value);
	} else if (do_escape(terminal, token)) {
		/* A writer that places the cursor is editing the screen that is there. */
		terminal->clear = HD44780_CLEAR_NEVER;
	}
}

void hd44780_terminal_open(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
			   enum hd44780_preset preset)
{
	*terminal = (struct hd44780_terminal){
		.parser.emit = terminal_take_token,
		.screen = screen,
		.charlcd = preset == HD44780_CHARLCD,
		.clear = preset == HD44780_NEW_SCREEN ? HD44780_CLEAR_AT_TEXT : HD44780_CLEAR_NEVER,
		.seek = HD44780_NO_SEEK,
	};
	reset_modes(terminal);
}

/* Has the next write start at the cell that has @offset in a read() of ASCII. */
void hd44780_terminal_seek(struct hd44780_terminal *terminal, int offset)
{
	if (!terminal->charlcd)
		terminal->seek = offset;
}

static void move_to_offset(struct hd44780_screen *screen, unsigned int offset)
{
	unsigned int x = offset % (screen->columns + 1), y = offset / (screen->columns + 1);

	hd44780_screen_set_row(screen, y);
	if (y >= screen->rows)
		hd44780_screen_newline(screen);
	else if (screen->shift)
		hd44780_screen_aim(screen, (x + screen->shift) % HD44780_ROW_CELLS);
	else
		hd44780_screen_aim(screen, x);
}

static enum hd44780_encoding encoding_of(const struct hd44780_terminal *terminal)
{
	return terminal->charlcd ? HD44780_RAW : terminal->screen->encoding;
}

void hd44780_terminal_write(struct hd44780_terminal *terminal, const u8 *bytes, size_t count)
{
	if (count && terminal->seek != HD44780_NO_SEEK) {
		/* As in any file, a seek does not bring back what O_TRUNC has cut. */
		start_printing(terminal);
		move_to_offset(terminal->screen, terminal->seek);
		terminal->seek = HD44780_NO_SEEK;
	}

	terminal->written = true;
	hd44780_parser_feed(&terminal->parser, encoding_of(terminal), bytes, count);
	if (hd44780_parser_take_invalid(&terminal->parser))
		terminal->screen->not_utf8 = true;
}

/* Returns whether closing changed the screen. */
bool hd44780_terminal_close(struct hd44780_terminal *terminal)
{
	bool changed;

	if (terminal->clear == HD44780_CLEAR_AT_TEXT && !terminal->written) {
		hd44780_screen_clear(terminal->screen);
		return true;
	}

	changed = hd44780_parser_finish(&terminal->parser, encoding_of(terminal));
	if (hd44780_parser_take_invalid(&terminal->parser))
		terminal->screen->not_utf8 = true;
	return changed;
}

// SPDX-License-Identifier: GPL-2.0
/* What each character, control and escape does to the screen. */

#include <linux/kernel.h>

#include "text/terminal.h"
#include "text/text.h"

#define DEC_SHOW_CURSOR		25

enum erase_extent { ERASE_AFTER, ERASE_BEFORE, ERASE_ALL };

static void start_printing(struct hd44780_terminal *terminal)
{
	if (terminal->clear_first)
		hd44780_screen_clear(terminal->screen);
	terminal->clear_first = false;
}

static void print_char(struct hd44780_terminal *terminal, u32 ch)
{
	u32 voicing = hd44780_text_voicing(terminal->screen->rom, ch);

	start_printing(terminal);
	hd44780_screen_put(terminal->screen, ch, !terminal->charlcd);
	if (voicing)
		hd44780_screen_put(terminal->screen, voicing, !terminal->charlcd);
}

static void erase_in_row(struct hd44780_screen *screen, int extent)
{
	if (extent > ERASE_ALL)
		return;
	hd44780_screen_erase(screen, screen->y, extent == ERASE_AFTER ? screen->x : 0,
			     extent == ERASE_BEFORE ? screen->x + 1 : HD44780_ROW_CELLS);
}

static void erase_rest_of_row(struct hd44780_screen *screen)
{
	erase_in_row(screen, screen->rtl ? ERASE_BEFORE : ERASE_AFTER);
}

static void erase_in_screen(struct hd44780_screen *screen, int extent)
{
	int y;

	/* Homes too, as the kernel's driver does. */
	if (extent == ERASE_ALL) {
		hd44780_screen_clear(screen);
		return;
	}

	erase_in_row(screen, extent);
	for (y = 0; y < screen->rows; y++)
		if ((extent == ERASE_AFTER && y > screen->y) ||
		    (extent == ERASE_BEFORE && y < screen->y))
			hd44780_screen_erase(screen, y, 0, HD44780_ROW_CELLS);
}

static void move_to_tab_stop(struct hd44780_screen *screen)
{
	int passed = screen->rtl ? screen->columns - 1 - screen->x : screen->x;

	hd44780_screen_step(screen, 4 - (passed & 3));
}

static void do_control(struct hd44780_terminal *terminal, u32 control)
{
	struct hd44780_screen *screen = terminal->screen;

	if (control == '\n' || control == '\t')
		start_printing(terminal);
	terminal->clear_first = false;

	switch (control) {
	case '\b':
		hd44780_screen_step(screen, -1);
		if (terminal->charlcd)
			hd44780_screen_erase(screen, screen->y, screen->x, screen->x + 1);
		break;
	case '\t':
		if (terminal->charlcd)
			print_char(terminal, ' ');
		else
			move_to_tab_stop(screen);
		break;
	case '\n':
		if (terminal->charlcd)
			erase_rest_of_row(screen);
		hd44780_screen_newline(screen);
		if (terminal->charlcd)
			hd44780_screen_set_row(screen, screen->y % screen->rows);
		break;
	case '\f':
		hd44780_screen_clear(screen);
		break;
	case '\r':
		hd44780_screen_return(screen);
		break;
	}
}

static void move_to(struct hd44780_screen *screen, int x, int y)
{
	hd44780_screen_set_column(screen, x);
	hd44780_screen_set_row(screen, y);
}

static void save_cursor(struct hd44780_screen *screen)
{
	screen->saved_x = screen->x;
	screen->saved_y = screen->y;
}

/* A pending wrap or scroll comes back too, so that no text is overwritten. */
static void restore_cursor(struct hd44780_screen *screen)
{
	screen->x = screen->saved_x;
	screen->y = screen->saved_y;
	screen->letter = NULL;
}

/* Each do_*() below returns whether it moved the cursor or erased. */

static bool do_escape(struct hd44780_screen *screen, u32 final)
{
	switch (final) {
	case '7':
		save_cursor(screen);
		return false;
	case '8':
		restore_cursor(screen);
		return true;
	case 'c':
		hd44780_screen_reset(screen);
		return true;
	default:
		return false;
	}
}

static bool do_csi(struct hd44780_screen *screen, const struct hd44780_token *token)
{
	int first = max(token->args[0], 1), second = max(token->args[1], 1);
	int x = hd44780_screen_column(screen);

	switch (token->value) {
	case 'A':
		move_to(screen, x, screen->y - first);
		break;
	case 'B':
		if (screen->y < screen->rows)
			move_to(screen, x, screen->y + first);
		break;
	case 'C':
		hd44780_screen_set_column(screen, x + first);
		break;
	case 'D':
		hd44780_screen_set_column(screen, screen->x - first);
		break;
	case 'G':
		hd44780_screen_set_column(screen, first - 1);
		break;
	case 'd':
		move_to(screen, x, first - 1);
		break;
	case 'H':
	case 'f':
		move_to(screen, second - 1, first - 1);
		break;
	case 'J':
		erase_in_screen(screen, max(token->args[0], 0));
		break;
	case 'K':
		erase_in_row(screen, max(token->args[0], 0));
		break;
	case 's':
		return do_escape(screen, '7');
	case 'u':
		return do_escape(screen, '8');
	default:
		return false;
	}
	return true;
}

static bool do_mode(struct hd44780_screen *screen, const struct hd44780_token *token)
{
	if (token->args[0] != DEC_SHOW_CURSOR && token->args[1] != DEC_SHOW_CURSOR)
		return false;

	if (token->value == 'h') {
		screen->cursor = true;
	} else if (token->value == 'l') {
		screen->cursor = false;
		screen->blink = false;
	}
	return false;
}

static bool do_lcd(struct hd44780_terminal *terminal, u32 letter)
{
	struct hd44780_screen *screen = terminal->screen;

	switch (letter) {
	case 'D':
	case 'd':
		screen->display = letter == 'D';
		return false;
	case 'C':
	case 'c':
		screen->cursor = letter == 'C';
		return false;
	case 'B':
	case 'b':
		screen->blink = letter == 'B';
		return false;
	case '+':
	case '-':
		screen->backlight = letter == '+';
		return false;
	case '*':
		screen->want_flash = true;
		return false;
	case 'F':
	case 'f':
		screen->tall_font = letter == 'F';
		return false;
	case 'N':
	case 'n':
		screen->two_line = letter == 'N';
		return false;
	case 'L':
	case 'R':
		hd44780_screen_shift(screen, letter == 'L' ? 1 : -1);
		return false;
	case 'l':
	case 'r':
		hd44780_screen_step(screen, (letter == 'r') != screen->rtl ? 1 : -1);
		return true;
	case 'k':
		erase_rest_of_row(screen);
		return true;
	case 'I':
		hd44780_screen_reset(screen);
		screen->cursor = terminal->charlcd;
		screen->blink = terminal->charlcd;
		screen->want_resync = true;
		return true;
	default:
		return false;
	}
}

static bool do_goto(struct hd44780_screen *screen, int x, int y)
{
	if (y >= 0)
		hd44780_screen_set_row(screen, y);
	if (x >= 0) {
		hd44780_screen_set_column(screen, x);
		/* Text aimed beyond the row must not land in its last cell. */
		if (x > screen->x && !screen->rtl)
			hd44780_screen_step(screen, 1);
	}
	return true;
}

static void terminal_take_token(struct hd44780_parser *parser, const struct hd44780_token *token)
{
	struct hd44780_terminal *terminal = container_of(parser, struct hd44780_terminal, parser);
	struct hd44780_screen *screen = terminal->screen;
	bool moved = false;

	switch (token->type) {
	case HD44780_TOKEN_CELL:
		print_char(terminal, token->value);
		break;
	case HD44780_TOKEN_ACCENT:
		if (!terminal->clear_first)
			hd44780_screen_accent(screen, token->value);
		break;
	case HD44780_TOKEN_CONTROL:
		do_control(terminal, token->value);
		break;
	case HD44780_TOKEN_ESCAPE:
		moved = do_escape(screen, token->value);
		break;
	case HD44780_TOKEN_CSI:
		moved = do_csi(screen, token);
		break;
	case HD44780_TOKEN_MODE:
		moved = do_mode(screen, token);
		break;
	case HD44780_TOKEN_LCD:
		moved = do_lcd(terminal, token->value);
		break;
	case HD44780_TOKEN_GOTO:
		moved = do_goto(screen, token->args[0], token->args[1]);
		break;
	case HD44780_TOKEN_GLYPH:
		hd44780_screen_upload(screen, token->value, token->rows, token->row_count);
		break;
	}

	/* A writer that places the cursor is editing the screen that is there. */
	if (moved)
		terminal->clear_first = false;
}

void hd44780_terminal_open(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
			   enum hd44780_preset preset)
{
	*terminal = (struct hd44780_terminal){
		.parser.emit = terminal_take_token,
		.screen = screen,
		.charlcd = preset == HD44780_CHARLCD,
		.clear_first = preset == HD44780_NEW_SCREEN,
	};
}

void hd44780_terminal_write(struct hd44780_terminal *terminal, const u8 *bytes, size_t count)
{
	enum hd44780_encoding encoding = terminal->screen->encoding;

	terminal->written = true;
	hd44780_parser_feed(&terminal->parser, terminal->charlcd ? HD44780_RAW : encoding,
			    bytes, count);
}

/* Returns whether closing changed the screen. */
bool hd44780_terminal_close(struct hd44780_terminal *terminal)
{
	if (terminal->clear_first && !terminal->written) {
		hd44780_screen_clear(terminal->screen);
		return true;
	}
	return hd44780_parser_finish(&terminal->parser);
}

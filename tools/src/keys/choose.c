// SPDX-License-Identifier: GPL-2.0
/* lcdctl choose: a menu that prints what the user has chosen. */

#include <unistd.h>

#include "keys/commands.h"
#include "keys/light.h"
#include "keys/menu.h"
#include "keys/reader.h"

#define STILL_OPEN	-1

static const char *title, *selected;
static bool wants_number;

static void gather_items(struct items *items, const struct arguments *arguments)
{
	int i;

	for (i = 0; i < arguments->count; i++)
		items_add(items, arguments->words[i]);

	if (!arguments->count && reader_takes_stdin())
		errx(EXIT_USAGE, "the keys and the items cannot both come from standard input. %s",
		     "Give the items as arguments");
	if (!arguments->count && !isatty(STDIN_FILENO))
		items_read(items);
	if (!items->count)
		errx(EXIT_USAGE, "there are no items to choose from. See lcdctl choose --help");
}

/* Returns the exit status, or STILL_OPEN. */
static int obey(struct menu *menu, enum key key)
{
	switch (key) {
	case UP:
	case DOWN:
		menu_move(menu, key == DOWN ? 1 : -1);
		return STILL_OPEN;
	case SELECT:
	case RIGHT:
		return EXIT_SUCCESS;
	default:
		return EXIT_BACK;
	}
}

/* When --for or --linger take the menu away. */
static long long end_of_time(long long opened_at, long long key_at)
{
	const struct area *area = given_area();

	return min(area->for_ms ? opened_at + area->for_ms : NEVER,
		   area->linger_ms ? key_at + area->linger_ms : NEVER);
}

/* Returns the exit status. */
static int follow_keys(struct menu *menu)
{
	const struct panel *panel = &menu->canvas.panel;
	long long end_at, opened_at = now_ms(), key_at = opened_at;
	int status = STILL_OPEN;
	enum wait_result result;
	enum key key;

	light_wake(panel, menu->drawn_at);
	while (status == STILL_OPEN) {
		end_at = end_of_time(opened_at, key_at);
		result = reader_wait(menu->canvas.window, min(menu->due, end_at), &key);
		if (result == GOT_HANGUP)
			return panel_complain(panel, ENODEV);
		if (result == GOT_TIMEOUT || now_ms() >= end_at)
			return EXIT_TIMEOUT;
		if (result == GOT_DUE) {
			menu_draw(menu);
			continue;
		}
		if (key == KEYS_ENDED) {
			warnx("standard input ended before an item was chosen");
			return EXIT_FAULT;
		}

		key_at = now_ms();
		/* Whoever presses a key in the dark has not seen the menu. */
		if (!light_wake(panel, menu->drawn_at))
			status = obey(menu, key);
	}
	return status;
}

static int run_choose(const struct arguments *arguments)
{
	struct menu menu = { .title = title };
	int status;

	canvas_open(&menu.canvas, arguments->panel, given_area());
	if (menu.canvas.columns < 2)
		errx(EXIT_USAGE, "a menu needs at least two columns");
	gather_items(&menu.items, arguments);
	reader_open();

	menu_open(&menu, items_find(&menu.items, selected ?: ""));
	status = follow_keys(&menu);
	menu_close(&menu);
	if (status)
		return status;

	if (wants_number)
		printf("%d\n", menu.chosen + 1);
	else
		puts(menu.items.at[menu.chosen]);
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAULT, "cannot print the item");
	return EXIT_SUCCESS;
}

static void take_title(const char *text)
{
	title = text;
}

static void take_selected(const char *item)
{
	selected = item;
}

static const struct command_option options[] = {
	{ "title", "TEXT", "show this in the first row", .take = take_title },
	{ "selected", "ITEM", "start at this item", .take = take_selected },
	{ "number", NULL, "print the item's place in the list, from 1", .flag = &wants_number },
	{ }
};

const struct command choose_command = {
	.name = "choose",
	.words = "[ITEM...]",
	.most_words = INT_MAX,
	.summary = "show a menu, and print the item that is chosen",
	.options = { options, reader_options, place_options, time_options },
	.details = "Without an ITEM, the items are the lines of standard input. The exit status\n"
		   "is 3 if the user goes back, and 124 if the time is over. lcdctl keys --help\n"
		   "says where the keys come from.\n",
	.run = run_choose,
};

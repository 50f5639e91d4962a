// SPDX-License-Identifier: GPL-2.0
/*
 * charlcd_script SEED COLUMNS ROWS: plays a random script into /dev/lcd, and
 * prints what the panel shows after each step. It keeps clear of the differences
 * in Documentation/migrating.md, so both drivers must print the same.
 */

#include "tool.h"

#define STEPS	250

static int lcd, columns, rows;

/* The cursor's column, which may be just past the row. */
static int x;

static void print_bytes(void)
{
	int count = 1 + below(columns / 2);
	char byte;

	while (count--) {
		byte = below(3) ? ' ' + below(95) : below(2) ? below(8) : below(256);
		if (byte && strchr("\b\n\f\r\033", byte))
			byte = '\t';
		expect(write(lcd, &byte, 1) == 1, "a whole write");
		x += x < columns;
	}
}

static void upload(int slot, int count)
{
	dprintf(lcd, "\033[LG%d", slot);
	while (count--)
		dprintf(lcd, below(2) ? "%02x" : "%02X", below(256));
	dprintf(lcd, ";");
}

static void go_to(void)
{
	int axes = x < columns ? below(4) : 0, y = below(rows);

	if (axes != 3)
		x = below(columns);
	if (axes == 0)
		dprintf(lcd, "\033[Lx%dy%d;", x, y);
	else if (axes == 1)
		dprintf(lcd, "\033[Ly%dx%03d;", y, x);
	else
		dprintf(lcd, axes == 2 ? "\033[Lx%d;" : "\033[Ly%d;", axes == 2 ? x : y);
}

static void edit(void)
{
	static const char * const edits[] = { "\b", "\033[Ll", "\033[Lr", "\033[Lk" };
	static const int moves[] = { -1, -1, 1, 0 };
	int which = below(ARRAY_SIZE(edits));

	if (x > 0 && x < columns - 1) {
		must_write(lcd, edits[which]);
		x += moves[which];
	}
}

static void start_row(void)
{
	static const char * const rare[] = { "\f", "\033[2J", "\033[LI\033[L+\033[H" };
	static const char * const common[] = { "\n", "\n", "\r", "\033[H" };

	must_write(lcd, below(8) ? common[below(ARRAY_SIZE(common))] :
				   rare[below(ARRAY_SIZE(rare))]);
	x = 0;
}

static void switch_mode(void)
{
	static const char letters[] = "DDDdCcBb+-fFLLRR";

	/* The last four shift, which mixes the rows of a four-row panel. */
	dprintf(lcd, "\033[L%c", letters[below(strlen(letters) - (rows > 2 ? 4 : 0))]);
}

static void upload_some_rows(void)
{
	int slot = below(8);

	upload(slot, below(9));
}

static void report(int step)
{
	const char *state, *cursor;

	printf("%d %s\n", step, sim_read("glass"));
	printf("%s\n", sim_read("cgram"));

	/* The flags come first, and then the cursor. */
	state = sim_read("state");
	cursor = strstr(state, x < columns ? "address=" : "cursors=");
	printf("%.*s", (int)(cursor - state), state);
}

int main(int argc, char **argv)
{
	static void (* const actions[])(void) = {
		print_bytes, print_bytes, print_bytes, go_to, edit, start_row, switch_mode,
		upload_some_rows,
	};
	int i;

	expect(argc == 4, "a seed and a size");
	srand(atoi(argv[1]));
	columns = atoi(argv[2]);
	rows = atoi(argv[3]);
	lcd = must_open("/dev/lcd", O_WRONLY);
	must_write(lcd, "\033[LI\033[L+\033[H");
	for (i = 0; i < 8; i++)
		upload(i, 8);

	for (i = 0; i < STEPS; i++) {
		actions[below(ARRAY_SIZE(actions))]();
		report(i);
	}
	return 0;
}

// SPDX-License-Identifier: GPL-2.0
/* Random opens, writes and closes, against a plain model of stacked grids. */

#include "noise.h"
#include "rig.h"

#define ROUNDS		400
#define WRITERS		(HD44780_MAX_WINDOWS + 2)

static const struct rig_setup panels[] = {
	{ "split 16x1", 16, 1, .split = true },
	{ "16x2", 16, 2 },
	{ "20x4", 20, 4, .write_only = true },
	{ "40x4", 40, 4, .write_only = true },
};

KUNIT_ARRAY_PARAM(panel, panels, rig_describe);

/* A writer, and the model of its window: @height is 0 without one, and greater on top. */
struct layer {
	struct hd44780_terminal terminal;
	int height, left, top, columns, rows;
	char text[SIM_MAX_ROWS][SIM_MAX_COLUMNS];
};

struct model {
	struct rig *rig;
	struct layer shared, writers[WRITERS];
	int shift, raised, refused;
	char glass[SIM_MAX_ROWS][SIM_MAX_COLUMNS];
};

static int below(struct model *model, int limit)
{
	return noise_below(&model->rig->random, limit);
}

static __printf(2, 3) int send(struct layer *layer, const char *format, ...)
{
	char text[64];
	va_list args;
	int length;

	va_start(args, format);
	length = vscnprintf(text, sizeof(text), format, args);
	va_end(args);
	return hd44780_terminal_write(&layer->terminal, text, length);
}

static int count_windows(const struct model *model)
{
	int i, count = 0;

	for (i = 0; i < WRITERS; i++)
		count += model->writers[i].height > 0;
	return count;
}

/* The "#" after the escape must land in the new window, or nowhere. */
static void ask_for_window(struct model *model, struct layer *layer)
{
	int left = below(model, model->shared.columns + 1), columns = below(model, 24);
	int top = below(model, 8) ? below(model, model->shared.rows) : model->shared.rows;
	int rows = below(model, 8) ? 1 + below(model, 3) : 0, expected = 0;

	if (top == model->shared.rows || left == model->shared.columns)
		expected = -ERANGE;
	else if (!rows || !columns)
		expected = -EINVAL;
	else if (!layer->height && count_windows(model) == HD44780_MAX_WINDOWS)
		expected = -ENOSPC;

	KUNIT_ASSERT_EQ(model->rig->test, expected,
			send(layer, "\e[=%d;%d;%d;%dw#", top + 1, left + 1, rows, columns));
	model->refused += expected == -ENOSPC;
	if (expected)
		return;

	layer->height = ++model->raised;
	layer->left = left;
	layer->top = top;
	layer->columns = min(columns, model->shared.columns - left);
	layer->rows = min(rows, model->shared.rows - top);
	memset(layer->text, ' ', sizeof(layer->text));
	layer->text[0][0] = '#';
}

/* Letters from some cell on, which wrap at the layer's edge and stop before it would scroll. */
static void write_letters(struct model *model, struct layer *writer)
{
	struct layer *layer = writer->height ? writer : &model->shared;
	int cells = layer->columns * layer->rows, at = below(model, cells);
	int end = at + below(model, 30);
	char letter;

	if (writer->height && !below(model, 4)) {
		send(writer, "\f");
		memset(layer->text, ' ', sizeof(layer->text));
	}
	send(writer, "\e[%d;%dH", at / layer->columns + 1, at % layer->columns + 1);
	for (; at < min(end, cells); at++) {
		letter = 'a' + below(model, 26);
		send(writer, "%c", letter);
		layer->text[at / layer->columns][at % layer->columns] = letter;
	}
}

static void reopen(struct model *model, struct layer *layer)
{
	hd44780_terminal_close(&layer->terminal);
	hd44780_terminal_open(&layer->terminal, &model->rig->screen, HD44780_CONTINUE);
	layer->height = 0;
}

static char letter_at(const struct model *model, int x, int y)
{
	char letter = model->shared.text[y][(x + model->shift) % HD44780_ROW_CELLS];
	const struct layer *layer;
	int height = 0;

	for (layer = model->writers; layer < model->writers + WRITERS; layer++) {
		if (layer->height > height && x >= layer->left && y >= layer->top &&
		    x < layer->left + layer->columns && y < layer->top + layer->rows) {
			height = layer->height;
			letter = layer->text[y - layer->top][x - layer->left];
		}
	}
	return letter;
}

/* Returns how many cells have changed. */
static int assert_glass_is_model(struct model *model, int round)
{
	struct rig *rig = model->rig;
	int x, y, changed = 0;
	char letter;

	for (y = 0; y < model->shared.rows; y++) {
		for (x = 0; x < model->shared.columns; x++) {
			letter = letter_at(model, x, y);
			if (sim_glass_cell(&rig->panel, x, y).code != letter)
				KUNIT_FAIL_AND_ABORT(rig->test, "round %d: %d,%d is not %c in %s",
						     round, x, y, letter, rig_glass(rig));
			changed += model->glass[y][x] != letter;
			model->glass[y][x] = letter;
		}
	}
	return changed;
}

/* Returns whether cells off the glass may have changed. */
static bool do_something(struct model *model, int round)
{
	/* Few writers leave the shared screen in view, and all of them reach the limit. */
	bool crowded = round / (ROUNDS / 2);
	struct layer *layer = &model->writers[below(model, crowded ? WRITERS : 3)];
	int i, choice = below(model, 20);

	for (i = 0; crowded && choice == 19 && i < WRITERS; i++)
		if (!model->writers[i].height)
			ask_for_window(model, &model->writers[i]);

	if (choice == 0) {
		send(layer, "\e[LL");
		model->shift = (model->shift + 1) % HD44780_ROW_CELLS;
		return true;
	}
	if (choice < 4) {
		write_letters(model, &model->shared);
		return model->shift;
	}

	if (choice < 10 && layer->height)
		write_letters(model, layer);
	else if (choice > 15 && !crowded)
		reopen(model, layer);
	else
		ask_for_window(model, layer);
	return false;
}

static void the_glass_is_the_stack_and_only_changes_are_sent(struct kunit *test)
{
	struct model *model = kunit_kzalloc(test, sizeof(*model), GFP_KERNEL);
	struct rig *rig = rig_create(test, test->param_value);
	int i, round, changed;
	bool unseen;
	u64 sent;

	KUNIT_ASSERT_NOT_NULL(test, model);
	model->rig = rig;
	model->shared.columns = rig->setup.columns;
	model->shared.rows = rig->setup.rows;
	memset(model->shared.text, ' ', sizeof(model->shared.text));
	memset(model->glass, ' ', sizeof(model->glass));
	hd44780_terminal_open(&model->shared.terminal, &rig->screen, HD44780_CONTINUE);
	for (i = 0; i < WRITERS; i++)
		hd44780_terminal_open(&model->writers[i].terminal, &rig->screen, HD44780_CONTINUE);

	for (round = 0; round < ROUNDS || (!model->refused && round < 4 * ROUNDS); round++) {
		unseen = do_something(model, round);
		sent = rig_count(rig, SIM_DDRAM_WRITES);
		KUNIT_ASSERT_EQ(test, rig_paint(rig), 0);
		sent = rig_count(rig, SIM_DDRAM_WRITES) - sent;

		changed = assert_glass_is_model(model, round);
		if (!unseen)
			KUNIT_ASSERT_EQ_MSG(test, sent, changed, "round %d", round);
	}

	for (i = 0; i < WRITERS; i++)
		reopen(model, &model->writers[i]);
	KUNIT_ASSERT_EQ(test, rig_paint(rig), 0);
	assert_glass_is_model(model, round);
	KUNIT_EXPECT_GT(test, model->refused, 0);
	KUNIT_EXPECT_EQ(test, sim_panel_breaches(&rig->panel), 0);
}

/* Whatever is sent, a window ends up as a panel of its size would. */
static void a_window_is_a_panel_of_its_size(struct kunit *test)
{
	struct hd44780_screen *screens = kunit_kcalloc(test, 2, sizeof(*screens), GFP_KERNEL);
	struct layer *writers = kunit_kcalloc(test, 2, sizeof(*writers), GFP_KERNEL);
	struct hd44780_grid *window = &writers[0].terminal.window.grid, *panel = &screens[1].grid;
	struct rig *rig = rig_create(test, NULL);
	int i, round, columns, rows;
	u8 bytes[200];

	KUNIT_ASSERT_TRUE(test, screens && writers);
	for (round = 0; round < ROUNDS; round++) {
		columns = 1 + noise_below(&rig->random, 30);
		rows = 1 + noise_below(&rig->random, 3);
		hd44780_screen_init(&screens[0], 40, 4, false, rig->screen.modes.rom);
		hd44780_screen_init(&screens[1], columns, rows, false, rig->screen.modes.rom);
		for (i = 0; i < 2; i++)
			hd44780_terminal_open(&writers[i].terminal, &screens[i], HD44780_CONTINUE);
		send(&writers[0], "\e[=2;7;%d;%dw", rows, columns);

		noise_stream(&rig->random, bytes, sizeof(bytes));
		for (i = 0; i < 2; i++)
			hd44780_terminal_write(&writers[i].terminal, bytes, sizeof(bytes));

		KUNIT_ASSERT_MEMEQ_MSG(test, window->cells, panel->cells, sizeof(panel->cells),
				       "round %d", round);
		KUNIT_ASSERT_TRUE(test, window->x == panel->x && window->y == panel->y);
		KUNIT_ASSERT_MEMEQ(test, screens[0].grid.cells[1], rig->screen.grid.cells[1],
				   sizeof(panel->cells[1]));
	}
}

static struct kunit_case window_cases[] = {
	KUNIT_CASE_PARAM(the_glass_is_the_stack_and_only_changes_are_sent, panel_gen_params),
	KUNIT_CASE(a_window_is_a_panel_of_its_size),
	{}
};

static struct kunit_suite window_suite = {
	.name = "hd44780-window",
	.test_cases = window_cases,
};

kunit_test_suite(window_suite);

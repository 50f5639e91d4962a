// SPDX-License-Identifier: GPL-2.0
/*
 * The policy of repair. Reading makes a panel faster and repairs it sooner, but
 * is never a condition: whatever takes writes is painted.
 */

#include <linux/minmax.h>

#include "chip/ram.h"
#include "paint/keeper.h"

#define CHECK_MS		1000
#define BLIND_REFRESH_MS	10000
#define LOST_RETRY_MS		500

/* A first read is tried again after 1, 2, 4, 8, 16 and then 20 s, for three minutes. */
#define MAX_TRIES		13
#define LONGEST_BACKOFF_MS	20000U

/* A timer may fire this much before a try is due. */
#define TRY_SLACK_MS		50

/* Real faults are cured by a repair. After this many in a row, the reads are at fault. */
#define MAX_REPAIRS_IN_A_ROW	5

void hd44780_keeper_init(struct hd44780_keeper *keeper, struct hd44780_bus *bus,
			 const struct hd44780_setup *setup, struct hd44780_stats *stats)
{
	memset(keeper, 0, sizeof(*keeper));
	hd44780_controller_init(&keeper->ctl, bus, setup, stats);
	hd44780_painter_init(&keeper->painter, &keeper->ctl);
	hd44780_audit_init(&keeper->audit, &keeper->painter, stats);
	keeper->setup = setup;
	keeper->stats = stats;
	keeper->refresh_ms = -1;
	keeper->reading = setup->may_read ? HD44780_READING_UNANSWERED : HD44780_READING_OFF;
}

/* Its bus has failed, or it has stopped answering. */
bool hd44780_keeper_is_lost(const struct hd44780_keeper *keeper)
{
	if (keeper->err)
		return true;
	return hd44780_keeper_is_reading(keeper) && !hd44780_controller_is_readable(&keeper->ctl);
}

/*
 * A repaint must undo the shift instruction to know its effect, and that shows.
 * So panels that are repainted without a known fault move their text instead.
 */
static bool may_shift(const struct hd44780_keeper *keeper)
{
	const struct hd44780_controller *ctl = &keeper->ctl;

	if (!hd44780_controller_can_shift(ctl) || hd44780_keeper_is_lost(keeper))
		return false;
	if (!keeper->refresh_ms)
		return true;
	return hd44780_controller_is_readable(ctl) && hd44780_is_four_bit(ctl) &&
	       !keeper->data_distrusted;
}

void hd44780_keeper_compose(struct hd44780_keeper *keeper, struct hd44780_screen *screen)
{
	hd44780_frame_compose(&keeper->frame, screen, &keeper->setup->geometry, may_shift(keeper));
	if (hd44780_controller_choose_rom(&keeper->ctl, hd44780_rom_name(screen->rom)))
		hd44780_painter_start_over(&keeper->painter);
	if (screen->want_resync)
		keeper->repaint = true;
	screen->want_resync = false;
}

/* Stops trusting the kind of read that keeps asking for repairs. */
static void blame_read(struct hd44780_keeper *keeper, enum hd44780_verdict verdict)
{
	if (++keeper->repairs_in_a_row < MAX_REPAIRS_IN_A_ROW)
		return;

	keeper->repairs_in_a_row = 0;
	if (verdict == HD44780_WRONG_DATA) {
		keeper->data_distrusted = true;
		keeper->news |= HD44780_NEWS_DATA_DISTRUSTED;
	} else {
		keeper->reading = HD44780_READING_DISTRUSTED;
		keeper->news |= HD44780_NEWS_STATUS_DISTRUSTED;
		hd44780_controller_stop_reading(&keeper->ctl);
	}
}

static void trust_reads_again(struct hd44780_keeper *keeper)
{
	keeper->tries = 0;
	keeper->repairs_in_a_row = 0;
	keeper->data_distrusted = false;
	hd44780_controller_retry_reading(&keeper->ctl);
}

static void note_outcome_of_try(struct hd44780_keeper *keeper)
{
	unsigned int backoff_ms;

	if (hd44780_controller_is_readable(&keeper->ctl)) {
		if (keeper->no_answer_told)
			keeper->news |= HD44780_NEWS_ANSWERED_LATE;
		keeper->no_answer_told = false;
		keeper->reading = HD44780_READING_ON;
		return;
	}
	if (keeper->reading != HD44780_READING_UNANSWERED)
		return;

	if (!keeper->no_answer_told)
		keeper->news |= HD44780_NEWS_NO_ANSWER;
	keeper->no_answer_told = true;

	backoff_ms = min_t(unsigned int, MSEC_PER_SEC << keeper->tries, LONGEST_BACKOFF_MS);
	keeper->next_try = ktime_add_ms(ktime_get(), backoff_ms);
	keeper->tries = min_t(unsigned int, keeper->tries + 1, MAX_TRIES);
}

/* An error in an ordinary paint gets one repair. */
static int paint_or_repair(struct hd44780_keeper *keeper)
{
	int err;

	if (!keeper->repaint && keeper->painter.started) {
		err = hd44780_painter_paint(&keeper->painter, &keeper->frame);
		if (!err)
			return 0;
		keeper->stats->repairs++;
		/* Waiting in vain for the busy flag has outlasted an LCD's reset already. */
		if (err != -ETIMEDOUT)
			hd44780_controller_suspect_power_cut(&keeper->ctl);
	}
	return hd44780_painter_repaint(&keeper->painter, &keeper->frame);
}

int hd44780_keeper_paint(struct hd44780_keeper *keeper)
{
	bool trying = hd44780_controller_will_try_reading(&keeper->ctl);
	bool starting = !keeper->painter.started;
	int err;

	err = paint_or_repair(keeper);
	if (err && hd44780_controller_misread(&keeper->ctl)) {
		/* It has just answered after a timed wait, so it is polling that fails. */
		if (trying)
			blame_read(keeper, HD44780_WRONG_STATUS);

		hd44780_controller_stop_reading(&keeper->ctl);
		if (starting)
			hd44780_painter_start_over(&keeper->painter);
		err = hd44780_painter_repaint(&keeper->painter, &keeper->frame);
	}

	keeper->repaint = false;
	keeper->err = err;
	if (err)
		hd44780_painter_start_over(&keeper->painter);
	else if (trying)
		note_outcome_of_try(keeper);
	if (starting)
		keeper->news |= HD44780_NEWS_STARTED;
	return hd44780_keeper_is_lost(keeper) ? -EIO : 0;
}

static bool waits_for_try(const struct hd44780_keeper *keeper)
{
	return keeper->reading == HD44780_READING_UNANSWERED && keeper->tries < MAX_TRIES;
}

static s64 ms_until_try(const struct hd44780_keeper *keeper)
{
	return ktime_ms_delta(keeper->next_try, ktime_get());
}

static bool should_try_reading(const struct hd44780_keeper *keeper)
{
	if (hd44780_keeper_is_lost(keeper))
		return keeper->reading == HD44780_READING_ON ||
		       keeper->reading == HD44780_READING_UNANSWERED;
	return waits_for_try(keeper) && ms_until_try(keeper) < TRY_SLACK_MS;
}

/* Returns whether everything must be sent again. */
static bool check_panel(struct hd44780_keeper *keeper)
{
	enum hd44780_verdict verdict;

	verdict = hd44780_audit_check(&keeper->audit, !keeper->data_distrusted);
	if (verdict != HD44780_HEALTHY && verdict != HD44780_UNSURE) {
		keeper->stats->repairs++;
		hd44780_controller_suspect_power_cut(&keeper->ctl);
		if (verdict != HD44780_BUS_FAILED)
			blame_read(keeper, verdict);
		return true;
	}

	keeper->repairs_in_a_row = 0;
	if (verdict == HD44780_UNSURE)
		return true;
	if (!keeper->data_distrusted)
		return false;

	/* Nothing else would mend a flipped byte. */
	keeper->checks_since_repaint++;
	return keeper->checks_since_repaint % (BLIND_REFRESH_MS / CHECK_MS) == 0;
}

/* What is done every refresh_ms: a check, a blind repaint, or a look for a lost panel. */
int hd44780_keeper_refresh(struct hd44780_keeper *keeper)
{
	int ret;

	if (should_try_reading(keeper)) {
		hd44780_controller_retry_reading(&keeper->ctl);
		keeper->repaint = true;
	} else if (check_panel(keeper)) {
		keeper->repaint = true;
	}

	ret = hd44780_keeper_paint(keeper);
	hd44780_audit_done(&keeper->audit, &keeper->frame);
	return ret;
}

/* Without an answer this returns -EIO, and reading stays as it was. */
int hd44780_keeper_start_reading(struct hd44780_keeper *keeper)
{
	trust_reads_again(keeper);
	keeper->repaint = true;
	if (!hd44780_keeper_paint(keeper) && hd44780_keeper_is_reading(keeper))
		return 0;

	hd44780_controller_stop_reading(&keeper->ctl);
	return -EIO;
}

void hd44780_keeper_stop_reading(struct hd44780_keeper *keeper)
{
	if (hd44780_keeper_is_lost(keeper))
		keeper->repaint = true;
	keeper->reading = HD44780_READING_OFF;
	hd44780_controller_stop_reading(&keeper->ctl);
}

/* The panel may be another, or have lost power: the next paint initialises it and tries a read. */
void hd44780_keeper_start_over(struct hd44780_keeper *keeper)
{
	hd44780_painter_start_over(&keeper->painter);
	if (keeper->reading == HD44780_READING_OFF)
		return;

	if (keeper->reading == HD44780_READING_DISTRUSTED)
		keeper->reading = HD44780_READING_UNANSWERED;
	trust_reads_again(keeper);
}

unsigned int hd44780_keeper_refresh_ms(const struct hd44780_keeper *keeper)
{
	if (keeper->refresh_ms >= 0)
		return keeper->refresh_ms;
	return hd44780_keeper_is_reading(keeper) ? CHECK_MS : BLIND_REFRESH_MS;
}

/* Returns 0 for never. A lost panel is looked for even with refresh_ms at 0. */
unsigned int hd44780_keeper_next_refresh_ms(const struct hd44780_keeper *keeper)
{
	unsigned int ms = hd44780_keeper_refresh_ms(keeper);

	if (hd44780_keeper_is_lost(keeper))
		return LOST_RETRY_MS;
	if (ms && waits_for_try(keeper))
		return clamp_t(s64, ms_until_try(keeper), 1, ms);
	return ms;
}

unsigned int hd44780_keeper_take_news(struct hd44780_keeper *keeper)
{
	unsigned int news = keeper->news;

	keeper->news = 0;
	return news;
}

static int finish_peek(struct hd44780_keeper *keeper)
{
	if (!hd44780_controller_finish(&keeper->ctl))
		return 0;
	hd44780_painter_start_over(&keeper->painter);
	return -EIO;
}

/* Reads a controller's own memory. That moves its cursor, so paint afterwards. */
int hd44780_keeper_peek(struct hd44780_keeper *keeper, unsigned int chip, unsigned int index,
			u8 *bytes, unsigned int count)
{
	if (!hd44780_controller_is_readable(&keeper->ctl))
		return -EIO;

	while (count--)
		*bytes++ = hd44780_ram_read(&keeper->ctl, chip, index++);
	return finish_peek(keeper);
}

int hd44780_keeper_peek_counter(struct hd44780_keeper *keeper, unsigned int chip)
{
	u8 address;
	int ret;

	if (!hd44780_controller_is_readable(&keeper->ctl))
		return -EIO;

	address = hd44780_ram_read_counter(&keeper->ctl, chip);
	ret = finish_peek(keeper);
	if (ret)
		return ret;
	return address;
}

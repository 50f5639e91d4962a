/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_KEEPER_H
#define HD44780_KEEPER_H

#include "paint/audit.h"

enum hd44780_reading {
	HD44780_READING_OFF,		/* write-only, or the user has said so */
	HD44780_READING_UNANSWERED,	/* no read has worked yet */
	HD44780_READING_ON,		/* one has, so a panel that does not answer is lost */
	HD44780_READING_DISTRUSTED,	/* status reads led to one repair after another */
};

/* What has happened that the keeper's owner may want to report. */
enum hd44780_news {
	HD44780_NEWS_STARTED		= BIT(0),
	HD44780_NEWS_NO_ANSWER		= BIT(1),
	HD44780_NEWS_ANSWERED_LATE	= BIT(2),
	HD44780_NEWS_DATA_DISTRUSTED	= BIT(3),
	HD44780_NEWS_STATUS_DISTRUSTED	= BIT(4),
};

/**
 * struct hd44780_keeper - keeps the glass equal to the screen, whatever the panel does
 * @ctl: the controllers
 * @frame: the screen as last composed
 * @painter: what the controllers hold
 * @audit: progress of the checks
 * @setup: fixed
 * @stats: where to count
 * @refresh_ms: between refreshes, or 0; negative for the default
 * @repaint: the screen has asked for everything to be sent again
 * @err: why the bus failed in the last paint, or 0
 * @reading: how far reads are relied on
 * @tries: of a first read, so far
 * @next_try: when the next is due
 * @no_answer_told: HD44780_NEWS_NO_ANSWER is out, and no answer has come since
 * @repairs_in_a_row: since a check last found nothing wrong
 * @data_distrusted: checks read no data
 * @checks_since_repaint: while that is so
 * @news: a mask of enum hd44780_news
 */
struct hd44780_keeper {
	struct hd44780_controller ctl;
	struct hd44780_frame frame;
	struct hd44780_painter painter;
	struct hd44780_audit audit;
	const struct hd44780_setup *setup;
	struct hd44780_stats *stats;
	int refresh_ms;
	bool repaint;
	int err;

	enum hd44780_reading reading;
	unsigned int tries;
	ktime_t next_try;
	bool no_answer_told;
	unsigned int repairs_in_a_row;
	bool data_distrusted;
	unsigned int checks_since_repaint;

	unsigned int news;
};

/* Why the bus failed, or 0. */
static inline int hd44780_keeper_bus_error(const struct hd44780_keeper *keeper)
{
	return keeper->err;
}

static inline bool hd44780_keeper_is_reading(const struct hd44780_keeper *keeper)
{
	return keeper->reading == HD44780_READING_ON;
}

static inline bool hd44780_keeper_backlight(const struct hd44780_keeper *keeper)
{
	return keeper->frame.backlight;
}

static inline void hd44780_keeper_set_refresh_ms(struct hd44780_keeper *keeper, unsigned int ms)
{
	keeper->refresh_ms = ms;
}

static inline void hd44780_keeper_set_contrast(struct hd44780_keeper *keeper, u8 contrast)
{
	hd44780_controller_choose_contrast(&keeper->ctl, contrast);
}

void hd44780_keeper_init(struct hd44780_keeper *keeper, struct hd44780_bus *bus,
			 const struct hd44780_setup *setup, struct hd44780_stats *stats);

/* Compose first, and then call one of the next three. They return 0, or -EIO if it is lost. */
void hd44780_keeper_compose(struct hd44780_keeper *keeper, struct hd44780_screen *screen);
int hd44780_keeper_paint(struct hd44780_keeper *keeper);
int hd44780_keeper_refresh(struct hd44780_keeper *keeper);
int hd44780_keeper_start_reading(struct hd44780_keeper *keeper);

void hd44780_keeper_stop_reading(struct hd44780_keeper *keeper);
void hd44780_keeper_start_over(struct hd44780_keeper *keeper);
bool hd44780_keeper_is_lost(const struct hd44780_keeper *keeper);
unsigned int hd44780_keeper_refresh_ms(const struct hd44780_keeper *keeper);
unsigned int hd44780_keeper_next_refresh_ms(const struct hd44780_keeper *keeper);
unsigned int hd44780_keeper_take_news(struct hd44780_keeper *keeper);

int hd44780_keeper_peek(struct hd44780_keeper *keeper, unsigned int chip, unsigned int index,
			u8 *bytes, unsigned int count);
int hd44780_keeper_peek_counter(struct hd44780_keeper *keeper, unsigned int chip);

#endif

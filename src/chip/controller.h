/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_CONTROLLER_H
#define HD44780_CONTROLLER_H

#include "chip/geometry.h"
#include "chip/kind.h"
#include "chip/link.h"

/* The bits of the display control instruction. */
#define HD44780_DISPLAY_ON	0x04
#define HD44780_CURSOR_ON	0x02
#define HD44780_BLINK_ON	0x01

/**
 * struct hd44780_setup - what is known of a panel before it is touched
 * @kind: of its controllers
 * @timing: the kind's, or slower
 * @geometry: its address map
 * @contrast: the first value
 * @supply_5v: the controller runs on 5 V
 * @may_read: R/W is wired, and reading does no harm
 */
struct hd44780_setup {
	const struct hd44780_kind *kind;
	struct hd44780_timing timing;
	struct hd44780_geometry geometry;
	u8 contrast;
	bool supply_5v;
	bool may_read;
};

/* Where a write to the last DDRAM address leaves the counter, which no datasheet states. */
enum hd44780_wrap {
	HD44780_WRAP_UNKNOWN,
	HD44780_WRAP_TO_ZERO,
	HD44780_WRAP_ELSEWHERE,
};

/**
 * struct hd44780_counter - what is known of one controller's address counter
 * @index: where it is, if @known
 * @known: it has been set, and has only moved in ways that a datasheet states
 * @past_end: the last access was a write to the last DDRAM address
 * @wrap: as this controller was seen to do
 * @reading: the last access was a data read
 */
struct hd44780_counter {
	unsigned int index;
	bool known;
	bool past_end;
	enum hd44780_wrap wrap;
	bool reading;
};

/**
 * struct hd44780_controller - a panel's one or two controllers
 * @link: the way to them; errors wait there for hd44780_controller_finish()
 * @setup: fixed
 * @counters: their address counters
 * @counter_strayed: one was found elsewhere than it was left
 * @try_reading: the next start or resynchronisation finds out whether they answer
 * @has_started: this is not their first initialisation
 * @suspect: they may have lost power a moment ago
 * @two_line: the line mode that they were started in
 * @tall: the font that they were started in
 * @rom_bank: the ROM to select, if they hold several
 * @contrast: the value to set
 * @contrast_changed: it has not been sent yet
 */
struct hd44780_controller {
	struct hd44780_link link;
	const struct hd44780_setup *setup;
	struct hd44780_counter counters[HD44780_MAX_CHIPS];
	bool counter_strayed;
	bool try_reading;
	bool has_started;
	bool suspect;
	bool two_line, tall;
	u8 rom_bank;
	u8 contrast;
	bool contrast_changed;
};

static inline unsigned int hd44780_controller_chips(const struct hd44780_controller *ctl)
{
	return ctl->setup->geometry.chips;
}

/* A stray or lost strobe then leaves the interface out of step, where a check finds it. */
static inline bool hd44780_is_four_bit(const struct hd44780_controller *ctl)
{
	return hd44780_link_width(&ctl->link) == 4;
}

static inline bool hd44780_controller_can_shift(const struct hd44780_controller *ctl)
{
	return !ctl->setup->kind->odd_shift;
}

static inline bool hd44780_controller_has_mode(const struct hd44780_controller *ctl,
					       bool two_line, bool tall)
{
	return ctl->two_line == two_line && ctl->tall == tall;
}

static inline bool hd44780_controller_is_readable(const struct hd44780_controller *ctl)
{
	return hd44780_link_is_readable(&ctl->link);
}

static inline bool hd44780_controller_will_try_reading(const struct hd44780_controller *ctl)
{
	return ctl->try_reading;
}

/* Whether the last error was a wrong answer from the panel, over a bus that works. */
static inline bool hd44780_controller_misread(const struct hd44780_controller *ctl)
{
	return hd44780_link_misread(&ctl->link);
}

/* Whether the busy flag has stayed set as in a power-on reset, since the last call. */
static inline bool hd44780_controller_was_overdue(struct hd44780_controller *ctl)
{
	return hd44780_link_was_overdue(&ctl->link);
}

/*
 * Has the next resynchronisation wait out a power-on reset. One that began
 * during the reset could miss "return home", and yet end in step.
 */
static inline void hd44780_controller_suspect_power_cut(struct hd44780_controller *ctl)
{
	ctl->suspect = true;
}

static inline void hd44780_controller_backlight(struct hd44780_controller *ctl, bool on)
{
	hd44780_link_backlight(&ctl->link, on);
}

/* Waits until everything is done, and returns the first error since the last call. */
static inline int hd44780_controller_finish(struct hd44780_controller *ctl)
{
	return hd44780_link_finish(&ctl->link);
}

void hd44780_controller_init(struct hd44780_controller *ctl, struct hd44780_bus *bus,
			     const struct hd44780_setup *setup, struct hd44780_stats *stats);
void hd44780_controller_start(struct hd44780_controller *ctl, bool two_line, bool tall);
void hd44780_controller_resync(struct hd44780_controller *ctl);
void hd44780_controller_retry_reading(struct hd44780_controller *ctl);
void hd44780_controller_stop_reading(struct hd44780_controller *ctl);

void hd44780_controller_display(struct hd44780_controller *ctl, unsigned int chip, u8 bits);
void hd44780_controller_shift(struct hd44780_controller *ctl, unsigned int from, unsigned int to);
bool hd44780_controller_choose_rom(struct hd44780_controller *ctl, const char *rom);
void hd44780_controller_choose_contrast(struct hd44780_controller *ctl, u8 contrast);
void hd44780_controller_send_contrast(struct hd44780_controller *ctl);

#endif

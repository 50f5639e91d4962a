/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RIG_H
#define RIG_H

#include <kunit/test.h>
#include <linux/prandom.h>

#include "../sim/glass.h"
#include "../sim/panel.h"
#include "paint/keeper.h"
#include "text/terminal.h"

/**
 * struct rig_setup - a panel and its host; all zero is a 16x2 on four lines with R/W
 * @name: for KUnit's log
 * @columns: of the glass
 * @rows: of the glass
 * @split: a 16x1 that is addressed as 8x2
 * @eight_bit: all data lines are wired
 * @write_only: R/W is grounded
 * @kind: the controller
 * @khz: its oscillator
 * @jitter_ns: a call to gpiolib or the clock takes up to this long
 * @tick_ns: the clock that the driver reads counts in steps of this
 * @clock_ns: reading that clock takes this long
 * @timer_ns: a sleep ends at a multiple of this
 * @posted_ns: a write reaches the pins this long after its call, or later still
 */
struct rig_setup {
	const char *name;
	unsigned int columns, rows;
	bool split, eight_bit, write_only;
	enum sim_kind kind;
	unsigned int khz;
	unsigned int jitter_ns, tick_ns, clock_ns, timer_ns, posted_ns;
};

/**
 * struct rig - the driver from terminal to pins, wired to a simulated panel
 * @test: that owns it
 * @setup: with the defaults filled in
 * @now: the time, which only delays, sleeps and jitter advance
 * @landed_at: when the last write reaches the pins
 * @random: seeded alike in every rig
 * @panel: the simulated panel
 * @levels: of the host's pins
 * @driven: those that are outputs
 * @on_pins: if set, is called after each access to a pin
 * @bus: the driver's, like the next three
 * @chip_setup: what its configuration would say
 * @screen: what is to be shown
 * @keeper: with the painter, the controller and the link
 * @may_shift: lets the frame use the shift instruction
 * @text: for rig_glass()
 */
struct rig {
	struct kunit *test;
	struct rig_setup setup;
	u64 now, landed_at;
	struct rnd_state random;

	struct sim_panel panel;
	u32 levels, driven;
	void (*on_pins)(struct rig *rig);

	struct hd44780_bus *bus;
	struct hd44780_setup chip_setup;
	struct hd44780_screen screen;
	struct hd44780_keeper keeper;
	bool may_shift;

	char text[4096];
};

/* One rig at a time: a new one takes the place of the last. */
struct rig *rig_create(struct kunit *test, const struct rig_setup *setup);
void rig_reload_driver(struct rig *rig);

void rig_compose(struct rig *rig);
int rig_paint(struct rig *rig);
int rig_refresh(struct rig *rig);
void rig_type(struct rig *rig, enum hd44780_preset preset, const void *bytes, size_t count);
void rig_write(struct rig *rig, enum hd44780_preset preset, const void *bytes, size_t count);
void rig_print(struct rig *rig, const char *text);
const char *rig_glass(struct rig *rig);

static inline int rig_repaint(struct rig *rig)
{
	return hd44780_painter_repaint(&rig->keeper.painter, &rig->keeper.frame);
}

static inline u64 rig_count(const struct rig *rig, enum sim_counter counter)
{
	return rig->panel.part.counters[counter];
}

static inline void rig_describe(const struct rig_setup *setup, char *text)
{
	strscpy(text, setup->name, KUNIT_PARAM_DESC_SIZE);
}

#endif

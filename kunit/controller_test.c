// SPDX-License-Identifier: GPL-2.0
/* Initialisation and resynchronisation, from every state that an interface can be in. */

#include "rig.h"

static const struct rig_setup wirings[] = {
	{ "4-bit", .khz = 190 },
	{ "4-bit, no R/W", .write_only = true, .khz = 190 },
	{ "8-bit", .eight_bit = true, .khz = 190 },
	{ "8-bit, no R/W", .eight_bit = true, .write_only = true, .khz = 190 },
	{ "4-bit, 120 kHz", .khz = 120 },
	{ "4-bit, no R/W, 120 kHz", .write_only = true, .khz = 120 },
	{ "8-bit, 120 kHz", .eight_bit = true, .khz = 120 },
	{ "WS0010", .kind = SIM_WS0010 },
	{ "WS0010, no R/W", .kind = SIM_WS0010, .write_only = true },
};

KUNIT_ARRAY_PARAM(wiring, wirings, rig_describe);

/* Half-way through a byte after each nibble; between bytes; in 8-bit mode. */
enum { BETWEEN_BYTES = 16, EIGHT_BIT, STATES };

static void upset(struct sim_chip *chip, unsigned int state)
{
	chip->half_way = state < BETWEEN_BYTES;
	chip->first_nibble = state % 16;
	chip->eight_bit = state == EIGHT_BIT;
	chip->two_line = state % 2;
	chip->increment = false;
	chip->shift_on_write = true;
	chip->blink = true;
	chip->shift = 5;
	chip->in_cgram = true;
	chip->address = 9;
	memset(chip->ddram, '#', SIM_DDRAM);
}

static void expect_clean(struct rig *rig, unsigned int state)
{
	KUNIT_EXPECT_STREQ_MSG(rig->test, rig_glass(rig), "one|two", "from state %u", state);
	KUNIT_EXPECT_FALSE(rig->test, rig->panel.chips[0].blink);
	KUNIT_ASSERT_EQ_MSG(rig->test, sim_panel_breaches(&rig->panel), 0, "from state %u", state);
}

static void starts_from_any_state(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value);
	unsigned int state;

	rig_print(rig, "before the reboot");
	for (state = 0; state < STATES; state++) {
		upset(rig->panel.chips, state);
		rig_reload_driver(rig);
		rig_print(rig, "one\ntwo");
		expect_clean(rig, state);
	}
}

static void starts_after_a_failed_power_on_reset(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value);

	sim_panel_suffer(&rig->panel, &(struct sim_mishap){ .fault = SIM_BROWNOUT }, rig->now);
	rig_reload_driver(rig);
	rig_print(rig, "one\ntwo");
	expect_clean(rig, EIGHT_BIT);
}

static void resynchronises_from_any_state(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value);
	unsigned int state;

	rig_print(rig, "one\ntwo");
	for (state = 0; state < STATES; state++) {
		upset(rig->panel.chips, state);
		KUNIT_EXPECT_EQ(test, rig_repaint(rig), 0);
		expect_clean(rig, state);
	}
}

static void resynchronising_a_healthy_panel_does_not_show(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value);

	rig->may_shift = false;
	rig_print(rig, " æøå\n two\e[LL");
	sim_glass_watch(&rig->panel);
	rig->panel.watching = true;
	memset(rig->panel.part.counters, 0, sizeof(rig->panel.part.counters));

	KUNIT_EXPECT_EQ(test, rig_repaint(rig), 0);
	KUNIT_EXPECT_GE(test, rig_count(rig, SIM_DDRAM_WRITES), 32);
	KUNIT_EXPECT_EQ(test, rig_count(rig, SIM_GLASS_CHANGES), 0);
	KUNIT_EXPECT_EQ(test, rig_count(rig, SIM_CLEARS), 0);
	KUNIT_EXPECT_EQ(test, rig_count(rig, SIM_DISPLAY_OFFS), 0);
}

static struct kunit_case controller_cases[] = {
	KUNIT_CASE_PARAM(starts_from_any_state, wiring_gen_params),
	KUNIT_CASE_PARAM(starts_after_a_failed_power_on_reset, wiring_gen_params),
	KUNIT_CASE_PARAM(resynchronises_from_any_state, wiring_gen_params),
	KUNIT_CASE_PARAM(resynchronising_a_healthy_panel_does_not_show, wiring_gen_params),
	{}
};

static struct kunit_suite controller_suite = {
	.name = "hd44780-controller",
	.test_cases = controller_cases,
};

kunit_test_suite(controller_suite);

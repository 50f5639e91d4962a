// SPDX-License-Identifier: GPL-2.0
/* Initialisation and resynchronisation, from every state that an interface can be in. */

#include "rig.h"

static const struct rig_setup wirings[] = {
	{ "4-bit", .khz = 190 },
	{ "4-bit, no R/W", .write_only = true, .khz = 190 },
	{ "8-bit", .eight_bit = true, .khz = 190 },
	{ "8-bit, no R/W", .eight_bit = true, .write_only = true, .khz = 190 },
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
		KUNIT_EXPECT_EQ(test, hd44780_painter_repaint(&rig->painter, &rig->frame), 0);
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

	KUNIT_EXPECT_EQ(test, hd44780_painter_repaint(&rig->painter, &rig->frame), 0);
	KUNIT_EXPECT_GE(test, rig_count(rig, SIM_DDRAM_WRITES), 32);
	KUNIT_EXPECT_EQ(test, rig_count(rig, SIM_GLASS_CHANGES), 0);
	KUNIT_EXPECT_EQ(test, rig_count(rig, SIM_CLEARS), 0);
	KUNIT_EXPECT_EQ(test, rig_count(rig, SIM_DISPLAY_OFFS), 0);
}

/* What the driver does every refresh_ms, and again if that fails. */
static void refresh(struct rig *rig)
{
	struct hd44780_painter *painter = &rig->painter;
	int err;

	if (hd44780_audit_check(&rig->audit, painter) == HD44780_HEALTHY)
		err = hd44780_painter_paint(painter, &rig->frame);
	else
		err = hd44780_painter_repaint(painter, &rig->frame);
	if (err) {
		painter->started = false;
		KUNIT_EXPECT_EQ(rig->test, hd44780_painter_paint(painter, &rig->frame), 0);
	}
	hd44780_audit_done(&rig->audit, painter, &rig->frame);
}

/* 110 strobes reach through the repaint after a write, and the check after that. */
static void on_eight_lines_a_fault_in_a_refresh_is_mended_by_the_next(struct kunit *test)
{
	static const enum sim_fault faults[] = { SIM_LOST_STROBE, SIM_POWER_CUT, SIM_BROWNOUT };
	struct rig *rig = rig_create(test, &(struct rig_setup){ "8x2", 8, 2, .eight_bit = true });
	struct sim_mishap mishap = {};
	unsigned int i;

	rig->may_shift = false;
	for (i = 0; i < ARRAY_SIZE(faults); i++) {
		mishap.fault = faults[i];
		for (mishap.after = 1; mishap.after <= 110; mishap.after++) {
			rig_print(rig, "\fother");
			rig_print(rig, "\f\e[LG10102030405060708;\e[LC01234\1\nabcdef");
			sim_panel_suffer(&rig->panel, &mishap, rig->now);
			while (sim_panel_fault_pending(&rig->panel))
				refresh(rig);

			rig->now += NSEC_PER_SEC;
			refresh(rig);
			KUNIT_ASSERT_STREQ_MSG(test, rig_glass(rig),
					       "01234[0102030405060708]|abcdef",
					       "fault %u after %u", mishap.fault, mishap.after);
		}
	}
}

static struct kunit_case controller_cases[] = {
	KUNIT_CASE_PARAM(starts_from_any_state, wiring_gen_params),
	KUNIT_CASE_PARAM(starts_after_a_failed_power_on_reset, wiring_gen_params),
	KUNIT_CASE_PARAM(resynchronises_from_any_state, wiring_gen_params),
	KUNIT_CASE_PARAM(resynchronising_a_healthy_panel_does_not_show, wiring_gen_params),
	KUNIT_CASE(on_eight_lines_a_fault_in_a_refresh_is_mended_by_the_next),
	{}
};

static struct kunit_suite controller_suite = {
	.name = "hd44780-controller",
	.test_cases = controller_cases,
};

kunit_test_suite(controller_suite);

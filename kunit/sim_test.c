// SPDX-License-Identifier: GPL-2.0
/* The simulated panel can fail: each way of breaking the datasheet is reported. */

#include <kunit/test.h>

#include "../sim/glass.h"
#include "../sim/panel.h"

#define ALL_PINS	(BIT(SIM_PINS) - 1)
#define LISTENING	(ALL_PINS & ~SIM_DATA_PINS)
#define RS		BIT(SIM_RS)
#define RW		BIT(SIM_RW)
#define E		BIT(SIM_E1)

#define MS		NSEC_PER_MSEC
#define EXEC_NS		37000

static struct sim_panel *panel_of(struct kunit *test)
{
	return test->priv;
}

static void after(struct kunit *test, u64 ns, u32 levels, u32 driven)
{
	sim_panel_drive(panel_of(test), levels, driven, panel_of(test)->now + ns);
}

/* One strobe on eight lines, which ends @ns from now. */
static void send(struct kunit *test, u64 ns, u32 levels)
{
	after(test, ns - 540, levels, ALL_PINS);
	after(test, 60, levels | E, ALL_PINS);
	after(test, 480, levels, ALL_PINS);
}

/* Samples the lines @ns from now. */
static u8 receive(struct kunit *test, u64 ns, u32 rs)
{
	u8 byte;

	after(test, ns - 420, rs | RW, LISTENING);
	after(test, 60, rs | RW | E, LISTENING);
	byte = sim_panel_sense(panel_of(test), panel_of(test)->now + 360);
	after(test, 120, rs | RW, LISTENING);
	return byte;
}

static void expect_glass(struct kunit *test, const char *expected)
{
	char text[100];

	sim_glass_text(panel_of(test), text, sizeof(text));
	KUNIT_EXPECT_STREQ(test, text, expected);
}

static void expect_only(struct kunit *test, enum sim_counter breach)
{
	KUNIT_EXPECT_EQ(test, panel_of(test)->part.counters[breach], 1);
	KUNIT_EXPECT_EQ(test, sim_panel_breaches(panel_of(test)), 1);
}

/* A 16x2 that is switched on, and idle with all pins low. */
static int switch_on(struct kunit *test)
{
	struct sim_panel *panel = kunit_kzalloc(test, sizeof(*panel), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, panel);
	test->priv = panel;
	panel->columns = 16;
	panel->rows = 2;
	panel->chip_count = 1;
	sim_panel_set_speed(panel, SIM_HD44780, 270);
	sim_panel_power_on(panel, NSEC_PER_SEC);

	send(test, 40 * MS, 0x38);
	send(test, EXEC_NS, 0x0c);
	after(test, MS, 0, ALL_PINS);
	after(test, MS, 0, ALL_PINS);
	return 0;
}

static void the_datasheets_limits_are_no_breach(struct kunit *test)
{
	send(test, MS, RS | 'o');
	send(test, EXEC_NS, RS | 'k');
	KUNIT_EXPECT_EQ(test, receive(test, MS, 0), 2);
	expect_glass(test, "ok|");
	KUNIT_EXPECT_EQ(test, sim_panel_breaches(panel_of(test)), 0);
}

struct pin_step {
	u32 after_ns, levels, driven;
};

struct breach_case {
	const char *name;
	enum sim_counter breach;
	struct pin_step steps[4];
};

/* Each misses its limit by one nanosecond. */
static const struct breach_case breach_cases[] = {
	{ "a short pulse", SIM_PULSE, { { 1, E }, { 479, 0 } } },
	{ "a short cycle", SIM_CYCLE, { { 1, E }, { 480, 0 }, { 719, E } } },
	{ "RS set late", SIM_ADDRESS_SETUP, { { 1, RS }, { 59, RS | E } } },
	{ "RS changed early", SIM_ADDRESS_HOLD, { { 1, E }, { 480, 0 }, { 19, RS } } },
	{ "RS changed in the pulse", SIM_ADDRESS_HOLD, { { 1, E }, { 480, RS | E } } },
	{ "data set late", SIM_DATA_SETUP, { { 1, E }, { 480, E | 0x80 }, { 194, 0x80 } } },
	{ "data changed early", SIM_DATA_HOLD, { { 1, E }, { 480, 0 }, { 19, 0x80 } } },
	{ "data driven at the start of a read", SIM_FIGHT, { { 1, RW }, { 60, RW | E } } },
	{ "one line driven later in a read", SIM_FIGHT,
	  { { 1, RW, LISTENING }, { 60, RW | E, LISTENING }, { 400, RW | E, LISTENING | 0x10 } } },
};

KUNIT_ARRAY_PARAM_DESC(breach, breach_cases, name);

static void bad_timing_is_reported(struct kunit *test)
{
	const struct breach_case *bad = test->param_value;
	const struct pin_step *step;

	for (step = bad->steps; step->after_ns; step++)
		after(test, step->after_ns, step->levels, step->driven ?: ALL_PINS);
	expect_only(test, bad->breach);
}

static void a_write_while_busy_is_reported_and_lost(struct kunit *test)
{
	send(test, MS, RS | 'a');
	send(test, EXEC_NS - 1, RS | 'b');
	send(test, MS, RS | 'c');
	expect_glass(test, "ac|");
	expect_only(test, SIM_BUSY);
}

static void a_slow_oscillator_is_busy_for_longer(struct kunit *test)
{
	sim_panel_set_speed(panel_of(test), SIM_HD44780, 190);
	send(test, MS, RS | 'a');
	KUNIT_EXPECT_EQ(test, receive(test, 52000, 0) & 0x80, 0x80);
	KUNIT_EXPECT_EQ(test, receive(test, 1500, 0) & 0x80, 0);

	send(test, MS, 0x01);
	send(test, 2150000, RS | 'b');
	expect_only(test, SIM_BUSY);
}

static void a_write_too_soon_after_power_on_is_reported(struct kunit *test)
{
	sim_panel_power_on(panel_of(test), panel_of(test)->now + MS);
	send(test, 39 * MS, 0x30);
	expect_only(test, SIM_POWER_ON);
}

static void a_read_sampled_early_is_reported(struct kunit *test)
{
	after(test, 1, RW, LISTENING);
	after(test, 60, RW | E, LISTENING);
	KUNIT_EXPECT_EQ(test, sim_panel_sense(panel_of(test), panel_of(test)->now + 359) & 0xff,
			0xff);
	expect_only(test, SIM_READ_DELAY);
}

static void an_early_poll_of_an_st7066u_is_reported(struct kunit *test)
{
	sim_panel_set_speed(panel_of(test), SIM_ST7066U, 270);
	send(test, MS, RS | 'a');
	receive(test, 79000, 0);
	expect_only(test, SIM_EARLY_POLL);
}

static void the_address_settles_after_the_flag_drops(struct kunit *test)
{
	send(test, MS, 0x80 | 0x45);
	KUNIT_EXPECT_EQ(test, receive(test, EXEC_NS + 1000, 0), 0);
	KUNIT_EXPECT_EQ(test, receive(test, 8000, 0), 0x45);
}

static void a_read_after_a_write_needs_the_address_set(struct kunit *test)
{
	send(test, MS, RS | 'a');
	KUNIT_EXPECT_NE(test, receive(test, MS, RS), ' ');
	send(test, MS, 0x80 | 1);
	KUNIT_EXPECT_EQ(test, receive(test, MS, RS), ' ');
}

static void a_stray_strobe_garbles_four_bit_mode(struct kunit *test)
{
	const struct sim_mishap stray = { .fault = SIM_STRAY_STROBE };

	send(test, MS, 0x28);
	send(test, MS, RS | 0x40);
	send(test, MS, RS | 0x50);
	expect_glass(test, "E|");

	sim_panel_suffer(panel_of(test), &stray, panel_of(test)->now + MS);
	send(test, MS, RS | 0x40);
	send(test, MS, RS | 0x50);
	expect_glass(test, "ET|");
}

static void the_entry_mode_and_the_shift_move_the_text(struct kunit *test)
{
	send(test, MS, 0x80 | 5);
	send(test, MS, 0x04);
	send(test, MS, RS | 'b');
	send(test, MS, RS | 'a');
	expect_glass(test, "    ab|");
	send(test, MS, 0x18);
	expect_glass(test, "   ab|");
	send(test, MS, 0x05);
	send(test, MS, RS | '>');
	expect_glass(test, "   >ab|");
}

static void take(struct kunit *test, bool rs, u8 byte)
{
	sim_panel_take_byte(panel_of(test), rs, byte, panel_of(test)->now + MS);
}

static void a_us2066_rom_change_in_sight_is_reported(struct kunit *test)
{
	sim_panel_set_speed(panel_of(test), SIM_US2066, 270);
	take(test, false, 0x2a);
	take(test, false, 0x72);
	take(test, true, 0x00);
	KUNIT_EXPECT_EQ(test, sim_panel_breaches(panel_of(test)), 0);

	take(test, false, 0x72);
	take(test, true, 0x04);
	expect_only(test, SIM_ROM_CHANGE);
	KUNIT_EXPECT_NE(test, panel_of(test)->chips[0].ddram[0], ' ');
}

static void a_short_reset_pulse_is_reported(struct kunit *test)
{
	struct sim_panel *panel = panel_of(test);

	sim_panel_drive_reset(panel, true, panel->now + MS);
	sim_panel_drive_reset(panel, false, panel->now + MS);
	sim_panel_drive_reset(panel, true, panel->now + 99999);
	expect_only(test, SIM_RESET_PULSE);
}

static void a_line_raised_without_supply_is_counted(struct kunit *test)
{
	const struct sim_mishap unplug = { .fault = SIM_POWER_OFF };

	sim_panel_suffer(panel_of(test), &unplug, panel_of(test)->now + MS);
	after(test, MS, RS, ALL_PINS);
	after(test, MS, 0, ALL_PINS);
	KUNIT_EXPECT_EQ(test, panel_of(test)->part.counters[SIM_BACKFEEDS], 1);
}

static struct kunit_case sim_cases[] = {
	KUNIT_CASE(the_datasheets_limits_are_no_breach),
	KUNIT_CASE_PARAM(bad_timing_is_reported, breach_gen_params),
	KUNIT_CASE(a_write_while_busy_is_reported_and_lost),
	KUNIT_CASE(a_slow_oscillator_is_busy_for_longer),
	KUNIT_CASE(a_write_too_soon_after_power_on_is_reported),
	KUNIT_CASE(a_read_sampled_early_is_reported),
	KUNIT_CASE(an_early_poll_of_an_st7066u_is_reported),
	KUNIT_CASE(the_address_settles_after_the_flag_drops),
	KUNIT_CASE(a_read_after_a_write_needs_the_address_set),
	KUNIT_CASE(a_stray_strobe_garbles_four_bit_mode),
	KUNIT_CASE(the_entry_mode_and_the_shift_move_the_text),
	KUNIT_CASE(a_us2066_rom_change_in_sight_is_reported),
	KUNIT_CASE(a_short_reset_pulse_is_reported),
	KUNIT_CASE(a_line_raised_without_supply_is_counted),
	{}
};

static struct kunit_suite sim_suite = {
	.name = "hd44780-sim",
	.init = switch_on,
	.test_cases = sim_cases,
};

kunit_test_suite(sim_suite);

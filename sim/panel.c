// SPDX-License-Identifier: GPL-2.0
/* The module's pins: watches their timing, and lets accidents happen. */

#include <linux/minmax.h>
#include <linux/time64.h>

#include "chip.h"
#include "glass.h"
#include "panel.h"

/* Nanoseconds: the worst of all known parts. */
#define T_CYCE	1200
#define T_PWEH	480
#define T_AS	60
#define T_AH	20
#define T_DSW	195
#define T_H	20
#define T_DDR	360
#define T_RESET	100000

#define SELECT_PINS	(BIT(SIM_RS) | BIT(SIM_RW))
#define ENABLE_PINS	(BIT(SIM_E1) | BIT(SIM_E2))
#define PULLED_UP	(SIM_DATA_PINS | SELECT_PINS)

void sim_panel_set_speed(struct sim_panel *panel, enum sim_kind kind, unsigned int khz)
{
	/* At the typical oscillator. */
	static const struct {
		u32 exec_ns, clear_ns;
	} times[SIM_KINDS] = {
		[SIM_HD44780] = { 37000, 1520000 },
		[SIM_ST7066U] = { 37000, 1520000 },
		[SIM_WS0010] = { 37000, 6200000 },
		[SIM_AIP31068] = { 43000, 1520000 },
		[SIM_RW1063] = { 18500, 760000 },
		[SIM_ST7032] = { 26300, 1080000 },
		[SIM_ST7036] = { 26300, 1080000 },
		[SIM_US2066] = { 37000, 1520000 },
	};

	panel->part.kind = kind;
	panel->part.exec_ns = times[kind].exec_ns * 270 / khz;
	panel->part.clear_ns = times[kind].clear_ns;
	panel->part.reset_ns = 500 * NSEC_PER_MSEC;
	if (kind != SIM_WS0010) {
		panel->part.clear_ns = times[kind].clear_ns * 270 / khz;
		panel->part.reset_ns = 10000 * 270 / khz * NSEC_PER_USEC;
	}
	panel->part.settle_ns = 1500 * NSEC_PER_USEC / khz;
}

/* An I2C transfer reports its bytes late, so time may seem to run backwards. */
static u64 advance(struct sim_panel *panel, u64 now)
{
	panel->now = max(panel->now, now);
	return panel->now;
}

/* Brings the time that the backlight has been on up to date. */
void sim_panel_count_light(struct sim_panel *panel, u64 now)
{
	if (now <= panel->light_counted_at)
		return;
	if (panel->levels & BIT(SIM_LIGHT))
		panel->part.counters[SIM_LIGHT_NS] += now - panel->light_counted_at;
	panel->light_counted_at = now;
}

static void power_chips(struct sim_panel *panel, bool reset_works)
{
	unsigned int i;

	for (i = 0; i < panel->chip_count; i++) {
		panel->chips[i].part = &panel->part;
		sim_chip_power_on(&panel->chips[i], reset_works, panel->now);
	}
	panel->powered = true;
	panel->power_cuts++;
}

void sim_panel_power_on(struct sim_panel *panel, u64 now)
{
	advance(panel, now);
	power_chips(panel, true);
	sim_panel_drive(panel, 0, 0, now);
}

static bool level(const struct sim_panel *panel, enum sim_pin pin)
{
	return panel->levels & BIT(pin);
}

static void check(struct sim_panel *panel, u64 since, unsigned int least, enum sim_counter breach)
{
	if (panel->now - since < least)
		panel->part.counters[breach]++;
}

static bool panel_drives(const struct sim_panel *panel)
{
	return panel->powered && level(panel, SIM_RW) && panel->levels & ENABLE_PINS;
}

static void strike(struct sim_panel *panel, const struct sim_mishap *mishap)
{
	unsigned int number = mishap->chip % panel->chip_count;
	struct sim_chip *chip = &panel->chips[number];
	bool rs = level(panel, SIM_RS), rw = level(panel, SIM_RW);

	switch (mishap->fault) {
	case SIM_STRAY_STROBE:
		sim_chip_rise(chip, rs, rw, panel->now);
		sim_chip_fall(chip, rs, rw, panel->levels, panel->now);
		break;
	case SIM_LOST_STROBE:
		panel->lose_strobe[number] = true;
		break;
	case SIM_POWER_CUT:
	case SIM_POWER_BACK:
	case SIM_BROWNOUT:
		power_chips(panel, mishap->fault != SIM_BROWNOUT);
		break;
	case SIM_POWER_OFF:
		panel->powered = false;
		break;
	case SIM_FLIP_DDRAM:
		chip->ddram[mishap->at % SIM_DDRAM] ^= 0x04;
		break;
	case SIM_FLIP_CGRAM:
		chip->cgram[mishap->at % SIM_CGRAM] ^= 0x04;
		break;
	case SIM_GROUND_RW:
	case SIM_CONNECT_RW:
		panel->rw_grounded = mishap->fault == SIM_GROUND_RW;
		break;
	case SIM_DROP_MESSAGE:
		panel->drop_message = true;
		break;
	case SIM_BREAK_SUPPLY:
	case SIM_MEND_SUPPLY:
		panel->supply_broken = mishap->fault == SIM_BREAK_SUPPLY;
		break;
	default:
		chip->stuck = mishap->fault == SIM_STICK;
	}
}

void sim_panel_suffer(struct sim_panel *panel, const struct sim_mishap *mishap, u64 now)
{
	advance(panel, now);
	panel->pending = *mishap;
	if (!mishap->after)
		strike(panel, mishap);
}

/* Whether a fault is still waiting for its strobe. */
bool sim_panel_fault_pending(const struct sim_panel *panel)
{
	return panel->pending.after || panel->lose_strobe[0] || panel->lose_strobe[1];
}

static void count_down(struct sim_panel *panel)
{
	if (panel->pending.after && !--panel->pending.after)
		strike(panel, &panel->pending);
}

static void rise(struct sim_panel *panel, unsigned int i)
{
	check(panel, panel->rose_at[i], T_CYCE, SIM_CYCLE);
	check(panel, panel->selected_at, T_AS, SIM_ADDRESS_SETUP);
	panel->rose_at[i] = panel->now;

	panel->deaf[i] = panel->lose_strobe[i] || !panel->powered;
	panel->lose_strobe[i] = false;
	panel->output = panel->deaf[i] ? SIM_DATA_PINS :
			sim_chip_rise(&panel->chips[i], level(panel, SIM_RS),
				      level(panel, SIM_RW), panel->now);
}

static void fall(struct sim_panel *panel, unsigned int i)
{
	bool rw = level(panel, SIM_RW);

	check(panel, panel->rose_at[i], T_PWEH, SIM_PULSE);
	panel->fell_at = panel->now;
	if (!rw) {
		check(panel, panel->data_changed_at, T_DSW, SIM_DATA_SETUP);
		panel->wrote_at = panel->now;
	}

	if (!panel->deaf[i] && panel->powered)
		sim_chip_fall(&panel->chips[i], level(panel, SIM_RS), rw,
			      rw ? panel->output : panel->levels, panel->now);
	if (panel->watching && !rw)
		sim_glass_watch(panel);
	count_down(panel);
}

/* A byte from the controller's own I2C interface. Faults take it for a strobe. */
void sim_panel_take_byte(struct sim_panel *panel, bool rs, u8 byte, u64 now)
{
	now = advance(panel, now);
	panel->levels = byte | (rs ? BIT(SIM_RS) : 0) | BIT(SIM_LIGHT);
	if (panel->powered && !panel->lose_strobe[0])
		sim_chip_fall(panel->chips, rs, false, byte, now);
	panel->lose_strobe[0] = false;
	if (panel->watching)
		sim_glass_watch(panel);
	count_down(panel);
}

/**
 * sim_panel_drive() - the host changes the pins, all at one instant
 * @panel: the panel
 * @levels: of the pins that it drives
 * @driven: those pins; the others float
 * @now: the time
 */
void sim_panel_drive(struct sim_panel *panel, u32 levels, u32 driven, u64 now)
{
	u32 changed, held_high;
	unsigned int i;
	bool fighting;

	now = advance(panel, now);
	levels = (levels & driven) | (PULLED_UP & ~panel->pulled_down & ~driven);
	levels = (levels & ~panel->stuck_low) | panel->stuck_high;
	if (panel->rw_grounded)
		levels &= ~BIT(SIM_RW);
	if (panel->chip_count == 1)
		levels &= ~BIT(SIM_E2);
	changed = levels ^ panel->levels;
	held_high = levels & panel->levels & ENABLE_PINS;

	for (i = 0; i < panel->chip_count; i++)
		if (changed & ~levels & BIT(SIM_E1 + i))
			fall(panel, i);

	if (changed & SELECT_PINS) {
		check(panel, held_high ? now : panel->fell_at, T_AH, SIM_ADDRESS_HOLD);
		panel->selected_at = now;
	}
	if (changed & SIM_DATA_PINS) {
		check(panel, panel->wrote_at, T_H, SIM_DATA_HOLD);
		panel->data_changed_at = now;
	}
	if (changed & BIT(SIM_LIGHT))
		sim_panel_count_light(panel, now);
	if (!panel->powered && levels & driven & ~sim_panel_backfed(panel))
		panel->part.counters[SIM_BACKFEEDS]++;
	panel->levels = levels;
	panel->driven = driven;

	for (i = 0; i < panel->chip_count; i++)
		if (changed & levels & BIT(SIM_E1 + i))
			rise(panel, i);

	fighting = panel_drives(panel) &&
		   (driven & SIM_DATA_PINS || (levels & ENABLE_PINS) == ENABLE_PINS);
	if (fighting && !panel->fighting)
		panel->part.counters[SIM_FIGHT]++;
	panel->fighting = fighting;
}

/* The levels that the host sees. Without power the panel drags its inputs low. */
u32 sim_panel_sense(struct sim_panel *panel, u64 now)
{
	u64 rose_at = panel->rose_at[level(panel, SIM_E2)];
	u32 levels;

	now = advance(panel, now);
	if (!panel->powered)
		return panel->levels & panel->driven;
	if (!panel_drives(panel))
		return panel->levels;

	check(panel, rose_at, T_DDR, SIM_READ_DELAY);
	if (now - rose_at < T_DDR)
		return panel->levels;
	levels = (panel->levels | (SIM_DATA_PINS & ~panel->driven)) &
		 (panel->output | ~SIM_DATA_PINS);
	return (levels & ~panel->stuck_low) | panel->stuck_high;
}

/* The host drives the reset pin, which is active low. Releasing it is like power-on. */
void sim_panel_drive_reset(struct sim_panel *panel, bool high, u64 now)
{
	now = advance(panel, now);
	if (high == panel->reset_high)
		return;

	panel->reset_high = high;
	if (!high) {
		panel->reset_fell_at = now;
	} else if (panel->powered) {
		check(panel, max(panel->reset_fell_at, panel->chips[0].powered_at), T_RESET,
		      SIM_RESET_PULSE);
		power_chips(panel, true);
	} else {
		panel->part.counters[SIM_BACKFEEDS]++;
	}
}

/* The pins that the host drives high while the panel has no supply. */
u32 sim_panel_backfed(const struct sim_panel *panel)
{
	if (panel->powered)
		return 0;
	return (panel->levels & panel->driven) | (panel->reset_high ? BIT(SIM_PINS) : 0);
}

u64 sim_panel_breaches(const struct sim_panel *panel)
{
	unsigned int i;
	u64 sum = 0;

	for (i = 0; i < SIM_BREACHES; i++)
		sum += panel->part.counters[i];
	return sum;
}

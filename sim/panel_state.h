/* SPDX-License-Identifier: GPL-2.0 */
/* What a module is made of, and the state of its pins. */
#ifndef SIM_PANEL_STATE_H
#define SIM_PANEL_STATE_H

#include <linux/bits.h>

#include "chip_state.h"

#define SIM_MAX_COLUMNS	40
#define SIM_MAX_ROWS	4

/* Bit numbers of the pins, and the lines of the GPIO chip; DB0-7 are 0-7. */
enum sim_pin { SIM_RS = 8, SIM_RW, SIM_E1, SIM_E2, SIM_LIGHT, SIM_PINS };

/* For a pin of an expander that does not lead to the panel. */
#define SIM_NOWHERE	SIM_PINS

#define SIM_DATA_PINS	0xff

enum sim_fault {
	SIM_STRAY_STROBE,
	SIM_LOST_STROBE,
	SIM_POWER_CUT,		/* and back at once */
	SIM_BROWNOUT,		/* the same, but the power-on reset fails */
	SIM_POWER_OFF,
	SIM_POWER_BACK,
	SIM_FLIP_DDRAM,
	SIM_FLIP_CGRAM,
	SIM_STICK,		/* the busy flag stays set */
	SIM_UNSTICK,
	SIM_GROUND_RW,
	SIM_CONNECT_RW,
	SIM_DROP_MESSAGE,	/* the next one on I2C is not acknowledged */
	SIM_BREAK_SUPPLY,	/* the regulator refuses to come on */
	SIM_MEND_SUPPLY,
	SIM_FAULTS
};

struct sim_mishap {
	enum sim_fault fault;
	unsigned int chip;
	unsigned int at;	/* the byte to flip */
	unsigned int after;	/* strobes to let pass first */
};

/* One cell of the glass: a ROM code, or the dots of a glyph. */
struct sim_cell {
	bool is_glyph;
	u8 code;
	u8 rows[11];
};

/* A module: glass, controllers and pins. Fill in the first group, then power it on. */
struct sim_panel {
	struct sim_part part;
	unsigned int columns, rows, chip_count;
	unsigned int third_row;	/* its position in the first display line */
	bool split;
	bool rw_grounded;
	bool has_reset_pin;
	u32 pulled_down;	/* pins that the host pulls low while nobody drives them */
	u32 stuck_low, stuck_high;	/* pins that are shorted to ground, and to the supply */

	struct sim_chip chips[2];
	bool powered;
	unsigned int power_cuts;
	u32 levels, driven;
	u8 output;
	bool fighting, reset_high;
	u64 now, rose_at[2], fell_at, wrote_at, selected_at, data_changed_at;
	u64 light_counted_at, reset_fell_at;

	struct sim_mishap pending;
	bool lose_strobe[2], deaf[2], drop_message, supply_broken;

	/* Counts changes of the glass, which is slow. */
	bool watching;
	struct sim_cell seen[SIM_MAX_ROWS][SIM_MAX_COLUMNS];
};

static inline bool sim_panel_is_running(const struct sim_panel *panel)
{
	return panel->powered && (panel->reset_high || !panel->has_reset_pin);
}

#endif

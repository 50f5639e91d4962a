/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_TARGET_H
#define SIM_TARGET_H

#include "sim.h"

#define SIM_TARGET_REGISTERS	48

/**
 * struct sim_target - a chip on the simulated I2C bus
 * @address: where it answers
 * @registers: what it holds
 * @register_count: how many of those it has
 * @power_cuts: the panel's count when this chip last came up
 * @power_on: optional: puts it in the state that it comes up in
 * @write: takes byte number @n of a message
 * @read: gives a byte; NULL if the chip does not acknowledge a read
 *
 * All are called under the simulator's lock.
 */
struct sim_target {
	u32 address;
	u8 registers[SIM_TARGET_REGISTERS];
	unsigned int register_count;
	unsigned int power_cuts;
	void (*power_on)(struct sim_target *target, u64 now);
	void (*write)(struct sim_target *target, unsigned int n, u8 byte, u64 now);
	u8 (*read)(struct sim_target *target, u64 now);
};

/* The panel's pin on each pin of an expander. Without @sim, none leads to a panel. */
struct sim_wiring {
	struct sim *sim;
	unsigned int count;
	u32 pins[16];
	u32 lows;	/* the pins that the expander drives low */
};

int sim_wiring_read(struct sim_wiring *wiring, struct sim *sim, const u32 *usual,
		    unsigned int count);
void sim_wiring_drive(struct sim_wiring *wiring, u32 port, u32 outputs, u64 now);
u32 sim_wiring_sense(const struct sim_wiring *wiring, u64 now);

/* Device-managed; they return an ERR_PTR() on failure. */
struct sim_target *sim_pcf8574_create(struct sim *sim, bool has_panel);
struct sim_target *sim_mcp230xx_create(struct sim *sim, unsigned int ports, bool has_panel);
struct sim_target *sim_native_create(struct sim *sim);
struct sim_target *sim_registers_create(struct sim *sim);
struct sim_target *sim_light_create(struct sim *sim, const char *name);

/* What the light chip shines, as 0xRRGGBB. */
u32 sim_light_colour(struct sim_target *target);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_H
#define SIM_H

#include <linux/device.h>
#include <linux/spinlock.h>

#include "panel.h"

struct sim_target;

/* A simulated panel as a device. */
struct sim {
	struct device *dev;
	const char *rom;
	u32 inverted;		/* pins that have an inverter in front of them */
	bool has_regulator;

	spinlock_t lock;	/* guards what follows, and the state of the front end */
	struct sim_panel panel;
	u32 expander_lows;	/* the pins that an expander drives low */
	u32 pressed;		/* the pins of an expander that a button pulls low */
	struct sim_target *bystander;	/* another chip on the I2C bus, or NULL */
	struct sim_target *light;	/* the chip that lights the panel, or NULL */
};

/* The two front ends; device-managed. */
int sim_gpio_add(struct sim *sim);
int sim_i2c_add(struct sim *sim);

int sim_reset_add(struct sim *sim);
int sim_supply_add(struct sim *sim);

bool sim_is_lit(const struct sim *sim);
void sim_switch_supply(struct sim *sim, bool on);

void sim_debugfs_init(void);
void sim_debugfs_exit(void);
int sim_debugfs_add(struct sim *sim);

#endif

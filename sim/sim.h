/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_H
#define SIM_H

#include <linux/device.h>
#include <linux/spinlock.h>

#include "panel.h"

/* A simulated panel as a device. */
struct sim {
	struct device *dev;
	const char *rom;
	u32 inverted;		/* pins that have an inverter in front of them */

	spinlock_t lock;	/* guards the panel, and the pin state of its front end */
	struct sim_panel panel;
};

/* The two front ends; device-managed. */
int sim_gpio_add(struct sim *sim);
int sim_backpack_add(struct sim *sim);

void sim_debugfs_init(void);
void sim_debugfs_exit(void);
int sim_debugfs_add(struct sim *sim);

#endif

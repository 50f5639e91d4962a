// SPDX-License-Identifier: GPL-2.0
/* The wires between an expander's pins and the panel's. */

#include <linux/property.h>

#include "target.h"

int sim_wiring_read(struct sim_wiring *wiring, struct sim *sim, const u32 *usual,
		    unsigned int count)
{
	unsigned int i;

	wiring->sim = sim;
	wiring->count = count;
	memcpy(wiring->pins, usual, count * sizeof(*usual));
	device_property_read_u32_array(sim->dev, "sim,wiring", wiring->pins, count);
	for (i = 0; i < count; i++)
		if (wiring->pins[i] > SIM_NOWHERE)
			return dev_err_probe(sim->dev, -EINVAL, "sim,wiring: no such pin\n");
	return 0;
}

/* The pins in @outputs take their level in @port, and the others float. */
void sim_wiring_drive(struct sim_wiring *wiring, u32 port, u32 outputs, u64 now)
{
	u32 levels = 0, driven = 0;
	unsigned int i;

	wiring->lows = outputs & ~port;
	if (!wiring->sim)
		return;

	for (i = 0; i < wiring->count; i++) {
		if (wiring->pins[i] == SIM_NOWHERE)
			continue;
		if (port & BIT(i))
			levels |= BIT(wiring->pins[i]);
		if (outputs & BIT(i))
			driven |= BIT(wiring->pins[i]);
	}
	wiring->sim->expander_lows = wiring->lows;
	sim_panel_drive(&wiring->sim->panel, levels ^ wiring->sim->inverted, driven, now);
}

/* A pin that leads nowhere reads high, unless the expander or a button pulls it low. */
u32 sim_wiring_sense(const struct sim_wiring *wiring, u64 now)
{
	u32 levels, port = 0;
	unsigned int i;

	if (!wiring->sim)
		return ~wiring->lows;

	levels = sim_panel_sense(&wiring->sim->panel, now) ^ wiring->sim->inverted;
	for (i = 0; i < wiring->count; i++)
		if (levels & BIT(wiring->pins[i]) || wiring->pins[i] == SIM_NOWHERE)
			port |= BIT(i);
	return port & ~wiring->lows & ~wiring->sim->pressed;
}

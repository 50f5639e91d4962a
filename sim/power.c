// SPDX-License-Identifier: GPL-2.0
/* Whether the panel and its light have power. */

#include <linux/ktime.h>

#include "target.h"

bool sim_is_lit(const struct sim *sim)
{
	if (IS_ENABLED(CONFIG_I2C) && sim->light)
		return sim_light_colour(sim->light);
	return sim->panel.powered && sim->panel.levels & BIT(SIM_LIGHT);
}

void sim_switch_supply(struct sim *sim, bool on)
{
	struct sim_mishap mishap = { .fault = on ? SIM_POWER_BACK : SIM_POWER_OFF };

	spin_lock_irq(&sim->lock);
	sim_panel_suffer(&sim->panel, &mishap, ktime_get_ns());
	spin_unlock_irq(&sim->lock);
}

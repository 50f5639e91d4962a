// SPDX-License-Identifier: GPL-2.0
/* The I2C interface of a controller that has its own: control bytes and payload. */

#include "target.h"

#define CONTROL_CO	0x80
#define CONTROL_RS	0x40

#define AIP31068_RUN	20

struct native {
	struct sim_target target;
	struct sim_panel *panel;
	u8 control;
	bool in_payload;
};

static void native_write(struct sim_target *target, unsigned int n, u8 byte, u64 now)
{
	struct native *native = container_of(target, struct native, target);

	/* Code that works on an AiP31068 sends one control byte, and a run of 20 at most. */
	if (native->panel->part.kind == SIM_AIP31068 &&
	    (n > AIP31068_RUN || (n && !native->in_payload))) {
		native->panel->part.counters[SIM_MESSAGE_FORM]++;
		return;
	}

	if (!n || !native->in_payload) {
		native->control = byte;
		native->in_payload = true;
		return;
	}

	sim_panel_take_byte(native->panel, native->control & CONTROL_RS, byte, now);
	native->in_payload = !(native->control & CONTROL_CO);
}

struct sim_target *sim_native_create(struct sim *sim)
{
	struct native *native = devm_kzalloc(sim->dev, sizeof(*native), GFP_KERNEL);
	enum sim_kind kind = sim->panel.part.kind;

	if (!native)
		return ERR_PTR(-ENOMEM);

	native->panel = &sim->panel;
	native->target.address = kind == SIM_AIP31068 || kind == SIM_ST7032 ? 0x3e : 0x3c;
	native->target.write = native_write;
	return &native->target;
}

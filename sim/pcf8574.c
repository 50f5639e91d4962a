// SPDX-License-Identifier: GPL-2.0
/* A PCF8574: each byte sets all eight pins. */

#include "target.h"

#define PORT_PINS	8

struct pcf8574 {
	struct sim_target target;
	struct sim_wiring wiring;
};

static struct pcf8574 *to_pcf8574(struct sim_target *target)
{
	return container_of(target, struct pcf8574, target);
}

/* A low pin is driven and a high one pulled up, which only the data pins notice. */
static void pcf8574_write(struct sim_target *target, unsigned int n, u8 port, u64 now)
{
	struct sim_wiring *wiring = &to_pcf8574(target)->wiring;
	u32 i, outputs = 0;

	for (i = 0; i < PORT_PINS; i++)
		if (!(port & BIT(i) && BIT(wiring->pins[i]) & SIM_DATA_PINS))
			outputs |= BIT(i);
	target->registers[0] = port;
	sim_wiring_drive(wiring, port, outputs, now);
}

static u8 pcf8574_read(struct sim_target *target, u64 now)
{
	return sim_wiring_sense(&to_pcf8574(target)->wiring, now);
}

/* It lets go of its pins, and comes up with all of them high. */
static void pcf8574_power_on(struct sim_target *target, u64 now)
{
	sim_wiring_drive(&to_pcf8574(target)->wiring, 0, 0, now);
	pcf8574_write(target, 0, 0xff, now + NSEC_PER_USEC);
}

struct sim_target *sim_pcf8574_create(struct sim *sim, bool has_panel)
{
	static const u32 common[PORT_PINS] = { SIM_RS, SIM_RW, SIM_E1, SIM_LIGHT, 4, 5, 6, 7 };
	struct pcf8574 *pcf = devm_kzalloc(sim->dev, sizeof(*pcf), GFP_KERNEL);
	int ret;

	if (!pcf)
		return ERR_PTR(-ENOMEM);

	ret = has_panel ? sim_wiring_read(&pcf->wiring, sim, common, PORT_PINS) : 0;
	if (ret)
		return ERR_PTR(ret);

	pcf->target = (struct sim_target){
		.address = 0x27,
		.register_count = 1,
		.power_on = pcf8574_power_on,
		.write = pcf8574_write,
		.read = pcf8574_read,
	};
	return &pcf->target;
}

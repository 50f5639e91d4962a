// SPDX-License-Identifier: GPL-2.0
/* Another chip on the bus: sixteen registers behind a pointer, as in a PCA9633. */

#include "i2c.h"

struct bystander {
	struct sim_target target;
	struct sim *sim;
	u8 pointer;
};

static u8 *bystander_next(struct bystander *chip)
{
	return &chip->sim->bystander[chip->pointer++ % SIM_BYSTANDER_REGISTERS];
}

static void bystander_write(struct sim_target *target, unsigned int n, u8 byte, u64 now)
{
	struct bystander *chip = container_of(target, struct bystander, target);

	chip->sim->panel.part.counters[SIM_BYSTANDER_WRITES]++;
	if (n)
		*bystander_next(chip) = byte;
	else
		chip->pointer = byte;
}

static u8 bystander_read(struct sim_target *target, u64 now)
{
	return *bystander_next(container_of(target, struct bystander, target));
}

struct sim_target *sim_bystander_create(struct sim *sim, u32 address)
{
	struct bystander *chip = devm_kzalloc(sim->dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->sim = sim;
	chip->target.address = address;
	chip->target.write = bystander_write;
	chip->target.read = bystander_read;
	return &chip->target;
}

// SPDX-License-Identifier: GPL-2.0
/* Any other chip on the bus: sixteen registers behind a pointer. */

#include "target.h"

#define REGISTERS	16

struct registers {
	struct sim_target target;
	u8 pointer;
};

static u8 *registers_next(struct sim_target *target)
{
	struct registers *chip = container_of(target, struct registers, target);

	return &target->registers[chip->pointer++ % REGISTERS];
}

static void registers_write(struct sim_target *target, unsigned int n, u8 byte, u64 now)
{
	if (n)
		*registers_next(target) = byte;
	else
		container_of(target, struct registers, target)->pointer = byte;
}

static u8 registers_read(struct sim_target *target, u64 now)
{
	return *registers_next(target);
}

struct sim_target *sim_registers_create(struct sim *sim)
{
	struct registers *chip = devm_kzalloc(sim->dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->target.register_count = REGISTERS;
	chip->target.write = registers_write;
	chip->target.read = registers_read;
	return &chip->target;
}

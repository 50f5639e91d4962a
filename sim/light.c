// SPDX-License-Identifier: GPL-2.0
/* The chips that light I2C modules, each with the LEDs that a module has on its outputs. */

#include <linux/minmax.h>
#include <linux/time64.h>

#include "target.h"

#define OUTPUTS	3

struct light;

/**
 * struct light_model - a chip on a module
 * @name: in "sim,light"
 * @address: the usual one
 * @defaults: its registers after power-on
 * @written: optional: what a write does beyond storing the value
 * @output: how bright output @n is, from 0 to 255
 * @wiring: the outputs that red, green and blue are on
 * @readable: it is known to answer reads
 */
struct light_model {
	const char *name;
	u32 address;
	u8 defaults[SIM_TARGET_REGISTERS];
	void (*written)(struct light *light, u8 reg, u8 value, u64 now);
	u8 (*output)(const struct light *light, unsigned int n);
	u8 wiring[OUTPUTS];
	bool readable;
};

struct light {
	struct sim_target target;
	const struct light_model *model;
	struct sim_panel *panel;
	u8 pointer;
	u8 applied[OUTPUTS];	/* the levels that an SN3193 has taken over */
	u64 deaf_until;
};

static struct light *to_light(struct sim_target *target)
{
	return container_of(target, struct light, target);
}

static void light_power_on(struct sim_target *target, u64 now)
{
	struct light *light = to_light(target);

	memcpy(target->registers, light->model->defaults, sizeof(target->registers));
	memset(light->applied, 0, sizeof(light->applied));
}

#define PCA9633_MODE1	0x00
#define  PCA9633_SLEEP	0x10
#define PCA9633_PWM0	0x02
#define PCA9633_GRPPWM	0x06
#define PCA9633_LEDOUT	0x08

static u8 pca9633_output(const struct light *light, unsigned int n)
{
	const u8 *registers = light->target.registers;
	u8 pwm = registers[PCA9633_MODE1] & PCA9633_SLEEP ? 0 : registers[PCA9633_PWM0 + n];
	u8 by_mode[] = { 0, 255, pwm, pwm * registers[PCA9633_GRPPWM] / 255 };

	return by_mode[registers[PCA9633_LEDOUT] >> 2 * n & 3];
}

#define SGM31323_CONTROL	0x00
#define  SGM31323_RESET		0x07
#define SGM31323_ENABLE		0x04
#define SGM31323_CURRENT0	0x06
#define SGM31323_STEPS		192
#define SGM31323_RESET_NS	(200 * NSEC_PER_USEC)

static void sgm31323_written(struct light *light, u8 reg, u8 value, u64 now)
{
	if (reg != SGM31323_CONTROL || value != SGM31323_RESET)
		return;

	light_power_on(&light->target, now);
	light->deaf_until = now + SGM31323_RESET_NS;
}

/* Its lowest current is one step, and not none. */
static u8 sgm31323_output(const struct light *light, unsigned int n)
{
	const u8 *registers = light->target.registers;

	if ((registers[SGM31323_ENABLE] >> 2 * n & 3) != 1)
		return 0;
	return min(registers[SGM31323_CURRENT0 + n] + 1, SGM31323_STEPS) * 255 / SGM31323_STEPS;
}

#define SN3193_SHUTDOWN	0x00
#define  SN3193_RUNNING	0x20
#define SN3193_MODE	0x02
#define SN3193_PWM0	0x04
#define SN3193_UPDATE	0x07
#define SN3193_ENABLE	0x1d
#define SN3193_RESET	0x2f

static void sn3193_written(struct light *light, u8 reg, u8 value, u64 now)
{
	const u8 *registers = light->target.registers;
	unsigned int n;

	if (reg == SN3193_RESET)
		light_power_on(&light->target, now);
	for (n = 0; reg == SN3193_UPDATE && n < OUTPUTS; n++)
		light->applied[n] = registers[SN3193_ENABLE] & BIT(n) ?
				    registers[SN3193_PWM0 + n] : 0;
}

static u8 sn3193_output(const struct light *light, unsigned int n)
{
	const u8 *registers = light->target.registers;

	if (registers[SN3193_SHUTDOWN] != SN3193_RUNNING || registers[SN3193_MODE])
		return 0;
	return light->applied[n];
}

static u8 dfrobot_output(const struct light *light, unsigned int n)
{
	return light->target.registers[1 + n];
}

static const struct light_model models[] = {
	{
		.name = "pca9633", .address = 0x62, .wiring = { 2, 1, 0 },
		.defaults = { [PCA9633_MODE1] = PCA9633_SLEEP | 0x01, [PCA9633_GRPPWM] = 0xff },
		.output = pca9633_output, .readable = true,
	}, {
		.name = "sgm31323", .address = 0x30, .wiring = { 0, 1, 2 },
		.written = sgm31323_written, .output = sgm31323_output,
	}, {
		.name = "sn3193", .address = 0x6b, .wiring = { 0, 0, 0 },
		.defaults = { [SN3193_SHUTDOWN] = 0x01, [SN3193_ENABLE] = 0x07 },
		.written = sn3193_written, .output = sn3193_output,
	}, {
		.name = "sn3193-rgb", .address = 0x6b, .wiring = { 2, 1, 0 },
		.defaults = { [SN3193_SHUTDOWN] = 0x01, [SN3193_ENABLE] = 0x07 },
		.written = sn3193_written, .output = sn3193_output,
	}, {
		.name = "dfrobot-v2", .address = 0x2d, .wiring = { 0, 1, 2 },
		.output = dfrobot_output,
	},
};

u32 sim_light_colour(struct sim_target *target)
{
	const struct light *light = to_light(target);
	u32 i, rgb = 0;

	/* Each comes up dark, but its registers are only reset at its next message. */
	if (!light->panel->powered || target->power_cuts != light->panel->power_cuts)
		return 0;

	for (i = 0; i < OUTPUTS; i++)
		rgb = rgb << 8 | light->model->output(light, light->model->wiring[i]);
	return rgb;
}

/* The pointer stays where it is: only some of these chips would move it on. */
static void light_write(struct sim_target *target, unsigned int n, u8 byte, u64 now)
{
	struct light *light = to_light(target);
	u64 *counters = light->panel->part.counters;
	u32 before = sim_light_colour(target);

	counters[SIM_LIGHT_WRITES]++;
	if (now < light->deaf_until) {
		counters[SIM_BUSY]++;
		return;
	}
	if (!n) {
		light->pointer = byte % SIM_TARGET_REGISTERS;
		return;
	}

	target->registers[light->pointer] = byte;
	if (light->model->written)
		light->model->written(light, light->pointer, byte, now);
	counters[SIM_LIGHT_CHANGES] += sim_light_colour(target) != before;
}

static u8 light_read(struct sim_target *target, u64 now)
{
	return target->registers[to_light(target)->pointer];
}

struct sim_target *sim_light_create(struct sim *sim, const char *name)
{
	const struct light_model *model = models;
	struct light *light;

	while (strcmp(model->name, name))
		if (++model == models + ARRAY_SIZE(models))
			return ERR_PTR(dev_err_probe(sim->dev, -EINVAL, "sim,light: unknown\n"));

	light = devm_kzalloc(sim->dev, sizeof(*light), GFP_KERNEL);
	if (!light)
		return ERR_PTR(-ENOMEM);

	light->model = model;
	light->panel = &sim->panel;
	light->target = (struct sim_target){
		.address = model->address,
		.power_on = light_power_on,
		.write = light_write,
		.read = model->readable ? light_read : NULL,
	};
	return &light->target;
}

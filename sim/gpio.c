// SPDX-License-Identifier: GPL-2.0
/* The panel's pins as a GPIO chip; enum sim_pin has the line numbers. */

#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/property.h>

#include "compat.h"
#include "sim.h"

struct sim_gpio {
	struct gpio_chip chip;
	struct sim *sim;
	bool output_only;
	u32 levels, driven;
};

static int change(struct gpio_chip *chip, u32 mask, u32 levels, u32 drive, u32 release)
{
	struct sim_gpio *gpio = container_of(chip, struct sim_gpio, chip);
	struct sim *sim = gpio->sim;

	spin_lock(&sim->lock);
	gpio->levels = (gpio->levels & ~mask) | (levels & mask);
	gpio->driven = (gpio->driven | drive) & ~release;
	sim_panel_drive(&sim->panel, gpio->levels ^ sim->inverted, gpio->driven, ktime_get_ns());
	spin_unlock(&sim->lock);
	return 0;
}

static int sim_gpio_input(struct gpio_chip *chip, unsigned int line)
{
	if (container_of(chip, struct sim_gpio, chip)->output_only)
		return -EOPNOTSUPP;
	return change(chip, 0, 0, 0, BIT(line));
}

static int sim_gpio_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return change(chip, BIT(line), value << line, BIT(line), 0);
}

static int sim_gpio_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct sim *sim = container_of(chip, struct sim_gpio, chip)->sim;

	spin_lock(&sim->lock);
	*bits = (sim_panel_sense(&sim->panel, ktime_get_ns()) ^ sim->inverted) & *mask;
	spin_unlock(&sim->lock);
	return 0;
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	unsigned long bits, mask = BIT(line);

	sim_gpio_get_multiple(chip, &mask, &bits);
	return !!bits;
}

static SIM_GPIO_SET_TYPE sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	change(chip, BIT(line), value << line, 0, 0);
	return SIM_GPIO_SET_DONE;
}

static SIM_GPIO_SET_TYPE sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask,
					       unsigned long *bits)
{
	change(chip, *mask, *bits, 0, 0);
	return SIM_GPIO_SET_DONE;
}

int sim_gpio_add(struct sim *sim)
{
	struct sim_gpio *gpio = devm_kzalloc(sim->dev, sizeof(*gpio), GFP_KERNEL);

	if (!gpio)
		return -ENOMEM;

	gpio->sim = sim;
	gpio->output_only = device_property_read_bool(sim->dev, "sim,output-only");
	gpio->chip = (struct gpio_chip){
		.label = dev_name(sim->dev),
		.parent = sim->dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = SIM_PINS,
		.direction_input = sim_gpio_input,
		.direction_output = sim_gpio_output,
		.get = sim_gpio_get,
		.get_multiple = sim_gpio_get_multiple,
		.set = sim_gpio_set,
		.set_multiple = sim_gpio_set_multiple,
	};
	return devm_gpiochip_add_data(sim->dev, &gpio->chip, NULL);
}

// SPDX-License-Identifier: GPL-2.0
/* The panel's pins as a GPIO chip; enum sim_pin has the line numbers. */

#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/property.h>

#include "compat.h"
#include "sim.h"

/* The PCIe link of a Raspberry Pi 5. Only the time until it sleeps is a published figure. */
#define LINK_IDLE_NS	32000
#define LINK_WAKE_NS	3000
#define LINK_BURST_NS	30

struct sim_gpio {
	struct gpio_chip chip;
	struct sim *sim;
	bool output_only, posts_writes;
	u32 levels, driven;
	u64 landed_at;		/* when the last access reaches the pins */
};

static struct sim_gpio *to_sim_gpio(struct gpio_chip *chip)
{
	return container_of(chip, struct sim_gpio, chip);
}

/* Accesses queue while the link wakes, and then come out in a burst. */
static u64 landing_time(struct sim_gpio *gpio)
{
	u64 now = ktime_get_ns();

	if (!gpio->posts_writes)
		return now;

	if (now > gpio->landed_at + LINK_IDLE_NS)
		gpio->landed_at = now + LINK_WAKE_NS;
	else
		gpio->landed_at = max(now, gpio->landed_at + LINK_BURST_NS);
	return gpio->landed_at;
}

static int change(struct gpio_chip *chip, u32 mask, u32 levels, u32 drive, u32 release)
{
	struct sim_gpio *gpio = to_sim_gpio(chip);
	struct sim *sim = gpio->sim;
	unsigned long flags;

	/* pwm-gpio sets its line from a timer's interrupt. */
	spin_lock_irqsave(&sim->lock, flags);
	gpio->levels = (gpio->levels & ~mask) | (levels & mask);
	gpio->driven = (gpio->driven | drive) & ~release;
	sim_panel_drive(&sim->panel, gpio->levels ^ sim->inverted, gpio->driven,
			landing_time(gpio));
	spin_unlock_irqrestore(&sim->lock, flags);
	return 0;
}

static int sim_gpio_input(struct gpio_chip *chip, unsigned int line)
{
	if (to_sim_gpio(chip)->output_only)
		return -EOPNOTSUPP;
	return change(chip, 0, 0, 0, BIT(line));
}

static int sim_gpio_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return change(chip, BIT(line), value << line, BIT(line), 0);
}

/* A read returns only after the writes before it have landed. */
static void wait_for_writes(struct sim_gpio *gpio)
{
	u64 landed_at;

	spin_lock_irq(&gpio->sim->lock);
	landed_at = landing_time(gpio);
	spin_unlock_irq(&gpio->sim->lock);
	while (ktime_get_ns() < landed_at)
		ndelay(LINK_BURST_NS);
}

static u32 read_pins(struct sim_gpio *gpio, u32 mask)
{
	struct sim *sim = gpio->sim;
	u32 levels;

	if (gpio->posts_writes)
		wait_for_writes(gpio);
	/* The panel never drives its other pins, and does not notice that they are read. */
	if (!(mask & SIM_DATA_PINS))
		return (READ_ONCE(sim->panel.levels) ^ sim->inverted) & mask;

	spin_lock_irq(&sim->lock);
	levels = sim_panel_sense(&sim->panel, ktime_get_ns());
	spin_unlock_irq(&sim->lock);
	return (levels ^ sim->inverted) & mask;
}

static int sim_gpio_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	*bits = read_pins(to_sim_gpio(chip), *mask);
	return 0;
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	return !!read_pins(to_sim_gpio(chip), BIT(line));
}

/* Only a pull-up has any effect: it takes the place of the pull-down. */
static int sim_gpio_set_config(struct gpio_chip *chip, unsigned int line, unsigned long config)
{
	struct sim *sim = to_sim_gpio(chip)->sim;

	if (pinconf_to_config_param(config) != PIN_CONFIG_BIAS_PULL_UP)
		return 0;

	spin_lock_irq(&sim->lock);
	sim->panel.pulled_down &= ~BIT(line);
	spin_unlock_irq(&sim->lock);
	return 0;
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
	gpio->posts_writes = device_property_read_bool(sim->dev, "sim,posted-writes");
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
	if (sim->panel.pulled_down)
		gpio->chip.set_config = sim_gpio_set_config;
	return devm_gpiochip_add_data(sim->dev, &gpio->chip, NULL);
}

// SPDX-License-Identifier: GPL-2.0
/* The bus on GPIO lines, of a SoC or of an expander. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>

#include "bus.h"
#include "geometry.h"

/* The worst of HD44780U, KS0066U, SPLC780D, ST7066U and WS0010, in ns. */
#define T_CYCLE_E	1200
#define T_PULSE_E	480	/* covers data set-up (195) and read delay (360) */
#define T_ADDRESS_SETUP	60

#define MAX_WIDTH	8
#define TIMING_SAMPLES	4

/* Bits of gpio_bus.selected. */
enum { LINE_RS, LINE_RW, SELECT_LINES };

/**
 * struct gpio_bus - the lines, grouped as they change together
 * @bus: what the controller sees
 * @lines: the data lines and then one controller's E
 * @select: RS and, if wired, R/W
 * @backlight: or NULL
 * @selected: the levels of @select
 * @listening: the data lines are inputs
 */
struct gpio_bus {
	struct hd44780_bus bus;
	struct gpio_desc *lines[HD44780_MAX_CHIPS][MAX_WIDTH + 1];
	struct gpio_desc *select[SELECT_LINES];
	struct gpio_desc *backlight;
	unsigned long selected;
	bool listening;
};

static struct gpio_bus *to_gpio(struct hd44780_bus *bus)
{
	return container_of(bus, struct gpio_bus, bus);
}

static struct gpio_desc *enable_line(struct gpio_bus *gpio, unsigned int chip)
{
	return gpio->lines[chip][gpio->bus.width];
}

static int select_register(struct gpio_bus *gpio, bool rs, bool rw)
{
	unsigned long levels = rs << LINE_RS | rw << LINE_RW;
	int ret;

	if (levels == gpio->selected)
		return 0;

	gpio->selected = levels;
	ret = gpiod_set_array_value_cansleep(1 + gpio->bus.has_rw, gpio->select, NULL, &levels);
	ndelay(T_ADDRESS_SETUP);
	return ret;
}

static int drive_data(struct gpio_bus *gpio, u8 value)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < gpio->bus.width && !ret; i++)
		ret = gpiod_direction_output(gpio->lines[0][i], value >> i & 1);
	gpio->listening = false;
	return ret;
}

static int release_data(struct gpio_bus *gpio)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < gpio->bus.width && !ret && !gpio->listening; i++)
		ret = gpiod_direction_input(gpio->lines[0][i]);
	gpio->listening = true;
	return ret;
}

/* The rest of the cycle also covers the hold times of address and data. */
static void end_strobe(struct gpio_bus *gpio, unsigned int chip)
{
	gpiod_set_value_cansleep(enable_line(gpio, chip), 0);
	ndelay(T_CYCLE_E - T_PULSE_E);
}

static int gpio_bus_write(struct hd44780_bus *bus, unsigned int chip, bool rs, u8 value)
{
	struct gpio_bus *gpio = to_gpio(bus);
	unsigned long levels = value | BIT(bus->width);
	int ret;

	ret = select_register(gpio, rs, false);
	if (!ret && gpio->listening)
		ret = drive_data(gpio, value);
	if (ret)
		return ret;

	/* Data counts when E falls, so one transfer can carry it and the rise. */
	ret = gpiod_set_array_value_cansleep(bus->width + 1, gpio->lines[chip], NULL, &levels);
	ndelay(T_PULSE_E);
	end_strobe(gpio, chip);
	return ret;
}

static int gpio_bus_read(struct hd44780_bus *bus, unsigned int chip, bool rs, u8 *value)
{
	struct gpio_bus *gpio = to_gpio(bus);
	unsigned long levels = 0;
	int ret;

	ret = release_data(gpio) ?: select_register(gpio, rs, true);
	if (ret)
		return ret;

	gpiod_set_value_cansleep(enable_line(gpio, chip), 1);
	ndelay(T_PULSE_E);
	if (value) {
		ret = gpiod_get_array_value_cansleep(bus->width, gpio->lines[chip], NULL, &levels);
		*value = levels;
	}
	end_strobe(gpio, chip);
	return ret;
}

static int gpio_bus_listen(struct hd44780_bus *bus)
{
	return release_data(to_gpio(bus)) ?: select_register(to_gpio(bus), false, true);
}

static int gpio_bus_backlight(struct hd44780_bus *bus, bool on)
{
	return gpiod_direction_output(to_gpio(bus)->backlight, on);
}

/* Older kernels hide an expander's errors when a value is set, but not here. */
static int gpio_bus_flush(struct hd44780_bus *bus)
{
	return bus->transfer_ns ? gpiod_direction_output(enable_line(to_gpio(bus), 0), 0) : 0;
}

static int gpio_bus_reset(struct hd44780_bus *bus)
{
	struct gpio_bus *gpio = to_gpio(bus);
	unsigned int i;
	int ret = 0;

	for (i = 0; i < bus->chips && !ret; i++)
		ret = gpiod_direction_output(enable_line(gpio, i), 0);
	ndelay(T_CYCLE_E);
	for (i = 0; i < SELECT_LINES && !ret; i++)
		ret = gpiod_direction_output(gpio->select[i], 0);
	ndelay(T_ADDRESS_SETUP);
	gpio->selected = 0;
	return ret ?: drive_data(gpio, 0);
}

static const struct hd44780_bus_ops gpio_bus_ops = {
	.reset = gpio_bus_reset,
	.write = gpio_bus_write,
	.read = gpio_bus_read,
	.listen = gpio_bus_listen,
	.backlight = gpio_bus_backlight,
	.flush = gpio_bus_flush,
};

/* The fastest of a few, since anything may delay one of them. */
static unsigned int measure_transfer(struct gpio_desc *enable)
{
	s64 fastest = NSEC_PER_MSEC;
	unsigned int i;
	ktime_t start;

	for (i = 0; i < TIMING_SAMPLES; i++) {
		start = ktime_get();
		gpiod_set_value_cansleep(enable, 0);
		fastest = min(fastest, ktime_to_ns(ktime_sub(ktime_get(), start)));
	}
	return fastest;
}

static int line_error(struct device *dev, const void *err, const char *name)
{
	return dev_err_probe(dev, PTR_ERR(err), "%s-gpios: %s\n", name,
			     PTR_ERR(err) == -ENOENT ? "missing" : "cannot get the lines");
}

/* E comes first: until it is low, the panel may be driving the data lines. */
static int get_lines(struct gpio_bus *gpio, struct device *dev)
{
	struct gpio_descs *enable, *data;
	unsigned int chip;

	enable = devm_gpiod_get_array(dev, "enable", GPIOD_OUT_LOW);
	if (IS_ERR(enable))
		return line_error(dev, enable, "enable");
	if (enable->ndescs > HD44780_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios: %u lines, expected 1 or 2\n",
				     enable->ndescs);
	ndelay(T_CYCLE_E);

	gpio->select[LINE_RW] = devm_gpiod_get_optional(dev, "rw", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->select[LINE_RW]))
		return line_error(dev, gpio->select[LINE_RW], "rw");

	gpio->select[LINE_RS] = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->select[LINE_RS]))
		return line_error(dev, gpio->select[LINE_RS], "rs");

	data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(data))
		return line_error(dev, data, "data");
	if (data->ndescs != 4 && data->ndescs != MAX_WIDTH)
		return dev_err_probe(dev, -EINVAL, "data-gpios: %u lines, expected 4 or 8\n",
				     data->ndescs);

	gpio->backlight = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_HIGH);
	if (IS_ERR(gpio->backlight))
		return line_error(dev, gpio->backlight, "backlight");

	gpio->bus.width = data->ndescs;
	gpio->bus.chips = enable->ndescs;
	for (chip = 0; chip < enable->ndescs; chip++) {
		memcpy(gpio->lines[chip], data->desc, data->ndescs * sizeof(*data->desc));
		gpio->lines[chip][data->ndescs] = enable->desc[chip];
	}
	return 0;
}

struct hd44780_bus *hd44780_gpio_bus(struct device *dev)
{
	struct gpio_bus *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	ret = get_lines(gpio, dev);
	if (ret)
		return ERR_PTR(ret);

	gpio->bus.ops = &gpio_bus_ops;
	gpio->bus.has_rw = gpio->select[LINE_RW];
	gpio->bus.has_backlight = gpio->backlight;
	if (gpiod_cansleep(enable_line(gpio, 0)))
		gpio->bus.transfer_ns = measure_transfer(enable_line(gpio, 0));
	return &gpio->bus;
}

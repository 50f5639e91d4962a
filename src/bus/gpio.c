// SPDX-License-Identifier: GPL-2.0
/* The bus on GPIO lines, of a SoC or of an expander. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>

#include "bus/bus.h"
#include "dimensions.h"
#include "compat.h"

/* The worst of HD44780U, KS0066U, SPLC780D, ST7066U and WS0010, in ns. */
#define T_CYCLE_E	1200
#define T_PULSE_E	480
#define T_DATA_SETUP	195
#define T_READ_DELAY	360
#define T_ADDRESS_SETUP	60
#define T_HOLD		20

/* No datasheet limits the gap between pulses; slow edges need one all the same. */
#define T_GAP_E		250

#define MAX_WIDTH	8
#define TIMING_SAMPLES	4
#define CLOCK_SAMPLES	32

/* Bits of gpio_bus.selected. */
enum { LINE_RS, LINE_RW, SELECT_LINES };

/**
 * struct gpio_bus - the lines and their state
 * @bus: what the controller sees
 * @data: the data lines, lowest first
 * @enable: E of each controller
 * @select: RS and, if wired, R/W
 * @backlight: or NULL
 * @selected: the levels of @select
 * @driven: the levels of @data, unless @listening
 * @listening: the data lines are inputs
 * @rose_at: a time after E last rose
 * @fell_at: a time after it last fell
 * @clock_step_ns: by how much the clock may overstate an interval
 */
struct gpio_bus {
	struct hd44780_bus bus;
	struct gpio_desc **data;
	struct gpio_desc **enable;
	struct gpio_desc *select[SELECT_LINES];
	struct gpio_desc *backlight;
	unsigned long selected;
	u8 driven;
	bool listening;
	ktime_t rose_at, fell_at;
	s64 clock_step_ns;
};

static struct gpio_bus *to_gpio(struct hd44780_bus *bus)
{
	return container_of(bus, struct gpio_bus, bus);
}

/* How much of @ns is left after the time that gpiolib has surely taken. */
static s64 left_of(struct gpio_bus *gpio, unsigned int ns, ktime_t since, ktime_t now)
{
	return ns - max_t(s64, ktime_to_ns(ktime_sub(now, since)) - gpio->clock_step_ns, 0);
}

static void wait_since(struct gpio_bus *gpio, ktime_t since, unsigned int ns)
{
	s64 left = left_of(gpio, ns, since, ktime_get());

	if (left > 0)
		ndelay((unsigned int)left);
}

static void wait_for_next_cycle(struct gpio_bus *gpio)
{
	ktime_t now = ktime_get();
	s64 left = max(left_of(gpio, T_CYCLE_E, gpio->rose_at, now),
		       left_of(gpio, T_GAP_E, gpio->fell_at, now));

	if (left > 0)
		ndelay((unsigned int)left);
}

static void raise_enable(struct gpio_bus *gpio, unsigned int chip)
{
	wait_for_next_cycle(gpio);
	gpiod_set_value_cansleep(gpio->enable[chip], 1);
	gpio->rose_at = ktime_get();
}

/* Data counts when E falls, so one transfer can carry the rise and the lines that change. */
static int raise_enable_with_data(struct gpio_bus *gpio, unsigned int chip, u8 value)
{
	struct gpio_desc *lines[MAX_WIDTH + 1];
	unsigned int i, count = 0;
	unsigned long levels = 0;
	int ret;

	for (i = 0; i < gpio->bus.width; i++) {
		if ((value ^ gpio->driven) & BIT(i)) {
			levels |= (value >> i & 1UL) << count;
			lines[count++] = gpio->data[i];
		}
	}
	levels |= BIT(count);
	lines[count++] = gpio->enable[chip];
	gpio->driven = value;

	wait_for_next_cycle(gpio);
	ret = gpiod_set_array_value_cansleep(count, lines, NULL, &levels);
	gpio->rose_at = ktime_get();
	return ret;
}

static void lower_enable(struct gpio_bus *gpio, unsigned int chip)
{
	wait_since(gpio, gpio->rose_at, T_PULSE_E);
	gpiod_set_value_cansleep(gpio->enable[chip], 0);
	gpio->fell_at = ktime_get();
}

static int select_register(struct gpio_bus *gpio, bool rs, bool rw)
{
	unsigned long levels = rs << LINE_RS | rw << LINE_RW;
	int ret;

	if (levels == gpio->selected)
		return 0;

	wait_since(gpio, gpio->fell_at, T_HOLD);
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
		ret = gpiod_direction_output(gpio->data[i], value >> i & 1);
	gpio->driven = value;
	gpio->listening = false;
	return ret;
}

static int release_data(struct gpio_bus *gpio)
{
	unsigned int i;
	int ret = 0;

	if (gpio->listening)
		return 0;

	wait_since(gpio, gpio->fell_at, T_HOLD);
	for (i = 0; i < gpio->bus.width && !ret; i++)
		ret = gpiod_direction_input(gpio->data[i]);
	gpio->listening = true;
	return ret;
}

static int gpio_bus_write(struct hd44780_bus *bus, unsigned int chip, bool rs, u8 value)
{
	struct gpio_bus *gpio = to_gpio(bus);
	int ret = select_register(gpio, rs, false);

	if (ret)
		return ret;

	if (gpio->listening) {
		/* Turning the lines around takes about as long as the pulse. */
		raise_enable(gpio, chip);
		ret = drive_data(gpio, value);
		ndelay(T_DATA_SETUP);
	} else {
		ret = raise_enable_with_data(gpio, chip, value);
	}
	lower_enable(gpio, chip);
	return ret;
}

static int gpio_bus_read(struct hd44780_bus *bus, unsigned int chip, bool rs, unsigned int lines)
{
	struct gpio_bus *gpio = to_gpio(bus);
	unsigned int first = bus->width - lines;
	unsigned long levels = 0;
	int ret;

	ret = release_data(gpio) ?: select_register(gpio, rs, true);
	if (ret)
		return ret;

	raise_enable(gpio, chip);
	if (lines) {
		wait_since(gpio, gpio->rose_at, T_READ_DELAY);
		if (lines == 1)
			ret = gpiod_get_value_cansleep(gpio->data[first]);
		else
			ret = gpiod_get_array_value_cansleep(lines, &gpio->data[first], NULL,
							     &levels) ?: (int)levels;
	}
	lower_enable(gpio, chip);
	return ret < 0 ? ret : ret << first;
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
	return bus->transfer_ns ? gpiod_direction_output(to_gpio(bus)->enable[0], 0) : 0;
}

static int gpio_bus_reset(struct hd44780_bus *bus)
{
	struct gpio_bus *gpio = to_gpio(bus);
	unsigned int i;
	int ret = 0;

	for (i = 0; i < bus->chips && !ret; i++)
		ret = gpiod_direction_output(gpio->enable[i], 0);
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

/* The smallest step that the clock is seen to take; a second if it stands still. */
static s64 measure_clock_step(void)
{
	ktime_t now, before = ktime_get();
	s64 step = NSEC_PER_SEC;
	unsigned int i;

	for (i = 0; i < CLOCK_SAMPLES; i++, before = now) {
		now = ktime_get();
		if (ktime_after(now, before))
			step = min(step, ktime_to_ns(ktime_sub(now, before)));
	}
	return step;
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
	gpio->data = data->desc;
	gpio->enable = enable->desc;
	return 0;
}

/*
 * Has the panel unbound before its lines go, and bound when they return.
 * fw_devlink may be off, and forgets an expander whose I2C adapter was rebound.
 */
static int follow_providers(struct device *dev, struct gpio_desc **lines, unsigned int count)
{
	struct device *provider;

	while (count--) {
		provider = lines[count] ? hd44780_gpio_provider(lines[count]) : NULL;
		if (provider && provider->driver &&
		    !device_link_add(dev, provider, DL_FLAG_AUTOPROBE_CONSUMER))
			return dev_err_probe(dev, -EINVAL, "cannot link to %s\n",
					     dev_name(provider));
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

	gpio->bus.found_at = ktime_get();
	ret = get_lines(gpio, dev) ?:
	      follow_providers(dev, gpio->enable, gpio->bus.chips) ?:
	      follow_providers(dev, gpio->select, SELECT_LINES) ?:
	      follow_providers(dev, gpio->data, gpio->bus.width) ?:
	      follow_providers(dev, &gpio->backlight, 1);
	if (ret)
		return ERR_PTR(ret);

	gpio->clock_step_ns = measure_clock_step();
	gpio->bus.ops = &gpio_bus_ops;
	gpio->bus.has_rw = gpio->select[LINE_RW];
	gpio->bus.has_backlight = gpio->backlight;
	if (gpiod_cansleep(gpio->enable[0]))
		gpio->bus.transfer_ns = measure_transfer(gpio->enable[0]);
	return &gpio->bus;
}

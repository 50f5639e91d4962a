// SPDX-License-Identifier: GPL-2.0
/* Reads and checks a panel's properties. Each error names the one at fault. */

#include <linux/device.h>
#include <linux/moduleparam.h>
#include <linux/property.h>

#include "core/config.h"

#define MAX_BUFFER_WIDTH	64
#define MAX_EXEC_US		10000
#define MAX_CLEAR_US		100000

static bool write_only;
module_param(write_only, bool, 0644);
MODULE_PARM_DESC(write_only, "Never read panels bound from now on, though R/W is wired");

static unsigned int columns = 16;
module_param(columns, uint, 0644);
MODULE_PARM_DESC(columns, "Width of a backpack panel added through new_device (default 16)");

static unsigned int rows = 2;
module_param(rows, uint, 0644);
MODULE_PARM_DESC(rows, "Height of a backpack panel added through new_device (default 2)");

enum { HD44780, ST7066U, WS0010, KINDS };

static const char * const kind_names[KINDS] = {
	[HD44780] = "hd44780",
	[ST7066U] = "st7066u",
	[WS0010] = "ws0010",
};

/* 40 ms at 2.7 V; 61 us for a KS0066U at 190 kHz; old modules clear in 7 ms. */
static const struct hd44780_timing kind_timings[KINDS] = {
	[HD44780] = { .power_on_us = 40000, .exec_us = 61, .clear_us = 7000 },
	[ST7066U] = { .power_on_us = 40000, .exec_us = 61, .clear_us = 7000, .poll_delay_us = 80 },
	[WS0010] = { .power_on_us = 500000, .exec_us = 61, .clear_us = 7000 },
};

/* @value keeps its default if the property is absent; with none it is required. */
static int read_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name)) {
		if (!*value)
			return dev_err_probe(dev, -EINVAL, "%s: missing\n", name);
	} else if (device_property_read_u32(dev, name, value)) {
		return dev_err_probe(dev, -EINVAL, "%s: not a number\n", name);
	}

	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s: %u is not within %u to %u\n",
				     name, *value, min, max);
	return 0;
}

/* Returns the index in @choices, of which the first is the default. */
static int read_choice(struct device *dev, const char *name, const char * const *choices,
		       size_t count)
{
	const char *value = "";
	int index;

	if (!device_property_present(dev, name))
		return 0;

	device_property_read_string(dev, name, &value);
	index = match_string(choices, count, value);
	if (index < 0)
		return dev_err_probe(dev, -EINVAL, "%s: \"%s\" is unknown\n", name, value);
	return index;
}

/* @name is the default. */
static const struct hd44780_rom *read_rom(struct device *dev, const char *name)
{
	const struct hd44780_rom *rom;

	if (device_property_present(dev, "hit,character-rom") &&
	    device_property_read_string(dev, "hit,character-rom", &name))
		name = "";

	rom = hd44780_rom_find(name);
	if (!rom)
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "hit,character-rom: \"%s\" is unknown\n", name));
	return rom;
}

static int read_geometry(struct hd44780_geometry *geometry, struct device *dev)
{
	bool folded;
	int ret;

	if (!dev_fwnode(dev)) {
		geometry->columns = READ_ONCE(columns);
		geometry->rows = READ_ONCE(rows);
	}

	ret = read_number(dev, "display-height-chars", 1, HD44780_MAX_ROWS, &geometry->rows) ?:
	      read_number(dev, "display-width-chars", 1, HD44780_ROW_CELLS, &geometry->columns);
	if (ret)
		return ret;

	if (geometry->chips > 1 && geometry->rows <= 2)
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars: two enable lines need over two rows\n");

	folded = hd44780_geometry_folded(geometry);
	if (folded && 2 * geometry->columns > HD44780_ROW_CELLS)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars: %ux%u needs a second enable line\n",
				     geometry->columns, geometry->rows);

	geometry->split = device_property_read_bool(dev, "hit,split-row");
	if (geometry->split && (geometry->rows > 1 || geometry->columns % 2))
		return dev_err_probe(dev, -EINVAL, "hit,split-row: needs one row of even width\n");

	geometry->fold = geometry->columns;
	return read_number(dev, "internal-buffer-width", geometry->columns,
			   folded ? HD44780_ROW_CELLS - geometry->columns : MAX_BUFFER_WIDTH,
			   &geometry->fold);
}

int hd44780_config_read(struct hd44780_config *config, struct device *dev, unsigned int chips)
{
	struct hd44780_timing *timing = &config->timing;
	const struct hd44780_rom *rom;
	int kind;

	kind = read_choice(dev, "hit,controller", kind_names, KINDS);
	if (kind < 0)
		return kind;
	rom = read_rom(dev, "a00");
	if (IS_ERR(rom))
		return PTR_ERR(rom);

	*config = (struct hd44780_config){
		.geometry.chips = chips,
		.timing = kind_timings[kind],
		.rom = rom,
		.label = "",
		.ws0010 = kind == WS0010,
		.write_only = READ_ONCE(write_only) ||
			      device_property_read_bool(dev, "hit,write-only"),
	};
	device_property_read_string(dev, "label", &config->label);

	return read_geometry(&config->geometry, dev) ?:
	       read_number(dev, "hit,exec-time-us", 1, MAX_EXEC_US, &timing->exec_us) ?:
	       read_number(dev, "hit,clear-time-us", 1, MAX_CLEAR_US, &timing->clear_us);
}

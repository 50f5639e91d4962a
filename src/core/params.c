// SPDX-License-Identifier: GPL-2.0
/*
 * The module's parameters. For a panel that firmware does not describe, they
 * become a software node, so that the rest of the driver only knows properties.
 */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "core/params.h"

#define NAME_SIZE	16
#define MAX_PROPERTIES	13

static bool write_only;
module_param(write_only, bool, 0644);
MODULE_PARM_DESC(write_only, "Never read panels bound from now on, though R/W is wired");

static unsigned int columns = 16;
module_param(columns, uint, 0644);
MODULE_PARM_DESC(columns, "For new_device: the width (default 16)");

static unsigned int rows = 2;
module_param(rows, uint, 0644);
MODULE_PARM_DESC(rows, "For new_device: the height (default 2)");

static bool split_row;
module_param(split_row, bool, 0644);
MODULE_PARM_DESC(split_row, "For new_device: a 16x1 is addressed as 8x2");

static char pin_map[NAME_SIZE];
module_param_string(pin_map, pin_map, sizeof(pin_map), 0644);
MODULE_PARM_DESC(pin_map, "For new_device: mjkdz, lcdxio, or the pins of RS R/W E light DB4-7");

static bool backlight_active_low;
module_param(backlight_active_low, bool, 0644);
MODULE_PARM_DESC(backlight_active_low, "For new_device: the backlight is lit while its pin is low");

static char controller[NAME_SIZE];
module_param_string(controller, controller, sizeof(controller), 0644);
MODULE_PARM_DESC(controller, "For new_device: the controller behind a backpack");

static char rom[NAME_SIZE];
module_param_string(rom, rom, sizeof(rom), 0644);
MODULE_PARM_DESC(rom, "For new_device: the character ROM");

static bool single_byte_writes;
module_param(single_byte_writes, bool, 0644);
MODULE_PARM_DESC(single_byte_writes, "For new_device: one byte for the panel in each I2C write");

static bool supply_5v;
module_param(supply_5v, bool, 0644);
MODULE_PARM_DESC(supply_5v, "For new_device: an ST7032 or US2066 runs on 5 V");

/* The order of the digits in pin_map. */
enum { PIN_RS, PIN_RW, PIN_ENABLE, PIN_LIGHT, PIN_DB4, PINS = PIN_DB4 + 4 };

static const struct board {
	const char *name, *pins;
	bool backlight_active_low;
} boards[] = {
	{ "mjkdz", "65470123", true },
	{ "lcdxio", "45670123", true },
};

/* The properties point into the rest. */
struct description {
	struct software_node node;
	struct property_entry properties[MAX_PROPERTIES + 1];
	unsigned int count;
	u32 pins[PINS];
	char pin_map[NAME_SIZE], controller[NAME_SIZE], rom[NAME_SIZE];
};

bool hd44780_params_write_only(void)
{
	return READ_ONCE(write_only);
}

static void add_property(struct description *desc, struct property_entry property)
{
	desc->properties[desc->count++] = property;
}

static void add_flag(struct description *desc, const char *name, bool set)
{
	if (set)
		add_property(desc, PROPERTY_ENTRY_BOOL(name));
}

/* Without the newline that echo leaves in a parameter. */
static const char *copy_name(char *copy, const char *parameter)
{
	strscpy(copy, parameter, NAME_SIZE);
	return strim(copy);
}

static void add_name(struct description *desc, const char *name, const char *value)
{
	if (*value)
		add_property(desc, PROPERTY_ENTRY_STRING(name, value));
}

static int add_pin_map(struct description *desc, const char *map)
{
	bool active_low = backlight_active_low;
	u32 *pins = desc->pins;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		if (!strcmp(map, boards[i].name)) {
			map = boards[i].pins;
			active_low |= boards[i].backlight_active_low;
		}
	}
	add_flag(desc, "hit,backlight-active-low", active_low);
	if (!*map)
		return 0;

	if (strlen(map) != PINS || strspn(map, "01234567") != PINS)
		return -EINVAL;
	for (i = 0; i < PINS; i++)
		pins[i] = map[i] - '0';

	add_property(desc, PROPERTY_ENTRY_U32("hit,rs-pin", pins[PIN_RS]));
	add_property(desc, PROPERTY_ENTRY_U32("hit,rw-pin", pins[PIN_RW]));
	add_property(desc, PROPERTY_ENTRY_U32("hit,enable-pins", pins[PIN_ENABLE]));
	add_property(desc, PROPERTY_ENTRY_U32("hit,backlight-pin", pins[PIN_LIGHT]));
	add_property(desc, PROPERTY_ENTRY_U32_ARRAY_LEN("hit,data-pins", &pins[PIN_DB4],
							PINS - PIN_DB4));
	return 0;
}

static int describe_from_params(struct description *desc)
{
	add_property(desc, PROPERTY_ENTRY_U32("display-width-chars", columns));
	add_property(desc, PROPERTY_ENTRY_U32("display-height-chars", rows));
	add_flag(desc, "hit,split-row", split_row);
	add_flag(desc, "hit,single-byte-writes", single_byte_writes);
	add_flag(desc, "hit,supply-5v", supply_5v);
	add_name(desc, "hit,controller", copy_name(desc->controller, controller));
	add_name(desc, "hit,character-rom", copy_name(desc->rom, rom));
	return add_pin_map(desc, copy_name(desc->pin_map, pin_map));
}

/* Gives @dev properties until hd44780_params_detach(). It must have none of its own. */
int hd44780_params_attach(struct device *dev)
{
	struct description *desc;
	int ret;

	desc = devm_kzalloc(dev, sizeof(*desc), GFP_KERNEL);
	if (!desc)
		return -ENOMEM;

	kernel_param_lock(THIS_MODULE);
	ret = describe_from_params(desc);
	kernel_param_unlock(THIS_MODULE);
	if (ret)
		return dev_err_probe(dev, ret, "pin_map: expected mjkdz, lcdxio or eight pins\n");

	desc->node.properties = desc->properties;
	return device_add_software_node(dev, &desc->node);
}

void hd44780_params_detach(struct device *dev)
{
	device_remove_software_node(dev);
}

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_EXPANDER_H
#define HD44780_EXPANDER_H

#include "bus/bus.h"
#include "bus/i2c.h"
#include "dimensions.h"

#define HD44780_EXPANDER_DATA_LINES	4
#define HD44780_NO_PIN			U32_MAX

/* The number of the expander's pin for each of the panel's lines. */
struct hd44780_pin_map {
	u32 rs, rw, light;
	u32 enable[HD44780_MAX_CHIPS];
	u32 data[HD44780_EXPANDER_DATA_LINES];
};

/**
 * struct hd44780_expander_chip - what differs between expanders with eight pins
 * @pins: the usual board's pin map
 * @port_register: if @has_registers, the first byte of a write that sets the pins
 * @has_registers: else every byte sets the pins
 * @configure: optional: from any state, set the pins to @port and drive @outputs
 * @verify: optional: fail if the chip has lost its configuration
 * @set_outputs: optional: drive these pins only. Without it, a high pin can be read.
 * @read_port: return the levels of the pins
 */
struct hd44780_expander_chip {
	struct hd44780_pin_map pins;
	u8 port_register;
	bool has_registers;
	int (*configure)(struct i2c_client *client, u8 port, u8 outputs);
	int (*verify)(struct i2c_client *client);
	int (*set_outputs)(struct i2c_client *client, u8 outputs);
	int (*read_port)(struct i2c_client *client);
};

struct hd44780_bus *hd44780_expander_create(struct device *dev,
					    const struct hd44780_expander_chip *chip);

#endif

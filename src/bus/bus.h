/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_BUS_H
#define HD44780_BUS_H

#include <linux/ktime.h>

struct device;
struct hd44780_bus;
struct i2c_client;

/**
 * struct hd44780_bus_ops - single strobes of E, within the bus timing
 * @reset: assume nothing about the lines, and make them ready to write
 * @write: strobe a nibble, or on eight lines a byte, into a controller
 * @read: strobe one out, and return it; only the top @lines need be right
 * @listen: optional: turn the lines around now, for a status read to come
 * @backlight: switch it
 * @stall: only on a bus that queues: let @us pass before the next strobe
 * @flush: send what is queued, and report a bus that no longer answers
 *
 * All may sleep, and return a negative error on failure.
 * @rs is the level of the RS line.
 */
struct hd44780_bus_ops {
	int (*reset)(struct hd44780_bus *bus);
	int (*write)(struct hd44780_bus *bus, unsigned int chip, bool rs, u8 value);
	int (*read)(struct hd44780_bus *bus, unsigned int chip, bool rs, unsigned int lines);
	int (*listen)(struct hd44780_bus *bus);
	int (*backlight)(struct hd44780_bus *bus, bool on);
	int (*stall)(struct hd44780_bus *bus, unsigned int us);
	int (*flush)(struct hd44780_bus *bus);
};

/**
 * struct hd44780_bus - the wires to a panel
 * @ops: how to work them
 * @width: data lines, 4 or 8
 * @chips: enable lines
 * @transfer_ns: the least time that changing a line takes; 0 if too short to count
 * @found_at: when the probe began; the panel has had power since, at least
 * @has_rw: R/W is wired, and the lines can be read
 * @has_backlight: the backlight is wired
 */
struct hd44780_bus {
	const struct hd44780_bus_ops *ops;
	unsigned int width;
	unsigned int chips;
	unsigned int transfer_ns;
	ktime_t found_at;
	bool has_rw;
	bool has_backlight;
};

/* Device-managed. On failure they log the cause and return an ERR_PTR(). */
struct hd44780_bus *hd44780_gpio_bus(struct device *dev);
struct hd44780_bus *hd44780_pcf8574_bus(struct i2c_client *client);

#endif

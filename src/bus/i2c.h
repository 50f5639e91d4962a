/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_I2C_H
#define HD44780_I2C_H

#include <linux/i2c.h>

#define HD44780_I2C_QUEUE_SIZE	128

struct hd44780_bus;

/**
 * struct hd44780_i2c - bytes that wait to be sent to an I2C chip in one write
 * @client: the chip
 * @byte_ns: the least time that a byte takes on the wire
 * @capacity: most bytes in one write
 * @count: bytes in @bytes
 * @bytes: the write
 */
struct hd44780_i2c {
	struct i2c_client *client;
	unsigned int byte_ns;
	unsigned int capacity, count;
	u8 bytes[HD44780_I2C_QUEUE_SIZE];
};

int hd44780_i2c_init(struct hd44780_i2c *i2c, struct device *dev, unsigned int shortest);
int hd44780_i2c_send(struct hd44780_i2c *i2c);
int hd44780_i2c_no_answer(struct hd44780_i2c *i2c, int err);

int hd44780_i2c_probe(struct i2c_client *client,
		      struct hd44780_bus *(*create_bus)(struct device *dev));
void hd44780_i2c_shutdown(struct i2c_client *client);

static inline unsigned int hd44780_i2c_room(const struct hd44780_i2c *i2c)
{
	return i2c->capacity - i2c->count;
}

/* There must be room. */
static inline void hd44780_i2c_queue(struct hd44780_i2c *i2c, u8 byte)
{
	i2c->bytes[i2c->count++] = byte;
}

#endif

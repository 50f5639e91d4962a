// SPDX-License-Identifier: GPL-2.0
/*
 * The bus on a PCF8574 backpack. Each byte sets all eight pins and outlasts
 * every bus timing, so strobes are queued as bytes and sent in bulk.
 */

#include <linux/i2c.h>
#include <linux/property.h>

#include "bus/bus.h"
#include "dimensions.h"

#define DATA_LINES	4
#define PORT_PINS	8
#define CLOCKS_PER_BYTE	9

/* How long one write keeps other devices off the bus: nine cells at 100 kHz. */
#define WRITE_NS	(3250 * NSEC_PER_USEC)
#define QUEUE_SIZE	128

/**
 * struct pcf8574_bus - a backpack
 * @bus: what the controller sees
 * @client: the expander
 * @rs: pin mask
 * @rw: pin mask; 0 if the second E has taken its place
 * @enable: pin mask of each controller
 * @data: pin masks of DB4-7
 * @light: pin mask
 * @light_active_low: its polarity
 * @port: the pins, once the queue is sent
 * @queued: bytes in @queue
 * @write_size: most bytes in one write
 * @queue: pin states to send
 */
struct pcf8574_bus {
	struct hd44780_bus bus;
	struct i2c_client *client;
	u8 rs, rw, enable[HD44780_MAX_CHIPS], data[DATA_LINES], light;
	bool light_active_low;
	u8 port;
	unsigned int queued, write_size;
	u8 queue[QUEUE_SIZE];
};

static struct pcf8574_bus *to_pcf(struct hd44780_bus *bus)
{
	return container_of(bus, struct pcf8574_bus, bus);
}

static int pcf8574_flush(struct hd44780_bus *bus)
{
	struct pcf8574_bus *pcf = to_pcf(bus);
	int ret, count = pcf->queued;

	pcf->queued = 0;
	if (!count)
		return 0;
	if (pcf->write_size == 1)
		return i2c_smbus_write_byte(pcf->client, pcf->queue[0]);

	ret = i2c_master_send(pcf->client, pcf->queue, count);
	if (ret < 0)
		return ret;
	return ret == count ? 0 : -EIO;
}

static int set_pins(struct pcf8574_bus *pcf, u8 mask, u8 levels)
{
	pcf->port = (pcf->port & ~mask) | levels;
	pcf->queue[pcf->queued++] = pcf->port;
	return pcf->queued == pcf->write_size ? pcf8574_flush(&pcf->bus) : 0;
}

static u8 data_pins(const struct pcf8574_bus *pcf, u8 nibble)
{
	unsigned int i;
	u8 pins = 0;

	for (i = 0; i < DATA_LINES; i++)
		if (nibble & BIT(i))
			pins |= pcf->data[i];
	return pins;
}

/* RS and R/W must settle before E rises; data need not. */
static int raise_enable(struct pcf8574_bus *pcf, unsigned int chip, bool rs, bool rw, u8 nibble)
{
	u8 select = (rs ? pcf->rs : 0) | (rw ? pcf->rw : 0);
	u8 data = data_pins(pcf, nibble), all_data = data_pins(pcf, 0xf);
	int ret = 0;

	if ((pcf->port & (pcf->rs | pcf->rw)) != select)
		ret = set_pins(pcf, pcf->rs | pcf->rw | all_data, select | data);
	return ret ?: set_pins(pcf, all_data, data | pcf->enable[chip]);
}

static int pcf8574_write(struct hd44780_bus *bus, unsigned int chip, bool rs, u8 value)
{
	struct pcf8574_bus *pcf = to_pcf(bus);

	return raise_enable(pcf, chip, rs, false, value) ?: set_pins(pcf, pcf->enable[chip], 0);
}

static int read_nibble(struct pcf8574_bus *pcf)
{
	int port = pcf8574_flush(&pcf->bus) ?: i2c_smbus_read_byte(pcf->client);
	int i, nibble = 0;

	if (port < 0)
		return port;

	for (i = 0; i < DATA_LINES; i++)
		if (port & pcf->data[i])
			nibble |= BIT(i);
	return nibble;
}

static int pcf8574_read(struct hd44780_bus *bus, unsigned int chip, bool rs, unsigned int lines)
{
	struct pcf8574_bus *pcf = to_pcf(bus);
	int ret;

	/* A high pin is only pulled up, so the panel can drive it. */
	ret = raise_enable(pcf, chip, rs, true, 0xf);
	if (!ret && lines)
		ret = read_nibble(pcf);
	return ret < 0 ? ret : set_pins(pcf, pcf->enable[chip], 0) ?: ret;
}

static int pcf8574_backlight(struct hd44780_bus *bus, bool on)
{
	struct pcf8574_bus *pcf = to_pcf(bus);

	return set_pins(pcf, pcf->light, on != pcf->light_active_low ? pcf->light : 0);
}

/* The byte that raises E next is the last part of the wait. */
static int pcf8574_stall(struct hd44780_bus *bus, unsigned int us)
{
	unsigned int ns;
	int ret = 0;

	for (ns = bus->transfer_ns; ns < us * NSEC_PER_USEC && !ret; ns += bus->transfer_ns)
		ret = set_pins(to_pcf(bus), 0, 0);
	return ret;
}

/* After power-on all pins are high: end that read before changing the rest. */
static int pcf8574_reset(struct hd44780_bus *bus)
{
	struct pcf8574_bus *pcf = to_pcf(bus);
	u8 enables = pcf->enable[0] | pcf->enable[1];

	pcf->queued = 0;
	return set_pins(pcf, ~pcf->light, ~(pcf->light | enables)) ?: pcf8574_flush(bus);
}

static const struct hd44780_bus_ops pcf8574_ops = {
	.reset = pcf8574_reset,
	.write = pcf8574_write,
	.read = pcf8574_read,
	.backlight = pcf8574_backlight,
	.stall = pcf8574_stall,
	.flush = pcf8574_flush,
};

/* The defaults are those of the common backpack. */
static int read_pin_map(struct pcf8574_bus *pcf, struct device *dev)
{
	bool two_chips = device_property_count_u32(dev, "hit,enable-pins") == HD44780_MAX_CHIPS;
	struct {
		const char *name;
		u8 *masks;
		int count;
		u32 pins[DATA_LINES];
	} *line, lines[] = {
		{ "hit,data-pins", pcf->data, DATA_LINES, { 4, 5, 6, 7 } },
		{ "hit,rs-pin", &pcf->rs, 1, { 0 } },
		{ "hit,enable-pins", pcf->enable, 1 + two_chips, { 2 } },
		{ "hit,backlight-pin", &pcf->light, 1, { 3 } },
		{ "hit,rw-pin", &pcf->rw, 1, { 1 } },
	};
	u8 taken = 0;
	int i;

	/* Eight pins leave no room for both R/W and a second E. */
	for (line = lines; line < lines + ARRAY_SIZE(lines) - two_chips; line++) {
		if (device_property_present(dev, line->name) &&
		    (device_property_count_u32(dev, line->name) != line->count ||
		     device_property_read_u32_array(dev, line->name, line->pins, line->count)))
			return dev_err_probe(dev, -EINVAL, "%s: wrong number of pins\n",
					     line->name);

		for (i = 0; i < line->count; i++) {
			if (line->pins[i] >= PORT_PINS || taken & BIT(line->pins[i]))
				return dev_err_probe(dev, -EINVAL, "%s: no free pin P%u\n",
						     line->name, line->pins[i]);
			line->masks[i] = BIT(line->pins[i]);
			taken |= line->masks[i];
		}
	}

	pcf->bus.chips = 1 + two_chips;
	pcf->light_active_low = device_property_read_bool(dev, "hit,backlight-active-low");
	return 0;
}

/* Returns the bus clock, or 0 if firmware does not give it. */
static u32 bus_frequency(struct i2c_adapter *adapter)
{
	struct i2c_adapter *parent;
	u32 hz = 0;

	while ((parent = i2c_parent_is_i2c_adapter(adapter)))
		adapter = parent;
	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) && adapter->dev.parent)
		device_property_read_u32(adapter->dev.parent, "clock-frequency", &hz);
	return hz;
}

static unsigned int byte_ns(u32 hz)
{
	return CLOCKS_PER_BYTE * (NSEC_PER_SEC / clamp(hz, 1000U, 5000000U));
}

/* An unknown clock counts as fast for the waits and as slow for the size. */
static void size_writes(struct pcf8574_bus *pcf)
{
	struct i2c_adapter *adapter = pcf->client->adapter;
	u32 hz = bus_frequency(adapter);

	pcf->bus.transfer_ns = byte_ns(hz ?: I2C_MAX_FAST_MODE_FREQ);
	pcf->write_size = clamp_t(unsigned int,
				  WRITE_NS / byte_ns(hz ?: I2C_MAX_STANDARD_MODE_FREQ),
				  1, QUEUE_SIZE);
	if (adapter->quirks && adapter->quirks->max_write_len)
		pcf->write_size = min_t(unsigned int, pcf->write_size,
					adapter->quirks->max_write_len);
	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C) ||
	    device_property_read_bool(&pcf->client->dev, "hit,single-byte-writes"))
		pcf->write_size = 1;

	/* Each byte then has an address in front of it. */
	if (pcf->write_size == 1)
		pcf->bus.transfer_ns *= 2;
}

struct hd44780_bus *hd44780_pcf8574_bus(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct pcf8574_bus *pcf;
	int ret;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		return ERR_PTR(dev_err_probe(dev, -EOPNOTSUPP, "the adapter cannot send a byte\n"));

	pcf = devm_kzalloc(dev, sizeof(*pcf), GFP_KERNEL);
	if (!pcf)
		return ERR_PTR(-ENOMEM);

	ret = read_pin_map(pcf, dev);
	if (ret)
		return ERR_PTR(ret);

	pcf->client = client;
	pcf->bus.found_at = ktime_get();
	pcf->port = pcf->light_active_low ? 0 : pcf->light;
	pcf->bus.ops = &pcf8574_ops;
	pcf->bus.width = DATA_LINES;
	pcf->bus.has_rw = pcf->rw;
	pcf->bus.has_backlight = true;
	size_writes(pcf);

	ret = pcf8574_reset(&pcf->bus);
	if (ret)
		return ERR_PTR(dev_err_probe(dev, ret, "reg: no answer at address 0x%02x\n",
					     client->addr));
	return &pcf->bus;
}

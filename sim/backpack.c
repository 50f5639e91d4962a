// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C adapter with a PCF8574 on it, wired to the panel. Like a controller
 * with a FIFO, it sleeps once for each message, as long as the bus would take.
 */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/property.h>

#include "sim.h"

#define ADDRESS		0x27
#define PORT_PINS	8

struct backpack {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct sim *sim;
	u32 wiring[PORT_PINS];	/* the panel pin on each of P0-7 */
	u32 clock_ns;
	unsigned int power_cuts;
};

/* A low pin is driven and a high one pulled up, which only the data pins notice. */
static void set_port(struct backpack *pack, u8 port, u64 now)
{
	u32 wired = 0, levels = 0;
	unsigned int i;

	for (i = 0; i < PORT_PINS; i++) {
		wired |= BIT(pack->wiring[i]);
		levels |= (port >> i & 1) << pack->wiring[i];
	}
	sim_panel_drive(&pack->sim->panel, levels ^ pack->sim->inverted,
			wired & ~(levels & SIM_DATA_PINS), now);
}

static u8 get_port(struct backpack *pack, u64 now)
{
	u32 levels = sim_panel_sense(&pack->sim->panel, now) ^ pack->sim->inverted;
	unsigned int i;
	u8 port = 0;

	for (i = 0; i < PORT_PINS; i++)
		port |= (levels >> pack->wiring[i] & 1) << i;
	return port;
}

/* The expander shares the panel's supply, so it lets go and comes up with all pins high. */
static void follow_power(struct backpack *pack, u64 now)
{
	if (pack->power_cuts != pack->sim->panel.power_cuts) {
		sim_panel_drive(&pack->sim->panel, 0, 0, now);
		set_port(pack, 0xff, now + pack->clock_ns);
	}
	pack->power_cuts = pack->sim->panel.power_cuts;
}

static int run_message(struct backpack *pack, struct i2c_msg *msg)
{
	struct sim_panel *panel = &pack->sim->panel;
	bool acked = msg->addr == ADDRESS && READ_ONCE(panel->powered);
	u32 byte_ns = 9 * pack->clock_ns, length = acked ? msg->len : 0;
	/* Start and stop take about one clock between them. */
	u32 i, ns = (1 + length) * byte_ns + pack->clock_ns, us = DIV_ROUND_UP(ns, NSEC_PER_USEC);
	u64 *counters = panel->part.counters, start = ktime_get_ns();

	usleep_range(us, us + 1);

	spin_lock(&pack->sim->lock);
	for (i = 0; i < length; i++) {
		follow_power(pack, start + i * byte_ns);
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = get_port(pack, start + (i + 1) * byte_ns);
		else
			set_port(pack, msg->buf[i], start + (i + 2) * byte_ns);
	}
	counters[SIM_I2C_TRANSFERS]++;
	counters[SIM_I2C_NS] += ns;
	counters[SIM_I2C_LONGEST_NS] = max_t(u64, counters[SIM_I2C_LONGEST_NS], ns);
	spin_unlock(&pack->sim->lock);
	return acked ? 0 : -ENXIO;
}

static int backpack_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	int i, ret = 0;

	for (i = 0; i < count && !ret; i++)
		ret = run_message(container_of(adapter, struct backpack, adapter), &msgs[i]);
	return ret ?: count;
}

static int backpack_smbus_xfer(struct i2c_adapter *adapter, u16 addr, unsigned short flags,
			       char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	bool read = read_write == I2C_SMBUS_READ;
	struct i2c_msg msg = {
		.addr = addr,
		.flags = read ? I2C_M_RD : 0,
		.len = 1,
		.buf = read ? &data->byte : &command,
	};

	if (size != I2C_SMBUS_BYTE)
		return -EOPNOTSUPP;
	return run_message(container_of(adapter, struct backpack, adapter), &msg);
}

static u32 backpack_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_SMBUS_BYTE | (adapter->algo->master_xfer ? I2C_FUNC_I2C : 0);
}

static const struct i2c_algorithm i2c_algorithm = {
	.master_xfer = backpack_xfer,
	.functionality = backpack_functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = backpack_smbus_xfer,
	.functionality = backpack_functionality,
};

int sim_backpack_add(struct sim *sim)
{
	static const u32 common[PORT_PINS] = { SIM_RS, SIM_RW, SIM_E1, SIM_LIGHT, 4, 5, 6, 7 };
	struct backpack *pack = devm_kzalloc(sim->dev, sizeof(*pack), GFP_KERNEL);
	u32 i, hz = I2C_MAX_STANDARD_MODE_FREQ, max_write = 0;
	struct device *dev = sim->dev;

	if (!pack)
		return -ENOMEM;

	memcpy(pack->wiring, common, sizeof(common));
	device_property_read_u32_array(dev, "sim,wiring", pack->wiring, PORT_PINS);
	for (i = 0; i < PORT_PINS; i++)
		if (pack->wiring[i] >= SIM_PINS)
			return dev_err_probe(dev, -EINVAL, "sim,wiring: no such pin\n");

	/* sim,clock-frequency is for an adapter whose firmware does not tell. */
	device_property_read_u32(dev, "clock-frequency", &hz);
	device_property_read_u32(dev, "sim,clock-frequency", &hz);
	device_property_read_u32(dev, "sim,max-write-length", &max_write);

	pack->sim = sim;
	pack->clock_ns = NSEC_PER_SEC / max(hz, 10000U);
	pack->quirks.max_write_len = max_write;
	pack->adapter.owner = THIS_MODULE;
	pack->adapter.algo = device_property_read_bool(dev, "sim,smbus-only") ? &smbus_algorithm :
										&i2c_algorithm;
	pack->adapter.quirks = &pack->quirks;
	pack->adapter.dev.parent = dev;
	device_set_node(&pack->adapter.dev, dev_fwnode(dev));
	strscpy(pack->adapter.name, dev_name(dev), sizeof(pack->adapter.name));
	return devm_i2c_add_adapter(dev, &pack->adapter);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C adapter with the panel's chip on it. Like a controller with a FIFO, it
 * sleeps once for each message, as long as the bus would take.
 */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/property.h>

#include "i2c.h"

struct sim_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct sim *sim;
	struct sim_target *chip, *bystander;
	u32 clock_ns;
	unsigned int power_cuts;
};

static struct sim_i2c *to_sim_i2c(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct sim_i2c, adapter);
}

/* The chip shares the panel's supply. */
static void follow_power(struct sim_i2c *i2c, u64 now)
{
	if (i2c->power_cuts != i2c->sim->panel.power_cuts && i2c->chip->power_on)
		i2c->chip->power_on(i2c->chip, now);
	i2c->power_cuts = i2c->sim->panel.power_cuts;
}

/* Who acknowledges the address, or NULL. */
static struct sim_target *find_target(struct sim_i2c *i2c, const struct i2c_msg *msg)
{
	struct sim_panel *panel = &i2c->sim->panel;
	bool dropped = panel->drop_message;

	if (i2c->bystander && msg->addr == i2c->bystander->address)
		return i2c->bystander;
	if (msg->addr != i2c->chip->address || !panel->powered)
		return NULL;

	if (msg->flags & I2C_M_RD && !i2c->chip->read) {
		panel->part.counters[SIM_FORBIDDEN_READ]++;
		return NULL;
	}
	panel->drop_message = false;
	return dropped ? NULL : i2c->chip;
}

static int run_message(struct sim_i2c *i2c, struct i2c_msg *msg)
{
	u64 *counters = i2c->sim->panel.part.counters, start;
	u32 i, ns, us, length, byte_ns = 9 * i2c->clock_ns;
	struct sim_target *target;

	spin_lock_irq(&i2c->sim->lock);
	target = find_target(i2c, msg);
	spin_unlock_irq(&i2c->sim->lock);

	/* Start and stop take about one clock between them. */
	length = target ? msg->len : 0;
	ns = (1 + length) * byte_ns + i2c->clock_ns;
	us = DIV_ROUND_UP(ns, NSEC_PER_USEC);
	start = ktime_get_ns();
	usleep_range(us, us + 1);

	spin_lock_irq(&i2c->sim->lock);
	for (i = 0; i < length; i++) {
		follow_power(i2c, start + i * byte_ns);
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = target->read(target, start + (i + 1) * byte_ns);
		else
			target->write(target, i, msg->buf[i], start + (i + 2) * byte_ns);
	}
	counters[SIM_I2C_TRANSFERS]++;
	counters[SIM_I2C_NS] += ns;
	counters[SIM_I2C_LONGEST_NS] = max_t(u64, counters[SIM_I2C_LONGEST_NS], ns);
	spin_unlock_irq(&i2c->sim->lock);
	return target ? 0 : -ENXIO;
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	int i, ret;

	for (i = 0; i < count; i++) {
		ret = run_message(to_sim_i2c(adapter), &msgs[i]);
		if (ret)
			return ret;
	}
	return count;
}

static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 addr, unsigned short flags,
			  char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	u8 out[2] = { command };
	struct i2c_msg msgs[] = {
		{ .addr = addr, .len = 1, .buf = out },
		{ .addr = addr, .len = 1, .buf = data ? &data->byte : NULL, .flags = I2C_M_RD },
	};
	bool read = read_write == I2C_SMBUS_READ;

	if (size == I2C_SMBUS_BYTE)
		return run_message(to_sim_i2c(adapter), read ? &msgs[1] : &msgs[0]);
	if (size != I2C_SMBUS_BYTE_DATA)
		return -EOPNOTSUPP;
	if (read)
		return min(sim_i2c_xfer(adapter, msgs, ARRAY_SIZE(msgs)), 0);

	out[msgs[0].len++] = data->byte;
	return run_message(to_sim_i2c(adapter), &msgs[0]);
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	if (adapter->algo->master_xfer)
		return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	return I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA;
}

static const struct i2c_algorithm i2c_algorithm = {
	.master_xfer = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_i2c_functionality,
};

static struct sim_target *create_chip(struct sim *sim)
{
	const char *name = "pcf8574";

	if (sim_part_is_native(&sim->panel.part))
		return sim_native_create(sim);

	device_property_read_string(sim->dev, "sim,expander", &name);
	if (!strcmp(name, "pcf8574"))
		return sim_pcf8574_create(sim);
	if (!strcmp(name, "mcp23008"))
		return sim_mcp230xx_create(sim, 1);
	if (!strcmp(name, "mcp23017"))
		return sim_mcp230xx_create(sim, 2);
	return ERR_PTR(dev_err_probe(sim->dev, -EINVAL, "sim,expander: no such chip\n"));
}

int sim_i2c_add(struct sim *sim)
{
	struct sim_i2c *i2c = devm_kzalloc(sim->dev, sizeof(*i2c), GFP_KERNEL);
	u32 address, hz = I2C_MAX_STANDARD_MODE_FREQ, max_write = 0;
	struct device *dev = sim->dev;

	if (!i2c)
		return -ENOMEM;

	i2c->chip = create_chip(sim);
	if (IS_ERR(i2c->chip))
		return PTR_ERR(i2c->chip);
	device_property_read_u32(dev, "sim,address", &i2c->chip->address);

	if (!device_property_read_u32(dev, "sim,bystander", &address))
		i2c->bystander = sim_bystander_create(sim, address);
	if (IS_ERR(i2c->bystander))
		return PTR_ERR(i2c->bystander);

	/* sim,clock-frequency is for an adapter whose firmware does not tell. */
	device_property_read_u32(dev, "clock-frequency", &hz);
	device_property_read_u32(dev, "sim,clock-frequency", &hz);
	device_property_read_u32(dev, "sim,max-write-length", &max_write);

	i2c->sim = sim;
	i2c->clock_ns = NSEC_PER_SEC / max(hz, 10000U);
	i2c->quirks.max_write_len = max_write;
	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.algo = device_property_read_bool(dev, "sim,smbus-only") ? &smbus_algorithm :
									       &i2c_algorithm;
	i2c->adapter.quirks = &i2c->quirks;
	i2c->adapter.dev.parent = dev;
	device_set_node(&i2c->adapter.dev, dev_fwnode(dev));
	strscpy(i2c->adapter.name, dev_name(dev), sizeof(i2c->adapter.name));
	return devm_i2c_add_adapter(dev, &i2c->adapter);
}

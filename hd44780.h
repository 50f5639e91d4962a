/* SPDX-License-Identifier: GPL-2.0 */
/* What the module and its buses know of each other. */
#ifndef HD44780_H
#define HD44780_H

#include <linux/pm.h>

struct device;
struct hd44780_bus;

/*
 * Binds a panel. @create_bus is called once the panel has power. It returns a
 * device-managed bus, or logs the cause and returns an ERR_PTR().
 */
int hd44780_probe(struct device *dev, struct hd44780_bus *(*create_bus)(struct device *dev));
void hd44780_shutdown(struct device *dev);
extern const struct dev_pm_ops hd44780_pm_ops;

extern struct platform_driver hd44780_gpio_driver;
extern struct i2c_driver hd44780_pcf8574_driver;
extern struct i2c_driver hd44780_mcp23008_driver;
extern struct i2c_driver hd44780_native_driver;

#endif

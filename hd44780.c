// SPDX-License-Identifier: GPL-2.0
/* HD44780 character LCDs, on GPIO lines or on a PCF8574 I2C backpack. */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/slab.h>

#include "compat.h"
#include "core/panel.h"
#include "core/update.h"
#include "user/debugfs.h"
#include "user/nodes.h"

static void hd44780_release(struct device *dev)
{
	struct hd44780 *lcd = to_hd44780(dev);
	unsigned int y;

	for (y = 0; y < HD44780_MAX_ROWS; y++)
		kfree(lcd->marquees[y].cells);
	kfree(lcd);
}

/* Runs before the bus, which was acquired earlier, is released. */
static void hd44780_unbind(void *data)
{
	struct hd44780 *lcd = data;

	hd44780_update_stop(lcd);
	hd44780_debugfs_remove(lcd);
	hd44780_nodes_remove(lcd);
	put_device(&lcd->dev);
}

static int hd44780_bind(struct device *parent, struct hd44780_bus *bus)
{
	struct hd44780_config config;
	struct hd44780 *lcd;
	int ret;

	ret = PTR_ERR_OR_ZERO(bus) ?: hd44780_config_read(&config, parent, bus->chips);
	if (ret)
		return ret;

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	lcd->config = config;
	hd44780_update_init(lcd, bus);
	device_initialize(&lcd->dev);
	lcd->dev.parent = parent;
	lcd->dev.release = hd44780_release;
	dev_set_drvdata(parent, lcd);

	ret = hd44780_nodes_add(lcd);
	if (ret) {
		/* The node was there for a moment, and may have been opened. */
		hd44780_update_stop(lcd);
		put_device(&lcd->dev);
		return ret;
	}
	hd44780_debugfs_add(lcd);

	/*
	 * A worker sits out the 50 ms of initialisation, and an early writer
	 * waits for it. An asynchronous probe would make the nodes late instead,
	 * and number the panels by chance.
	 */
	hd44780_update_later(lcd);
	return devm_add_action_or_reset(parent, hd44780_unbind, lcd);
}

static int hd44780_resume(struct device *dev)
{
	hd44780_update_invalidate(dev_get_drvdata(dev));
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(hd44780_pm_ops, NULL, hd44780_resume);

static int hd44780_gpio_probe(struct platform_device *pdev)
{
	return hd44780_bind(&pdev->dev, hd44780_gpio_bus(&pdev->dev));
}

static void hd44780_gpio_shutdown(struct platform_device *pdev)
{
	hd44780_update_stop(platform_get_drvdata(pdev));
}

static const struct of_device_id hd44780_gpio_of_ids[] = {
	{ .compatible = "hit,hd44780" },
	{ }
};
MODULE_DEVICE_TABLE(of, hd44780_gpio_of_ids);

static struct platform_driver hd44780_gpio_driver = {
	.driver = {
		.name = "hd44780",
		.of_match_table = hd44780_gpio_of_ids,
		.pm = pm_sleep_ptr(&hd44780_pm_ops),
	},
	.probe = hd44780_gpio_probe,
	.shutdown = hd44780_gpio_shutdown,
};

#if IS_ENABLED(CONFIG_I2C)
static int hd44780_i2c_probe(struct i2c_client *client)
{
	return hd44780_bind(&client->dev, hd44780_pcf8574_bus(client));
}

static void hd44780_i2c_shutdown(struct i2c_client *client)
{
	hd44780_update_stop(i2c_get_clientdata(client));
}

static const struct of_device_id hd44780_i2c_of_ids[] = {
	{ .compatible = "hit,hd44780-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(of, hd44780_i2c_of_ids);

static const struct i2c_device_id hd44780_i2c_ids[] = {
	{ .name = "hd44780-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, hd44780_i2c_ids);

static struct i2c_driver hd44780_i2c_driver = {
	.driver = {
		.name = "hd44780-pcf8574",
		.of_match_table = hd44780_i2c_of_ids,
		.pm = pm_sleep_ptr(&hd44780_pm_ops),
	},
	.HD44780_I2C_PROBE = hd44780_i2c_probe,
	.shutdown = hd44780_i2c_shutdown,
	.id_table = hd44780_i2c_ids,
};

static int hd44780_i2c_register(void)
{
	return i2c_add_driver(&hd44780_i2c_driver);
}

static void hd44780_i2c_unregister(void)
{
	i2c_del_driver(&hd44780_i2c_driver);
}
#else
static int hd44780_i2c_register(void)
{
	return 0;
}

static void hd44780_i2c_unregister(void)
{
}
#endif

static int __init hd44780_init(void)
{
	int ret;

	ret = hd44780_nodes_init();
	if (ret)
		return ret;
	hd44780_debugfs_init();

	ret = platform_driver_register(&hd44780_gpio_driver);
	if (ret)
		goto err_nodes;

	ret = hd44780_i2c_register();
	if (ret)
		goto err_gpio;
	return 0;

err_gpio:
	platform_driver_unregister(&hd44780_gpio_driver);
err_nodes:
	hd44780_debugfs_exit();
	hd44780_nodes_exit();
	return ret;
}
module_init(hd44780_init);

static void __exit hd44780_exit(void)
{
	hd44780_i2c_unregister();
	platform_driver_unregister(&hd44780_gpio_driver);
	hd44780_debugfs_exit();
	hd44780_nodes_exit();
}
module_exit(hd44780_exit);

MODULE_DESCRIPTION("HD44780 character LCD driver");
MODULE_LICENSE("GPL");

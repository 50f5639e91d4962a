// SPDX-License-Identifier: GPL-2.0
/*
 * A simulated HD44780 panel, behind a GPIO chip or an I2C adapter. It follows
 * the datasheets and shares nothing with any driver. Documentation/simulator.md
 * has its properties and files.
 */

#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "glass.h"
#include "target.h"

static u32 number(struct device *dev, const char *name, u32 fallback)
{
	device_property_read_u32(dev, name, &fallback);
	return fallback;
}

static int describe(struct sim *sim)
{
	static const char * const kinds[SIM_KINDS] = {
		"hd44780", "st7066u", "ws0010", "aip31068", "rw1063", "st7032", "st7036", "us2066"
	};
	struct sim_panel *panel = &sim->panel;
	struct device *dev = sim->dev;
	u32 khz = number(dev, "sim,oscillator-khz", 270);
	const char *name = kinds[SIM_HD44780];
	int kind;

	device_property_read_string(dev, "sim,controller", &name);
	kind = match_string(kinds, SIM_KINDS, name);
	panel->columns = number(dev, "sim,columns", 16);
	panel->rows = number(dev, "sim,rows", 2);
	if (kind < 0 || !khz || panel->columns < 2 || panel->columns > SIM_MAX_COLUMNS ||
	    !panel->rows || panel->rows > SIM_MAX_ROWS)
		return dev_err_probe(dev, -EINVAL, "no such panel\n");

	panel->chip_count = panel->columns * panel->rows > SIM_DDRAM ? 2 : 1;
	panel->third_row = number(dev, "sim,third-row", panel->columns);
	panel->split = device_property_read_bool(dev, "sim,split-row");
	panel->rw_grounded = device_property_read_bool(dev, "sim,rw-grounded");
	panel->pulled_down = number(dev, "sim,pulled-down-pins", 0);
	panel->stuck_low = number(dev, "sim,stuck-low-pins", 0);
	panel->stuck_high = number(dev, "sim,stuck-high-pins", 0);

	sim_panel_set_speed(panel, kind, khz);
	panel->part.exec_ns = number(dev, "sim,exec-ns", panel->part.exec_ns);
	panel->part.clear_ns = number(dev, "sim,clear-ns", panel->part.clear_ns);
	panel->part.flag_early_ns = number(dev, "sim,flag-early-ns", 0);
	panel->part.five_volts = device_property_read_bool(dev, "sim,supply-5v");
	panel->part.sequential_segments = device_property_read_bool(dev, "sim,sequential-segments");
	panel->part.counter_overruns = device_property_read_bool(dev, "sim,counter-overruns");
	panel->part.garbles_data_reads = device_property_read_bool(dev, "sim,garbles-data-reads");

	sim->inverted = number(dev, "sim,inverted-pins", 0);
	sim->has_regulator = device_property_read_bool(dev, "sim,has-regulator");
	sim->rom = sim_part_is_sitronix(&panel->part) ? "st7032" : "a00";
	device_property_read_string(dev, "sim,rom", &sim->rom);
	return 0;
}

/* The only GPIO line of a controller with its own I2C is its reset pin. */
static int add_front_end(struct sim *sim)
{
	bool has_gpios = device_property_present(sim->dev, "gpio-controller");
	int ret;

	if (has_gpios && !sim_part_is_native(&sim->panel.part))
		return sim_gpio_add(sim);
	if (!IS_ENABLED(CONFIG_I2C))
		return -ENODEV;

	ret = has_gpios ? sim_reset_add(sim) : 0;
	return ret ?: sim_i2c_add(sim);
}

static int sim_probe(struct platform_device *pdev)
{
	struct sim *sim = devm_kzalloc(&pdev->dev, sizeof(*sim), GFP_KERNEL);
	u64 head_start, now = ktime_get_ns();
	int ret;

	if (!sim)
		return -ENOMEM;

	sim->dev = &pdev->dev;
	spin_lock_init(&sim->lock);
	platform_set_drvdata(pdev, sim);
	ret = describe(sim);
	if (ret)
		return ret;
	head_start = (u64)number(sim->dev, "sim,powered-for-ms", 0) * NSEC_PER_MSEC;
	sim_panel_power_on(&sim->panel, max(now, head_start) - head_start);

	ret = sim_debugfs_add(sim);
	if (ret)
		return ret;
	if (IS_ENABLED(CONFIG_REGULATOR) && sim->has_regulator) {
		ret = sim_supply_add(sim);
		if (ret)
			return ret;
	}
	return add_front_end(sim);
}

/* The supply goes in suspend, unless it is left to the regulator's consumer. */
static int sim_suspend(struct device *dev)
{
	struct sim *sim = dev_get_drvdata(dev);

	dev_notice(dev, "light at suspend: %d\n", sim_is_lit(sim));
	if (!sim->has_regulator) {
		sim_switch_supply(sim, false);
		return 0;
	}

	dev_notice(dev, "in suspend: powered=%d backfed=%x\n", sim->panel.powered,
		   sim_panel_backfed(&sim->panel));
	return 0;
}

static int sim_resume(struct device *dev)
{
	struct sim *sim = dev_get_drvdata(dev);

	if (!sim->has_regulator)
		sim_switch_supply(sim, true);
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(sim_pm_ops, sim_suspend, sim_resume);

/* By now the panel's driver has shut down, and nobody is left to read debugfs. */
static void sim_shutdown(struct platform_device *pdev)
{
	struct sim *sim = platform_get_drvdata(pdev);
	char text[256];

	sim_glass_text(&sim->panel, text, sizeof(text));
	dev_notice(&pdev->dev, "glass at shutdown: %s\n", text);
}

static const struct of_device_id sim_of_ids[] = {
	{ .compatible = "sim,hd44780-panel" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_ids);

static struct platform_driver sim_driver = {
	.driver = {
		.name = "hd44780-sim",
		.of_match_table = sim_of_ids,
		.pm = pm_sleep_ptr(&sim_pm_ops),
	},
	.probe = sim_probe,
	.shutdown = sim_shutdown,
};

static int __init sim_init(void)
{
	int ret;

	sim_debugfs_init();
	ret = platform_driver_register(&sim_driver);
	if (ret)
		sim_debugfs_exit();
	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_driver_unregister(&sim_driver);
	sim_debugfs_exit();
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated HD44780 panel");
MODULE_LICENSE("GPL");

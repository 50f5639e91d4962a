// SPDX-License-Identifier: GPL-2.0
/* The attributes for the panel itself: what it is, its health and its timers. */

#include "core/update.h"
#include "user/sysfs.h"

#define MAX_PERIOD_MS	(24 * 60 * 60 * MSEC_PER_SEC)

static ssize_t reset_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	return hd44780_sysfs_trigger(dev, attr, buf) ?: hd44780_update_restart(to_hd44780(dev)) ?:
	       (ssize_t)count;
}
static DEVICE_ATTR_WO(reset);

static int store_period(struct device *dev, struct device_attribute *attr, const char *buf,
			int (*set)(struct hd44780 *lcd, unsigned int ms))
{
	int ms = hd44780_sysfs_number(buf, MAX_PERIOD_MS);

	if (ms < 0)
		return hd44780_sysfs_reject(dev, attr, ms, "expected milliseconds, up to a day");
	return set(to_hd44780(dev), ms);
}

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_hd44780(dev)->scroll_step_ms));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	return store_period(dev, attr, buf, hd44780_set_scroll_step_ms) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", hd44780_refresh_ms(to_hd44780(dev)));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	return store_period(dev, attr, buf, hd44780_set_refresh_ms) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_hd44780(dev)->config.geometry.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_hd44780(dev)->config.geometry.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_hd44780(dev)->config.label);
}
static DEVICE_ATTR_RO(label);

static ssize_t pacing_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n",
			  hd44780_is_readable(to_hd44780(dev)) ? "busy-flag" : "timed");
}
static DEVICE_ATTR_RO(pacing);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", READ_ONCE(to_hd44780(dev)->lost) ? "lost" : "ok");
}
static DEVICE_ATTR_RO(status);

static struct attribute *panel_attrs[] = {
	&dev_attr_reset.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_label.attr,
	&dev_attr_pacing.attr,
	&dev_attr_status.attr,
	NULL
};

const struct attribute_group hd44780_panel_group = {
	.attrs = panel_attrs,
};

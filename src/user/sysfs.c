// SPDX-License-Identifier: GPL-2.0
/* What all attributes share. Documentation/ABI/testing/ describes each. */

#include <linux/string.h>

#include "core/update.h"
#include "user/sysfs.h"

/* @why must not quote the input, since anyone may be able to read the log. */
int hd44780_sysfs_reject(struct device *dev, struct device_attribute *attr, int err,
			 const char *why)
{
	dev_warn_ratelimited(dev, "%s: %s\n", attr->attr.name, why);
	return err;
}

/* Returns what a store returns, once the panel shows its change. Call it without locks. */
ssize_t hd44780_sysfs_update(struct hd44780 *lcd, size_t count)
{
	int ret;

	ret = hd44780_update(lcd);
	if (ret)
		return ret;
	return count;
}

/* Returns 0 to @max, -EINVAL or -ERANGE. The caller logs an error. */
int hd44780_sysfs_number(const char *text, unsigned int max)
{
	int ret, value;

	ret = kstrtoint(text, 10, &value);
	if (ret)
		return ret;
	if (value < 0 || value > max)
		return -ERANGE;
	return value;
}

/* Returns 0, 1 or a logged -EINVAL. */
int hd44780_sysfs_bool(struct device *dev, struct device_attribute *attr, const char *buf)
{
	bool value;

	if (kstrtobool(buf, &value))
		return hd44780_sysfs_reject(dev, attr, -EINVAL, "expected 0 or 1");
	return value ? 1 : 0;
}

/* For an attribute that only starts something. Returns 0 or a logged -EINVAL. */
int hd44780_sysfs_trigger(struct device *dev, struct device_attribute *attr, const char *buf)
{
	bool value;

	if (kstrtobool(buf, &value) || !value)
		return hd44780_sysfs_reject(dev, attr, -EINVAL, "expected 1");
	return 0;
}

/* Returns the index in @names, or a logged -EINVAL. */
int hd44780_sysfs_choice(struct device *dev, struct device_attribute *attr, const char *buf,
			 const char * const *names, size_t count, const char *why)
{
	int index = __sysfs_match_string(names, count, buf);

	if (index < 0)
		return hd44780_sysfs_reject(dev, attr, -EINVAL, why);
	return index;
}

const struct attribute_group *hd44780_sysfs_groups[] = {
	&hd44780_mode_group,
	&hd44780_content_group,
	&hd44780_panel_group,
	NULL
};

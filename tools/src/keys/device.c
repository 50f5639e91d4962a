// SPDX-License-Identifier: GPL-2.0
/* Tells what kind an input device is. It asks sysfs, so a keyboard is not even opened. */

#include <linux/input.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "common/files.h"
#include "common/strings.h"
#include "keys/device.h"

/* The first of each key is what the overlay hd44780-keys sends. */
static const struct {
	unsigned int code;
	enum key key;
} codes[] = {
	{ BTN_DPAD_UP, UP }, { KEY_UP, UP },
	{ BTN_DPAD_DOWN, DOWN }, { KEY_DOWN, DOWN },
	{ BTN_DPAD_LEFT, LEFT }, { KEY_LEFT, LEFT },
	{ BTN_DPAD_RIGHT, RIGHT }, { KEY_RIGHT, RIGHT },
	{ KEY_SELECT, SELECT }, { KEY_OK, SELECT }, { KEY_ENTER, SELECT }, { KEY_KPENTER, SELECT },
	{ BTN_LEFT, SELECT },
	{ KEY_PREVIOUS, BACK }, { KEY_BACK, BACK }, { KEY_EXIT, BACK }, { KEY_ESC, BACK },
	{ BTN_RIGHT, BACK },
};

enum key key_of_code(unsigned int code)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(codes); i++)
		if (codes[i].code == code)
			return codes[i].key;
	return NO_KEY;
}

/* The file has hex words of this program's long, the highest first. */
static bool can(const char *folder, const char *kind, unsigned int code)
{
	char *text = read_value(format("%s/capabilities/%s", folder, kind)), *blank;
	unsigned int word;

	if (!text)
		return false;
	for (word = 0; word < code / LONG_BITS; word++) {
		blank = strrchr(text, ' ');
		if (!blank)
			return false;
		*blank = '\0';
	}
	return strtoul(strrchr(text, ' ') ?: text, NULL, 16) & BIT(code % LONG_BITS);
}

/* A knob may be on any axis. X and Y together are a pointer, which every remote claims to be. */
static int find_axis(const char *folder)
{
	int axis;

	if (can(folder, "rel", REL_X) && can(folder, "rel", REL_Y))
		return can(folder, "rel", REL_WHEEL) ? REL_WHEEL : NO_AXIS;

	for (axis = 0; axis < REL_CNT; axis++)
		if (can(folder, "rel", axis))
			return axis;
	return NO_AXIS;
}

static bool is_own(const char *folder)
{
	const char *parent_class = link_name(format("%s/device/subsystem", folder)) ?: "";
	int bus = strtol(read_value(format("%s/id/bustype", folder)) ?: "", NULL, 16);

	if (can(folder, "key", KEY_Q) || can(folder, "key", BTN_MOUSE))
		return false;
	/* Each HDMI port of a Raspberry Pi counts as a remote, whether or not a TV is there. */
	return bus == BUS_HOST || (!strcmp(parent_class, "rc") && bus != BUS_CEC);
}

/* Returns false if @path is no event device. */
bool device_describe(struct device *device, const char *path)
{
	struct stat node;
	char *folder;
	size_t i;

	if (stat(path, &node) || !S_ISCHR(node.st_mode))
		return false;
	folder = format("/sys/dev/char/%u:%u", major(node.st_rdev), minor(node.st_rdev));
	if (!starts_with(link_name(folder) ?: "", "event"))
		return false;

	folder = format("%s/device", folder);
	device->axis = find_axis(folder);
	device->has_keys = device->axis != NO_AXIS;
	for (i = 0; i < ARRAY_SIZE(codes) && !device->has_keys; i++)
		device->has_keys = can(folder, "key", codes[i].code);
	device->is_own = is_own(folder);
	device->has_power_key = can(folder, "key", KEY_POWER) || can(folder, "key", KEY_POWER2) ||
				can(folder, "key", KEY_SLEEP) || can(folder, "key", KEY_RESTART);
	device->repeats = can(folder, "ev", EV_REP);
	return true;
}

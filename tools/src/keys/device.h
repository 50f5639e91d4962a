/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DEVICE_H
#define LCDCTL_DEVICE_H

#include "keys/source.h"

#define NO_AXIS	-1

/**
 * struct device - an input device, as sysfs describes it
 * @axis: the relative axis of its knob or wheel, or NO_AXIS
 * @has_keys: it can give at least one of the six
 * @is_own: it is the board's own or a remote control, and neither a keyboard nor a mouse
 * @has_power_key: it can also switch the machine off, or put it to sleep
 * @repeats: it repeats a held key itself
 */
struct device {
	int axis;
	bool has_keys, is_own, has_power_key, repeats;
};

enum key key_of_code(unsigned int code);
bool device_describe(struct device *device, const char *path);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_CONFIG_H
#define HD44780_CONFIG_H

#include "chip/link.h"
#include "font/charset.h"

/* What firmware and the module's parameters say about a panel. */
struct hd44780_config {
	struct hd44780_geometry geometry;
	struct hd44780_timing timing;
	const struct hd44780_rom *rom;
	const char *label;
	bool ws0010;
	bool write_only;
};

int hd44780_config_read(struct hd44780_config *config, struct device *dev, unsigned int chips);

#endif

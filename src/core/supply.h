/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_SUPPLY_H
#define HD44780_SUPPLY_H

#include "bus/bus.h"

struct device;
struct hd44780_supply;

/* A panel without "power-supply" has a NULL supply, which all of these take. */
struct hd44780_supply *hd44780_supply_get(struct device *dev);
int hd44780_supply_attach(struct hd44780_supply *supply, struct hd44780_bus *bus);
int hd44780_supply_switch_on(struct hd44780_supply *supply);
void hd44780_supply_switch_off(struct hd44780_supply *supply);

#endif

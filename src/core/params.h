/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_PARAMS_H
#define HD44780_PARAMS_H

#include <linux/types.h>

struct device;

bool hd44780_params_write_only(void);
int hd44780_params_attach(struct device *dev);
void hd44780_params_detach(struct device *dev);

#endif

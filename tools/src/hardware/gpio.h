/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_GPIO_H
#define LCDCTL_GPIO_H

#include "hardware/bitbang.h"

const char *gpio_describe(const char *node);
struct wires *gpio_open(const char *node);
bool gpio_close(struct wires *wires);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PROBE_CHIP_H
#define LCDCTL_PROBE_CHIP_H

#include "setup/options.h"

const struct board *probe_chip(int bus, int address, const struct options *options);

#endif

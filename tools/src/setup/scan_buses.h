/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SCAN_BUSES_H
#define LCDCTL_SCAN_BUSES_H

#include "setup/options.h"

void scan_buses(struct description *panel, const struct options *options);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_IDENTIFY_H
#define LCDCTL_IDENTIFY_H

#include "boards.h"

const struct board *identify(int bus, int address, bool yes);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DETECT_H
#define LCDCTL_DETECT_H

#include "boards.h"

void detect(struct description *panel, bool yes);

#endif

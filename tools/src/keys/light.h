/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_LIGHT_H
#define LCDCTL_LIGHT_H

#include "common/panel.h"

bool light_wake(const struct panel *panel, long long written_at);

#endif

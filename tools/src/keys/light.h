/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_LIGHT_H
#define LCDCTL_LIGHT_H

#include "common/panel.h"

void light_wake(const struct panel *panel);
bool light_has_timed_out(const struct panel *panel, long long woken_at, long long written_at);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_BIND_H
#define LCDCTL_BIND_H

#include <stdint.h>

#include "common/panel.h"
#include "hardware/boards.h"

void load_driver(void);

uint64_t bound_panels(void);
bool wait_for_new_panel(struct panel *panel, uint64_t bound_before);

const struct panel *bring_up(const struct description *wanted);
void keep_it_up(void);
int delete_i2c_device(int bus, int address);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_PANEL_H
#define SIM_PANEL_H

#include "panel_state.h"

void sim_panel_set_speed(struct sim_panel *panel, enum sim_kind kind, unsigned int khz);
void sim_panel_power_on(struct sim_panel *panel, u64 now);
void sim_panel_drive(struct sim_panel *panel, u32 levels, u32 driven, u64 now);
void sim_panel_take_byte(struct sim_panel *panel, bool rs, u8 byte, u64 now);
void sim_panel_drive_reset(struct sim_panel *panel, bool high, u64 now);
u32 sim_panel_sense(struct sim_panel *panel, u64 now);
void sim_panel_suffer(struct sim_panel *panel, const struct sim_mishap *mishap, u64 now);
bool sim_panel_fault_pending(const struct sim_panel *panel);
void sim_panel_count_light(struct sim_panel *panel, u64 now);
u32 sim_panel_backfed(const struct sim_panel *panel);
u64 sim_panel_breaches(const struct sim_panel *panel);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_GLASS_H
#define SIM_GLASS_H

#include "panel_state.h"

const struct sim_chip *sim_glass_chip(const struct sim_panel *panel, unsigned int y);
bool sim_glass_tall(const struct sim_panel *panel);
struct sim_cell sim_glass_cell(const struct sim_panel *panel, unsigned int x, unsigned int y);
bool sim_glass_same(const struct sim_cell *a, const struct sim_cell *b);
unsigned int sim_glass_cursors(const struct sim_panel *panel, int *x, int *y);
void sim_glass_text(const struct sim_panel *panel, char *text, size_t size);
void sim_glass_watch(struct sim_panel *panel);

#endif

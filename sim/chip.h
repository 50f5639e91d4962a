/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_CHIP_H
#define SIM_CHIP_H

#include "chip_state.h"

void sim_chip_power_on(struct sim_chip *chip, bool reset_works, u64 now);
u8 sim_chip_rise(struct sim_chip *chip, bool rs, bool rw, u64 now);
void sim_chip_fall(struct sim_chip *chip, bool rs, bool rw, u8 lines, u64 now);
int sim_chip_cell(const struct sim_chip *chip, unsigned int line, unsigned int position);
int sim_chip_cursor_cell(const struct sim_chip *chip);

#endif

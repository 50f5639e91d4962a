/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_EXTENDED_H
#define SIM_EXTENDED_H

#include "chip_state.h"

void sim_extended_power_on(struct sim_chip *chip);
bool sim_extended_run(struct sim_chip *chip, bool rs, u8 byte);
bool sim_extended_legible(const struct sim_chip *chip);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_INTERVIEW_H
#define LCDCTL_INTERVIEW_H

#include "hardware/boards.h"

void choose_gain(struct description *wanted);
void interview(struct description *wanted);

#endif

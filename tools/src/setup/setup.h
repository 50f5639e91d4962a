/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "common/command.h"

extern const struct command setup_command;

#endif

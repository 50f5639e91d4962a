/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DRAW_COMMANDS_H
#define LCDCTL_DRAW_COMMANDS_H

#include "common/command.h"

extern const struct command print_command;
extern const struct command big_command;
extern const struct command bar_command;
extern const struct command graph_command;
extern const struct command clear_command;

#endif

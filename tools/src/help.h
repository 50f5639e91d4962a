/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_HELP_H
#define LCDCTL_HELP_H

#include "common/command.h"

void print_overview(FILE *out, const struct command *const *commands,
		    const struct command_option *common);
void print_help(const struct command *command);

#endif

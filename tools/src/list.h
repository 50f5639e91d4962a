/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_LIST_H
#define LCDCTL_LIST_H

#include "common/command.h"

extern const struct command list_command;

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_TEST_H
#define LCDCTL_TEST_H

#include "common/command.h"

extern const struct command test_command;

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_OPTIONS_H
#define LCDCTL_SETUP_OPTIONS_H

#include "common/command.h"
#include "hardware/boards.h"

/**
 * struct options - the command line of setup
 * @given: what setup need not find out
 * @yes: ask nothing
 * @no_save: change no file
 * @undo: take back what earlier runs did
 */
struct options {
	struct description given;
	bool yes, no_save, undo;
};

extern const struct command_option setup_options[];

const struct options *given_options(void);

#endif

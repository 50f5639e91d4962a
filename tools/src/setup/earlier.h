/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_EARLIER_H
#define LCDCTL_EARLIER_H

#include "setup/options.h"

bool finish_earlier_runs(const struct options *options);
void undo_earlier_runs(const struct options *options);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CHECKS_H
#define LCDCTL_CHECKS_H

#include "common/panel.h"

#define TO_ITS_SETTINGS	" to its settings: see troubleshooting.md."
#define SLOW_CLONE_CURE	"Add exec_time_us=600,clear_time_us=12000" TO_ITS_SETTINGS
#define SLOW_CLONE	"A slow clone. " SLOW_CLONE_CURE

#define DEBUGFS		"/sys/kernel/debug/hd44780"

const char *debugfs_file(const struct panel *panel, const char *name);

bool data_lines_are_straight(const struct panel *panel);
bool has_foreign_text(const struct panel *panel);
void check_memory(const struct panel *panel);
void check_times(const struct panel *panel);
void check_lines(struct panel *panel);
void check_by_eye(const struct panel *panel);

#endif

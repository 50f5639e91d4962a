/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_WINDOWS_H
#define LCDCTL_WINDOWS_H

void list_windows(const char *panel_name);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_DEBUGFS_H
#define HD44780_DEBUGFS_H

#include "core/panel.h"

void hd44780_debugfs_init(void);
void hd44780_debugfs_exit(void);

void hd44780_debugfs_add(struct hd44780 *lcd);
void hd44780_debugfs_remove(struct hd44780 *lcd);

#endif

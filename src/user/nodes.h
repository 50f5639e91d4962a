/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_NODES_H
#define HD44780_NODES_H

#include "core/panel.h"

int hd44780_nodes_init(void);
void hd44780_nodes_exit(void);

int hd44780_nodes_add(struct hd44780 *lcd);
void hd44780_nodes_remove(struct hd44780 *lcd);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_FILE_H
#define HD44780_FILE_H

#include <linux/fs.h>

#include "core/panel.h"

/* For /dev/lcdN. */
extern const struct file_operations hd44780_file_ops;

int hd44780_file_open_charlcd(struct hd44780 *lcd, struct file *file);

#endif

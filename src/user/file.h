/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_FILE_H
#define HD44780_FILE_H

#include <linux/fs.h>

#include "core/panel.h"

int hd44780_file_open(struct hd44780 *lcd, struct file *file, bool charlcd);

#endif

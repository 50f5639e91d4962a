/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_CLUSTER_H
#define HD44780_CLUSTER_H

#include <linux/types.h>

/* What the characters so far mean for the next one. */
enum hd44780_cluster {
	HD44780_AFTER_TEXT,
	HD44780_AFTER_EMOJI,
	HD44780_AFTER_JOINER,		/* which came after an emoji */
	HD44780_AFTER_FLAG_LETTER,	/* the first of two */
};

enum hd44780_place {
	HD44780_OWN_CELL,
	HD44780_LAST_CELL,
	HD44780_NO_CELL,
};

enum hd44780_place hd44780_cluster_place(enum hd44780_cluster *cluster, u32 ch);

#endif

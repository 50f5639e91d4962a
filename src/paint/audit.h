/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_AUDIT_H
#define HD44780_AUDIT_H

#include "paint/painter.h"

enum hd44780_verdict {
	HD44780_HEALTHY,
	HD44780_UNSURE,		/* a fault would not have shown */
	HD44780_DAMAGED,
};

/**
 * struct hd44780_audit - where the last check left off; starts zeroed
 * @next: the index of the byte to read next from each controller
 * @instructions: the link's count at the end of that check
 */
struct hd44780_audit {
	unsigned int next[HD44780_MAX_CHIPS];
	unsigned long instructions;
};

enum hd44780_verdict hd44780_audit_check(struct hd44780_audit *audit,
					 struct hd44780_painter *painter);
void hd44780_audit_done(struct hd44780_audit *audit, struct hd44780_painter *painter,
			const struct hd44780_frame *frame);

#endif

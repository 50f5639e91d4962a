/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_AUDIT_H
#define HD44780_AUDIT_H

#include "paint/painter.h"

enum hd44780_verdict {
	HD44780_HEALTHY,
	HD44780_UNSURE,		/* a fault would not have shown */
	HD44780_WRONG_STATUS,	/* the busy flag or the address counter */
	HD44780_WRONG_DATA,
	HD44780_BUS_FAILED,
};

/**
 * struct hd44780_audit - where the last check left off
 * @painter: whose record is checked
 * @stats: the panel's
 * @next: the index of the byte to read next from each controller
 * @instructions: their count at the end of that check
 */
struct hd44780_audit {
	struct hd44780_painter *painter;
	const struct hd44780_stats *stats;
	unsigned int next[HD44780_MAX_CHIPS];
	unsigned long instructions;
};

void hd44780_audit_init(struct hd44780_audit *audit, struct hd44780_painter *painter,
			const struct hd44780_stats *stats);
enum hd44780_verdict hd44780_audit_check(struct hd44780_audit *audit, bool read_data);
void hd44780_audit_done(struct hd44780_audit *audit, const struct hd44780_frame *frame);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_LINK_H
#define HD44780_LINK_H

#include <linux/ktime.h>

#include "bus/bus.h"
#include "chip/geometry.h"

#define HD44780_BUSY_FLAG	0x80

/**
 * struct hd44780_timing - the longest that a kind of controller takes
 * @power_on_us: until it takes instructions
 * @exec_us: for data and ordinary instructions
 * @clear_us: for clear and home
 * @poll_delay_us: from an instruction until its status may be read
 */
struct hd44780_timing {
	u32 power_on_us;
	u32 exec_us;
	u32 clear_us;
	u32 poll_delay_us;
};

/* What a controller was last given to do; @us is 0 once that is known to be done. */
struct hd44780_job {
	ktime_t since;
	unsigned int us;
	bool poll;
};

/**
 * struct hd44780_link - whole bytes over a bus, each when the controller is ready
 * @bus: the wires
 * @timing: the waits
 * @readable: the panel answers reads
 * @jobs: of each controller
 * @nap_ns: the learned time from an instruction to a poll that finds it done
 * @doubt: something suggests a fault, though nothing failed; the audit clears it
 * @err: the first error. Transfers do nothing until hd44780_link_finish()
 *	has returned it, so that callers need not check each one.
 * @instructions: bytes written, data too
 * @polls: reads of the busy flag
 * @timeouts: times that it stayed set
 */
struct hd44780_link {
	struct hd44780_bus *bus;
	struct hd44780_timing timing;
	bool readable;
	struct hd44780_job jobs[HD44780_MAX_CHIPS];
	int nap_ns;
	bool doubt;
	int err;
	unsigned long instructions, polls, timeouts;
};

void hd44780_link_reset(struct hd44780_link *link, ktime_t since, unsigned int us);
void hd44780_link_strobe(struct hd44780_link *link, unsigned int chip, u8 byte, unsigned int us);
void hd44780_link_write(struct hd44780_link *link, unsigned int chip, bool rs, u8 byte,
			unsigned int us);
u8 hd44780_link_read_data(struct hd44780_link *link, unsigned int chip);
u8 hd44780_link_read_status(struct hd44780_link *link, unsigned int chip);
void hd44780_link_backlight(struct hd44780_link *link, bool on);
int hd44780_link_finish(struct hd44780_link *link);

#endif

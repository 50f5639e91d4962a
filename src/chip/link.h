/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_LINK_H
#define HD44780_LINK_H

#include <linux/ktime.h>

#include "bus/bus.h"
#include "dimensions.h"

#define HD44780_BUSY_FLAG	0x80

/**
 * struct hd44780_timing - the longest that a kind of controller takes
 * @power_on_us: until it takes instructions
 * @settle_us: from its first configuration until the glass may be switched on
 * @exec_us: for data and ordinary instructions
 * @clear_us: for clear and home
 * @poll_delay_us: from an instruction until its status may be read
 */
struct hd44780_timing {
	u32 power_on_us;
	u32 settle_us;
	u32 exec_us;
	u32 clear_us;
	u32 poll_delay_us;
};

/**
 * struct hd44780_stats - counts for debugfs
 * @instructions: bytes written, data too
 * @polls: reads of the busy flag
 * @timeouts: times that it stayed set
 * @repairs: faults found
 * @exec_ns: the soonest that a poll has found an ordinary instruction done, or 0
 * @clear_ns: the same for clear and home
 */
struct hd44780_stats {
	unsigned long instructions, polls, timeouts, repairs;
	u64 exec_ns, clear_ns;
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
 * @stats: where to count
 * @jobs: of each controller
 * @nap_ns: the learned time from an instruction to a poll that finds it done
 * @readable: the panel answers reads
 * @overdue: the busy flag has stayed set for as long as in a power-on reset
 * @err: the first error. Transfers do nothing until hd44780_link_finish()
 *	has returned it, so that callers need not check each one.
 * @misread: that error, or the last since a reset, was a wrong answer
 */
struct hd44780_link {
	struct hd44780_bus *bus;
	const struct hd44780_timing *timing;
	struct hd44780_stats *stats;
	struct hd44780_job jobs[HD44780_MAX_CHIPS];
	int nap_ns;
	bool readable;
	bool overdue;
	int err;
	bool misread;
};

static inline unsigned int hd44780_link_width(const struct hd44780_link *link)
{
	return link->bus->width;
}

static inline ktime_t hd44780_link_found_at(const struct hd44780_link *link)
{
	return link->bus->found_at;
}

static inline bool hd44780_link_is_readable(const struct hd44780_link *link)
{
	return link->readable;
}

static inline void hd44780_link_set_readable(struct hd44780_link *link, bool readable)
{
	link->readable = readable;
}

static inline bool hd44780_link_failed(const struct hd44780_link *link)
{
	return link->err;
}

static inline bool hd44780_link_misread(const struct hd44780_link *link)
{
	return link->misread;
}

void hd44780_link_init(struct hd44780_link *link, struct hd44780_bus *bus,
		       const struct hd44780_timing *timing, struct hd44780_stats *stats);
void hd44780_link_reset(struct hd44780_link *link, ktime_t since, unsigned int us);
void hd44780_link_pause(struct hd44780_link *link, unsigned int us);
void hd44780_link_strobe(struct hd44780_link *link, unsigned int chip, u8 byte, unsigned int us);
void hd44780_link_write(struct hd44780_link *link, unsigned int chip, bool rs, u8 byte,
			unsigned int us);
u8 hd44780_link_read_data(struct hd44780_link *link, unsigned int chip);
u8 hd44780_link_read_status(struct hd44780_link *link, unsigned int chip);
void hd44780_link_reject_answer(struct hd44780_link *link);
bool hd44780_link_was_overdue(struct hd44780_link *link);
void hd44780_link_backlight(struct hd44780_link *link, bool on);
int hd44780_link_finish(struct hd44780_link *link);

#endif

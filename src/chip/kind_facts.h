/* SPDX-License-Identifier: GPL-2.0 */
/* What is known of each kind of controller. lcdctl compiles this too, so it includes nothing. */
#ifndef HD44780_KIND_FACTS_H
#define HD44780_KIND_FACTS_H

enum hd44780_kind_id {
	HD44780_KIND_HD44780,
	HD44780_KIND_ST7066U,
	HD44780_KIND_WS0010,
	HD44780_KIND_AIP31068,
	HD44780_KIND_RW1063,
	HD44780_KIND_ST7032,
	HD44780_KIND_ST7036,
	HD44780_KIND_US2066,
	HD44780_KINDS
};

/**
 * struct hd44780_timing - the longest that a kind of controller takes
 * @power_on_us: until it takes instructions
 * @settle_us: from its first configuration until the glass may be switched on
 * @start_gap_us: between the instructions of its initialisation, if that is over @exec_us
 * @exec_us: for data and ordinary instructions
 * @clear_us: for clear and home
 * @poll_delay_us: from an instruction until its status may be read
 */
struct hd44780_timing {
	unsigned int power_on_us;
	unsigned int settle_us;
	unsigned int start_gap_us;
	unsigned int exec_us;
	unsigned int clear_us;
	unsigned int poll_delay_us;
};

/**
 * struct hd44780_kind_facts - the limits and defaults of a kind of controller
 * @name: in "hit,controller", and for new_device if it has its own I2C
 * @timing: the longest that it takes
 * @max_columns: on the glass
 * @max_rows: on the glass
 * @max_contrast: the top of its range; 0 if it has no such register
 * @contrast: the default
 * @max_gain: of the follower that makes the voltage for the glass; 0 if it has none
 * @gain: the default
 */
struct hd44780_kind_facts {
	const char *name;
	struct hd44780_timing timing;
	unsigned char max_columns, max_rows;
	unsigned char max_contrast, contrast;
	unsigned char max_gain, gain;
};

/*
 * An HD44780 needs 40 ms after power-on at 2.7 V, and old modules 7 ms for a
 * clear. An instruction takes ten clocks, which is 84 us on the slowest known
 * modules, at 120 kHz. 90 us is the most that costs nothing on I2C at 100 kHz.
 *
 * The times of the controllers with I2C are their typical ones at 270 kHz,
 * scaled to 190 kHz. Those of an RW1063 are the waits of its vendors' example
 * code, which are longer than its datasheet's.
 */
static const struct hd44780_kind_facts hd44780_kind_table[HD44780_KINDS] = {
	[HD44780_KIND_HD44780] = {
		.name = "hd44780",
		.timing = { .power_on_us = 40000, .exec_us = 90, .clear_us = 7000 },
		.max_columns = 40, .max_rows = 4,
	},
	[HD44780_KIND_ST7066U] = {
		.name = "st7066u",
		.timing = { .power_on_us = 40000, .exec_us = 90, .clear_us = 7000,
			    .poll_delay_us = 80 },
		.max_columns = 40, .max_rows = 4,
	},
	[HD44780_KIND_WS0010] = {
		.name = "ws0010",
		.timing = { .power_on_us = 500000, .exec_us = 90, .clear_us = 7000 },
		.max_columns = 40, .max_rows = 4,
	},
	[HD44780_KIND_AIP31068] = {
		.name = "aip31068",
		.timing = { .power_on_us = 50000, .exec_us = 62, .clear_us = 2200 },
		.max_columns = 40, .max_rows = 4,
	},
	[HD44780_KIND_RW1063] = {
		.name = "rw1063",
		.timing = { .power_on_us = 50000, .exec_us = 62, .clear_us = 10000,
			    .start_gap_us = 110 },
		.max_columns = 40, .max_rows = 4,
	},
	[HD44780_KIND_ST7032] = {
		.name = "st7032",
		.timing = { .power_on_us = 50000, .exec_us = 38, .clear_us = 2200,
			    .settle_us = 200000 },
		.max_columns = 40, .max_rows = 2,
		.max_contrast = 63, .contrast = 32,
		.max_gain = 7, .gain = 4,
	},
	[HD44780_KIND_ST7036] = {
		.name = "st7036",
		.timing = { .power_on_us = 50000, .exec_us = 38, .clear_us = 2200,
			    .settle_us = 200000 },
		.max_columns = 40, .max_rows = 2,
		.max_contrast = 63, .contrast = 40,
		.max_gain = 7, .gain = 5,
	},
	[HD44780_KIND_US2066] = {
		.name = "us2066",
		.timing = { .power_on_us = 50000, .exec_us = 53, .clear_us = 2200 },
		.max_columns = 20, .max_rows = 4,
		.max_contrast = 255, .contrast = 127,
	},
};

/* These follow the same clock as an instruction: 1.52 ms and 1.5 clocks where that takes 37 us. */
#define HD44780_CLEAR_US(exec_us)	((exec_us) * 1520 / 37)
#define HD44780_COUNTER_US(exec_us)	(((exec_us) * 3 + 19) / 20)

static inline const struct hd44780_kind_facts *hd44780_kind_facts(enum hd44780_kind_id id)
{
	return &hd44780_kind_table[id];
}

#endif

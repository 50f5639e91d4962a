// SPDX-License-Identifier: GPL-2.0
/* DDRAM and CGRAM, and the address counter through which they are reached. */

#include <linux/string.h>

#include "chip/instructions.h"
#include "chip/ram.h"

#define LAST_DDRAM		(HD44780_DDRAM_SIZE - 1)
#define LAST_CGRAM		(HD44780_RAM_SIZE - 1)

/* From the address of one DDRAM line to that of the next. */
#define LINE_STRIDE		0x40
#define SHORT_LINE_STRIDE	0x20

#define LOW_NIBBLE		0x0f
#define FOUR_BIT_MODE_NIBBLE	(FUNCTION_SET >> 4)

/*
 * The address 0x4b exists in both line modes, and its nibbles are complements:
 * it reads back wrong through a stuck line, half a byte out of step, or in
 * 8-bit mode.
 */
#define TEST_ADDRESS		0x4b
#define TEST_INDEX_TWO_LINE	(HD44780_ROW_CELLS + TEST_ADDRESS - LINE_STRIDE)

static unsigned int line_length(const struct hd44780_controller *ctl)
{
	if (ctl->setup->geometry.four_line)
		return HD44780_SHORT_LINE_CELLS;
	return ctl->two_line ? HD44780_ROW_CELLS : HD44780_DDRAM_SIZE;
}

/* The instruction that sets the counter to @index. */
static u8 address_of(const struct hd44780_controller *ctl, unsigned int index)
{
	unsigned int stride = ctl->setup->geometry.four_line ? SHORT_LINE_STRIDE : LINE_STRIDE;
	unsigned int length = line_length(ctl);

	if (index >= HD44780_DDRAM_SIZE)
		return SET_CGRAM | (index - HD44780_DDRAM_SIZE);
	return SET_DDRAM | (index / length * stride + index % length);
}

/* On eight lines, a counter that has strayed is the only trace that a fault leaves. */
static bool watches_counter(const struct hd44780_controller *ctl)
{
	return hd44780_controller_is_readable(ctl) && !hd44780_is_four_bit(ctl);
}

static void check_counter_before_losing_it(struct hd44780_controller *ctl, unsigned int chip)
{
	if (watches_counter(ctl) && !hd44780_ram_kept_address(ctl, chip))
		ctl->counter_strayed = true;
}

/*
 * A controller that a glitch or a power cut has left in 8-bit mode takes the
 * nibble 2 as a function set, falls back into step, and hides the damage from
 * the next check. So a panel that is checked is never sent that nibble here.
 */
static void set_address(struct hd44780_controller *ctl, unsigned int chip, unsigned int index)
{
	u8 address = address_of(ctl, index);
	bool hides_faults = address & SET_DDRAM && (address & LOW_NIBBLE) == FOUR_BIT_MODE_NIBBLE;

	check_counter_before_losing_it(ctl, chip);
	if (hides_faults && hd44780_is_four_bit(ctl) && hd44780_controller_is_readable(ctl)) {
		send_instruction(ctl, chip, address - 1);
		send_instruction(ctl, chip, CURSOR_RIGHT);
	} else {
		send_instruction(ctl, chip, address);
	}
	ctl->counters[chip].index = index;
	ctl->counters[chip].known = true;
	ctl->counters[chip].past_end = false;
}

/*
 * A counter that returns to 0 by itself saves an instruction in each full
 * screen. No datasheet promises that, so the panel is asked, once.
 */
static bool wrapped_to_zero(struct hd44780_controller *ctl, unsigned int chip)
{
	struct hd44780_counter *counter = &ctl->counters[chip];

	if (!counter->past_end || !hd44780_controller_is_readable(ctl))
		return false;

	if (counter->wrap == HD44780_WRAP_UNKNOWN)
		counter->wrap = hd44780_link_read_status(&ctl->link, chip) ?
				HD44780_WRAP_ELSEWHERE : HD44780_WRAP_TO_ZERO;
	return counter->wrap == HD44780_WRAP_TO_ZERO;
}

/* A change between writing and reading needs the address set again. */
static void go_to_index(struct hd44780_controller *ctl, unsigned int chip, unsigned int index,
			bool reading)
{
	struct hd44780_counter *counter = &ctl->counters[chip];

	if (index == 0 && wrapped_to_zero(ctl, chip)) {
		counter->index = 0;
		counter->known = true;
	}
	counter->past_end = false;

	if (!counter->known || counter->index != index || counter->reading != reading)
		set_address(ctl, chip, index);
	counter->reading = reading;
}

/*
 * Whether an access to @index is known to leave the counter at the next. The
 * datasheet says so of the HD44780's two lines, and Newhaven's example program
 * for the US2066 fills all four after one address.
 */
static bool counts_on(const struct hd44780_controller *ctl, unsigned int index)
{
	if (index == LAST_DDRAM || index == LAST_CGRAM)
		return false;
	if (ctl->setup->kind->stops_at_line_end && index < HD44780_DDRAM_SIZE)
		return (index + 1) % line_length(ctl) != 0;
	return true;
}

void hd44780_ram_seek(struct hd44780_controller *ctl, unsigned int chip, unsigned int index)
{
	go_to_index(ctl, chip, index, false);
}

void hd44780_ram_write(struct hd44780_controller *ctl, unsigned int chip, unsigned int index,
		       u8 byte)
{
	struct hd44780_counter *counter = &ctl->counters[chip];

	go_to_index(ctl, chip, index, false);
	if (!counts_on(ctl, index)) {
		check_counter_before_losing_it(ctl, chip);
		counter->known = false;
		counter->past_end = index == LAST_DDRAM;
	}
	hd44780_link_write(&ctl->link, chip, true, byte, ctl->setup->timing.exec_us);
	counter->index++;
}

u8 hd44780_ram_read(struct hd44780_controller *ctl, unsigned int chip, unsigned int index)
{
	struct hd44780_counter *counter = &ctl->counters[chip];
	u8 byte;

	go_to_index(ctl, chip, index, true);
	byte = hd44780_link_read_data(&ctl->link, chip);
	counter->known = counts_on(ctl, index);
	counter->index++;
	return index < HD44780_DDRAM_SIZE ? byte : byte & HD44780_GLYPH_DOTS;
}

u8 hd44780_ram_read_counter(struct hd44780_controller *ctl, unsigned int chip)
{
	return hd44780_link_read_status(&ctl->link, chip) & ~HD44780_BUSY_FLAG;
}

void hd44780_ram_forget_counters(struct hd44780_controller *ctl)
{
	memset(ctl->counters, 0, sizeof(ctl->counters));
}

/* False if the controller is busy, or its counter is not where it was left. */
bool hd44780_ram_kept_address(struct hd44780_controller *ctl, unsigned int chip)
{
	u8 status, address;

	if (!ctl->counters[chip].known)
		return true;

	address = address_of(ctl, ctl->counters[chip].index);
	status = hd44780_link_read_status(&ctl->link, chip);
	if (address & SET_DDRAM)
		return status == (address & ~SET_DDRAM);
	/* A CGRAM address has six bits. */
	return (status | SET_CGRAM) == address;
}

/* Whether the counter is known, and is not where a power cut would put it too. */
bool hd44780_ram_counter_would_tell(const struct hd44780_controller *ctl, unsigned int chip)
{
	return ctl->counters[chip].known && ctl->counters[chip].index != 0;
}

/* Whether a counter has strayed since the last call. */
bool hd44780_ram_counter_strayed(struct hd44780_controller *ctl)
{
	bool strayed = ctl->counter_strayed;

	ctl->counter_strayed = false;
	return strayed;
}

/* Whether every controller takes an instruction and reads back in step. */
bool hd44780_ram_answers(struct hd44780_controller *ctl)
{
	unsigned int chip;

	for (chip = 0; chip < hd44780_controller_chips(ctl); chip++) {
		set_address(ctl, chip, ctl->two_line ? TEST_INDEX_TWO_LINE : TEST_ADDRESS);
		if (!hd44780_ram_kept_address(ctl, chip))
			return false;
	}
	return true;
}

// SPDX-License-Identifier: GPL-2.0
/* A controller behind its pins: registers, memory and the time it takes. */

#include <linux/bitops.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "chip.h"
#include "extended.h"

#define LINE_LENGTH	40
#define LINE_2		0x40

/* A US2066 in four-line mode. */
#define SHORT_LINE	20
#define SHORT_STRIDE	0x20

static void count(struct sim_chip *chip, enum sim_counter counter)
{
	chip->part->counters[counter]++;
}

static bool is_oled(const struct sim_chip *chip)
{
	return chip->part->kind == SIM_WS0010;
}

/* When the supply rises too slowly for the reset, the state is anybody's guess. */
void sim_chip_power_on(struct sim_chip *chip, bool reset_works, u64 now)
{
	*chip = (struct sim_chip){
		.part = chip->part,
		.eight_bit = true,
		.increment = true,
		.text_mode = !is_oled(chip),
		.powered_at = now,
		.busy_until = now + chip->part->reset_ns,
		.starting = chip->part->kind == SIM_RW1063,
	};
	memset(chip->ddram, ' ', SIM_DDRAM);
	sim_fill_with_noise(chip->cgram, SIM_CGRAM, 1);
	sim_extended_power_on(chip);
	if (reset_works)
		return;

	sim_scramble_ddram(chip);
	chip->display = true;
	chip->blink = true;
	chip->increment = false;
	chip->shift_on_write = true;
	chip->shift = 7;
	if (chip->part->kind <= SIM_AIP31068)
		chip->slow_function_sets = 2;
}

static unsigned int line_length(const struct sim_chip *chip)
{
	if (chip->four_line)
		return SHORT_LINE;
	return chip->two_line ? LINE_LENGTH : SIM_DDRAM;
}

/* From the address of one line to that of the next. */
static unsigned int line_stride(const struct sim_chip *chip)
{
	if (chip->four_line)
		return SHORT_STRIDE;
	return chip->two_line ? LINE_2 : 2 * LINE_2;
}

/* The DDRAM byte at a position of a display line, or -1 if the line is not driven. */
int sim_chip_cell(const struct sim_chip *chip, unsigned int line, unsigned int position)
{
	unsigned int lines = (chip->two_line ? 2 : 1) + (chip->four_line ? 2 : 0);

	if (line >= lines)
		return -1;
	return line * line_length(chip) + (position + chip->shift) % line_length(chip);
}

/* The DDRAM byte that the address counter selects, or -1. */
int sim_chip_cursor_cell(const struct sim_chip *chip)
{
	unsigned int stride = line_stride(chip);

	if (chip->in_cgram || chip->address % stride >= line_length(chip))
		return -1;
	return chip->address / stride * line_length(chip) + chip->address % stride;
}

static u8 *addressed_byte(struct sim_chip *chip)
{
	int cell = sim_chip_cursor_cell(chip);

	if (chip->in_cgram)
		return &chip->cgram[chip->address];
	return cell < 0 ? NULL : &chip->ddram[cell];
}

static void fetch(struct sim_chip *chip)
{
	u8 *byte = addressed_byte(chip);

	chip->data_register = byte ? *byte : 0xff;
	if (chip->part->garbles_data_reads)
		chip->data_register ^= 0x11;
}

static void step_address(struct sim_chip *chip, bool up)
{
	int cell = sim_chip_cursor_cell(chip), step = up ? 1 : -1;

	/* No source says where the counter goes after the last of four lines. */
	if (cell < 0 ||
	    ((chip->part->counter_overruns || chip->four_line) && cell + step == SIM_DDRAM)) {
		chip->address = (chip->address + step) & (chip->in_cgram ? 0x3f : 0x7f);
		return;
	}

	cell = (cell + step + SIM_DDRAM) % SIM_DDRAM;
	chip->address = cell / line_length(chip) * line_stride(chip) + cell % line_length(chip);
}

static void shift_display(struct sim_chip *chip, bool left)
{
	chip->shift = (chip->shift + line_length(chip) + (left ? 1 : -1)) % line_length(chip);
	count(chip, SIM_SHIFTS);
}

static void set_address(struct sim_chip *chip, bool in_cgram, u8 address)
{
	chip->in_cgram = in_cgram;
	chip->address = address;
	fetch(chip);
}

static u32 function_set(struct sim_chip *chip, u8 byte)
{
	/* Only five zero strobes get a WS0010 out of 4-bit mode. */
	if (!sim_part_is_native(chip->part) && (chip->eight_bit || !is_oled(chip)))
		chip->eight_bit = byte & 0x10;
	chip->two_line = byte & 0x08;
	chip->tall = byte & 0x04;
	if (is_oled(chip))
		chip->extended.rom_bank = byte & 0x03;

	if (!chip->slow_function_sets)
		return chip->part->exec_ns;
	return --chip->slow_function_sets ? 4100 * NSEC_PER_USEC : 100 * NSEC_PER_USEC;
}

static void shift_instruction(struct sim_chip *chip, u8 byte)
{
	if (is_oled(chip) && (byte & 0x03) == 0x03) {
		chip->text_mode = (byte & 0x0c) == 0x04;
	} else if (byte & 0x08) {
		shift_display(chip, !(byte & 0x04));
	} else {
		step_address(chip, byte & 0x04);
		if (!chip->in_cgram)
			fetch(chip);
	}
}

static void clear(struct sim_chip *chip)
{
	memset(chip->ddram, ' ', SIM_DDRAM);
	chip->increment = true;
	chip->shift = 0;
	/* Newhaven's OLEDs keep their address. */
	if (!is_oled(chip))
		set_address(chip, false, 0);
	count(chip, SIM_CLEARS);
}

/* Returns the time that it takes. */
static u32 run_instruction(struct sim_chip *chip, u8 byte)
{
	count(chip, SIM_INSTRUCTIONS);

	switch (fls(byte)) {
	case 1:
		clear(chip);
		return chip->part->clear_ns;
	case 2:
		chip->shift = 0;
		set_address(chip, false, 0);
		return chip->part->clear_ns;
	case 3:
		chip->increment = byte & 0x02;
		chip->shift_on_write = byte & 0x01;
		break;
	case 4:
		if (chip->display && !(byte & 0x04))
			count(chip, SIM_DISPLAY_OFFS);
		chip->display = byte & 0x04;
		chip->cursor = byte & 0x02;
		chip->blink = byte & 0x01;
		break;
	case 5:
		shift_instruction(chip, byte);
		break;
	case 6:
		return function_set(chip, byte);
	case 7:
		set_address(chip, true, byte & 0x3f);
		break;
	case 8:
		set_address(chip, false, byte & 0x7f);
		break;
	}
	return chip->part->exec_ns;
}

/* The data register keeps the byte, so a read straight after it is wrong. */
static void write_data(struct sim_chip *chip, u8 byte)
{
	u8 *target = addressed_byte(chip);

	if (target)
		*target = byte;
	chip->data_register = byte;
	count(chip, chip->in_cgram ? SIM_CGRAM_WRITES : SIM_DDRAM_WRITES);
	if (chip->shift_on_write && !chip->in_cgram)
		shift_display(chip, chip->increment);
	step_address(chip, chip->increment);
}

/* The waits that an RW1063's datasheet asks for in its initialisation. */
static u32 start_up_time(struct sim_chip *chip, u8 byte)
{
	chip->starting = fls(byte) != 3;
	return byte == 0x01 ? 10 * NSEC_PER_MSEC : 100 * NSEC_PER_USEC;
}

static void run(struct sim_chip *chip, bool rs, bool rw, u8 byte, u64 now)
{
	u32 ns = chip->part->exec_ns;

	chip->stale_address = chip->address;
	if (sim_extended_run(chip, rs, byte)) {
		count(chip, SIM_INSTRUCTIONS);
	} else if (!rs) {
		ns = run_instruction(chip, byte);
	} else if (!rw) {
		write_data(chip, byte);
	} else {
		count(chip, SIM_DATA_READS);
		step_address(chip, chip->increment);
		fetch(chip);
	}
	if (chip->starting && !rs)
		ns = start_up_time(chip, byte);
	chip->started_at = now;
	chip->busy_until = now + ns;
}

static bool busy(const struct sim_chip *chip, u64 now)
{
	return chip->stuck || now < chip->busy_until;
}

static u8 status(struct sim_chip *chip, u64 now)
{
	bool settled = now >= chip->busy_until + chip->part->settle_ns;

	count(chip, SIM_STATUS_READS);
	if (chip->part->kind == SIM_ST7066U && now - chip->started_at < 80 * NSEC_PER_USEC)
		count(chip, SIM_EARLY_POLL);
	return busy(chip, now + chip->part->flag_early_ns) << 7 |
	       (settled ? chip->address : chip->stale_address);
}

/* E rises. Returns what the controller puts on DB7-0 if this is a read. */
u8 sim_chip_rise(struct sim_chip *chip, bool rs, bool rw, u64 now)
{
	if (chip->half_way)
		return chip->output << 4 | 0x0f;
	if (rw)
		chip->output = rs ? chip->data_register : status(chip, now);
	return chip->eight_bit ? chip->output : chip->output | 0x0f;
}

static bool resynchronises_oled(struct sim_chip *chip, bool rs, bool rw, u8 lines)
{
	chip->zero_strobes = rs || rw || lines >> 4 ? 0 : chip->zero_strobes + 1;
	if (chip->zero_strobes < 5)
		return false;

	chip->eight_bit = true;
	chip->half_way = false;
	return true;
}

/* E falls. Any strobe counts as a nibble, so one too many garbles all that follow. */
void sim_chip_fall(struct sim_chip *chip, bool rs, bool rw, u8 lines, u64 now)
{
	bool needs_chip = rs || !rw, lost = needs_chip && busy(chip, now);
	/* A backpack comes up with E and R/W high; ending that read is no mistake. */
	bool read_in_reset = rw && !chip->started_at;
	u8 byte = lines;

	count(chip, SIM_STROBES);
	if (lost && !chip->stuck && !read_in_reset)
		count(chip, SIM_BUSY);
	if (!rw && now - chip->powered_at < 40 * NSEC_PER_MSEC)
		count(chip, SIM_POWER_ON);
	if (is_oled(chip) && !lost && resynchronises_oled(chip, rs, rw, lines))
		return;

	if (!chip->eight_bit) {
		chip->half_way = !chip->half_way;
		if (chip->half_way) {
			chip->first_nibble = lines >> 4;
			chip->spoiled = lost;
			return;
		}
		byte = chip->first_nibble << 4 | lines >> 4;
		lost |= chip->spoiled;
	}

	if (needs_chip && !lost)
		run(chip, rs, rw, byte, now);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * The instruction set. The controllers always increment and never shift by
 * themselves: direction and autoshift are the screen's business.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "chip/controller.h"

#define CLEAR			0x01
#define HOME			0x02
#define ENTRY_INCREMENT		0x06
#define DISPLAY_CONTROL		0x08
#define CURSOR_RIGHT		0x14
#define WS0010_TEXT_POWER_ON	0x17
#define SHIFT_LEFT		0x18
#define SHIFT_RIGHT		0x1c
#define FUNCTION_SET		0x20
#define  EIGHT_BIT		0x10
#define  TWO_LINE		0x08
#define  TALL_FONT		0x04
#define SET_CGRAM		0x40
#define SET_DDRAM		0x80
#define  SECOND_LINE		0x40

/* The waits of initialisation by instruction. */
#define FIRST_STROBE_US		4100
#define SECOND_STROBE_US	100

#define WS0010_SYNC_STROBES	5

/*
 * Exists in both line modes, and its nibbles are complements: it reads back
 * wrong through a stuck line, half a byte out of step, or in 8-bit mode.
 */
#define TEST_ADDRESS		0x4b

static void command(struct hd44780_controller *ctl, unsigned int chip, u8 byte)
{
	const struct hd44780_timing *timing = &ctl->link.timing;

	hd44780_link_write(&ctl->link, chip, false, byte,
			   byte == CLEAR || byte == HOME ? timing->clear_us : timing->exec_us);
}

/* Step by step on both, so that they work through their waits together. */
static void command_all(struct hd44780_controller *ctl, u8 byte)
{
	unsigned int chip;

	for (chip = 0; chip < hd44780_controller_chips(ctl); chip++)
		command(ctl, chip, byte);
}

static void strobe_all(struct hd44780_controller *ctl, u8 byte, unsigned int us)
{
	unsigned int chip;

	for (chip = 0; chip < hd44780_controller_chips(ctl); chip++)
		hd44780_link_strobe(&ctl->link, chip, byte, max(us, ctl->link.timing.exec_us));
}

static bool four_bit(const struct hd44780_controller *ctl)
{
	return ctl->link.bus->width == 4;
}

static u8 function_set(const struct hd44780_controller *ctl)
{
	return FUNCTION_SET | (four_bit(ctl) ? 0 : EIGHT_BIT) |
	       (ctl->two_line ? TWO_LINE : 0) | (ctl->tall ? TALL_FONT : 0);
}

/*
 * Initialisation by instruction, with two additions that rest on the nibble 8:
 * it starts a harmless "set address", and ends no slow instruction.
 *
 * One comes first, since half-way through a byte the datasheet's first strobe
 * could complete a home. And as those strobes take a healthy 4-bit panel through
 * one-line mode, which shows, @unseen puts one before each. That panel then only
 * sets its address; half a byte out of step, 3 8 selects 8-bit mode; and in 8-bit
 * mode the sequence is the datasheet's still. On eight lines nothing shows, and
 * those nibbles would keep a controller that noise has put in 4-bit mode there.
 */
static void sync_hd44780(struct hd44780_controller *ctl, bool unseen)
{
	static const u16 waits_us[] = { FIRST_STROBE_US, SECOND_STROBE_US, 0, 0 };
	unsigned int i, steps = four_bit(ctl) ? 4 : 3;

	for (i = 0; i < steps; i++) {
		if (!i || (unseen && four_bit(ctl)))
			strobe_all(ctl, SET_DDRAM, 0);
		strobe_all(ctl, function_set(ctl) | (i < 3 ? EIGHT_BIT : 0), waits_us[i]);
	}
}

/* If the power-on reset failed, the first two function sets may be as slow as above. */
static void sync_ws0010(struct hd44780_controller *ctl)
{
	unsigned int i, us = max_t(u32, SECOND_STROBE_US, ctl->link.timing.exec_us);

	for (i = 0; i < WS0010_SYNC_STROBES; i++)
		strobe_all(ctl, 0, 0);
	strobe_all(ctl, FUNCTION_SET, FIRST_STROBE_US);
	for (i = 0; i < hd44780_controller_chips(ctl); i++)
		hd44780_link_write(&ctl->link, i, false, function_set(ctl), us);
}

static void sync_interface(struct hd44780_controller *ctl, bool unseen)
{
	if (four_bit(ctl) && ctl->ws0010)
		sync_ws0010(ctl);
	else
		sync_hd44780(ctl, unseen);
	memset(ctl->address, 0, sizeof(ctl->address));
}

static void set_function(struct hd44780_controller *ctl)
{
	command_all(ctl, function_set(ctl));
	if (ctl->ws0010)
		command_all(ctl, WS0010_TEXT_POWER_ON);
}

static void expect_answer(struct hd44780_controller *ctl)
{
	if (ctl->link.readable && !hd44780_controller_answers(ctl) && !ctl->link.err)
		ctl->link.err = -EIO;
}

/* With R/W grounded, the strobes of a read write whatever the lines float to. */
static void try_reading(struct hd44780_controller *ctl)
{
	struct hd44780_link *link = &ctl->link;

	link->readable = hd44780_controller_answers(ctl) && !link->err;
	if (!link->readable) {
		hd44780_link_reset(link, ktime_get(), link->timing.clear_us);
		sync_interface(ctl, true);
		set_function(ctl);
	}
	/* A bus that failed altogether says nothing about R/W. */
	ctl->try_reading = link->err;
}

/* Initialises from any state, to a blank display that is switched off. */
void hd44780_controller_start(struct hd44780_controller *ctl, bool two_line, bool tall)
{
	ktime_t powered_at = ctl->has_started ? ktime_get() : ctl->link.bus->found_at;

	ctl->has_started = true;
	ctl->two_line = two_line;
	ctl->tall = tall;

	hd44780_link_reset(&ctl->link, powered_at, ctl->link.timing.power_on_us);
	sync_interface(ctl, false);
	set_function(ctl);
	if (ctl->try_reading)
		try_reading(ctl);
	else
		expect_answer(ctl);

	command_all(ctl, DISPLAY_CONTROL);
	command_all(ctl, CLEAR);
	command_all(ctl, ENTRY_INCREMENT);
	/* Clear leaves the address alone on some OLEDs. */
	memset(ctl->address, 0, sizeof(ctl->address));
}

/*
 * Restores the interface and the modes, and undoes the shift. An unshifted,
 * healthy panel shows no sign of it.
 */
void hd44780_controller_resync(struct hd44780_controller *ctl)
{
	hd44780_link_reset(&ctl->link, ktime_get(), ctl->link.timing.exec_us);
	sync_interface(ctl, true);
	command_all(ctl, HOME);
	set_function(ctl);
	command_all(ctl, ENTRY_INCREMENT);
	expect_answer(ctl);
}

void hd44780_controller_display(struct hd44780_controller *ctl, unsigned int chip, u8 bits)
{
	command(ctl, chip, DISPLAY_CONTROL | bits);
}

/* Shifts the display the shorter way round. */
void hd44780_controller_shift(struct hd44780_controller *ctl, unsigned int from, unsigned int to)
{
	unsigned int length = ctl->two_line ? HD44780_ROW_CELLS : HD44780_DDRAM_SIZE;
	unsigned int left = (to + length - from) % length;
	unsigned int steps = min(left, length - left);
	u8 shift = steps == left ? SHIFT_LEFT : SHIFT_RIGHT;

	while (steps--)
		command_all(ctl, shift);
}

static u8 address_of(const struct hd44780_controller *ctl, unsigned int index)
{
	if (index >= HD44780_DDRAM_SIZE)
		return SET_CGRAM | (index - HD44780_DDRAM_SIZE);
	if (ctl->two_line && index >= HD44780_ROW_CELLS)
		return SET_DDRAM | SECOND_LINE | (index - HD44780_ROW_CELLS);
	return SET_DDRAM | index;
}

/*
 * A controller that a glitch or a power cut has left in 8-bit mode takes the
 * nibble 2 as a function set, falls back into step, and hides the damage from
 * the next check. So a panel that is checked is never sent that nibble here.
 */
static void set_address(struct hd44780_controller *ctl, unsigned int chip, u8 address)
{
	/* On eight lines, the counter is the only trace that a fault leaves. */
	if (!four_bit(ctl) && ctl->link.readable && !hd44780_controller_kept_address(ctl, chip))
		ctl->link.doubt = true;

	if (address & SET_DDRAM && (address & 0xf) == 2 && four_bit(ctl) && ctl->link.readable) {
		command(ctl, chip, address - 1);
		command(ctl, chip, CURSOR_RIGHT);
	} else {
		command(ctl, chip, address);
	}
	ctl->address[chip] = address;
}

/* A change between writing and reading needs the address set again. */
static void go_to(struct hd44780_controller *ctl, unsigned int chip, unsigned int index,
		  bool reading)
{
	u8 address = address_of(ctl, index);

	if (ctl->address[chip] != address || ctl->reading[chip] != reading)
		set_address(ctl, chip, address);
	ctl->reading[chip] = reading;
}

/* The counter runs from one DDRAM line into the other, but a WS0010's are longer. */
static void count_past(struct hd44780_controller *ctl, unsigned int chip, unsigned int index)
{
	unsigned int next = index + 1;

	if (next == HD44780_RAM_SIZE ||
	    (ctl->ws0010 && (next == HD44780_ROW_CELLS || next == HD44780_DDRAM_SIZE)))
		ctl->address[chip] = 0;
	else
		ctl->address[chip] = address_of(ctl, next == HD44780_DDRAM_SIZE ? 0 : next);
}

void hd44780_controller_seek(struct hd44780_controller *ctl, unsigned int chip,
			     unsigned int index)
{
	go_to(ctl, chip, index, false);
}

void hd44780_controller_write(struct hd44780_controller *ctl, unsigned int chip,
			      unsigned int index, u8 byte)
{
	go_to(ctl, chip, index, false);
	hd44780_link_write(&ctl->link, chip, true, byte, ctl->link.timing.exec_us);
	count_past(ctl, chip, index);
}

u8 hd44780_controller_read(struct hd44780_controller *ctl, unsigned int chip, unsigned int index)
{
	u8 byte;

	go_to(ctl, chip, index, true);
	byte = hd44780_link_read_data(&ctl->link, chip);
	count_past(ctl, chip, index);
	return index < HD44780_DDRAM_SIZE ? byte : byte & HD44780_GLYPH_DOTS;
}

/* False if the controller is busy, or its address is not where it was left. */
bool hd44780_controller_kept_address(struct hd44780_controller *ctl, unsigned int chip)
{
	u8 address = ctl->address[chip];

	if (address & SET_DDRAM)
		return hd44780_link_read_status(&ctl->link, chip) == (address & ~SET_DDRAM);

	/* A CGRAM address has six bits. */
	return !address || (hd44780_link_read_status(&ctl->link, chip) | SET_CGRAM) == address;
}

/* Whether the address was left where a power cut would put it too. */
bool hd44780_controller_at_reset_address(const struct hd44780_controller *ctl, unsigned int chip)
{
	return ctl->address[chip] == SET_DDRAM;
}

/* Whether every controller takes an instruction and reads back in step. */
bool hd44780_controller_answers(struct hd44780_controller *ctl)
{
	unsigned int chip;

	for (chip = 0; chip < hd44780_controller_chips(ctl); chip++) {
		set_address(ctl, chip, SET_DDRAM | TEST_ADDRESS);
		if (!hd44780_controller_kept_address(ctl, chip))
			return false;
	}
	return true;
}

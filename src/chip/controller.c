// SPDX-License-Identifier: GPL-2.0
/*
 * Initialisation, resynchronisation and modes. The controllers always increment
 * and never shift by themselves: direction and autoshift are the screen's business.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "chip/instructions.h"
#include "chip/ram.h"

void hd44780_controller_init(struct hd44780_controller *ctl, struct hd44780_bus *bus,
			     const struct hd44780_setup *setup, struct hd44780_stats *stats)
{
	*ctl = (struct hd44780_controller){
		.setup = setup,
		.try_reading = setup->may_read,
		.contrast = setup->contrast,
	};
	hd44780_link_init(&ctl->link, bus, &setup->timing, stats);
	if (setup->kind->rom)
		hd44780_controller_choose_rom(ctl, setup->kind->rom);
}

/* Leaves the controllers alone until @us after @since, and then regains the interface. */
static void regain_interface(struct hd44780_controller *ctl, ktime_t since, unsigned int us,
			     bool unseen)
{
	hd44780_link_reset(&ctl->link, since, us);
	ctl->setup->kind->synchronise(ctl, unseen);
	ctl->setup->kind->configure(ctl);
	ctl->contrast_changed = false;
	ctl->suspect = false;
	hd44780_ram_forget_counters(ctl);
}

static void expect_answer(struct hd44780_controller *ctl)
{
	if (hd44780_controller_is_readable(ctl) && !hd44780_ram_answers(ctl))
		hd44780_link_reject_answer(&ctl->link);
}

/* With R/W grounded, the strobes of a read write whatever the lines float to. */
static void try_reading(struct hd44780_controller *ctl)
{
	bool answers;

	/* A bus that fails says nothing about R/W. */
	if (hd44780_link_failed(&ctl->link))
		return;

	answers = hd44780_ram_answers(ctl) && !hd44780_link_failed(&ctl->link);
	hd44780_link_set_readable(&ctl->link, answers);
	if (!answers)
		regain_interface(ctl, ktime_get(), ctl->setup->timing.clear_us, true);
	ctl->try_reading = hd44780_link_failed(&ctl->link);
}

/* Initialises from any state, to a blank display that is switched off. */
void hd44780_controller_start(struct hd44780_controller *ctl, bool two_line, bool tall)
{
	ktime_t powered_at = ctl->has_started ? ktime_get() : hd44780_link_found_at(&ctl->link);

	ctl->has_started = true;
	ctl->two_line = two_line;
	ctl->tall = tall;

	regain_interface(ctl, powered_at, ctl->setup->timing.power_on_us, false);
	hd44780_link_pause(&ctl->link, ctl->setup->timing.settle_us);
	if (ctl->try_reading)
		try_reading(ctl);
	else
		expect_answer(ctl);

	send_to_all(ctl, DISPLAY_CONTROL);
	send_to_all(ctl, CLEAR);
	send_to_all(ctl, ENTRY_INCREMENT);
	/* Clear leaves the address alone on some OLEDs. */
	hd44780_ram_forget_counters(ctl);
}

/*
 * Restores the interface and the modes, and undoes the shift. An unshifted,
 * healthy panel shows no sign of it.
 */
void hd44780_controller_resync(struct hd44780_controller *ctl)
{
	const struct hd44780_timing *timing = &ctl->setup->timing;

	regain_interface(ctl, ktime_get(), ctl->suspect ? timing->power_on_us : timing->exec_us,
			 true);
	if (ctl->try_reading)
		try_reading(ctl);

	send_to_all(ctl, HOME);
	hd44780_ram_forget_counters(ctl);
	/* After a power cut just now, the nibble 2 of that was taken as a function set. */
	if (hd44780_is_four_bit(ctl))
		ctl->setup->kind->configure(ctl);
	send_to_all(ctl, ENTRY_INCREMENT);
	expect_answer(ctl);
}

/* Waits are timed until the next start or resynchronisation has had an answer. */
void hd44780_controller_retry_reading(struct hd44780_controller *ctl)
{
	hd44780_link_set_readable(&ctl->link, false);
	ctl->try_reading = ctl->setup->may_read;
}

void hd44780_controller_stop_reading(struct hd44780_controller *ctl)
{
	hd44780_link_set_readable(&ctl->link, false);
	ctl->try_reading = false;
}

void hd44780_controller_display(struct hd44780_controller *ctl, unsigned int chip, u8 bits)
{
	send_instruction(ctl, chip, DISPLAY_CONTROL | bits);
}

/* Shifts the display the shorter way round. */
void hd44780_controller_shift(struct hd44780_controller *ctl, unsigned int from, unsigned int to)
{
	unsigned int length = ctl->two_line ? HD44780_ROW_CELLS : HD44780_DDRAM_SIZE;
	unsigned int left = (to + length - from) % length;
	unsigned int steps = min(left, length - left);
	u8 shift = steps == left ? SHIFT_LEFT : SHIFT_RIGHT;

	while (steps--)
		send_to_all(ctl, shift);
}

/* Returns true if the controller holds that ROM and must be started again to select it. */
bool hd44780_controller_choose_rom(struct hd44780_controller *ctl, const char *rom)
{
	const char * const *banks = ctl->setup->kind->rom_banks;
	int bank = banks ? match_string(banks, -1, rom) : -EINVAL;

	if (bank < 0 || bank == ctl->rom_bank)
		return false;
	ctl->rom_bank = bank;
	return true;
}

void hd44780_controller_choose_contrast(struct hd44780_controller *ctl, u8 contrast)
{
	if (ctl->contrast != contrast)
		ctl->contrast_changed = true;
	ctl->contrast = contrast;
}

void hd44780_controller_send_contrast(struct hd44780_controller *ctl)
{
	if (ctl->contrast_changed)
		ctl->setup->kind->set_contrast(ctl);
	ctl->contrast_changed = false;
}

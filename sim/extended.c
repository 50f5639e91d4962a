// SPDX-License-Identifier: GPL-2.0
/* The instructions that an ST7032, an ST7036 and a US2066 have beyond the HD44780's. */

#include <linux/bitops.h>

#include "extended.h"

void sim_extended_power_on(struct sim_chip *chip)
{
	if (chip->part->kind == SIM_US2066) {
		chip->extended.contrast = 0x7f;
		chip->extended.core_regulator = true;
		chip->two_line = true;
	} else if (sim_part_is_sitronix(chip->part)) {
		chip->extended.contrast = 0x20;
	}
}

static bool st7032_instruction(struct sim_chip *chip, u8 byte)
{
	struct sim_extended *ext = &chip->extended;

	if ((byte & 0xe0) == 0x20) {
		ext->is = byte & 0x01;
		ext->double_height = byte & 0x04;
		chip->two_line = byte & 0x08;
		return true;
	}
	if (!ext->is)
		return false;

	switch (byte >> 4) {
	case 0x1:	/* bias and oscillator */
	case 0x4:	/* an address in icon RAM */
		return true;
	case 0x5:
		ext->booster = byte & 0x04;
		ext->contrast = (ext->contrast & 0x0f) | (byte & 0x03) << 4;
		if (ext->booster && chip->part->five_volts)
			chip->part->counters[SIM_SUPPLY]++;
		return true;
	case 0x6:
		ext->follower = byte & 0x08;
		ext->gain = byte & 0x07;
		return true;
	case 0x7:
		ext->contrast = (ext->contrast & 0x30) | (byte & 0x0f);
		return true;
	}
	return false;
}

/* With SD set, all instructions but the one that clears it take a parameter. */
static void us2066_oled_instruction(struct sim_extended *ext, u8 byte)
{
	u8 instruction = ext->awaiting;

	ext->awaiting = 0;
	if (instruction == 0x81)
		ext->contrast = byte;
	else if (instruction == 0xda)
		ext->sequential_segments = !(byte & 0x10);
	else if (!instruction && byte == 0x78)
		ext->sd = false;
	else if (!instruction && byte >= 0x80)
		ext->awaiting = byte;
}

static bool us2066_instruction(struct sim_chip *chip, u8 byte)
{
	struct sim_extended *ext = &chip->extended;

	if (ext->sd) {
		us2066_oled_instruction(ext, byte);
		return true;
	}

	ext->awaiting = 0;
	if ((byte & 0xe0) == 0x20) {
		ext->re = byte & 0x02;
		chip->two_line = byte & 0x08;
		if (!ext->re)
			ext->double_height = byte & 0x04;
		return true;
	}
	if (!ext->re || byte == 0x01)
		return false;

	if (byte == 0x71 || byte == 0x72)
		ext->awaiting = byte;
	else if (byte == 0x79)
		ext->sd = true;
	else if ((byte & 0xf8) == 0x08)
		chip->four_line = byte & 0x01;
	else if ((byte & 0xfc) == 0x04)
		ext->upright = (byte & 0x03) == 0x02;
	return true;
}

/* The datasheet wants the display off for a change, and a clear after it. Assume the worst. */
static void us2066_select_rom(struct sim_chip *chip, u8 bank)
{
	if (bank == chip->extended.rom_bank)
		return;

	if (chip->display)
		chip->part->counters[SIM_ROM_CHANGE]++;
	chip->extended.rom_bank = bank;
	sim_scramble_ddram(chip);
}

static bool us2066_data(struct sim_chip *chip, u8 byte)
{
	struct sim_extended *ext = &chip->extended;
	u8 instruction = ext->awaiting;

	if (instruction == 0x71) {
		ext->core_regulator = byte == 0x5c;
		if (!ext->core_regulator && chip->part->five_volts)
			chip->part->counters[SIM_SUPPLY]++;
	} else if (instruction == 0x72) {
		us2066_select_rom(chip, byte >> 2 & 3);
	} else {
		return false;
	}
	ext->awaiting = 0;
	return true;
}

/* Returns false for a byte that means what it does on an HD44780. */
bool sim_extended_run(struct sim_chip *chip, bool rs, u8 byte)
{
	if (sim_part_is_sitronix(chip->part))
		return !rs && st7032_instruction(chip, byte);
	if (chip->part->kind == SIM_US2066)
		return rs ? us2066_data(chip, byte) : us2066_instruction(chip, byte);
	return false;
}

/* Whether the glass has its driving voltage, and shows characters the usual way. */
bool sim_extended_legible(const struct sim_chip *chip)
{
	const struct sim_extended *ext = &chip->extended;

	if (sim_part_is_sitronix(chip->part))
		return ext->follower && (ext->booster || chip->part->five_volts) &&
		       !ext->double_height;
	if (chip->part->kind == SIM_US2066)
		return ext->upright && !ext->double_height &&
		       ext->sequential_segments == chip->part->sequential_segments;
	return true;
}

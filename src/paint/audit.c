// SPDX-License-Identifier: GPL-2.0
/* Finds out, with little traffic, whether the panel holds what was painted. */

#include "paint/audit.h"

/* All of a controller's memory in 48 checks. */
#define BYTES_PER_CHECK	3

static bool next_bytes_match(struct hd44780_audit *audit, struct hd44780_painter *painter,
			     unsigned int chip)
{
	const struct hd44780_ram *held = &painter->ram[chip];
	unsigned int i, index;

	for (i = 0; i < BYTES_PER_CHECK; i++) {
		index = find_next_bit_wrap(held->defined, HD44780_RAM_SIZE, audit->next[chip]);
		if (index == HD44780_RAM_SIZE)
			break;
		audit->next[chip] = index + 1;
		if (hd44780_controller_read(&painter->ctl, chip, index) != held->bytes[index])
			return false;
	}
	return true;
}

/*
 * On four lines a stray or lost strobe, or a power cut, leaves the interface
 * out of step until it is checked. On eight, only the address counter tells,
 * and it does not tell of every one during a paint.
 */
static bool faults_would_show(const struct hd44780_audit *audit,
			      const struct hd44780_controller *ctl, unsigned int chip)
{
	return ctl->link.bus->width == 4 ||
	       (!ctl->link.doubt && ctl->link.instructions == audit->instructions &&
		!hd44780_controller_at_reset_address(ctl, chip));
}

/* Moves the address counter, so paint afterwards and call hd44780_audit_done(). */
enum hd44780_verdict hd44780_audit_check(struct hd44780_audit *audit,
					 struct hd44780_painter *painter)
{
	struct hd44780_controller *ctl = &painter->ctl;
	unsigned int chip, chips = hd44780_controller_chips(ctl);
	bool healthy = true;

	if (!painter->started || !ctl->link.readable)
		return HD44780_UNSURE;
	for (chip = 0; chip < chips; chip++) {
		if (!faults_would_show(audit, ctl, chip)) {
			ctl->link.doubt = false;
			return HD44780_UNSURE;
		}
	}

	for (chip = 0; chip < chips && healthy; chip++)
		healthy = hd44780_controller_kept_address(ctl, chip) &&
			  next_bytes_match(audit, painter, chip);
	healthy = healthy && hd44780_controller_answers(ctl);

	return hd44780_link_finish(&ctl->link) || !healthy ? HD44780_DAMAGED : HD44780_HEALTHY;
}

/* Leaves each counter, unless it shows as the cursor, where a power cut will tell. */
void hd44780_audit_done(struct hd44780_audit *audit, struct hd44780_painter *painter,
			const struct hd44780_frame *frame)
{
	struct hd44780_controller *ctl = &painter->ctl;
	unsigned int chip;

	if (!painter->started || !ctl->link.readable)
		return;

	for (chip = 0; chip < hd44780_controller_chips(ctl); chip++)
		if (chip != frame->cursor_chip && hd44780_controller_at_reset_address(ctl, chip))
			hd44780_controller_seek(ctl, chip, 1);
	if (hd44780_link_finish(&ctl->link))
		painter->started = false;
	audit->instructions = ctl->link.instructions;
}

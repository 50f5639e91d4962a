// SPDX-License-Identifier: GPL-2.0
/* The five keys of Adafruit's plate. They raise no interrupt, so they are polled. */

#include <glob.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "common/files.h"
#include "common/strings.h"
#include "keys/buttons.h"

/* A poll takes 0.5 ms of a 100 kHz bus. A change counts when a second poll agrees. */
#define POLL_MS		25
#define SETTLE_MS	5

/* Stands for several keys at once, and for a chip that does not answer. */
#define UNCLEAR		KEYS_ENDED

static const enum key key_on_line[] = { SELECT, RIGHT, DOWN, UP, LEFT };

/**
 * struct plate - a plate whose keys are taken
 * @source: what the reader sees
 * @path: of its GPIO chip, for messages
 * @lines: the open file that holds the five lines
 * @seen: what the last poll found: a key, NO_KEY or UNCLEAR
 * @down: what two polls in a row have last found
 * @buttons: what that means over time
 */
struct plate {
	struct source source;
	const char *path;
	int lines;
	enum key seen, down;
	struct buttons buttons;
};

/* Linux 6.1 reports a bus error as low lines, which looks like all keys at once. */
static enum key poll_keys(const struct plate *plate)
{
	struct gpio_v2_line_values values = { .mask = BIT(ARRAY_SIZE(key_on_line)) - 1 };

	if (ioctl(plate->lines, GPIO_V2_LINE_GET_VALUES_IOCTL, &values)) {
		if (errno == ENODEV)
			errx(EXIT_FAULT, "%s was removed", plate->path);
		return UNCLEAR;
	}
	if (!values.bits)
		return NO_KEY;
	return hweight8(values.bits) == 1 ? key_on_line[fls(values.bits) - 1] : UNCLEAR;
}

/* Only a change from no key is a press, and only a change to no key a release. */
static enum key take_change(struct plate *plate, long long now)
{
	enum key before = plate->down;

	plate->down = plate->seen;
	if (before == NO_KEY && plate->down != UNCLEAR)
		return buttons_press(&plate->buttons, plate->down, now);
	if (plate->down == NO_KEY)
		return buttons_release(&plate->buttons, before, now);

	buttons_forget(&plate->buttons);
	return NO_KEY;
}

static enum key plate_read(struct source *source)
{
	struct plate *plate = (struct plate *)source;
	enum key before = plate->seen;
	long long now;

	plate->seen = poll_keys(plate);
	now = now_ms();
	source->due = now + (plate->seen == before ? POLL_MS : SETTLE_MS);
	if (plate->seen != before)
		return NO_KEY;
	if (plate->seen != plate->down)
		return take_change(plate, now);
	return buttons_hold(&plate->buttons, now);
}

static void add_plate(struct sources *sources, const char *path)
{
	struct gpio_v2_line_request request = {
		.offsets = { 0, 1, 2, 3, 4 },
		.num_lines = ARRAY_SIZE(key_on_line),
		.consumer = "lcdctl",
		.config.flags = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_ACTIVE_LOW,
	};
	int tries, chip = source_open_unasked(path);
	struct plate *plate;

	if (chip < 0)
		return;
	for (tries = 1; ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request); tries++)
		source_claim_failed(path, tries);
	close(chip);

	plate = source_add(sources, sizeof(*plate), plate_read, -1);
	plate->source.due = 0;
	plate->path = path;
	plate->lines = request.fd;
	plate->seen = UNCLEAR;
	plate->down = UNCLEAR;
	buttons_forget(&plate->buttons);
}

/* The node keys-pins is in the overlay hd44780-plate, and gives the keys their pull-ups. */
static bool is_plate(const char *chip)
{
	const char *compatible = read_value(format("%s/of_node/compatible", chip)) ?: "";

	return !strcmp(compatible, "microchip,mcp23017") &&
	       exists(format("%s/of_node/keys-pins", chip));
}

void add_plates(struct sources *sources)
{
	glob_t chips;
	size_t i;

	if (glob("/sys/bus/gpio/devices/gpiochip*", 0, NULL, &chips))
		return;
	for (i = 0; i < chips.gl_pathc; i++)
		if (is_plate(chips.gl_pathv[i]))
			add_plate(sources, format("/dev/%s", link_name(chips.gl_pathv[i])));
	globfree(&chips);
}

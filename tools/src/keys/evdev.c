// SPDX-License-Identifier: GPL-2.0
/* Keys from the kernel's input devices: buttons, knobs and remote controls. */

#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "common/strings.h"
#include "keys/buttons.h"
#include "keys/device.h"

enum { RELEASED, PRESSED, REPEATED };

/* No hand turns a knob further than this between two reports. */
#define MAX_STEPS	1000

/**
 * struct evdev - an open input device
 * @source: what the reader sees
 * @path: for messages
 * @device: its kind
 * @buttons: those that are down
 * @steps: of the knob that are still to be given; above 0 for down
 * @event_at: the time of the newest event that has been read
 */
struct evdev {
	struct source source;
	const char *path;
	struct device device;
	struct buttons buttons;
	int steps;
	long long event_at;
};

static enum key take_step(struct evdev *evdev)
{
	if (evdev->steps > 0) {
		evdev->steps--;
		return DOWN;
	}
	if (evdev->steps < 0) {
		evdev->steps++;
		return UP;
	}
	return NO_KEY;
}

static enum key take_button(struct evdev *evdev, enum key key, int value)
{
	struct buttons *buttons = &evdev->buttons;

	if (value == RELEASED)
		return buttons_release(buttons, key, evdev->event_at);
	if (value == REPEATED)
		return evdev->device.repeats && key == buttons->arrow ? key : NO_KEY;

	key = buttons_press(buttons, key, evdev->event_at);
	if (evdev->device.repeats)
		buttons->repeat_at = NEVER;
	return key;
}

static enum key take_event(struct evdev *evdev, const struct input_event *event)
{
	evdev->event_at = event->input_event_sec * 1000LL + event->input_event_usec / 1000;

	if (event->type == EV_KEY && key_of_code(event->code))
		return take_button(evdev, key_of_code(event->code), event->value);

	if (event->type == EV_REL && event->code == evdev->device.axis) {
		evdev->steps = clamp(event->value, -MAX_STEPS, MAX_STEPS);
		/* A wheel counts upwards. A knob counts clockwise, which is down the list. */
		if (event->code == REL_WHEEL)
			evdev->steps = -evdev->steps;
		return take_step(evdev);
	}

	/* A release may be among the events that were lost. */
	if (event->type == EV_SYN && event->code == SYN_DROPPED)
		buttons_forget(&evdev->buttons);
	return NO_KEY;
}

static bool read_event(struct evdev *evdev, struct input_event *event)
{
	if (read(evdev->source.fd, event, sizeof(*event)) == sizeof(*event))
		return true;
	if (errno == ENODEV)
		errx(EXIT_FAULT, "%s was unplugged", evdev->path);
	if (errno != EAGAIN)
		err(EXIT_FAULT, "cannot read %s", evdev->path);
	return false;
}

static enum key evdev_read(struct source *source)
{
	struct evdev *evdev = (struct evdev *)source;
	enum key key = take_step(evdev);
	struct input_event event;

	while (!key && read_event(evdev, &event))
		key = take_event(evdev, &event);
	if (key)
		source->key_at = evdev->event_at;
	else
		key = buttons_hold(&evdev->buttons, now_ms());

	source->due = evdev->steps ? 0 : buttons_due(&evdev->buttons);
	return key;
}

static void add_device(struct sources *sources, const char *path, int fd,
		       const struct device *device)
{
	struct evdev *evdev = source_add(sources, sizeof(*evdev), evdev_read, fd);
	int tries, clock = CLOCK_MONOTONIC;

	if (ioctl(fd, EVIOCSCLOCKID, &clock))
		err(EXIT_FAULT, "cannot set the clock of %s", path);
	/* The grab keeps the keys out of the console. Where it is given up, the lock remains. */
	for (tries = 1; flock(fd, LOCK_EX | LOCK_NB) || ioctl(fd, EVIOCGRAB, 1); tries++)
		source_claim_failed(path, tries);

	evdev->path = format("%s", path);
	evdev->device = *device;
	buttons_forget(&evdev->buttons);
}

void add_named_device(struct sources *sources, const char *path)
{
	struct device device;
	int fd;

	if (access(path, R_OK))
		err(EXIT_FAULT, "cannot read %s", path);
	if (!device_describe(&device, path))
		errx(EXIT_USAGE, "--keys: expected a device such as %s, or -, not '%s'",
		     "/dev/input/event0", path);
	if (!device.has_keys)
		errx(EXIT_FAULT,
		     "%s has no arrow, Enter or Escape key, and no knob with a relative axis",
		     path);

	fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (fd < 0)
		err(EXIT_FAULT, "cannot open %s", path);
	add_device(sources, path, fd, &device);
}

static void add_if_own(struct sources *sources, const char *path)
{
	struct device device;
	int fd;

	if (!device_describe(&device, path) || !device.is_own || !device.has_keys)
		return;
	fd = source_open_unasked(path);
	if (fd < 0)
		return;

	add_device(sources, path, fd, &device);
	/* A grab takes all keys of a device, and the power key must go on working. */
	if (device.has_power_key)
		ioctl(fd, EVIOCGRAB, 0);
}

void add_own_devices(struct sources *sources)
{
	glob_t paths;
	size_t i;

	if (glob("/dev/input/event*", 0, NULL, &paths))
		return;
	for (i = 0; i < paths.gl_pathc; i++)
		add_if_own(sources, paths.gl_pathv[i]);
	globfree(&paths);
}

// SPDX-License-Identifier: GPL-2.0
/* A backlight that goes out by itself, and that a key wakes. */

#include <fcntl.h>
#include <unistd.h>

#include "draw/clock.h"
#include "common/strings.h"
#include "keys/light.h"

#define LIGHT_ON	"\033[L+"

/* 0 also for a backlight that the user has switched off, which stays so. */
static int timeout_ms(const struct panel *panel)
{
	return panel_is(panel, "backlight", "1") ? panel_number(panel, "backlight_timeout_ms") : 0;
}

/* It does not wait for the panel, as the attribute would, so a fast knob loses no step. */
void light_wake(const struct panel *panel)
{
	char *path;
	int fd;

	if (!timeout_ms(panel))
		return;

	path = format("/dev/%s", panel->name);
	fd = open(path, O_WRONLY | O_NONBLOCK | O_CLOEXEC);
	free(path);
	if (fd < 0)
		return;
	dprintf(fd, LIGHT_ON);
	close(fd);
}

/*
 * The driver does not tell, so this goes by when the caller last woke the light and last
 * wrote. If another program has kept it on, the answer is true all the same.
 */
bool light_has_timed_out(const struct panel *panel, long long woken_at, long long written_at)
{
	int ms = timeout_ms(panel);

	if (!ms)
		return false;
	if (panel_is(panel, "backlight_wake", "write"))
		woken_at = max(woken_at, written_at);
	return now_ms() >= woken_at + ms;
}

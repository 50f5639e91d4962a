// SPDX-License-Identifier: GPL-2.0
/* lcdctl test: runs the checks that the panel allows, and prints a report. */

#include <sys/utsname.h>

#include "ask.h"
#include "checks.h"
#include "gpio.h"
#include "host.h"
#include "options.h"
#include "snapshot.h"
#include "util.h"

#define DEBUGFS	"/sys/kernel/debug/hd44780"

static const char *lines = "";

/* Later failures mostly follow from the first. */
static const char *first_cause;

void report(const char *check, const char *result, const char *cause)
{
	lines = format("%s%-12s %s%s\n", lines, format("%s:", check), cause ? "FAILED, " : "",
		       result);
	if (!first_cause)
		first_cause = cause;
	stop_if_signalled();
}

const char *debugfs_file(const struct panel *panel, const char *name)
{
	return format(DEBUGFS "/%s/%s", panel->name, name);
}

static const char *describe_wiring(const struct panel *panel)
{
	const char *node = format("%s/of_node", panel->device);

	if (panel->bus < 0)
		return format("GPIO: %s", gpio_describe(node));
	return format("%s at 0x%02x of i2c-%d", panel_get(panel, "device/name"), panel->address,
		      panel->bus);
}

static void describe(const struct panel *panel)
{
	struct utsname system;

	uname(&system);
	report("board", host_model(), NULL);
	report("kernel", format("%s %s", system.release, system.machine), NULL);
	report("panel", format("%dx%d, ROM %s, %s, %s", panel->columns, panel->rows,
			       panel_get(panel, "rom"), panel_get(panel, "pacing"),
			       panel_get(panel, "status")), NULL);
	report("wiring", describe_wiring(panel), NULL);
}

/* The driver has these files only where reading does no harm. */
static bool may_be_read(const struct panel *panel)
{
	return exists(debugfs_file(panel, "ddram"));
}

static void check_by_reading(struct panel *panel)
{
	bool answers;

	panel_set(panel, "reset", "1");
	answers = panel_is(panel, "pacing", "busy-flag") && panel_is(panel, "status", "ok");

	if (may_be_read(panel) && answers && data_lines_are_straight(panel)) {
		report("data lines", "ok", NULL);
		check_memory(panel);
		check_times(panel);
	} else if (may_be_read(panel)) {
		check_lines(panel);
	} else if (panel_is(panel, "status", "lost")) {
		report("bus", "no answer", "The module has no supply, or its cable is loose.");
	} else if (exists(DEBUGFS)) {
		report("reading", "not tried: the panel is write-only", NULL);
	} else {
		report("reading", "not tried: mount -t debugfs none /sys/kernel/debug", NULL);
	}
}

int test_command(const struct options *options)
{
	static struct panel panel;

	need_root("test");
	panel_find(&panel, options->panel);
	describe(&panel);

	printf("Testing %s. Other programs should not write to it meanwhile.\n", panel.name);
	defer_signals();
	borrow_panel(&panel);
	check_by_reading(&panel);
	if (options->yes)
		report("patterns", "not shown: --yes", NULL);
	else
		check_by_eye(&panel);

	printf("\n---- lcdctl test ----\n%s", lines);
	if (first_cause)
		printf("Likely cause: %s\n", first_cause);
	else
		puts("No fault was found.");
	return first_cause ? EXIT_FAULT : EXIT_SUCCESS;
}

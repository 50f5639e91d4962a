# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Guests: unlinked
# Without fw_devlink, the driver core neither waits for a GPIO chip nor unbinds its users.

test_probe_is_deferred_until_the_lines_are_there() {
	face rw4-20x4
	! bind 2>/dev/null || fail 'bound without lines'
	logged 0 'enable-gpios'
	grep -q 'rw4-20x4.*enable-gpios' /sys/kernel/debug/devices_deferred

	echo 1 >/sys/bus/platform/drivers_autoprobe
	power rw4-20x4
	within 1000 test -e /dev/lcd0
	echo late >/dev/lcd0
	glass 'late|||'
}

test_lines_that_vanish_leave_a_lost_panel() {
	use rw4-20x4
	echo rw4-20x4-sim >"$DRIVERS/hd44780-sim/unbind"
	fails_with EIO put /dev/lcd0 text
	reads status lost
	sleep 2
}

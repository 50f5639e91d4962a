# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash

# hold_lock START PIECE WINDOWS: the first two are formats for printf.
hold_lock() {
	insmod /modules/hd44780.ko
	use rw4-40x4
	windows hold "$3" &
	within 1000 grep -qx "$3" "$DEBUG/windows"
	# shellcheck disable=SC2059
	measure hold-lock "$(printf "$1")" "$(printf "$2")"
	kill $!
	wait
	finish
	rmmod hd44780
}

window_steps() {
	insmod /modules/hd44780.ko
	use rw4-20x4
	measure window
	finish
	rmmod hd44780
}

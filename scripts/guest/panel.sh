# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# For the demo's guest: loads the modules, and tells the host what the glass shows.

insmod /modules/hd44780_sim.ko
insmod /modules/hd44780.ko
printf '\r' >>/dev/lcd0

# An application program command, which the host takes out of the console.
send_glass() {
	local json

	read -r json </sys/kernel/debug/hd44780-sim/panel/json
	[ "$json" = "$sent" ] || printf '\033_glass %s\033\134%b' "$json" "$1"
	sent=$json
}

follow_glass() {
	while usleep 50000; do
		send_glass "$1"
	done
}

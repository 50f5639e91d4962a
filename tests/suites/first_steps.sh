# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Guests: debug 6.12 6.1 minimal
# Text and the four kinds of attribute, with and without R/W, fast and slow.

first_steps() {
	use "$1"
	reads pacing "$2"
	glass '|'
	state display=1 backlight=1 cursor=0 blink=0
	reads position '0 0'

	echo Hello >/dev/lcd0
	echo world >>/dev/lcd0
	glass 'Hello|world'

	echo 1 >"$LCD/cursor"
	state cursor=1 blink=0
	echo 1 >"$LCD/blink"
	state cursor=1 blink=1

	echo "$HEART" >"$LCD/glyph0"
	printf '\033[1;7H\000' >/dev/lcd0
	glass "Hello [$HEART]|world"
	state cursor_at=7,0

	echo left >"$LCD/shift"
	glass "ello [$HEART]|orld"
	state cursor_at=6,0
}

test_busy_flag_at_270_khz() {
	first_steps rw4-16x2 busy-flag
	holds 'status_reads > instructions'
}

test_busy_flag_at_190_khz() {
	first_steps rw4-190khz busy-flag
}

test_timed_at_270_khz() {
	first_steps wo4-270khz timed
}

test_timed_at_190_khz() {
	first_steps wo4-16x2 timed
}

# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Guests: 6.12
# lcdctl big, bar and list.

# shellcheck source=tests/lcdctl.sh
. /tests/lcdctl.sh

# drawn PICTURE: the glass, with a character for each block element.
drawn() {
	equal "$(sed 's/<ff>/#/g; s/\[\(1f\)\{8\}\]/#/g; s/<a5>/*/g
		s/\[1f1f000000001f1f\]/=/g; s/\[1f1f000000000000\]/^/g; s/\[0000000000001f1f\]/_/g
		s/\[1f1f1f1f00000000\]/"/g; s/\[000000001f1f1f1f\]/,/g' "$SIM/glass")" "$1" glass
}

test_two_rows() {
	use rw4-40x2
	exits 0 big 0123456789
	drawn '#^# ^#  ==# ^=# #_# #== #== ^^# #=# #=#|#_# _#_ #__ __#   # __# #_#   # #_# __#'
	exits 0 big -4.1°C
	drawn '__ #_# ^#|     #._#_<df>C'
}

test_four_rows() {
	use rw4-40x4
	exits 0 big 0123456789
	drawn "$(printf '%s|' '#"# "#  ""# ""# # # #"" #"" ""# #"# #"#' \
		'# #  #  ,,#  ,# #,# #,, #,,   # #,# #,#' \
		'# #  #  #     #   #   # # #   # # #   #')"'""" """ """ """   " """ """   " """ """'
}

test_a_clock_fits_and_spares_the_users_glyphs() {
	use rw4-16x2
	echo "$HEART" >"$LCD/glyph0"
	echo raw >"$LCD/encoding"
	printf '\357\273\27700:00\r\n12:34\r\n' | exits 0 big
	drawn '^#  ==#*^=# #_#|_#_ #__*__#   #'
	reads glyph0 '00 0a 1f 1f 0e 04 00 00'
	reads encoding raw

	exits 2 big 12:34:56
	said 'needs 23 columns'
	drawn '^#  ==#*^=# #_#|_#_ #__*__#   #'
	use st7032-100-16x2
	exits 0 big 28
	drawn '==# #=#|#__ #_#'
	use rw4-16x1
	exits 1 big 1
	said 'one row'
}

test_bar() {
	use rw4-16x2
	echo Copying >/dev/lcd0
	exits 0 bar 0
	drawn 'Copying|  0%'
	for case in 19:10 20%:18 22,5:1c 24.9:1e; do
		exits 0 bar "${case%:*}"
		drawn "Copying| $(echo $case | head -c 2)%##[$(printf "${case#*:}%.0s" $(seq 8))]"
	done
	printf '10\r\n\r\n 50 \r\n100' | exits 0 bar
	drawn 'Copying|100%############'
	exits 0 bar --row 0 50
	drawn ' 50%######|100%############'

	for words in 101 -1 nan half 5x '--row 2 5' '1 2'; do
		# shellcheck disable=SC2086
		exits 2 bar $words
	done
	drawn ' 50%######|100%############'
}

test_a_lost_panel_gets_the_newest_value() {
	use direct-16x2
	expect_breaches
	sim unplug
	printf '0\n50\n' | exits 1 bar
	equal "$(grep -c 'lcd0 is lost' /tmp/said)" 1
	sim plug-in
	sleep 1
	drawn '| 50%######'
}

test_list_and_names() {
	exits 1 list
	said 'sudo lcdctl setup'
	use direct-20x4
	power labelled
	bind
	exits 0 list
	equal "$(tr -s ' ' </tmp/said)" 'PANEL SIZE STATUS PACING ROM WIRING LABEL
lcd0 20x4 ok busy-flag a00 hd44780-pcf8574 0-0027 -
lcd1 16x2 ok busy-flag a00 GPIO front'

	for name in lcd1 1 /dev/lcd1 front; do
		: >/dev/lcd1
		exits 0 -d $name bar 0
		glass '|  0%'
	done
	exits 1 -d lcd2 bar 0
	said "no panel 'lcd2'"
}

test_a_stranger_is_told_the_cure() {
	use rw4-16x2
	echo 'stranger:x:1000:1000::/:/bin/sh' >/etc/passwd
	chmod 755 / /tools /bin
	for case in 'big 1:usermod -aG lcd' 'bar 1:usermod -aG lcd' 'test:sudo lcdctl test' \
		'setup:sudo lcdctl setup'; do
		! su stranger -c "/tools/lcdctl ${case%:*}" >/tmp/said 2>&1 || fail "${case%:*} worked"
		said "${case#*:}"
	done
	glass '|'
}

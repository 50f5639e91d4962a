# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Other scripts and symbols, and what shows when they need more than eight slots.

# gives INPUT GLASS: INPUT is a format for printf.
gives() {
	# shellcheck disable=SC2059
	printf "$1" >/dev/lcd0
	glass "$2"
}

test_hebrew() {
	use rw4-16x2
	gives 'שלום' "$(picture ש ל ו ם)|"
	gives 'ש\xd6\xb8\xd7\x81ל' "$(picture ש ל)|"
}

test_more_cyrillic_and_azeri() {
	use rw4-16x2
	gives 'Ђорђе' "$(picture Ђ)op$(picture ђ)e|"
	gives 'љњџѓќў' "$(picture љ њ џ ѓ ќ ў)|"
	gives 'әғқңөұүһі' "$(picture ə ғ қ ң ө ұ ү)hi|"
	gives 'Əli gəl' "$(picture Ə)li g$(picture ə)l|"
}

test_vietnamese() {
	use rw4-16x2
	echo "$HEART" >"$LCD/glyph0"
	gives 'Nhiệt độ' "Nhi$(picture ê)t $(picture đ ô)|"
	gives 'Nhie\xcc\xa3\xcc\x82t trời' "Nhi$(picture ê)t tr$(picture ơ)i|"
}

test_characters_of_several_cells() {
	use rw4-16x2
	gives '21℃ ™ ﬁ' '21<df>C TM fi|'
	equal "$(head -n 1 /dev/lcd0)" '21℃ ™ ﬁ      '
	echo '3㎡ ™' >"$LCD/line1"
	glass "21<df>C TM fi|3m$(picture ²) TM"
	reads line1 '3㎡ ™'
	echo latin1 >"$LCD/encoding"
	reads line1 "$(printf '3m\262 \231')"
	echo utf-8 >"$LCD/encoding"
	echo st7066-0b >"$LCD/rom"
	gives '™' '<d0>|'
}

test_symbols_and_digits() {
	use rw4-16x2
	gives '☀️☁️⚠️⏭🌧️' "$(picture ☀ ☁ ⚠ ⏭ 🌧)|"
	gives '₹₺₴₪₩₫₿' "$(picture ₹ ₺ ₴ ₪ ₩ ₫ ₿)|"
	gives '٢١ ۴۵ ७८ ๓ ９' '21 45 78 3 9|'
}

test_an_emoji_sequence_or_a_flag_takes_one_cell() {
	use rw4-16x2
	gives 'a👨\xe2\x80\x8d👩\xe2\x80\x8d👧b' 'a?b|'
	gives 'a🇳🇴🇸🇪b' "a$(picture ⚑ ⚑)b|"
}

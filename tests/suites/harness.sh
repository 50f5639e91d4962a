# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Guests: 6.12
# The assertions themselves can fail.

test_an_unknown_errno_fails() {
	(fails_with EINVAL sh -c 'echo Invalid argument; false')
	if (fails_with EINVALL false); then
		fail 'an unknown errno was accepted'
	fi
}

test_a_misspelt_name_fails() {
	use rw4-16x2
	holds 'breaches == 0 && 0x10 == 16'
	if (holds 'braeches == 0'); then
		fail 'an unknown name was taken for 0'
	fi
}

# SPDX-License-Identifier: GPL-2.0
#
# Shared by font.awk and rom.awk. It decodes UTF-8 from bytes, so it needs LC_ALL=C.

function fail(message, line)
{
	printf "%s:%d: %s\n", FILENAME, (line ? line : FNR), message | "cat >&2"
	failed = 1
	exit 1
}

# Fills chars[] with the code points of text, and returns how many.
function decode(text, chars,	i, n, b)
{
	for (i = 1; i <= length(text); i++) {
		b = byte[substr(text, i, 1)]
		if (b < 128)
			chars[++n] = b
		else if (b < 192)
			chars[n] = chars[n] * 64 + b % 64
		else
			chars[++n] = b % (b < 224 ? 32 : b < 240 ? 16 : 8)
	}
	return n
}

BEGIN {
	for (i = 1; i < 256; i++)
		byte[sprintf("%c", i)] = i
}

# SPDX-License-Identifier: GPL-2.0
#
# Checks font.txt and turns it into the tables that font.c includes.
# Run it after lib.awk.

function code_point(text,	i, value)
{
	if (text !~ /^U\+[0-9A-F][0-9A-F][0-9A-F][0-9A-F][0-9A-F]?$/)
		fail("\"" text "\" is not a code point from U+0000 to U+FFFFF")
	for (i = 3; i <= length(text); i++)
		value = value * 16 + index("0123456789ABCDEF", substr(text, i, 1)) - 1
	return value
}

# The driver searches each table by bisection.
function ascend(table, key, name)
{
	if (key == last[table])
		fail(name " is given twice")
	if (key < last[table])
		fail(name " is out of order")
	last[table] = key
}

function define(table, text,	ch)
{
	ch = code_point(text)
	if (ch in kind)
		fail(text " is given twice")
	ascend(table, ch, text)
	kind[ch] = table
	return ch
}

# Notes a character that must turn out to exist.
function need(ch, alias_will_do)
{
	needed[++needs] = ch
	needed_line[needs] = FNR
	needed_loosely[needs] = alias_will_do
}

function start_band(	i, chars, stand_in)
{
	if (NF % 3)
		fail("a heading has a code point, a character and a stand-in for each picture")
	width = NF / 3
	for (i = 1; i <= width; i++) {
		band_ch[i] = define("picture", $(3 * i - 2))
		if (decode($(3 * i - 1), chars) != 1 || chars[1] != band_ch[i])
			fail($(3 * i - 1) " is not " $(3 * i - 2))
		stand_in = $(3 * i)
		band_loss[i] = stand_in == "?" ? "HD44780_LOSS_ALL" : "HD44780_LOSS_SOME"
		if (stand_in ~ /^=./) {
			stand_in = substr(stand_in, 2)
			band_loss[i] = "HD44780_LOSS_STYLE"
		}
		band_ascii[i] = byte[stand_in] + 0
		if (band_ascii[i] < 33 || band_ascii[i] > 125 || stand_in == "\\")
			fail("stand-in " $(3 * i) " is not one ASCII character of ROM A00")
		band_rows[i] = ""
	}
	band_line = FNR
	rows_left = 8
}

function add_row(	i, x, bits)
{
	if (NF != width)
		fail("expected a row of " width " pictures")
	for (i = 1; i <= width; i++) {
		if ($i !~ /^[.#][.#][.#][.#][.#]$/)
			fail("\"" $i "\" is not five of . and #")
		bits = 0
		for (x = 1; x <= 5; x++)
			bits = bits * 2 + (substr($i, x, 1) == "#")
		band_rows[i] = band_rows[i] sprintf(" 0x%02x%s", bits, (rows_left > 1 ? "," : ""))
	}
	if (!--rows_left)
		end_band()
}

function end_band(	i, rows)
{
	for (i = 1; i <= width; i++) {
		rows = band_rows[i]
		if (rows in drawn)
			fail(sprintf("U+%04X has the same dots as U+%04X", band_ch[i], drawn[rows]),
			     band_line)
		drawn[rows] = band_ch[i]
		pictures = pictures sprintf("\t{ 0x%04x, 0x%02x, {%s }, %s },\n",
					    band_ch[i], band_ascii[i], rows, band_loss[i])
	}
}

function add_alias(	ch, twin)
{
	ch = define("alias", $2)
	twin = code_point($3)
	need(twin, 0)
	aliases = aliases sprintf("\t{ 0x%04x, 0x%04x },\n", ch, twin)
}

function add_accent(	accent, i, pair)
{
	accent = code_point($2)
	for (i = 3; i <= NF; i++) {
		if (decode($i, pair) != 2)
			fail($i " is not two characters")
		ascend("accent", accent * 65536 + pair[1], $i)
		need(pair[2], 1)
		accents = accents sprintf("\t{ 0x%04x, 0x%04x, 0x%04x },\n",
					  accent, pair[1], pair[2])
	}
}

function add_spellings(	i, j, n, chars, pieces)
{
	for (i = 2; i <= NF; i++) {
		n = decode($i, chars)
		if (n < 4 || n > 6 || chars[2] != byte["="])
			fail($i " is not a character, = and two to four more")
		define("spelling", sprintf("U+%04X", chars[1]))
		pieces = ""
		for (j = 3; j <= n; j++) {
			need(chars[j], 1)
			pieces = pieces sprintf("%s 0x%04x", (j > 3 ? "," : ""), chars[j])
		}
		spellings = spellings sprintf("\t{ 0x%04x, {%s }, %d },\n", chars[1], pieces, n - 2)
	}
}

rows_left	{ add_row(); next }
!NF || $1 == "#" { next }
$1 ~ /^U\+/	{ start_band(); next }
$1 == "alias"	{ add_alias(); next }
$1 == "accent"	{ add_accent(); next }
$1 == "spell"	{ add_spellings(); next }
		{ fail("expected a heading, an alias, an accent or a spelling") }

END {
	if (failed)
		exit 1
	if (rows_left)
		fail("the last band is short of rows")
	for (i = 1; i <= needs; i++) {
		ch = needed[i]
		if ((ch >= 32 && ch < 127) || kind[ch] == "picture")
			continue
		if (kind[ch] != "alias" || !needed_loosely[i])
			fail(sprintf("U+%04X has no picture", ch), needed_line[i])
	}

	print "/* SPDX-License-Identifier: GPL-2.0 */"
	print "/* Generated from font.txt by font.awk. Do not edit. */\n"
	print "static const struct hd44780_picture font_pictures[] = {\n" pictures "};\n"
	print "static const struct font_alias font_aliases[] = {\n" aliases "};\n"
	print "static const struct font_accent font_accents[] = {\n" accents "};\n"
	print "static const struct hd44780_spelling font_spellings[] = {\n" spellings "};"
}

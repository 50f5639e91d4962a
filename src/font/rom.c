// SPDX-License-Identifier: GPL-2.0
/*
 * What the two character ROMs hold, in Unicode. A character that looks the
 * same as another on any ROM is not listed here: it is an alias in font.txt.
 */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "font/rom.h"

/*
 * Consecutive characters at consecutive codes. Runs are sorted by character,
 * and a code that serves for several reads back as the first of them.
 */
struct rom_run {
	u32 ch;
	u8 code;
	u8 count;
};

static const struct rom_run rom_a00[] = {
	{ 0x0020, 0x20, 60 },	/* space to [ */
	{ 0x005d, 0x5d, 33 },	/* ] to } */
	{ 0x00a2, 0xec, 2 },	/* ¢ £ */
	{ 0x00a5, 0x5c, 1 },	/* ¥ */
	{ 0x00b0, 0xdf, 1 },	/* ° */
	{ 0x00b5, 0xe4, 1 },	/* µ */
	{ 0x00b7, 0xa5, 1 },	/* · */
	{ 0x00df, 0xe2, 1 },	/* ß */
	{ 0x00e4, 0xe1, 1 },	/* ä */
	{ 0x00f1, 0xee, 1 },	/* ñ */
	{ 0x00f6, 0xef, 1 },	/* ö */
	{ 0x00f7, 0xfd, 1 },	/* ÷ */
	{ 0x00fc, 0xf5, 1 },	/* ü */
	{ 0x02e3, 0xeb, 1 },	/* ˣ */
	{ 0x0398, 0xf2, 1 },	/* Θ */
	{ 0x03a3, 0xf6, 1 },	/* Σ */
	{ 0x03a9, 0xf4, 1 },	/* Ω */
	{ 0x03b1, 0xe0, 1 },	/* α */
	{ 0x03b2, 0xe2, 1 },	/* β */
	{ 0x03b5, 0xe3, 1 },	/* ε */
	{ 0x03b8, 0xf2, 1 },	/* θ */
	{ 0x03c0, 0xf7, 1 },	/* π */
	{ 0x03c1, 0xe6, 1 },	/* ρ */
	{ 0x03c3, 0xe5, 1 },	/* σ */
	{ 0x2190, 0x7f, 1 },	/* ← */
	{ 0x2192, 0x7e, 1 },	/* → */
	{ 0x221a, 0xe8, 1 },	/* √ */
	{ 0x221e, 0xf3, 1 },	/* ∞ */
	{ 0x2588, 0xff, 1 },	/* █ */
	{ 0x2c60, 0xed, 1 },	/* Ⱡ */
	{ 0x4e07, 0xfb, 1 },	/* 万 */
	{ 0x5186, 0xfc, 1 },	/* 円 */
	{ 0x5343, 0xfa, 1 },	/* 千 */
	{ 0xff61, 0xa1, 63 },	/* ｡ to ﾟ */
};

/* 0xd8 is where Latin-1 has Ø, but its dots are a Φ: Ø is left to the font. */
static const struct rom_run rom_a02[] = {
	{ 0x0020, 0x20, 95 },	/* space to ~ */
	{ 0x00a1, 0xa1, 7 },	/* ¡ ¢ £ ¤ ¥ ¦ § */
	{ 0x00a9, 0xa9, 3 },	/* © ª « */
	{ 0x00ae, 0xae, 1 },	/* ® */
	{ 0x00b0, 0xb0, 4 },	/* ° ± ² ³ */
	{ 0x00b5, 0xb5, 3 },	/* µ ¶ · */
	{ 0x00b9, 0xb9, 31 },	/* ¹ to × */
	{ 0x00d9, 0xd9, 39 },	/* Ù to ÿ */
	{ 0x0192, 0xa8, 1 },	/* ƒ */
	{ 0x0393, 0x92, 1 },	/* Γ */
	{ 0x0398, 0x99, 1 },	/* Θ */
	{ 0x03a3, 0x94, 1 },	/* Σ */
	{ 0x03a6, 0xd8, 1 },	/* Φ */
	{ 0x03a9, 0x9a, 1 },	/* Ω */
	{ 0x03b1, 0x90, 1 },	/* α */
	{ 0x03b4, 0x9b, 1 },	/* δ */
	{ 0x03b5, 0x9e, 1 },	/* ε */
	{ 0x03b8, 0x99, 1 },	/* θ */
	{ 0x03c0, 0x93, 1 },	/* π */
	{ 0x03c3, 0x95, 1 },	/* σ */
	{ 0x03c4, 0x97, 1 },	/* τ */
	{ 0x03c9, 0xb8, 1 },	/* ω */
	{ 0x0411, 0x80, 1 },	/* Б */
	{ 0x0414, 0x81, 1 },	/* Д */
	{ 0x0416, 0x82, 4 },	/* Ж З И Й */
	{ 0x041b, 0x86, 1 },	/* Л */
	{ 0x041f, 0x87, 1 },	/* П */
	{ 0x0423, 0x88, 1 },	/* У */
	{ 0x0426, 0x89, 6 },	/* Ц Ч Ш Щ Ъ Ы */
	{ 0x042d, 0x8f, 1 },	/* Э */
	{ 0x042e, 0xac, 2 },	/* Ю Я */
	{ 0x2016, 0xa0, 1 },	/* ‖ */
	{ 0x2018, 0xaf, 1 },	/* ‘ */
	{ 0x201c, 0x12, 2 },	/* “ ” */
	{ 0x20a7, 0xb4, 1 },	/* ₧ */
	{ 0x2190, 0x1b, 1 },	/* ← */
	{ 0x2191, 0x18, 1 },	/* ↑ */
	{ 0x2192, 0x1a, 1 },	/* → */
	{ 0x2193, 0x19, 1 },	/* ↓ */
	{ 0x21b2, 0x17, 1 },	/* ↲ */
	{ 0x221e, 0x9c, 1 },	/* ∞ */
	{ 0x2229, 0x9f, 1 },	/* ∩ */
	{ 0x2264, 0x1c, 2 },	/* ≤ ≥ */
	{ 0x2302, 0x7f, 1 },	/* ⌂ */
	{ 0x23eb, 0x14, 2 },	/* ⏫ ⏬ */
	{ 0x23f8, 0xa0, 1 },	/* ⏸ */
	{ 0x25b2, 0x1e, 1 },	/* ▲ */
	{ 0x25b6, 0x10, 1 },	/* ▶ */
	{ 0x25bc, 0x1f, 1 },	/* ▼ */
	{ 0x25c0, 0x11, 1 },	/* ◀ */
	{ 0x25cf, 0x16, 1 },	/* ● */
	{ 0x2665, 0x9d, 1 },	/* ♥ */
	{ 0x266a, 0x91, 1 },	/* ♪ */
	{ 0x266c, 0x96, 1 },	/* ♬ */
	{ 0x1f514, 0x98, 1 },	/* bell */
};

static const struct {
	const struct rom_run *runs;
	size_t count;
} roms[HD44780_ROMS] = {
	[HD44780_ROM_A00] = { rom_a00, ARRAY_SIZE(rom_a00) },
	[HD44780_ROM_A02] = { rom_a02, ARRAY_SIZE(rom_a02) },
};

static int rom_cmp_run(const void *key, const void *entry)
{
	const struct rom_run *run = entry;
	u32 ch = *(const u32 *)key;

	if (ch < run->ch)
		return -1;
	return ch - run->ch >= run->count;
}

u8 hd44780_rom_code(enum hd44780_rom rom, u32 ch)
{
	const struct rom_run *run;

	run = bsearch(&ch, roms[rom].runs, roms[rom].count, sizeof(*run), rom_cmp_run);
	return run ? run->code + (ch - run->ch) : 0;
}

u32 hd44780_rom_char(enum hd44780_rom rom, u8 code)
{
	size_t i;

	for (i = 0; i < roms[rom].count; i++) {
		const struct rom_run *run = &roms[rom].runs[i];

		if (code >= run->code && code - run->code < run->count)
			return run->ch + (code - run->code);
	}
	return 0;
}

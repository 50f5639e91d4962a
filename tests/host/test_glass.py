# SPDX-License-Identifier: GPL-2.0
"""Pictures of the simulated glass, and the files that they are drawn from."""

import json
import os
import re
import struct
import subprocess
import sys
import tempfile
import unittest
import zlib
from pathlib import Path
from typing import Sequence

TOP = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(TOP / "scripts"))

import glass  # noqa: E402
import pictures  # noqa: E402

LETTER_F = "##### #.... #.... ####. #.... #.... #.... ....."
BLANK = " ".join(["....."] * 8)


def panel(*text: bytes, columns: int = 16, rows: int = 2, cgram: Sequence[bytes] = (b"",),
          **changes: int | str) -> glass.Glass:
    text += (b"",) * (rows - len(text))
    return glass.Glass.from_json(json.dumps({
        "columns": columns, "rows": rows, "rom": "a00", "display": 1, "backlight": 1,
        "tall": 0, "cursor": 0, "blink": 0, "x": 0, "y": 0,
        "codes": [row.ljust(columns).hex() for row in text],
        "cgram": [ram.ljust(64, b"\0").hex() for ram in cgram], **changes}))


def show(dots: glass.Dots) -> str:
    return " ".join("".join(".#"[dot] for dot in row) for row in dots)


def pixels(png: bytes) -> list[list[tuple[int, ...]]]:
    """Decode a paletted, unfiltered PNG to rows of colours."""
    chunks = {}
    at = 8
    while at < len(png):
        size, = struct.unpack_from(">I", png, at)
        chunk = png[at + 4:at + 8 + size]
        assert struct.unpack_from(">I", png, at + 8 + size) == (zlib.crc32(chunk),)
        chunks[chunk[:4]] = chunk[4:]
        at += 12 + size
    width, = struct.unpack_from(">I", chunks[b"IHDR"])
    palette = list(struct.iter_unpack("BBB", chunks[b"PLTE"]))
    data = zlib.decompress(chunks[b"IDAT"])
    return [[palette[index] for index in data[start:start + width]]
            for start in range(1, len(data), width + 1)]


class Cells(unittest.TestCase):
    def test_a_rom_code_shows_its_letter(self) -> None:
        self.assertEqual(show(panel(b"", b" F").cell(1, 1)), LETTER_F)

    def test_the_roms_differ_at_the_backslash(self) -> None:
        self.assertEqual(show(panel(b"\\").cell(0, 0)[:3]), "#...# .#.#. #####")
        self.assertEqual(show(panel(b"\\", rom="a02").cell(0, 0)[:3]), "..... #.... .#...")

    def test_a_code_that_the_rom_lacks_is_blank(self) -> None:
        self.assertEqual(show(panel(b"\x80").cell(0, 0)), BLANK)

    def test_codes_1_and_9_show_the_low_five_bits_of_glyph_1(self) -> None:
        shown = panel(b"\x01\x09", cgram=[bytes(8) + b"\xf0\x03"])
        for x in range(2):
            self.assertEqual(show(shown.cell(x, 0)[:3]), "#.... ...## .....")

    def test_each_half_of_a_40x4_has_its_own_glyphs(self) -> None:
        shown = panel(*[b"\0"] * 4, columns=40, rows=4, cgram=[b"\x10", b"\x01"])
        self.assertEqual([show(shown.cell(0, y)[:1]) for y in range(4)],
                         ["#....", "#....", "....#", "....#"])

    def test_tall_cells_have_eleven_rows(self) -> None:
        shown = panel(b"\x03\xf0", rows=1, tall=1, cgram=[bytes(26) + b"\x15\x1f"])
        self.assertEqual(show(shown.cell(0, 0)[9:]), "..... #.#.#")
        self.assertEqual(show(shown.cell(1, 0)[9:]), "#.... .....")

    def test_the_cursor_underlines_its_cell_only(self) -> None:
        shown = panel(b"FF", cursor=1, x=1)
        self.assertEqual(show(shown.cell(0, 0)), LETTER_F)
        self.assertEqual(show(shown.cell(1, 0)), LETTER_F[:-5] + "#####")

    def test_blink_inverts_its_cell(self) -> None:
        self.assertEqual(show(panel(b"F", blink=1).cell(0, 0)[:2]), "..... .####")

    def test_no_cursor_shows_off_the_glass_or_with_the_display_off(self) -> None:
        self.assertEqual(panel(cursor=1, blink=1, x=-1, y=-1).png(), panel().png())
        self.assertEqual(panel(cursor=1, blink=1, display=0).png(), panel().png())


class Png(unittest.TestCase):
    def test_the_dark_pixels_are_the_letter(self) -> None:
        dark = {(x, y) for y, row in enumerate(pixels(panel(b"F").png()))
                for x, colour in enumerate(row) if colour == glass.BACKLIT.dark_dot}
        left, top = min(dark)
        pitch = (max(dark)[0] - left + 2) // 5
        dots = [[(left + x * pitch, top + y * pitch) in dark for x in range(5)] for y in range(8)]
        self.assertEqual(show(dots), LETTER_F)
        self.assertEqual(len(dark), LETTER_F.count("#") * (pitch - 1) ** 2)

    def test_it_is_darker_without_the_backlight(self) -> None:
        lit, unlit = (sum(level for row in pixels(panel(backlight=on).png())
                          for colour in row for level in colour)
                      for on in (1, 0))
        self.assertLess(unlit, lit * 0.75)


class Terminal(unittest.TestCase):
    def test_half_blocks_are_used_where_they_fit(self) -> None:
        self.assertEqual(panel(b"F", columns=1, rows=1).draw(9, False), [
            "┌───────┐",
            "│ ▄▄▄▄▄ │",
            "│ █     │",
            "│ █▀▀▀  │",
            "│ █     │",
            "│       │",
            "└───────┘"])

    def test_braille_is_used_where_they_do_not(self) -> None:
        self.assertEqual(panel(b"F", columns=1, rows=1).draw(8, False),
                         ["┌────┐", "│ ⡤⠤⠄│", "│ ⡗⠒ │", "│ ⠁  │", "└────┘"])

    def test_every_panel_fits_and_shows_every_dot(self) -> None:
        for columns, rows in (8, 1), (16, 2), (20, 4), (40, 4):
            for width in 30, 80, 250:
                with self.subTest(columns=columns, rows=rows, width=width):
                    full = panel(*[b"\xff" * columns] * rows, columns=columns, rows=rows)
                    lines = full.draw(width, False)
                    self.assertEqual({len(line) for line in lines}, {len(lines[0])})
                    self.assertLessEqual(len(lines[0]), width)
                    self.assertEqual(len(lines),
                                     len(panel(columns=columns, rows=rows).draw(width, False)))
                    dots = sum(bin(ord(c) & 0xff).count("1") if "⠀" <= c <= "⣿" else
                               {"▀": 1, "▄": 1, "█": 2}.get(c, 0) for c in "".join(lines))
                    self.assertEqual(dots, columns * rows * 40)

    def test_colour_adds_only_escapes(self) -> None:
        plain, tinted = ("\n".join(panel(b"Hello").draw(80, on)) for on in (False, True))
        self.assertIn("\x1b", tinted)
        self.assertEqual(re.sub("\x1b\\[[0-9;]*m", "", tinted), plain)


class PictureFiles(unittest.TestCase):
    BAND = "U+00C0 À A  U+00C1 Á A\n" + "#....       ....#\n" * 8

    def setUp(self) -> None:
        directory = tempfile.TemporaryDirectory()
        self.addCleanup(directory.cleanup)
        self.path = Path(directory.name) / "font.txt"

    def awk(self, path: Path, program: str = "font.awk") -> "subprocess.CompletedProcess[str]":
        return subprocess.run(["awk", "-f", "lib.awk", "-f", program, path], capture_output=True,
                              cwd=TOP / "src/font", encoding="utf-8",
                              env={**os.environ, "LC_ALL": "C"})

    def test_the_roms_are_complete(self) -> None:
        self.assertEqual(set(pictures.rom("a00")), {*range(0x20, 0x80), *range(0xa0, 0x100)})
        self.assertEqual(set(pictures.rom("a02")), set(range(0x10, 0x100)))

    def test_every_code_that_the_driver_uses_has_a_picture(self) -> None:
        for name, chart in pictures.CHARTS.items():
            with self.subTest(name):
                self.assertEqual([chart[code] for code in chart.keys() - pictures.rom(name)], [])

    def test_a_rom_without_pictures_of_its_own_borrows_them(self) -> None:
        self.assertEqual(pictures.rom("cyrillic")[0xe0], pictures.font()[ord("Д")])
        self.assertEqual(pictures.rom("us2066-a")[0xa2], pictures.rom("a00")[ord("$")])
        self.assertEqual(pictures.rom("st7032")[0xb1], pictures.rom("a00")[0xb1])

    def test_the_driver_is_built_with_the_dots_that_are_drawn(self) -> None:
        table = self.awk(TOP / "src/font/font.txt").stdout
        built = {int(ch, 16): tuple(int(row, 16) for row in rows.split(","))
                 for ch, rows in re.findall(r"\{ (\w+), \w+, \{(.*?)\}", table)}
        self.assertEqual(built, pictures.font())

    def test_no_font_picture_is_the_same_as_an_ascii_one(self) -> None:
        plain = {rows: code for code, rows in pictures.read(TOP / "sim/rom-ascii.txt").items()}
        self.assertEqual([chr(ch) for ch, rows in pictures.font().items()
                          if plain.get(rows, ch) != ch], [])

    def test_a_short_band_is_reported_with_its_line(self) -> None:
        self.path.write_text("\nU+00C0 À A\n.....\n", encoding="utf-8")
        with self.assertRaisesRegex(ValueError, "font.txt:2: "):
            pictures.read(self.path)

    def test_a_bad_font_stops_the_build_at_its_line(self) -> None:
        band = self.BAND
        for text, complaint in [
            (band.replace("....#", "...#", 1), '2: "...#" is not five'),
            (band.replace("....#", "", 1), "2: expected a row of 2"),
            (band[:band.rindex("#....")], "8: the last band is short"),
            (band + ".....\n", "10: expected a heading"),
            (band.replace("C1 Á", "C0 À"), "1: U+00C0 is given twice"),
            (band.replace("C1 Á", "BF ¿"), "1: U+00BF is out of order"),
            (band.replace("Á", "Â"), "1: Â is not U+00C1"),
            (band.replace("Á A", "Á ~"), "1: stand-in ~"),
            (band.replace("....#", "#...."), "1: U+00C1 has the same dots as U+00C0"),
            (band + "alias U+00C0 U+0041\n", "10: U+00C0 is given twice"),
            (band + "alias U+0401 U+00CB\n", "10: U+00CB has no picture"),
            (band + "alias U+0411 U+0041\nalias U+0410 U+0041\n", "11: U+0410 is out of order"),
            (band + "spell ™=T\n", "10: ™=T is not a character, = and two to four more"),
            (band + "spell ℃=°C\n", "10: U+00B0 has no picture"),
            (band + "accent U+0301 AÁ\naccent U+0300 AÀ\n", "11: AÀ is out of order"),
        ]:
            with self.subTest(complaint):
                self.path.write_text(text, encoding="utf-8")
                result = self.awk(self.path)
                self.assertEqual((result.returncode, result.stdout), (1, ""))
                self.assertIn(f"{self.path}:{complaint}", result.stderr)

    def test_a_bad_rom_chart_stops_the_build_at_its_line(self) -> None:
        row = "20 SP ? " + "-- " * 14 + "\n"
        for text, complaint in [
            (row, "1: row 20 is out of order"),
            ("rom A\n", "1: a ROM needs a name"),
            (f"rom a\n{row}rom a\n", "3: a ROM needs a name of its own"),
            (f"rom a\n{row}{row}", "3: row 20 is out of order"),
            ("rom a\n20 SP ?\n", "2: row 20 does not have sixteen cells"),
            ("rom a\n" + row.replace("--", "é", 2), "2: U+00E9 is given twice"),
            ("rom a\n" + row.replace("?", "!"), "1: a needs a space and a question mark"),
            ("rom a\n" + row.replace("20", "00"), "2: expected a ROM's name or a row"),
        ]:
            with self.subTest(complaint):
                self.path.write_text(text, encoding="utf-8")
                result = self.awk(self.path, "rom.awk")
                self.assertEqual((result.returncode, result.stdout), (1, ""))
                self.assertIn(f"{self.path}:{complaint}", result.stderr)


if __name__ == "__main__":
    unittest.main()

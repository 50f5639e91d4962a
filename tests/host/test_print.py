# SPDX-License-Identifier: GPL-2.0
"""How lcdctl print lays text out: what it writes is played into the driver's terminal."""

import os
import random
import subprocess
import sys
import unittest
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
sys.path[:0] = [str(TOP / "scripts"), str(TOP / "tests")]

from qemu import BUILD, need  # noqa: E402
from terminal.player import Script, play  # noqa: E402

LCDCTL = BUILD / "print/lcdctl"
WRAPPED = "panel_find", "panel_get", "panel_edit", "poll", "clock_gettime"


def run(*words, text=b"", size=(16, 2), rom="a00"):
    environment = {"PANEL": f"{size[0]} {size[1]} {rom}", "ASAN_OPTIONS": "detect_leaks=0"}
    return subprocess.run([LCDCTL, "print", *words], input=text, capture_output=True,
                          env=environment, timeout=60)


def frames(*words, text=b"", size=(16, 2), rom="a00"):
    """Each frame's time, and the panel that it leaves. The panel starts full of dots."""
    done = run(*words, text=text, size=size, rom=rom)
    assert done.returncode == 0 and not done.stderr, done
    times, writes = zip(*(line.split() for line in done.stdout.decode().splitlines()))
    script = Script("print", *size, [b"." * size[0] * size[1], *map(bytes.fromhex, writes)], rom)
    return list(zip(map(int, times), play([script])[0][1:]))


def film(*words, **given):
    return [(ms, "|".join(row.rstrip(" ") for row in panel.rows))
            for ms, panel in frames(*words, **given)]


def pages(*words, **given):
    return [glass for _, glass in film(*words, **given)]


class Print(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        need("make", "gcc", "libc6-dev")
        LCDCTL.unlink(missing_ok=True)
        subprocess.run(
            ["make", "-s", "-C", TOP / "tools", f"O={LCDCTL.parent}",
             "CFLAGS=-fsanitize=address,undefined -fno-sanitize-recover=all",
             f"LDFLAGS=-Isrc {Path(__file__).with_name('lcdctl_panel.c')} "
             + " ".join(f"-Wl,--wrap={name}" for name in WRAPPED)], check=True)

    def test_wrapping(self):
        for text, glass in {
            "Heavy rain expected tonight": "Heavy rain|expected tonight",
            "Сильный дождь ожидается ночью": "Сильный дождь|ожидается ночью",
            "0123456789abcdef    next": "0123456789abcdef|next",
            "0123456789abcdefghi jk": "0123456789abcdef|ghi jk",
            "0123456789abcde℃": "0123456789abcde|℃",
            "Wind speed is 5\u00a0km": "Wind speed is|5\u00a0km",
            "Wind\u00a0speed\u00a0is\u00a0high": "Wind\u00a0speed\u00a0is|high",
            "Wind speed is 5\u3000km": "Wind speed is 5|km",
            "e\u0301" * 16 + " x": "e\u0301" * 16 + "|x",
            "  indented\n\n \n": "  indented|",
            "\nsecond": "|second",
            "a\tb\tc \t\fd": "a   b   c|d",
            "": "|",
        }.items():
            with self.subTest(text):
                self.assertEqual(pages(text), [glass])
                self.assertEqual(pages(text=text.encode()), [glass])

    def test_words_that_start_with_a_dash(self):
        self.assertEqual(pages("-5", "->", "--align", "right", "-", "--:--"),
                         ["   -5 -> - --:--|"])
        self.assertEqual(pages("--", "-y", "--", "--blink"), ["-y -- --blink|"])

    def test_text_stays_text(self):
        for text, glass in {
            b"\x1b[1;31mred\x1b[0m \x1b[2J\x1b[H\x1bc\x1b[Ld\x1b[=wx": "red x|",
            b"\x1b]0;title\x07a\x00b\x01\x07\x08c\x0eq\x1b(0q\xc2\x9bd": "abcqqd|",
            b"a\x1b\x1b[m[2Jb\x1b": "a[2Jb|",
            "\ue000\ue007".encode(): "\ue000\ue007|",
        }.items():
            with self.subTest(text):
                self.assertEqual(pages(text=text), [glass])

    def test_text_as_people_save_it(self):
        text = "• „Gruß“ 5 €\n\n21°C\n"
        saved = [text.replace("\n", end).encode(encoding) for end in ("\n", "\r\n", "\r", "\r\r\n")
                 for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252")]
        for file in *saved, ("\ufeff" + text).encode("utf-16-be"):
            with self.subTest(file):
                self.assertEqual(pages(text=file), ["• „Gruß“ 5 €|", "21°C|"])
        for encoding in "utf-16-le", "utf-16-be":
            self.assertEqual(pages(text="Blå 🔔".encode(encoding)), ["Blå 🔔|"])
        self.assertEqual(pages(text="дождь 21".encode() + b"\xb0C"), ["дождь 21°C|"])

    def test_the_limit(self):
        self.assertEqual(pages(text=b"a".ljust(65536)), ["a|"])
        done = run(text=b"a".ljust(65537))
        self.assertEqual((done.returncode, done.stdout), (2, b""))
        self.assertIn(b"longer than 65536 bytes", done.stderr)

    def test_alignment(self):
        self.assertEqual(pages("--align", "center", "21.5°C \n21℃"), ["     21.5°C|      21℃"])
        self.assertEqual(pages("--align", "right", "™"), [" " * 14 + "™|"])
        self.assertEqual(pages("--align", "right", "™", rom="st7066-0b"), [" " * 15 + "™|"])

    def test_pages(self):
        self.assertEqual(film("--at", "12,0", "one two 3 4 5 six seven"), [
            (0, "............one|............two"),
            (3000, "............3 4|............5"),
            (6000, "............six|............seve"),
            (9000, "............seve|............n")])

    def test_scrolling(self):
        self.assertEqual(film("--scroll", "abcde\nok\nAB CDEF\nG\n\nH", size=(4, 4))[::2], [
            (0, "abcd|ok|AB C|G H"), (1400, "bcde|ok| CDE|G H")])
        self.assertEqual(pages("--scroll", "--size", "2x1", "aガ℃", size=(3, 1)),
                         ["aｶ.", "ガ.", "゛°.", "℃."])

    def test_blinking(self):
        glass = dict(film("--blink", "--size", "3x1", "42", size=(5, 1)))
        self.assertEqual(glass, {ms: "   .." if ms % 1000 else "42 .."
                                 for ms in range(0, 3001, 500)})

    def test_any_text_fills_its_area_and_no_more(self):
        pieces = [*"ab  é℃㎉ガﬁ\u0301\u200d\ufe0f🇳🇴👍🏽👨\t\n\r\x1b[m\x07\x0e\ue000\uf041"]
        dice = random.Random(os.environ.get("SEED", "1"))
        for _ in range(50):
            x, y = dice.randrange(20), dice.randrange(4)
            columns, rows = dice.randint(1, 20 - x), dice.randint(1, 4 - y)
            words = ["--at", f"{x},{y}", "--size", f"{columns}x{rows}",
                     "--align", dice.choice(["left", "center", "right"]),
                     *dice.choice([[], ["--scroll"]])]
            text = "".join(dice.choices(pieces, k=dice.randrange(40)))
            area = {row * 20 + column for row in range(y, y + rows)
                    for column in range(x, x + columns)}
            for _, panel in frames(*words, text=text.encode(), size=(20, 4),
                                   rom=dice.choice(["a00", "a02"])):
                written = {at for at, cell in enumerate(panel.cells) if cell != b"."}
                self.assertEqual(written, area, (words, text))


if __name__ == "__main__":
    unittest.main()

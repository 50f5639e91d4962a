# SPDX-License-Identifier: GPL-2.0
"""Read the dot pictures of the built-in font and of the character ROMs."""

import functools
import itertools
import re
from pathlib import Path

WIDTH = 5
ROMS = ("a00", "a02")

Picture = tuple[int, ...]  # rows top first, bit 4 leftmost

_TOP = Path(__file__).resolve().parent.parent
_HEADING = re.compile(r"(?:U\+|0x)([0-9A-F]+) ")
_ROW = re.compile(r"[.#]{5}( +[.#]{5})* *$")
_BITS = str.maketrans(".#", "01")


def read(path: Path) -> dict[int, Picture]:
    """Return a file's pictures by the numbers in their headings."""
    lines = path.read_text(encoding="utf-8").splitlines()
    pictures: dict[int, Picture] = {}
    for number, line in enumerate(lines, 1):
        if not _HEADING.match(line):
            continue
        keys = [int(key, 16) for key in _HEADING.findall(line)]
        rows = [row.translate(_BITS).split()
                for row in itertools.takewhile(_ROW.match, lines[number:])]
        if len(rows) not in (8, 10) or any(len(row) != len(keys) for row in rows):
            raise ValueError(f"{path}:{number}: expected 8 or 10 rows of {len(keys)} pictures")
        for key, column in zip(keys, zip(*rows)):
            if key in pictures:
                raise ValueError(f"{path}:{number}: {key:#x} is given twice")
            pictures[key] = tuple(int(bits, 2) for bits in column)
    return pictures


def font() -> dict[int, Picture]:
    """Return the driver's built-in font by code point."""
    return read(_TOP / "src/font/font.txt")


@functools.cache
def rom(name: str) -> dict[int, Picture]:
    """Return a character ROM by code. Codes that it leaves out are blank."""
    if name not in ROMS:
        raise ValueError(f"unknown character ROM {name!r}")
    return read(_TOP / "sim/rom-ascii.txt") | read(_TOP / f"sim/rom-{name}.txt")


def dots(picture: Picture, height: int) -> list[list[bool]]:
    """Return a picture as rows of lit dots, cut or padded to a height."""
    rows = (picture + (0,) * height)[:height]
    return [[bool(row >> bit & 1) for bit in reversed(range(WIDTH))] for row in rows]

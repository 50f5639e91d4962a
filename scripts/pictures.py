# SPDX-License-Identifier: GPL-2.0
"""Read the dot pictures of the built-in font and of the character ROMs."""

import functools
import itertools
import re
from pathlib import Path

WIDTH = 5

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


def aliases() -> dict[int, int]:
    """Return the character that the font shows for each alias."""
    text = (_TOP / "src/font/font.txt").read_text(encoding="utf-8")
    return {int(alias, 16): int(twin, 16)
            for alias, twin in re.findall(r"^alias U\+(\w+) U\+(\w+)", text, re.M)}


def _read_charts() -> dict[str, dict[int, str]]:
    charts: dict[str, dict[int, str]] = {}
    for line in (_TOP / "src/font/rom.txt").read_text(encoding="utf-8").splitlines():
        first, *cells = line.split() or ["#"]
        if first == "rom":
            chart = charts[cells[0]] = {}
        elif first != "#":
            chart |= {code: " " if cell == "SP" else cell
                      for code, cell in enumerate(cells, int(first, 16)) if cell != "--"}
    return charts


CHARTS = _read_charts()  # the characters at each code of each ROM
ROMS = tuple(CHARTS)


def _likenesses() -> dict[int, Picture]:
    """Return a picture for every character that has one anywhere."""
    known = read(_TOP / "sim/rom-others.txt") | font()
    for name in "a02", "a00":
        known = {ord(character): rom(name)[code][:8]
                 for code, cell in CHARTS[name].items() for character in cell} | known
    return {alias: known[twin] for alias, twin in aliases().items()} | known


@functools.cache
def rom(name: str) -> dict[int, Picture]:
    """Return a character ROM by code. Codes that it leaves out are blank."""
    if name not in ROMS:
        raise ValueError(f"unknown character ROM {name!r}")
    own = _TOP / f"sim/rom-{name}.txt"
    if own.exists():
        return read(_TOP / "sim/rom-ascii.txt") | read(own)
    known = _likenesses()
    return {code: known[ord(cell[0])] for code, cell in CHARTS[name].items()
            if ord(cell[0]) in known}


def dots(picture: Picture, height: int) -> list[list[bool]]:
    """Return a picture as rows of lit dots, cut or padded to a height."""
    rows = (picture + (0,) * height)[:height]
    return [[bool(row >> bit & 1) for bit in reversed(range(WIDTH))] for row in rows]

# SPDX-License-Identifier: GPL-2.0
"""Draw a simulated panel dot by dot, as a PNG or on a terminal."""

import json
from dataclasses import dataclass
from typing import NamedTuple

import pictures
from canvas import Canvas, Colour

Dots = list[list[bool]]


class Light(NamedTuple):
    glass: Colour
    clear_dot: Colour
    dark_dot: Colour


BACKLIT = Light((156, 204, 44), (142, 190, 40), (20, 38, 18))
UNLIT = Light((88, 104, 62), (81, 97, 57), (18, 26, 18))

# From the outside in: the colour of each ring, and its thickness in pixels at _PITCH.
_BEZEL = [(2, (74, 76, 80)), (16, (30, 31, 34)), (3, (8, 9, 10))]
_MARGIN = 16
_PITCH = 6
# The frames of an animation share it, so it has both lights.
_PALETTE = [*(colour for _, colour in _BEZEL), *BACKLIT, *UNLIT]


class _Mosaic(NamedTuple):
    """Terminal characters that each show a block of dots."""

    width: int
    height: int
    characters: str  # indexed by the dots in reading order, the first in bit 0

    def line(self, dots: Dots, top: int) -> str:
        rows = dots[top:top + self.height]
        return "".join(
            self.characters[sum(dot << (y * self.width + x)
                                for y, row in enumerate(rows)
                                for x, dot in enumerate(row[left:left + self.width]))]
            for left in range(0, len(dots[0]), self.width))


def _braille(index: int) -> str:
    bits = (0, 3, 1, 4, 2, 5, 6, 7)
    return chr(0x2800 + sum((index >> dot & 1) << bit for dot, bit in enumerate(bits)))


_HALF_BLOCKS = _Mosaic(1, 2, " ▀▄█")
# Braille keeps the dots square, where quadrants would stretch them to twice the height.
_BRAILLE = _Mosaic(2, 4, " " + "".join(map(_braille, range(1, 256))))


@dataclass(frozen=True)
class Glass:
    """What a panel shows at one moment."""

    columns: int
    rows: int
    rom: str
    display: bool
    backlight: bool
    tall: bool
    cursor: bool
    blink: bool
    x: int
    y: int
    codes: list[bytes]  # for each row
    cgram: list[bytes]  # for each controller

    @classmethod
    def from_json(cls, line: str) -> "Glass":
        """Parse the simulator's description of its glass."""
        state = json.loads(line)
        return cls(
            columns=state["columns"], rows=state["rows"], rom=state["rom"],
            display=bool(state["display"]), backlight=bool(state["backlight"]),
            tall=bool(state["tall"]), cursor=bool(state["cursor"]), blink=bool(state["blink"]),
            x=state["x"], y=state["y"],
            codes=[bytes.fromhex(row) for row in state["codes"]],
            cgram=[bytes.fromhex(ram) for ram in state["cgram"]])

    @property
    def cell_height(self) -> int:
        return 11 if self.tall else 8

    @property
    def light(self) -> Light:
        return BACKLIT if self.backlight else UNLIT

    def cell(self, x: int, y: int) -> Dots:
        """Return one cell's dots. Blink inverts them, so that a still picture shows both."""
        code = self.codes[y][x]
        if code < 0x10:
            cgram = self.cgram[y * len(self.cgram) // self.rows]
            start = 16 * (code >> 1 & 3) if self.tall else 8 * (code & 7)
            picture = tuple(cgram[start:start + self.cell_height])
        else:
            picture = pictures.rom(self.rom).get(code, ())
        dots = pictures.dots(picture, self.cell_height)
        if self.display and (x, y) == (self.x, self.y):
            if self.blink:
                dots = [[not dot for dot in row] for row in dots]
            if self.cursor:
                dots[-1] = [True] * pictures.WIDTH
        return dots

    def canvas(self, pitch: int) -> Canvas:
        """Return a picture of the panel in its bezel, with so many pixels from dot to dot."""
        light = self.light
        rings = [(thickness * pitch // _PITCH, colour)
                 for thickness, colour in [*_BEZEL, (_MARGIN, light.glass)]]
        edge = sum(thickness for thickness, _ in rings)
        step_x = (pictures.WIDTH + 1) * pitch
        step_y = (self.cell_height + 1) * pitch
        canvas = Canvas.blank(self.columns * step_x - pitch - 1 + 2 * edge,
                              self.rows * step_y - pitch - 1 + 2 * edge, _PALETTE)
        inset = 0
        for thickness, colour in rings:
            canvas.fill(inset, inset, canvas.width - 2 * inset, canvas.height - 2 * inset, colour)
            inset += thickness
        for y in range(self.rows):
            for x in range(self.columns):
                paint(canvas, edge + x * step_x, edge + y * step_y, self.cell(x, y), pitch, light)
        return canvas

    def png(self) -> bytes:
        return self.canvas(_PITCH).png()

    def draw(self, width: int, colour: bool) -> list[str]:
        """Return framed lines for a terminal, folding the panel if it is too wide for it."""
        step = pictures.WIDTH + 1
        frame = 3  # two sides, and the gap before the first cell
        mosaic = _HALF_BLOCKS if self.columns * step + frame <= width else _BRAILLE
        step //= mosaic.width
        folds = -(-self.columns // max(1, (width - frame) // step))
        span = -(-self.columns // folds)
        rule = "─" * (span * step + 1)

        lines = [f"┌{rule}┐"]
        for first in range(0, self.columns, span):
            if first:
                lines.append(f"├{rule}┤")
            dots = self._dots(range(self.columns)[first:first + span], mosaic)
            for top in range(0, len(dots), mosaic.height):
                text = f" {mosaic.line(dots, top)}".ljust(len(rule))
                lines.append(f"│{self._tint(text) if colour else text}│")
        return lines + [f"└{rule}┘"]

    def _dots(self, columns: range, mosaic: _Mosaic) -> Dots:
        """Return these columns' dots, with gaps between the cells and a margin above."""
        blank = [False] * (len(columns) * (pictures.WIDTH + 1))
        dots = []
        for y in range(self.rows):
            dots += [blank] * (mosaic.height // 2)
            for rows in zip(*(self.cell(x, y) for x in columns)):
                dots.append([dot for row in rows for dot in (*row, False)])
        return dots

    def _tint(self, text: str) -> str:
        # The 256-colour palette, as not every terminal has true colour.
        return f"\x1b[38;5;16;48;5;{148 if self.backlight else 65}m{text}\x1b[0m"


def paint(canvas: Canvas, x: int, y: int, dots: Dots, pitch: int, light: Light) -> None:
    """Paint one cell, with a line of glass between its dots."""
    for down, row in enumerate(dots):
        for across, dot in enumerate(row):
            canvas.fill(x + across * pitch, y + down * pitch, pitch - 1, pitch - 1,
                        light.dark_dot if dot else light.clear_dot)

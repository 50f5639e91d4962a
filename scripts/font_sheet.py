#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Draw the built-in font, or a character ROM, as a labelled PNG."""

import argparse
from pathlib import Path

import pictures
from canvas import Canvas
from glass import BACKLIT, paint

COLUMNS = 24
PITCH = 6
STEP_X = 48
MARGIN = 12
LABEL_HEIGHT = 12


def label(canvas: Canvas, x: int, y: int, text: str) -> None:
    for place, character in enumerate(text):
        for down, row in enumerate(pictures.dots(pictures.rom("a00")[ord(character)], 8)):
            for across, dot in enumerate(row, place * (pictures.WIDTH + 1)):
                if dot:
                    canvas.fill(x + across, y + down, 1, 1, BACKLIT.dark_dot)


def sheet(glyphs: dict[int, pictures.Picture], digits: int) -> bytes:
    """Return a PNG of the glyphs, each under its number in hex."""
    step_y = LABEL_HEIGHT + max(map(len, glyphs.values())) * PITCH + MARGIN
    rows = -(-len(glyphs) // COLUMNS)
    canvas = Canvas.blank(COLUMNS * STEP_X + MARGIN, rows * step_y + MARGIN, list(BACKLIT))
    for place, (number, picture) in enumerate(sorted(glyphs.items())):
        x = MARGIN + place % COLUMNS * STEP_X
        y = MARGIN + place // COLUMNS * step_y
        label(canvas, x, y, f"{number:0{digits}X}")
        paint(canvas, x, y + LABEL_HEIGHT, pictures.dots(picture, len(picture)), PITCH, BACKLIT)
    return canvas.png()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rom", choices=pictures.ROMS, help="draw this ROM instead of the font")
    parser.add_argument("output", type=Path, metavar="OUT.png")
    args = parser.parse_args()
    try:
        png = sheet(pictures.rom(args.rom), 2) if args.rom else sheet(pictures.font(), 4)
        args.output.write_bytes(png)
    except (OSError, ValueError) as error:
        parser.exit(1, f"{parser.prog}: {error}\n")


if __name__ == "__main__":
    main()

# SPDX-License-Identifier: GPL-2.0
"""Paletted images, and PNG files of one image or of an animation."""

import struct
import zlib
from dataclasses import dataclass
from typing import Iterator, NamedTuple

Colour = tuple[int, int, int]

_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_HEADER = struct.Struct(">IIBBBBB")
# Its place among the chunks, its size and offset, its time as a fraction, and two modes.
_FRAME = struct.Struct(">IIIIIHHBB")


@dataclass
class Canvas:
    palette: list[Colour]
    lines: list[bytearray]

    @classmethod
    def blank(cls, width: int, height: int, palette: list[Colour]) -> "Canvas":
        """Return an image in the palette's first colour."""
        return cls(palette, [bytearray(width) for _ in range(height)])

    @property
    def width(self) -> int:
        return len(self.lines[0])

    @property
    def height(self) -> int:
        return len(self.lines)

    def fill(self, x: int, y: int, width: int, height: int, colour: Colour) -> None:
        for line in self.lines[y:y + height]:
            line[x:x + width] = bytes([self.palette.index(colour)]) * width

    def png(self) -> bytes:
        return encode([Frame(self, 0)])


class Frame(NamedTuple):
    canvas: Canvas
    milliseconds: int


def _compress(canvas: Canvas) -> bytes:
    return zlib.compress(b"".join(b"\0" + line for line in canvas.lines), 9)


def _animation(frames: list[Frame]) -> Iterator[bytes]:
    yield b"acTL" + struct.pack(">II", len(frames), 0)
    for number, (canvas, milliseconds) in enumerate(frames):
        yield b"fcTL" + _FRAME.pack(max(0, 2 * number - 1), canvas.width, canvas.height, 0, 0,
                                    milliseconds, 1000, 0, 0)
        yield (b"fdAT" + struct.pack(">I", 2 * number) if number else b"IDAT") + _compress(canvas)


def encode(frames: list[Frame]) -> bytes:
    """Return a PNG. Several frames, all of one size and palette, make one that loops."""
    first = frames[0].canvas
    chunks = [
        b"IHDR" + _HEADER.pack(first.width, first.height, 8, 3, 0, 0, 0),
        b"PLTE" + b"".join(map(bytes, first.palette)),
        *(_animation(frames) if len(frames) > 1 else [b"IDAT" + _compress(first)]),
        b"IEND",
    ]
    return _SIGNATURE + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        for chunk in chunks)


def _chunks(png: bytes) -> Iterator[tuple[bytes, bytes]]:
    at = len(_SIGNATURE)
    while at < len(png):
        size, = struct.unpack_from(">I", png, at)
        yield png[at + 4:at + 8], png[at + 8:at + 8 + size]
        at += 12 + size


def decode(png: bytes) -> list[Frame]:
    """Return the frames of a PNG that encode() made, and none for a damaged one."""
    frames = []
    width = milliseconds = 0
    palette: list[Colour] = []
    try:
        for kind, data in _chunks(png):
            if kind == b"IHDR":
                width = _HEADER.unpack(data)[0]
            elif kind == b"PLTE":
                palette = list(zip(data[::3], data[1::3], data[2::3]))
            elif kind == b"fcTL":
                milliseconds = _FRAME.unpack(data)[5]
            elif kind in (b"IDAT", b"fdAT"):
                pixels = zlib.decompress(data if kind == b"IDAT" else data[4:])
                lines = [bytearray(pixels[start:start + width])
                         for start in range(1, len(pixels), width + 1)]
                frames.append(Frame(Canvas(palette, lines), milliseconds))
    except (struct.error, zlib.error):
        return []
    return frames

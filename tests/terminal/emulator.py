# SPDX-License-Identifier: GPL-2.0
"""libvterm, a terminal emulator that shares nothing with the driver, and scripts for both."""

import ctypes
import functools
import random
import re
from typing import Iterator

from qemu import need
from terminal.player import Script

# Where libvterm picks another character of the same meaning for the line-drawing set.
SYNONYMS = str.maketrans("⩽⩾", "≤≥")


class Rectangle(ctypes.Structure):
    _fields_ = [(name, ctypes.c_int) for name in ("top", "bottom", "left", "right")]


@functools.cache
def _library() -> ctypes.CDLL:
    need("libvterm0")
    library = ctypes.CDLL("libvterm.so.0")
    for name in "vterm_new", "vterm_obtain_screen", "vterm_obtain_state":
        getattr(library, name).restype = ctypes.c_void_p
    return library


class Emulator:
    def __init__(self, columns: int, rows: int) -> None:
        self.columns, self.rows = columns, rows
        self.library = _library()
        self.vterm = ctypes.c_void_p(self.library.vterm_new(rows, columns))
        self.library.vterm_set_utf8(self.vterm, 1)
        self.screen = ctypes.c_void_p(self.library.vterm_obtain_screen(self.vterm))
        self.state = ctypes.c_void_p(self.library.vterm_obtain_state(self.vterm))
        self.library.vterm_screen_reset(self.screen, 1)

    def __del__(self) -> None:
        self.library.vterm_free(self.vterm)

    def write(self, data: bytes) -> None:
        # libvterm wraps too soon if a repeat ends beside the last column. A move cures that.
        data = re.sub(rb"\033\[\d*b", rb"\g<0>\033[D\033[C", data)
        # The driver has no alternate screen.
        data = re.sub(rb"\033\[\?1049[hl]", b"", data)
        self.library.vterm_input_write(self.vterm, data, ctypes.c_size_t(len(data)))

    def cursor(self) -> tuple[int, int]:
        position = (ctypes.c_int * 2)()
        self.library.vterm_state_get_cursorpos(self.state, position)
        return position[1], position[0]

    def text(self) -> list[str]:
        buffer = ctypes.create_string_buffer(4 * self.columns)
        rows = []
        for y in range(self.rows):
            length = self.library.vterm_screen_get_text(
                self.screen, buffer, ctypes.c_size_t(len(buffer)),
                Rectangle(y, y + 1, 0, self.columns))
            rows.append(buffer.raw[:length].decode().translate(SYNONYMS).ljust(self.columns))
        return rows


def emulate(script: Script) -> Iterator[Emulator]:
    """The emulator after each write."""
    emulator = Emulator(script.columns, script.rows)
    for write in script.writes:
        emulator.write(write)
        yield emulator


class _Author:
    """Writes random steps that keep clear of the differences in Documentation/device.md.

    They also avoid four cases in which the driver follows xterm and libvterm does not: moves
    up and down stop at the region's edge, inserting or deleting a row also goes to its start,
    characters can be inserted and deleted outside the region, and a repeated character wraps
    like other text.

    It follows them on an emulator of its own, to know where the cursor is.
    """

    def __init__(self, seed: int, columns: int, rows: int, letters: str) -> None:
        self.random = random.Random(seed)
        self.columns, self.rows, self.letters = columns, rows, letters
        self.emulator = Emulator(columns, rows)
        self.region: range | None = None

    def _count(self, most: int) -> str:
        return self.random.choice(["", "1", *(str(self.random.randint(1, most)) for _ in "abc")])

    def _position(self) -> str:
        return f"\033[{self._count(self.rows + 1)};{self._count(self.columns + 1)}H"

    def _word(self, letters: str) -> str:
        return "".join(self.random.choices(letters, k=self.random.randint(1, self.columns + 4)))

    def _text(self, x: int, y: int) -> str:
        word = self._word(self.letters)
        return self.random.choice([
            word, word, word,
            f"\033[1;3{self.random.randrange(8)}m{word}\033[m",
            f"\033[4h{word}\033[4l",
            f"\033[?7l{word}\033[?7h",
            f"\033(0{self._word('jklmnqtuvwx')}\033(B",
            f"\033)0\016{self._word('jklmnqtuvwx')}\017",
        ])

    def _repeat(self, x: int, y: int) -> str:
        room = self.columns - x - 2
        return f"{self.random.choice('=#o')}\033[{self._count(room)}b" if room > 0 else ""

    def _edit_row(self, x: int, y: int) -> str:
        # Unlike xterm, libvterm inserts and deletes characters only within the region.
        finals = "@@PPX" if not self.region or y in self.region else "X"
        return self.random.choice([
            *(f"\033[{self._count(self.columns + 2)}{final}" for final in finals),
            f"\033[{self.random.choice(['', '0', '1', '2'])}K",
            f"\033[{self.random.choice(['', '1'])}J",
        ])

    def _edit_rows(self, x: int, y: int) -> str:
        count = self._count(self.rows + 1)
        return self.random.choice([f"\033[{count}L\r", f"\033[{count}M\r", f"\033[{count}S",
                                   f"\033[{count}T", "\033D", "\033E", "\033M"])

    def _newline(self, x: int, y: int) -> str:
        return "\r\n" if self.region or y < self.rows - 1 else "\r\n" + self._word(self.letters)

    def _move(self, x: int, y: int) -> str:
        moves = [self._position(), self._position(), "\r", "\b", f"\033[{self._count(self.rows)}d",
                 *(f"\033[{self._count(self.columns)}{final}" for final in "CDG"),
                 f"\0337{self._position()}*\r\0338"]
        if not self.region or len(self.region) == self.rows:
            moves += [f"\033[{self._count(self.rows)}{final}" for final in "ABEF"]
        return self.random.choice(moves)

    def _set_region(self, x: int, y: int) -> str:
        if self.rows == 1:
            return ""
        top, bottom = sorted(self.random.sample(range(self.rows), 2))
        self.region = range(top, bottom + 1)
        return f"\033[{top + 1};{bottom + 1}r"

    def _clear(self, x: int, y: int) -> str:
        if self.random.randrange(2):
            return "\033[H\033[2J"
        self.region = None
        return "\033c"

    def step(self) -> bytes:
        actions = {self._text: 10, self._repeat: 2, self._edit_row: 6, self._edit_rows: 6,
                   self._newline: 3, self._move: 8, self._set_region: 1, self._clear: 0.3}
        action, = self.random.choices(list(actions), list(actions.values()))
        x, y = self.emulator.cursor()
        step = action(x, y)
        # Only text and a newline follow a full row as they do on a terminal.
        if x == self.columns - 1 and action not in (self._text, self._newline) or "?7l" in step:
            step = f"\r\033[{x + 1}G{step}"
        self.emulator.write(step.encode())
        return step.encode()


def random_script(seed: int, columns: int, rows: int, letters: str) -> Script:
    author = _Author(seed, columns, rows, letters)
    return Script(f"seed {seed}", columns, rows, [author.step() for _ in range(40)])

# SPDX-License-Identifier: GPL-2.0
"""What a frame takes, with this driver and with the kernel's own."""

from functools import partial
from typing import NamedTuple

from bench import Row, Table, Verdict, ms

OURS, THEIRS = "hd44780", "kernel_hd44780"


class Race(NamedTuple):
    title: str
    work: str
    panel: str
    their_panel: str
    limit_ms: float
    faster: float = 1
    less_cpu: float = 1
    of_limit: float = 0
    most_ms: float = 0

    def row(self) -> Row:
        return Row(self.title, [f"frames {OURS} {self.panel} {self.work}",
                                f"frames {THEIRS} {self.their_panel} {self.work}"], self.judge)

    def judge(self, ours: list[int], theirs: list[int]) -> Verdict:
        (time, cpu), (their_time, their_cpu) = ours, theirs
        limit = self.limit_ms * 1e6
        targets = {f"{self.faster}x faster": their_time / time >= self.faster}
        # The busy loops take whatever CPU time a driver leaves.
        cpus = [""] * 3
        if self.less_cpu:
            cpus = [ms(cpu), ms(their_cpu), f"{their_cpu / cpu:.1f}x"]
            targets[f"{self.less_cpu}x less CPU"] = their_cpu / cpu >= self.less_cpu
        if self.of_limit:
            targets[f"within {self.of_limit}x the limit"] = time <= self.of_limit * limit
        if self.most_ms:
            targets[f"within {self.most_ms} ms"] = time <= self.most_ms * 1e6
        return Verdict([ms(limit), ms(time), ms(their_time), f"{their_time / time:.2f}x", *cpus],
                       targets)


# An instruction takes 37 us, and four bytes of 90 us on I2C. Without R/W the driver must allow
# for the slowest part: 83 us at 120 kHz, or 61 us for a KS0066U at 190 kHz.
RACES = [
    Race("80 cells, 4-bit, busy flag", "all-cells", "rw4-20x4", "rw4-20x4", 2.96, 4.0, 8),
    Race("80 cells, 8-bit, busy flag", "all-cells", "rw8-270khz", "rw8-270khz", 2.96),
    Race("eight glyphs, 4-bit, busy flag", "glyphs", "rw4-20x4", "rw4-20x4", 2.44, 4.0, 8),
    Race("80 cells, no R/W", "all-cells", "wo4-20x4", "wo4-20x4", 6.66, most_ms=8),
    Race("80 cells, no R/W, `exec_time_us=61`", "all-cells", "wo4-61us", "wo4-20x4", 4.88, 2.7, 15),
    Race("`\\f`, one cell changed, GPIO", "one-cell", "rw4-20x4", "rw4-20x4", 0.074, 100, 100),
    Race("80 cells, direct backpack", "all-cells", "direct-20x4", "expander-20x4", 28.8, 4.0, 15),
    Race("`\\f`, one cell, direct backpack", "one-cell", "direct-20x4", "expander-20x4", 0.72,
         80, 80),
    Race("80 cells, `gpio-pcf857x`", "all-cells", "expander-20x4", "expander-20x4", 28.8,
         1.7, 1.4),
    Race("80 cells, direct MCP23008", "all-cells", "mcp23008-100-20x4", "mcp-gpio-20x4", 28.8,
         of_limit=1.15),
    Race("80 cells, `pinctrl-mcp23s08`", "all-cells", "mcp-gpio-20x4", "mcp-gpio-20x4", 28.8),
    Race("80 cells, posted writes", "all-cells", "posted-20x4", "posted-20x4", 2.96),
    Race("80 cells, three busy loops", "loaded", "rw4-20x4", "rw4-20x4", 2.96, 2, 0),
]

NATIVE_LIMIT_NS = 80 * 90_000

# The kernel has no driver for these. Panel: its title, and the most that a frame may take.
NATIVE = {
    # Its text goes in short runs, each with a write of its own.
    "aip31068-100-20x4": ("AiP31068, 20x4", 8.6e6),
    "st7032-100-40x2": ("ST7032, 40x2", 1.15 * NATIVE_LIMIT_NS),
    "us2066-100-20x4": ("US2066, 20x4", 1.15 * NATIVE_LIMIT_NS),
}

# On a kernel without high-resolution timers. Panel: its title, and the most that it may take.
COARSE = {
    "rw4-20x4": ("4-bit, busy flag", 8e6),
    "wo4-20x4": ("no R/W", 10e6),
    "wo4-61us": ("no R/W, `exec_time_us=61`", 8e6),
}


def judge_coarse(most_ns: float, ours: list[int], theirs: list[int]) -> Verdict:
    (time, cpu), (their_time, their_cpu) = ours, theirs
    return Verdict([ms(time), ms(their_time), ms(cpu), ms(their_cpu)],
                   {f"under {ms(most_ns)} with highres=off": time < most_ns})


def judge_native(most_ns: float, figures: list[int]) -> Verdict:
    time, cpu = figures
    return Verdict([ms(NATIVE_LIMIT_NS), ms(time), f"{time / NATIVE_LIMIT_NS:.2f}x", ms(cpu)],
                   {f"within {ms(most_ns)}": time <= most_ns})


TABLES = [
    Table(["Work", "Chip's limit", "Time", "Kernel's", "Faster", "CPU", "Kernel's", "Less"],
          [race.row() for race in RACES]),
    Table(["80 cells with `highres=off`", "Time", "Kernel's", "CPU", "Kernel's"],
          [Row(title, [f"frames {driver} {panel} all-cells" for driver in (OURS, THEIRS)],
               partial(judge_coarse, most_ns), "coarse")
           for panel, (title, most_ns) in COARSE.items()]),
    Table(["80 cells at 100 kHz", "Wire's limit", "Time", "Of the limit", "CPU"],
          [Row(title, [f"frames {OURS} {panel} all-cells"], partial(judge_native, most_ns))
           for panel, (title, most_ns) in NATIVE.items()]),
]

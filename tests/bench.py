# SPDX-License-Identifier: GPL-2.0
"""Measures this driver and the kernel's own; Documentation/performance.md has the method."""

import sys
from typing import NamedTuple

import failure
import guests
import qemu
from qemu import TOP

OURS, THEIRS = "hd44780", "kernel_hd44780"
FLOODS = 1_000_000, 10_000_000


class Race(NamedTuple):
    title: str
    work: str
    panel: str
    their_panel: str
    limit_ms: float
    faster: float = 1
    less_cpu: float = 1
    of_limit: float = 0


# An instruction takes 37 us, 61 us on the slowest part, and four bytes of 90 us on I2C.
RACES = [
    Race("80 cells, 4-bit, busy flag", "all-cells", "rw4-20x4", "rw4-20x4", 2.96, 4.0, 8),
    Race("80 cells, 8-bit, busy flag", "all-cells", "rw8-270khz", "rw8-270khz", 2.96),
    Race("eight glyphs, 4-bit, busy flag", "glyphs", "rw4-20x4", "rw4-20x4", 2.44, 4.0, 8),
    Race("80 cells, no R/W, 190 kHz", "all-cells", "wo4-20x4", "wo4-20x4", 4.88, 2.7, 15),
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

# The kernel has no driver for these. Panel: its title.
NATIVE = {
    "aip31068-100-20x4": "AiP31068, 20x4",
    "st7032-100-40x2": "ST7032, 40x2",
    "us2066-100-20x4": "US2066, 20x4",
}
NATIVE_LIMIT_MS = 80 * 0.09

# Panel: its title, and the most of the I2C bus that it may use when idle.
WIRINGS = {
    "rw4-20x4": ("GPIO, 4-bit, busy flag", 0),
    "rw8-270khz": ("GPIO, 8-bit, busy flag", 0),
    "wo4-20x4": ("GPIO, no R/W", 0),
    "direct-20x4": ("direct backpack", 1),
    "direct-wo-20x4": ("direct backpack, write-only", 1),
    "expander-20x4": ("`gpio-pcf857x`", 2),
}


def measure() -> dict[str, list[int]]:
    runs = {(OURS, race.panel, race.work) for race in RACES}
    runs |= {(THEIRS, race.their_panel, race.work) for race in RACES}
    runs |= {(OURS, panel, "all-cells") for panel in NATIVE}
    script = [(TOP / "tests/bench.sh").read_text(),
              *(f"compare {' '.join(run)}" for run in sorted(runs)),
              *(f"costs {panel}" for panel in WIRINGS),
              f"floods {' '.join(map(str, FLOODS))}", "memory rw4-20x4"]

    figures = {}
    for line in guests.shell_guest("6.12", "\n".join(script)).lines():
        if line.startswith("@@ "):
            _, name, *numbers = line.split()
            figures[name] = [int(number) for number in numbers]
            print(".", end="", file=sys.stderr, flush=True)
        elif "reboot:" not in line:
            print(line, file=sys.stderr)
    print(file=sys.stderr)
    return figures


class Report:
    """Markdown tables, and the targets that were missed."""

    def __init__(self) -> None:
        self.met = 0
        self.missed: list[str] = []

    def table(self, *headings: str) -> None:
        print()
        self.row(*headings)
        self.row(*["---"] * len(headings))

    def row(self, *cells: str) -> None:
        print("|", " | ".join(cells), "|")

    def target(self, what: str, met: bool) -> None:
        self.met += met
        if not met:
            self.missed.append(what)


def ms(ns: float) -> str:
    return f"{ns / 1e6:.{3 if ns < 1e6 else 2 if ns < 1e8 else 1}f} ms"


def main() -> int:
    qemu.build("6.12", "driver", "sim", "reference", "tools")
    figures = measure()
    report = Report()

    report.table("Work", "Chip's limit", "Time", "Kernel's", "Faster", "CPU", "Kernel's", "Less")
    for race in RACES:
        time, cpu = figures[f"{OURS}/{race.panel}/{race.work}"]
        their_time, their_cpu = figures[f"{THEIRS}/{race.their_panel}/{race.work}"]
        # The busy loops take whatever CPU time a driver leaves.
        cpus = [ms(cpu), ms(their_cpu), f"{their_cpu / cpu:.1f}x"] if race.less_cpu else [""] * 3
        report.row(race.title, ms(race.limit_ms * 1e6), ms(time), ms(their_time),
                   f"{their_time / time:.2f}x", *cpus)
        report.target(f"{race.title}: {race.faster}x faster", their_time / time >= race.faster)
        if race.less_cpu:
            report.target(f"{race.title}: {race.less_cpu}x less CPU",
                          their_cpu / cpu >= race.less_cpu)
        if race.of_limit:
            report.target(f"{race.title}: within {race.of_limit}x the limit",
                          time <= race.of_limit * race.limit_ms * 1e6)

    report.table("80 cells at 100 kHz", "Wire's limit", "Time", "Of the limit", "CPU")
    for panel, title in NATIVE.items():
        time, cpu = figures[f"{OURS}/{panel}/all-cells"]
        limit = NATIVE_LIMIT_MS * 1e6
        report.row(title, ms(limit), ms(time), f"{time / limit:.2f}x", ms(cpu))
        report.target(f"{title}: within 1.15x the limit", time <= 1.15 * limit)

    report.table("Wiring", "Probe", "Ready", "Idle CPU", "Idle I2C", "Strobes at `refresh_ms` 0")
    for panel, (title, most_bus) in WIRINGS.items():
        probe, ready = figures[f"ready/{panel}"]
        cpu, bus, _ = figures[f"idle/{panel}"]
        background, _, strobes = figures[f"off/{panel}"]
        cpu_percent, bus_percent = (cpu - background) / 1e7, bus / 1e7
        report.row(title, ms(probe), ms(ready), f"{cpu_percent:.3f}%",
                   f"{bus_percent:.2f}%" if most_bus else "", str(strobes))
        report.target(f"{title}: ready in 60 ms", ready <= 60e6)
        report.target(f"{title}: idle", cpu_percent < 0.1 and bus_percent <= most_bus)
        report.target(f"{title}: silent with refresh_ms 0", not strobes)

    report.table("One write of", "Time", "Bytes sent to the panel")
    for size in FLOODS:
        time, sent = figures[f"flood/{size}"]
        report.row(f"{size // 10**6} MB", ms(time), str(sent))
        report.target(f"{size} bytes: at most two screens", sent <= 160)

    own, with_files = figures["memory"]
    print(f"\nFor a 20x4 with four full marquees the driver allocates {own / 1024:.1f} KiB;",
          f"with the kernel's\nrecords of its files that is {with_files / 1024:.1f} KiB.\n")
    report.target("under 32 KB a panel", 0 < own < 32000)

    for what in report.missed:
        print("Missed:", what)
    print(f"{report.met} passed, {len(report.missed)} failed")
    return 1 if report.missed else 0


if __name__ == "__main__":
    failure.exit_with(main)

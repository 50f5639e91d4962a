# SPDX-License-Identifier: GPL-2.0
"""For lcdctl: panels without a node for it to find, and wiring faults for it to name."""

from dataclasses import replace

from .panel import (AIP31068, DIRECT, E1, FIVE_VOLTS, LIGHT, MCP23008, RS, RW, RW4, RW8, SIZES,
                    ST7032, US2066, Panel, Properties)

BARE = Panel(bus="bare")


def backpack(wiring: list[int], lit_when_low: bool) -> Panel:
    """`wiring` says what P0 to P7 are connected to. 4 to 7 stand for DB4 to DB7."""
    return Panel(bus="bare", inverted=lit_when_low << LIGHT, sim={"sim,wiring": wiring})


def crossed(name: str, *lines: int) -> dict[str, Panel]:
    """A panel whose data lines the driver is told in this order."""
    label = "panel_" + name.replace("-", "_")
    gpios = ", ".join(f"<&{label} {line} 0>" for line in lines)
    return {name: Panel(width=len(lines), lcd={"data-gpios": gpios})}


def stranger(chip: str, address: int) -> Panel:
    """A bus with that expander on it, and no panel."""
    return BARE.but(sim={"sim,no-panel": True, "sim,bystander": address,
                         "sim,bystander-chip": chip})


def native(chip: str, size: str = "16x2", sim: Properties = {}) -> Panel:
    return replace(AIP31068, bus="bare", size=size).but(sim={"sim,controller": chip} | sim)


MJKDZ = backpack([4, 5, 6, 7, E1, RW, RS, LIGHT], lit_when_low=True)
NO_QUICK: Properties = {"sim,no-quick": True}
MCP2221: Properties = {"sim,quick-writes-byte": True, "sim,adapter-name": "MCP2221 usb-i2c bridge"}

PANELS = {
    # One for each row of src/backpacks.h.
    "bare-backpack": Panel("20x4", bus="bare"),
    "bare-mjkdz": MJKDZ,
    "bare-lcdxio": backpack([4, 5, 6, 7, RS, RW, E1, LIGHT], lit_when_low=True),

    "bare-mjkdz-20x4": replace(MJKDZ, size="20x4"),
    "bare-ws0010": Panel(bus="bare", sim={"sim,controller": "ws0010"}),
    **{f"bare-{panel.chip}": replace(panel, bus="bare")
       for panel in (AIP31068, ST7032, US2066, MCP23008)},
    **{f"bare-{size}": replace(BARE, size=size) for size in SIZES if size != "40x4"},
    "bare-plate": Panel(bus="bare", chip="mcp23017"),
    "bare-us2066-20x4": replace(US2066, bus="bare", size="20x4"),
    "bare-st7032-5v": replace(ST7032, bus="bare").but(**FIVE_VOLTS),
    "bare-at-3f": BARE.but(sim={"sim,address": 0x3f}),
    "bare-mjkdz-at-20": MJKDZ.but(sim={"sim,address": 0x20}),
    **{f"bare-{light}": native("aip31068", sim={"sim,light": light})
       for light in ("pca9633", "sgm31323", "sn3193", "sn3193-rgb", "dfrobot-v2")},
    "bare-pca9633-at-60": native("aip31068", sim={"sim,light": "pca9633",
                                                  "sim,light-address": 0x60}),
    "bare-rw1063": native("rw1063"),
    "bare-rw1063-at-3f": native("rw1063", sim={"sim,address": 0x3f}),
    "bare-st7032-8x2": native("st7032", "8x2"),
    "bare-st7036": native("st7036", "20x2"),
    "bare-st7036-5v": native("st7036", sim={"sim,supply-5v": True}),
    **{f"bare-st7036-at-{address:x}": native("st7036", sim={"sim,address": address})
       for address in (0x3d, 0x3e, 0x3f)},
    "bare-0216aw": native("us2066", sim={"sim,sequential-segments": True}),
    "no-quick-grove": native("aip31068", sim=NO_QUICK | {"sim,light": "sgm31323"}),
    "bare-low-light": replace(BARE, inverted=1 << LIGHT).but(sim={"sim,address": 0x3f}),
    "bare-grounded": replace(BARE, rw=False),
    "bare-stuck": BARE.but(sim={"sim,stuck-low-pins": 1 << 6}),
    "bare-sluggish": BARE.but(sim={"sim,exec-ns": 600000}),
    "bare-stuck-high": BARE.but(sim={"sim,stuck-high-pins": 1 << 7}),
    "bare-swapped": BARE.but(sim={"sim,wiring": [RS, RW, E1, LIGHT, 5, 4, 6, 7]}),
    "bare-crowded": BARE.but(sim={"sim,bystander": 0x23}),
    "bare-and-clock": BARE.but(sim={"sim,bystander": 0x68}),
    "bare-and-oled": BARE.but(sim={"sim,bystander": 0x3c}),
    "relays": stranger("pcf8574", 0x20),
    "relays-at-3d": stranger("pcf8574", 0x3d),
    "relays-mcp23008": stranger("mcp23008", 0x20),
    "relays-mcp23017": stranger("mcp23017", 0x20),
    "no-quick-st7032": replace(ST7032, bus="bare").but(sim=NO_QUICK),
    "no-quick-backpack": BARE.but(sim=NO_QUICK | {"sim,address": 0x3f}),
    "mcp2221-oled": replace(US2066, bus="bare").but(sim=MCP2221 | {"sim,bystander": 0x3d}),

    **{f"db{line}-{level}": RW4.but(sim={f"sim,stuck-{level}-pins": 1 << line})
       for line in (4, 5, 6, 7) for level in ("low", "high")},
    "db1-low": RW8.but(sim={"sim,stuck-low-pins": 1 << 1}),
    "db5-high-direct": DIRECT.but(sim={"sim,stuck-high-pins": 1 << 5}),
    **crossed("db4-db5", 5, 4, 6, 7),
    **crossed("db6-db7", 4, 5, 7, 6),
    **crossed("reversed", 7, 6, 5, 4),
    **crossed("db1-db2", 0, 2, 1, 3, 4, 5, 6, 7),
    **crossed("db4-db5-rw8", 0, 1, 2, 3, 5, 4, 6, 7),
    **crossed("db5-db6-rw8", 0, 1, 2, 3, 4, 6, 5, 7),
    "db5-db6-direct": DIRECT.but(sim={"sim,wiring": [RS, RW, E1, LIGHT, 4, 6, 5, 7]}),
    "mjkdz-unnamed": DIRECT.but(sim={"sim,wiring": [4, 5, 6, 7, E1, RW, RS, LIGHT]}),
    "sluggish-rw": RW4.but(sim={"sim,exec-ns": 600000}),
    "slow-clear": RW4.but(sim={"sim,clear-ns": 12000000}),
}

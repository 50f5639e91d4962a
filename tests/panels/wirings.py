# SPDX-License-Identifier: GPL-2.0
"""The HD44780 and its clones, on GPIOs and on the PCF8574 backpack."""

from dataclasses import replace

from .panel import (DIRECT, E1, EXPANDER, FAST_BUS, LIGHT, MCP_GPIO, RS, RW, RW4, RW8, SIZES, SLOW,
                    WO4, WO8, Panel, Properties)

OLED: dict[str, Properties] = {"sim": {"sim,controller": "ws0010"},
                               "lcd": {"hit,controller": "ws0010"}}
OVERRUN: Properties = {"sim,counter-overruns": True}
GARBLED: Properties = {"sim,garbles-data-reads": True}

# Each of these exists in every size, as WIRING-SIZE.
WIRINGS = {
    "rw4": RW4,
    "wo4": WO4.but(sim=SLOW),
    "rw8": RW8.but(sim=SLOW),
    "wo8": WO8,
    "inverted": Panel(inverted=0x1fff),
    "expander": EXPANDER,
    "direct": DIRECT,
}

# Each of these exists with the slowest and the fastest oscillators, as WIRING-KHZkhz.
CLOCKED = {
    "rw4": RW4,
    "wo4": WO4,
    "rw8": RW8,
    "wo8": WO8,
    "direct400": DIRECT.but(sim={"clock-frequency": 400000}),
    "direct400-wo": DIRECT.but(sim={"clock-frequency": 400000}, lcd={"hit,write-only": True}),
    "expander400": EXPANDER.but(sim={"clock-frequency": 400000}),
}
HITACHI: Properties = {"sim,oscillator-khz": 122}

PANELS = {
    **{f"{wiring}-{khz}khz": panel.but(sim={"sim,oscillator-khz": khz})
       for wiring, panel in CLOCKED.items() for khz in (120, 140, 350)},
    # With only the properties of Raspberry Pi's overlays hd44780-lcd and hd44780-i2c-lcd.
    "stock-122khz": WO4.but(sim=HITACHI, lcd={"backlight-gpios": None}),
    "stock-i2c-122khz": EXPANDER.but(sim=HITACHI),
    "wo4-61us": replace(WO4, size="20x4").but(sim=SLOW, lcd={"hit,exec-time-us": 61}),
    "wo4-50khz": WO4.but(sim={"sim,oscillator-khz": 50}, lcd={"hit,exec-time-us": 200}),
    "rw4-50khz": RW4.but(sim={"sim,oscillator-khz": 50}, lcd={"hit,exec-time-us": 200}),
    **{f"{wiring}-{size}": replace(panel, size=size)
       for wiring, panel in WIRINGS.items() for size in SIZES},
    "rw4-190khz": RW4.but(sim=SLOW),
    "wo4-270khz": WO4,
    "rw8-270khz": replace(RW8, size="20x4"),
    "slowest": WO4.but(sim=SLOW | {"sim,exec-ns": 61000, "sim,clear-ns": 7000000}),
    "st7066u": RW4.but(sim={"sim,controller": "st7066u"}, lcd={"hit,controller": "st7066u"}),
    "st7066u-unnamed": RW4.but(sim={"sim,controller": "st7066u"}),
    "ws0010": RW4.but(**OLED),
    "ws0010-wo": WO4.but(**OLED),
    "ws0010-rw8": RW8.but(**OLED),
    "sluggish": WO4.but(sim={"sim,exec-ns": 600000, "sim,clear-ns": 12000000},
                        lcd={"hit,exec-time-us": 600, "hit,clear-time-us": 12000}),
    "sluggish-unnamed": WO4.but(sim={"sim,exec-ns": 600000}),
    "grounded": RW4.but(sim={"sim,rw-grounded": True}),
    "grounded-rw8": RW8.but(sim={"sim,rw-grounded": True}),
    "grounded-direct": DIRECT.but(sim={"sim,rw-grounded": True}),
    "shift-register": RW4.but(sim={"sim,output-only": True}),
    "write-only": RW4.but(lcd={"hit,write-only": True}),
    "no-backlight": RW4.but(lcd={"backlight-gpios": None}),
    "low-backlight": Panel(inverted=1 << LIGHT),
    "wide-buffer": Panel("16x4", sim={"sim,third-row": 20}, lcd={"internal-buffer-width": 20}),
    "a02": RW4.but(sim={"sim,rom": "a02"}, lcd={"hit,character-rom": "a02"}),
    "labelled": RW4.but(lcd={"label": "front"}),

    "pulled-down": RW8.but(sim={"sim,rw-grounded": True, "sim,pulled-down-pins": 0xfe}),
    "posted": RW4.but(sim={"sim,posted-writes": True}),
    "posted-20x4": Panel("20x4", sim={"sim,posted-writes": True}),
    "posted-wo": WO4.but(sim={"sim,posted-writes": True, "sim,exec-ns": 61000}),
    "posted-rw8": RW8.but(sim={"sim,posted-writes": True}),
    "overrun": replace(RW4, size="20x4").but(sim=OVERRUN),
    "overrun-wo": replace(WO4, size="20x4").but(sim=OVERRUN),
    "overrun-rw8": replace(RW8, size="20x4").but(sim=OVERRUN),
    "overrun-40x1": replace(RW4, size="40x1").but(sim=OVERRUN),
    "overrun-direct": replace(DIRECT, size="20x4").but(sim=OVERRUN),
    "garbled": RW4.but(sim=GARBLED),
    "garbled-rw8": RW8.but(sim=GARBLED),
    "garbled-direct": DIRECT.but(sim=GARBLED),
    "hasty-flag": RW4.but(sim=SLOW | {"sim,flag-early-ns": 30000}),
    "mcp-gpio": MCP_GPIO,
    "mcp-gpio-rw": replace(MCP_GPIO, rw=True),

    "direct-400khz": DIRECT.but(sim=FAST_BUS),
    "expander-400khz": EXPANDER.but(sim=FAST_BUS),
    "direct-unknown-clock": DIRECT.but(sim=FAST_BUS | {"clock-frequency": None,
                                                       "sim,clock-frequency": 400000}),
    "direct-smbus": DIRECT.but(sim=FAST_BUS | {"sim,smbus-only": True}),
    "direct-quirk": DIRECT.but(sim={"sim,max-write-length": 5}),
    "direct-single": DIRECT.but(lcd={"hit,single-byte-writes": True}),
    "direct-wo": DIRECT.but(lcd={"hit,write-only": True}),
    "direct-wo-20x4": Panel("20x4", bus="direct", lcd={"hit,write-only": True}),
    "expander-wo": replace(EXPANDER, rw=False),
    "direct-sluggish": DIRECT.but(sim={"sim,exec-ns": 600000}, lcd={"hit,exec-time-us": 600}),
    "mjkdz": Panel(bus="direct", inverted=1 << LIGHT,
                   sim={"sim,wiring": [4, 5, 6, 7, E1, RW, RS, LIGHT]},
                   lcd={"hit,data-pins": [0, 1, 2, 3], "hit,enable-pins": 4, "hit,rw-pin": 5,
                        "hit,rs-pin": 6, "hit,backlight-pin": 7,
                        "hit,backlight-active-low": True}),
    "lcdxio": Panel(bus="direct", inverted=1 << LIGHT,
                    sim={"sim,wiring": [4, 5, 6, 7, RS, RW, E1, LIGHT]},
                    lcd={"hit,data-pins": [0, 1, 2, 3], "hit,rs-pin": 4, "hit,rw-pin": 5,
                         "hit,enable-pins": 6, "hit,backlight-pin": 7,
                         "hit,backlight-active-low": True}),
}

# SPDX-License-Identifier: GPL-2.0
"""The devicetree of the shell tests: every panel that one of them can `use`.

Panel NAME is the node NAME-sim, the simulated hardware, and the node NAME that
describes it to the driver. Nothing is bound until a test asks.
"""

from dataclasses import dataclass, field, replace

RS, RW, E1, E2, LIGHT, NOWHERE = range(8, 14)

Properties = dict[str, int | str | list[int] | bool | None]

SIZES = ["8x1", "16x1", "16x1s", "20x1", "40x1", "8x2", "16x2", "20x2", "24x2", "40x2",
         "16x4", "20x4", "40x4"]

# Each chip's address, its compatible when driven directly, and that of its GPIO driver.
CHIPS = {
    "pcf8574": (0x27, "hit,hd44780-pcf8574", "nxp,pcf8574"),
    "mcp23008": (0x20, "hit,hd44780-mcp23008", "microchip,mcp23008"),
    "mcp23017": (0x20, "", "microchip,mcp23017"),
    "aip31068": (0x3e, "icore,aip31068", ""),
    "st7032": (0x3e, "sitronix,st7032", ""),
    "us2066": (0x3c, "wisechip,us2066", ""),
}


def render(properties: Properties) -> str:
    """None leaves a property out; a string that starts with < is given as it is."""
    lines = []
    for name, value in properties.items():
        if value is True:
            lines.append(f"{name};")
        elif isinstance(value, str):
            lines.append(f"{name} = {value};" if value[0] == "<" else f'{name} = "{value}";')
        elif isinstance(value, list):
            lines.append(f"{name} = <{' '.join(map(str, value))}>;")
        elif value is not None and value is not False:
            lines.append(f"{name} = <{value}>;")
    return "\n".join(lines)


@dataclass
class Panel:
    """`bus` is gpio, expander (the kernel's GPIO driver on `chip`), direct, or bare (no node).

    `inside` and `beside` are further nodes, in the simulator's and at the root.
    """

    size: str = "16x2"
    bus: str = "gpio"
    width: int = 4
    rw: bool = True
    inverted: int = 0
    sim: Properties = field(default_factory=dict)
    lcd: Properties = field(default_factory=dict)
    chip: str = "pcf8574"
    inside: str = ""
    beside: str = ""

    def but(self, sim: Properties = {}, lcd: Properties = {}) -> "Panel":
        return replace(self, sim=self.sim | sim, lcd=self.lcd | lcd)

    def _gpios(self, label: str, pins: list[int]) -> Properties:
        def lines(*wanted: int) -> str | None:
            found = [f"<&{label} {pins.index(pin)} {self.inverted >> pin & 1}>"
                     for pin in wanted if pin in pins]
            return ", ".join(found) or None

        return {"compatible": "hit,hd44780",
                "data-gpios": lines(*range(8 - self.width, 8)),
                "rs-gpios": lines(RS),
                "rw-gpios": lines(RW) if self.rw else None,
                "enable-gpios": lines(E1, E2) if self.size == "40x4" else lines(E1),
                "backlight-gpios": lines(LIGHT)}

    def _expander_pins(self) -> list[int]:
        if self.chip == "mcp23017":
            return [NOWHERE] * 9 + [7, 6, 5, 4, E1, RW, RS]
        if self.chip == "mcp23008":
            return [RW if self.rw else NOWHERE, RS, E1, 4, 5, 6, 7, LIGHT]
        # A 40x4 needs the pin of R/W for its second E.
        return [RS, E2 if self.size == "40x4" else RW, E1, LIGHT, 4, 5, 6, 7]

    def source(self, name: str) -> str:
        label, sim_label = (prefix + name.replace("-", "_") for prefix in ("panel_", "sim_"))
        columns, rows = map(int, self.size.rstrip("s").split("x"))
        split = self.size.endswith("s")
        sim: Properties = {"compatible": "sim,hd44780-panel", "sim,columns": columns,
                           "sim,rows": rows, "sim,split-row": split,
                           "sim,rw-grounded": not self.rw, "sim,inverted-pins": self.inverted}
        lcd: Properties = {"display-width-chars": columns, "display-height-chars": rows,
                           "hit,split-row": split}

        if self.bus == "gpio":
            sim |= {"gpio-controller": True, "#gpio-cells": 2}
            lcd |= self._gpios(label, list(range(LIGHT + 1)))
            return (f"{sim_label}: {label}: {name}-sim {{ {render(sim | self.sim)}"
                    f"{self.inside} }}; {name} {{ {render(lcd | self.lcd)} }}; {self.beside}")

        address, compatible, gpio_compatible = CHIPS[self.chip]
        two = self.size == "40x4"
        pins = self._expander_pins()
        sim |= {"#address-cells": 1, "#size-cells": 0, "clock-frequency": 100000,
                "sim,rw-grounded": two or not self.rw}
        if gpio_compatible:
            sim |= {"sim,expander": self.chip, "sim,wiring": pins}
        else:
            sim["sim,controller"] = self.chip
        if sim["sim,rw-grounded"] and self.chip == "pcf8574":
            # A backpack comes up with E high, so merely taking its pins is then a write.
            sim["sim,powered-for-ms"] = 50
        child = node = ""
        if self.bus == "expander":
            child = f"""{label}: gpio@{address:x} {{ compatible = "{gpio_compatible}";
                        reg = <{address}>; gpio-controller; #gpio-cells = <2>; }};"""
            lcd |= self._gpios(label, pins)
            node = f"{name} {{ {render(lcd | self.lcd)} }};"
        elif self.bus == "direct":
            lcd |= {"compatible": compatible, "reg": address,
                    "hit,enable-pins": [2, 1] if two else None}
            child = f"display-controller@{address:x} {{ {render(lcd | self.lcd)} }};"
        return (f"{sim_label}: {name}-sim {{ {render(sim | self.sim)} {child} {self.inside} }};"
                f"{node} {self.beside}")


SLOW: Properties = {"sim,oscillator-khz": 190}
OLED: dict[str, Properties] = {"sim": {"sim,controller": "ws0010"},
                               "lcd": {"hit,controller": "ws0010"}}
RW4, WO4, RW8, WO8 = Panel(), Panel(rw=False), Panel(width=8), Panel(width=8, rw=False)
DIRECT, EXPANDER = Panel(bus="direct"), Panel(bus="expander")
BARE = Panel(bus="bare")
FAST_BUS: Properties = {"clock-frequency": 400000, "sim,exec-ns": 61000}
MCP_GPIO = Panel(bus="expander", chip="mcp23008", rw=False)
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

# Each of these exists as CHIP-KHZ-SIZE, with the slowest oscillator.
I2C_SIZES = {
    "mcp23008": ["16x1s", "16x2", "20x4"],
    "aip31068": ["16x1", "16x2", "20x4"],
    "st7032": ["8x2", "16x2", "40x2"],
    "us2066": ["16x2", "20x4"],
}
AIP31068, ST7032, US2066, MCP23008 = (
    Panel(bus="direct", chip=chip, rw=False, sim=SLOW)
    for chip in ("aip31068", "st7032", "us2066", "mcp23008"))
HIDDEN_CLOCK: Properties = {"clock-frequency": None, "sim,clock-frequency": 400000}
FIVE_VOLTS: dict[str, Properties] = {"sim": {"sim,supply-5v": True},
                                     "lcd": {"hit,supply-5v": True}}


def supplied(name: str, panel: Panel) -> dict[str, Panel]:
    """`panel`, with the simulator's regulator as its power-supply."""
    label = "sim_" + name.replace("-", "_")
    return {name: panel.but(sim={"sim,has-regulator": True}, lcd={"power-supply": f"<&{label}>"})}


def crossed(name: str, *lines: int) -> dict[str, Panel]:
    """A panel whose data lines the driver is told in this order."""
    label = "panel_" + name.replace("-", "_")
    gpios = ", ".join(f"<&{label} {line} 0>" for line in lines)
    return {name: Panel(width=len(lines), lcd={"data-gpios": gpios})}


DIMMER = f"""
    dimmer_pwm: dimmer-pwm {{ compatible = "pwm-gpio"; #pwm-cells = <3>;
        gpios = <&panel_dimmed {LIGHT} 0>; }};
    dimmer: dimmer {{ compatible = "pwm-backlight"; pwms = <&dimmer_pwm 0 10000000 0>;
        brightness-levels = <0 100>; num-interpolated-steps = <100>;
        default-brightness-level = <100>; }};"""
PLATE_LEDS = "plate-leds { compatible = \"gpio-leds\"; %s };" % " ".join(
    f'led-{pin} {{ label = "plate:{colour}"; gpios = <&panel_plate {pin} 1>; }};'
    for pin, colour in ((6, "red"), (7, "green"), (8, "blue")))
HOG = "hog { gpio-hog; gpios = <%d 0>; output-low; };"
GROVE_LEDS = """leds@62 { compatible = "nxp,pca9633"; reg = <0x62>;
    #address-cells = <1>; #size-cells = <0>; led@2 { reg = <2>; label = "red"; }; };"""

PANELS = {f"{wiring}-{size}": replace(panel, size=size)
          for wiring, panel in WIRINGS.items() for size in SIZES} | {
    f"{panel.chip}-{khz}-{size}": replace(panel, size=size).but(sim={"clock-frequency": khz * 1000})
    for panel in (AIP31068, ST7032, US2066, MCP23008) for khz in (100, 400)
    for size in I2C_SIZES[panel.chip]} | {
    "rw4-190khz": RW4.but(sim=SLOW),
    "wo4-270khz": WO4,
    "rw8-270khz": replace(RW8, size="20x4"),
    "rw4-350khz": RW4.but(sim={"sim,oscillator-khz": 350}),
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

    "aip31068-hidden-clock": AIP31068.but(sim=HIDDEN_CLOCK),
    "aip31068-1mhz": AIP31068.but(sim={"clock-frequency": 1000000}),
    "aip31068-wrong-clock": AIP31068.but(sim={"sim,clock-frequency": 400000}),
    "st7032-hidden-clock": ST7032.but(sim=HIDDEN_CLOCK),
    "st7032-smbus": ST7032.but(sim={"sim,smbus-only": True}),
    "st7032-5v": ST7032.but(**FIVE_VOLTS).but(lcd={"hit,contrast": 21}),
    "us2066-hidden-clock": US2066.but(sim=HIDDEN_CLOCK),
    "us2066-quirk": US2066.but(sim={"sim,max-write-length": 5}),
    "ssd1311-5v": US2066.but(**FIVE_VOLTS).but(lcd={"compatible": "solomon,ssd1311"}),
    "mcp23008-hidden-clock": MCP23008.but(sim=HIDDEN_CLOCK),
    "mcp23008-smbus": MCP23008.but(sim={"sim,smbus-only": True, "clock-frequency": 400000}),
    "mcp23008-rw": replace(MCP23008, rw=True).but(lcd={"hit,rw-pin": 0}),
    "mcp-gpio-20x4": replace(MCP_GPIO, size="20x4", sim=SLOW),
    "plate": Panel(bus="expander", chip="mcp23017", beside=PLATE_LEDS),
    "plate-400khz": Panel(bus="expander", chip="mcp23017", sim=FAST_BUS),
    "grove": replace(AIP31068, inside=GROVE_LEDS).but(sim={"sim,bystander": 0x62}),
    "dimmed": Panel(beside=DIMMER, lcd={"backlight-gpios": None, "backlight": "<&dimmer>"}),
    "thrifty": RW4.but(lcd={"hit,backlight-timeout-ms": 3000, "hit,blank-on-exit": True}),
    **supplied("supplied", RW4),
    **supplied("supplied-direct", DIRECT),
    **supplied("supplied-st7032", ST7032),

    "bare-mjkdz": Panel(bus="bare", inverted=1 << LIGHT,
                        sim={"sim,wiring": [4, 5, 6, 7, E1, RW, RS, LIGHT]}),
    "bare-ws0010": Panel(bus="bare", sim={"sim,controller": "ws0010"}),
    **{f"bare-{panel.chip}": replace(panel, bus="bare")
       for panel in (AIP31068, ST7032, US2066, MCP23008)},
    "bare-backpack": Panel("20x4", bus="bare"),
    **{f"bare-{size}": replace(BARE, size=size) for size in SIZES if size != "40x4"},
    "bare-lcdxio": Panel(bus="bare", inverted=1 << LIGHT,
                         sim={"sim,wiring": [4, 5, 6, 7, RS, RW, E1, LIGHT]}),
    "bare-plate": Panel(bus="bare", chip="mcp23017"),
    "bare-us2066-20x4": replace(US2066, bus="bare", size="20x4"),
    "bare-st7032-5v": replace(ST7032, bus="bare").but(**FIVE_VOLTS),
    "bare-low-light": replace(BARE, inverted=1 << LIGHT).but(sim={"sim,address": 0x3f}),
    "bare-grounded": replace(BARE, rw=False),
    "bare-stuck": BARE.but(sim={"sim,stuck-low-pins": 1 << 6}),
    "bare-crowded": BARE.but(sim={"sim,bystander": 0x23}),
    "bare-and-clock": BARE.but(sim={"sim,bystander": 0x68}),
    "bare-and-oled": BARE.but(sim={"sim,bystander": 0x3c}),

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

    "no-data": RW4.but(lcd={"data-gpios": None}),
    "no-enable": RW4.but(lcd={"enable-gpios": None}),
    "no-rs": RW4.but(lcd={"rs-gpios": None}),
    "no-width": RW4.but(lcd={"display-width-chars": None}),
    "no-height": RW4.but(lcd={"display-height-chars": None}),
    "five-data": Panel(width=5),
    "three-enables": RW4.but(lcd={"enable-gpios": ", ".join(
        f"<&panel_three_enables {pin} 0>" for pin in (E1, E2, 0))}),
    "busy-rw": RW4.but(lcd={"rw-gpios": f"<&panel_busy_rw {E1} 0>"}),
    "busy-backlight": RW4.but(lcd={"backlight-gpios": f"<&panel_busy_backlight {E1} 0>"}),
    "hogged-rw": Panel(inside=HOG % RW),
    "hogged-backlight": Panel(inside=HOG % LIGHT),
    "zero-width": RW4.but(lcd={"display-width-chars": 0}),
    "empty-width": RW4.but(lcd={"display-width-chars": True}),
    "too-wide": RW4.but(lcd={"display-width-chars": 41}),
    "too-high": RW4.but(lcd={"display-height-chars": 5}),
    "one-chip-24x4": Panel("20x4", lcd={"display-width-chars": 24}),
    "two-chip-40x2": Panel("40x4", lcd={"display-height-chars": 2}),
    "split-16x2": RW4.but(lcd={"hit,split-row": True}),
    "narrow-buffer": Panel("20x4", lcd={"internal-buffer-width": 16}),
    "odd-rom": RW4.but(lcd={"hit,character-rom": "a01"}),
    "odd-controller": RW4.but(lcd={"hit,controller": "t6963"}),
    "zero-exec": RW4.but(lcd={"hit,exec-time-us": 0}),
    "endless-clear": RW4.but(lcd={"hit,clear-time-us": 4000000000}),
    "pin-twice": DIRECT.but(lcd={"hit,rs-pin": 4}),
    "pin-nine": DIRECT.but(lcd={"hit,backlight-pin": 9}),
    "three-data-pins": DIRECT.but(lcd={"hit,data-pins": [4, 5, 6]}),
    "native-on-gpio": RW4.but(lcd={"hit,controller": "st7032"}),
    "other-native": ST7032.but(lcd={"hit,controller": "ws0010"}),
    "st7032-four-rows": ST7032.but(lcd={"display-height-chars": 4}),
    "us2066-wide": US2066.but(lcd={"display-width-chars": 24}),
    "us2066-split": replace(US2066, size="16x1s"),
    "high-contrast": ST7032.but(lcd={"hit,contrast": 64}),
    "no-contrast": AIP31068.but(lcd={"hit,contrast": 1}),
    "timeout-in-the-dark": AIP31068.but(lcd={"hit,backlight-timeout-ms": 1000}),
    "endless-timeout": RW4.but(lcd={"hit,backlight-timeout-ms": 86400001}),
    "native-elsewhere": ST7032.but(lcd={"reg": 0x3c}),
    "mcp-pin-twice": MCP23008.but(lcd={"hit,rw-pin": 1}),
    "wrong-address": DIRECT.but(lcd={"reg": 0x3f}),
}


def overlay(names: list[str] | None = None, aliases: Properties = {}) -> str:
    nodes = "\n".join(PANELS[name].source(name) for name in names or PANELS)
    alias_node = f"aliases {{ {render(aliases)} }};" if aliases else ""
    return f"/dts-v1/; /plugin/; &{{/}} {{ {nodes} {alias_node} }};"

# SPDX-License-Identifier: GPL-2.0
"""Adafruit's plate with its keys."""

from .panel import Panel

# As in dts/hd44780-plate.dtso.
KEYS = """pinctrl-names = "default"; pinctrl-0 = <&plate_keys>;
    plate_keys: keys-pins { pins = "gpio0", "gpio1", "gpio2", "gpio3", "gpio4"; bias-pull-up; };"""


class Plate(Panel):
    def source(self, name: str) -> str:
        last_of_expander = "#gpio-cells = <2>;"
        return super().source(name).replace(last_of_expander, last_of_expander + KEYS)


PANELS = {"plate-with-keys": Plate(bus="expander", chip="mcp23017")}

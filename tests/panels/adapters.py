# SPDX-License-Identifier: GPL-2.0
"""Panels on I2C adapters that have faults of their own, and ones whose probe must wait."""

from dataclasses import replace

from .panel import AIP31068, DIRECT, EXPANDER, MCP23008, ST7032, US2066, Panel, Properties

CP2112: Properties = {"sim,interruptible": True}
LIMITED: Properties = {"sim,hidden-write-limit": 26}
CH341: Properties = LIMITED | {"clock-frequency": None, "sim,clock-frequency": 100000}

LIT = AIP31068.but(sim={"sim,light": "pca9633"}, lcd={"hit,light": "pca9633"})


def waiting(label: str, lcd: Properties) -> Panel:
    """The node `label` has no driver. The kernel is told to call the probe all the same."""
    node = f'{label}: {label} {{ compatible = "sim,none"; gpio-controller; #gpio-cells = <2>; }};'
    return replace(LIT, beside=node).but(lcd=lcd | {"post-init-providers": f"<&{label}>"})


PANELS: dict[str, Panel] = {
    "cp2112": DIRECT.but(sim=CP2112),
    "cp2112-blanked": DIRECT.but(sim=CP2112, lcd={"hit,blank-on-exit": True}),
    "cp2112-expander": EXPANDER.but(sim=CP2112),
    "cp2112-mcp23008": MCP23008.but(sim=CP2112),
    "cp2112-lit": LIT.but(sim=CP2112),
    "cp2112-supplied": DIRECT.but(sim=CP2112 | {"sim,has-regulator": True},
                                  lcd={"power-supply": "<&sim_cp2112_supplied>"}),

    "ch341": DIRECT.but(sim=CH341),
    "ch341-mcp23008": MCP23008.but(sim=CH341),
    "ch341-us2066": replace(US2066, size="20x4").but(sim=CH341),
    "limited": DIRECT.but(sim=LIMITED),
    "limited-400khz": DIRECT.but(sim=LIMITED | {"clock-frequency": 400000}),
    "limited-st7032": replace(ST7032, size="40x2").but(sim=LIMITED),

    "no-backlight-yet": waiting("latelight", {"backlight": "<&latelight>"}),
    "no-reset-yet": waiting("latereset", {"reset-gpios": "<&latereset 0 1>"}),
    "unplugged-st7032": replace(ST7032, bus="bare"),
}

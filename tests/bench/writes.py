# SPDX-License-Identifier: GPL-2.0
"""What a window sends, and for how long the costliest writes keep other writers out."""

from functools import partial

from bench import Row, Table, Verdict, ms

# The steps of measure.c, and how many cells each changes on the glass.
WINDOW_STEPS = {"open, with text": 2, "write in it": 1, "write under it": 0, "close": 2}

# A title, what is sent once, and what is repeated up to 4 KB.
COSTLY_WRITES = [
    (r"`\e[4h™`, then `\e[239b`", r"\033[4h™", r"\033[239b"),
    (r"`\e[4hⅧ`, then `\e[99b`", r"\033[4hⅧ", r"\033[99b"),
    (r"`\e[4h`, then `\rⅧ`", r"\033[4h", r"\rⅧ"),
    (r"`\f`", "", r"\f"),
    (r"`\e[=w`", "", r"\033[=w"),
]

# How many windows other programs have, what that adds to a title, and the writes.
CROWDS = [(0, "", COSTLY_WRITES), (255, ", with 256 windows", COSTLY_WRITES[-1:])]


def judge_step(step: int, changed: int, figures: list[int]) -> Verdict:
    time, sent, strobes = figures[3 * step:3 * step + 3]
    return Verdict([str(changed), str(sent), ms(time)],
                   {"only what changes": sent == changed and bool(strobes) == bool(changed)})


def judge_lock(figures: list[int]) -> Verdict:
    return Verdict([ms(figures[0])], {"under 10 ms": figures[0] < 10e6})


TABLES = [
    Table(["A window of one row", "Cells that change", "Cells sent", "Time"],
          [Row(title, ["window_steps"], partial(judge_step, step, changed))
           for step, (title, changed) in enumerate(WINDOW_STEPS.items())]),
    Table(["4 KB on a 40x4, of", "Under the screen's lock"],
          [Row(title + others, [f"hold_lock '{start}' '{piece}' {windows}"], judge_lock)
           for windows, others, writes in CROWDS for title, start, piece in writes]),
]

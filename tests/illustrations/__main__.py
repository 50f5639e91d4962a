# SPDX-License-Identifier: GPL-2.0
"""Draws the manual's pictures that are missing or out of date, and removes unused ones."""

import argparse
import sys
from fnmatch import fnmatchcase

import failure
from canvas import encode
from illustrations import FOLDER, Mistake, pages, studio
from illustrations.pages import Picture
from qemu import TOP


def choose(pictures: list[Picture], patterns: list[str]) -> list[Picture]:
    for pattern in patterns:
        if not any(fnmatchcase(picture.name, pattern) for picture in pictures):
            raise Mistake(f"the manual has no picture called {pattern}")
    return [picture for picture in pictures
            if any(fnmatchcase(picture.name, pattern) for pattern in patterns or ["*"])]


def draw(take: studio.Take) -> bool:
    mistakes = take.mistakes()
    if not mistakes and not take.is_steady():
        mistakes = ["the film ends as the glass changes, or has a screen of less than 0.2 s"
                    if take.picture.is_film else
                    "the glass changes at that moment; choose another with at="]
    for mistake in mistakes:
        print(f"{take.picture.where}: {mistake}", file=sys.stderr)
    if not mistakes and not take.is_on_file():
        take.picture.path.write_bytes(encode(take.frames()))
        print(f"Drew {take.picture.path.relative_to(TOP)}")
    return not mistakes


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("patterns", nargs="*", help="names of pictures, without .png")
    args = parser.parse_args()
    try:
        pictures = pages.read_manual()
        chosen = choose(pictures, args.patterns)
    except Mistake as mistake:
        sys.exit(str(mistake))

    FOLDER.mkdir(exist_ok=True)
    for orphan in pages.orphans(pictures):
        orphan.unlink()
        print(f"Removed {orphan.relative_to(TOP)}")
    drawn = [draw(take) for take in studio.shoot(chosen)]
    return 0 if all(drawn) else 1


if __name__ == "__main__":
    failure.exit_with(main)

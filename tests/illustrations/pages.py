# SPDX-License-Identifier: GPL-2.0
"""Reads from the manual which pictures it has, and how each one is taken."""

import re
import shlex
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

from illustrations import FOLDER, Mistake
from panels import PANELS
from qemu import TOP

KEYS = {"up": "\033[A", "down": "\033[B", "right": "\033[C", "left": "\033[D",
        "select": "\r", "back": "\033"}
SETTINGS = "panel", "at", "film", "keys", "first", "blocks", "run"

BLOCK_OR_IMAGE = re.compile(
    r"^ *```(?P<language>\w*)\n(?P<code>.*?)^ *```"
    r"|!\[(?P<description>[^]]*)\]\((?P<link>[^)]*\.png)\)(?:\s*<!--(?P<settings>.*?)-->)?",
    re.M | re.S)


@dataclass(frozen=True)
class Picture:
    path: Path
    where: str
    description: str
    script: str
    panel: str
    keys: list[str]
    milliseconds: int
    is_film: bool

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def quotations(self) -> list[str]:
        return re.findall(r'"([^"]+)"', self.description)


def _settings(comment: str) -> dict[str, str]:
    settings = {}
    for word in shlex.split(comment):
        name, _, value = word.partition("=")
        if name not in SETTINGS or not value:
            raise ValueError(f"'{word}' is none of {'=, '.join(SETTINGS)}=")
        settings[name] = value
    return settings


def _script(settings: dict[str, str], blocks: list[str]) -> str:
    count = int(settings.get("blocks", 1))
    if "run" in settings:
        example = (TOP / settings["run"]).read_text(encoding="utf-8")
    elif 1 <= count <= len(blocks):
        example = "".join(blocks[-count:])
    else:
        raise ValueError("too few blocks of shell stand above the picture")
    return f"{settings.get('first', '')}\n{example}"


def _picture(path: Path, where: str, image: re.Match[str], blocks: list[str]) -> Picture:
    settings = _settings(image["settings"] or "")
    size = settings.get("panel", "16x2")
    panel = size if size in PANELS else f"rw4-{size}"
    keys = settings.get("keys", "").split()
    seconds = float(settings.get("film") or settings.get("at") or len(keys) + 0.5)

    if path.parent != FOLDER or not re.fullmatch(r"[a-z0-9-]+", path.stem):
        raise ValueError(f"a picture is {FOLDER.relative_to(TOP)}/some-name.png")
    if not image["description"]:
        raise ValueError("the picture has no description")
    if panel not in PANELS:
        raise ValueError(f"there is no panel {size}")
    if not set(keys) <= set(KEYS):
        raise ValueError(f"the keys are {' '.join(KEYS)}")
    if not 0.2 <= seconds <= 120:
        raise ValueError("a time is from 0.2 to 120 seconds")
    return Picture(path, where, image["description"], _script(settings, blocks), panel,
                   [KEYS[key] for key in keys], round(seconds * 1000), "film" in settings)


def read_page(page: Path, text: str) -> Iterator[Picture]:
    blocks = []
    for match in BLOCK_OR_IMAGE.finditer(text):
        if match["language"] == "sh":
            blocks.append(match["code"])
        elif match["link"]:
            line = text.count("\n", 0, match.start()) + 1
            where = f"{page.relative_to(TOP)}:{line}"
            try:
                yield _picture((page.parent / match["link"]).resolve(), where, match, blocks)
            except (ValueError, OSError) as error:
                raise Mistake(f"{where}: {error}") from None


def read_manual() -> list[Picture]:
    found: dict[str, Picture] = {}
    for page in sorted([*TOP.glob("*.md"), *TOP.glob("Documentation/*.md")]):
        for picture in read_page(page, page.read_text(encoding="utf-8")):
            if picture.name in found:
                raise Mistake(f"{picture.where}: {found[picture.name].where} has the same name")
            found[picture.name] = picture
    return list(found.values())


def orphans(pictures: list[Picture]) -> list[Path]:
    return sorted(set(FOLDER.glob("*.png")) - {picture.path for picture in pictures})

# SPDX-License-Identifier: GPL-2.0
"""Installs and removes the driver both ways, on Debian in QEMU. checks.sh has the checks."""

import fcntl
import lzma
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator

from qemu import BUILD, TOP, Guest, GuestError, build, need

HERE = TOP / "tests/install"
OUT = BUILD / "6.12-install"
LOG = BUILD / "test-install.log"

# In the order they load in.
DISK_MODULES = ["virtio_blk", "crc16", "crc32c_generic", "mbcache", "jbd2", "ext4"]
# Seconds without a line. The compiler is emulated, and says nothing while it works.
PATIENCE = 1800
# Page table isolation and address randomisation defeat QEMU's caches.
FASTER = ["mitigations=off", "kpti=0", "nokaslr", "norandmaps", "init_on_alloc=0"]
RESULT = re.compile(r"@@ (ok|FAIL) (.*)")

Files = dict[str, Path | bytes]


@dataclass
class Debian(Guest):
    drives: list[str] = field(default_factory=list)

    def _machine(self) -> list[str]:
        return super()._machine() + [
            word for drive in self.drives for word in ("-drive", f"if=virtio,format=raw,{drive}")]


def output(*command: str | Path) -> str:
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout.strip()


def boot(image: Path, script: str, drives: list[str], payload: Files) -> Iterator[str]:
    """The lines that `script` prints. They also go to the log."""
    files: Files = {"init": HERE / "init"}
    for number, name in enumerate(DISK_MODULES):
        packed = next(image.rglob(f"{name}.ko.xz"))
        files[f"boot/{number}-{name}.ko"] = lzma.decompress(packed.read_bytes())
    files.update({f"payload/{name}": content for name, content in payload.items()})
    overlay = (TOP / "dts/hd44780-sim.dtso").read_text() + '&lcd { label = "front door"; };\n'

    guest = Debian(OUT.name, (HERE / script).read_text(), overlay, files, virtual_time=False,
                   cpus=2, kernel_args=FASTER, drives=drives)
    with LOG.open("a", buffering=1) as log:
        for line in guest.lines(PATIENCE):
            print(line, file=log)
            yield line


def configure_root(image: Path, folder: Path) -> None:
    if (folder / "debian.img").exists():
        return
    print("Configuring Debian in QEMU (once, some minutes)", flush=True)
    draft = folder / "draft.img"
    output("cp", "--sparse=always", folder / "root.img", draft)
    for _ in boot(image, "configure.sh", [f"file={draft},cache=unsafe"], {}):
        pass
    output("/sbin/mke2fs", "-q", "-F", "-t", "ext4", folder / "ccache.img", "512M")
    draft.rename(folder / "debian.img")


def main() -> int:
    os.environ["VARIANT"] = "install"
    need("git")
    build("6.12", "sim")
    LOG.write_text("")
    image = Path(output(TOP / "scripts/fetch.sh", "image", "6.12"))
    folder = Path(output(HERE / "root.sh", image.name.removeprefix("image-")))

    results = {"ok": 0, "FAIL": 0}
    with tempfile.TemporaryDirectory(prefix="hd44780-") as name, \
            (folder / ".complete").open() as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        try:
            configure_root(image, folder)
            output(HERE / "payload.sh", name)
            shutil.copy(OUT / "sim/hd44780_sim.ko", name)
            payload: Files = {path.name: path for path in Path(name).iterdir() if path.is_file()}
            output("truncate", "--size=16M", f"{name}/fat.img")
            drives = [f"file={folder}/debian.img,snapshot=on", f"file={folder}/ccache.img",
                      f"file={name}/fat.img"]

            print(f"Booting Debian; its console is in {LOG.relative_to(TOP)}", flush=True)
            start = time.monotonic()
            for line in boot(image, "checks.sh", drives, payload):
                if match := RESULT.search(line):
                    results[match[1]] += 1
                    print(f"{match[1]:4} {time.monotonic() - start:4.0f} s  {match[2]}", flush=True)
        except GuestError as error:
            results["FAIL"] += 1
            print(f"FAIL {error}")

    if results["FAIL"]:
        print(f"See {LOG}")
    print(f"{results['ok']} passed, {results['FAIL']} failed")
    return int(results["FAIL"] > 0 or results["ok"] == 0)


if __name__ == "__main__":
    sys.exit(main())

# SPDX-License-Identifier: GPL-2.0
"""Which headers the installer asks for, with the real dpkg and apt on made-up package lists."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

LIBRARY = Path(__file__).resolve().parents[2] / "packaging/headers.sh"
ARMBIAN = "6.6.62-current-sunxi64"
DEBIAN = "6.12.48+deb13-arm64"


def stanza(package, *fields):
    name, version = package.split("=")
    return "\n".join([f"Package: {name}", f"Version: {version}", "Architecture: all",
                      "Maintainer: none", "Description: none", *fields, "\n"])


class Headers(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name)
        for name in "dpkg/info", "etc/apt/apt.conf.d", "etc/apt/preferences.d", "lists/partial":
            (self.root / name).mkdir(parents=True)
        (self.root / "etc/apt/sources.list").write_text(f"deb [trusted=yes] file:{self.root} ./\n")
        (self.root / "apt.conf").write_text(
            f'Dir "{self.root}"; Dir::State::lists "{self.root}/lists"; Dir::Cache "{self.root}";'
            f'Dir::State::status "{self.root}/dpkg/status"; APT::Sandbox::User "";\n')

    def install(self, package, *fields, kernel=None):
        with (self.root / "dpkg/status").open("a") as status:
            status.write(stanza(package, "Status: install ok installed", *fields))
        files = self.root / f"dpkg/info/{package.split('=')[0]}.list"
        files.write_text(f"/boot/vmlinuz-{kernel}\n" if kernel else "")

    def wanted(self, release, *offered):
        (self.root / "Packages").write_text("".join(
            stanza(package, "Filename: none.deb", "Size: 1") for package in offered))
        environment = os.environ | {"APT_CONFIG": f"{self.root}/apt.conf", "RELEASE": release,
                                    "DPKG_ADMINDIR": f"{self.root}/dpkg"}
        script = 'apt-get -qq update; . "$0"; headers_packages'
        return subprocess.check_output(["bash", "-euo", "pipefail", "-c", script, LIBRARY],
                                       env=environment, text=True).split()

    def test_armbian_gets_the_twin_of_the_running_kernel_and_not_the_newest(self):
        self.install("linux-image-edge-sunxi64=24.11.1", kernel="6.11.9-edge-sunxi64")
        self.install("linux-image-current-sunxi64=24.11.1", kernel=ARMBIAN)
        self.assertEqual(
            self.wanted(ARMBIAN, "linux-headers-edge-sunxi64=24.11.1",
                        "linux-headers-current-sunxi64=24.11.1",
                        "linux-headers-current-sunxi64=25.2.1"),
            ["linux-headers-current-sunxi64=24.11.1"])

    def test_the_headers_of_another_kernel_are_not_taken(self):
        self.install("linux-image-current-sunxi64=24.11.1", kernel=ARMBIAN)
        self.assertEqual(self.wanted(ARMBIAN, "linux-headers-current-sunxi64=25.2.1"), [])

    def test_a_kernel_that_no_package_owns_has_none(self):
        self.install("linux-image-current-sunxi64=25.2.1", kernel="6.12.9-current-sunxi64")
        self.assertEqual(self.wanted(ARMBIAN, "linux-headers-current-sunxi64=25.2.1"), [])

    def test_debian_gets_those_of_later_kernels_too(self):
        self.install(f"linux-image-{DEBIAN}=6.12.48-1", kernel=DEBIAN)
        self.install("linux-image-arm64=6.12.48-1", f"Depends: linux-image-{DEBIAN} (= 6.12.48-1)")
        self.assertEqual(
            self.wanted(DEBIAN, f"linux-headers-{DEBIAN}=6.12.48-1",
                        "linux-headers-arm64=6.12.48-1", "linux-headers-arm64=6.12.57-1"),
            [f"linux-headers-{DEBIAN}", "linux-headers-arm64=6.12.48-1"])

    def test_an_older_raspberry_pi_os(self):
        self.install("raspberrypi-kernel=1:1.20230405-1")
        self.assertEqual(self.wanted("6.1.21-v8+"), ["raspberrypi-kernel-headers"])


if __name__ == "__main__":
    unittest.main()

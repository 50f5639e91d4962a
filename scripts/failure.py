# SPDX-License-Identifier: GPL-2.0
"""Ends a script with one line, not a traceback, when something around it fails."""

import subprocess
import sys
from pathlib import Path
from typing import Callable, NoReturn

from qemu import GuestError

EXPECTED = (GuestError, subprocess.SubprocessError, OSError)


def describe(error: Exception) -> str:
    if isinstance(error, subprocess.CalledProcessError):
        # The program has given the cause itself.
        return f"{Path(error.cmd[0]).name} failed with status {error.returncode}"
    return str(error)


def exit_with(main: Callable[[], int]) -> NoReturn:
    try:
        sys.exit(main())
    except EXPECTED as error:
        sys.exit(f"{Path(sys.argv[0]).name}: {describe(error)}")
    except KeyboardInterrupt:
        sys.exit(130)

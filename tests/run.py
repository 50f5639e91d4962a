# SPDX-License-Identifier: GPL-2.0
"""Runs the checks and tests, or those that are named."""

import argparse
import os
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Callable, Iterator

import failure
import guests
import qemu
from guests import Result
from qemu import TOP

Job = Callable[[], Iterator[Result]]

# The others take minutes, and run only when asked for.
USUAL_GUESTS = [name for name in guests.SETUPS if name not in ("latest", "leaks")]


def host_checks() -> dict[str, list[str]]:
    lint = str(TOP / "scripts/lint.sh")
    lints = subprocess.run([lint, "--list"], stdout=subprocess.PIPE, text=True, check=True)
    return {
        **{f"lint.{name}": [lint, name] for name in lints.stdout.split()},
        **{f"host.{path.stem.removeprefix('test_')}": [sys.executable, str(path)]
           for path in sorted(TOP.glob("tests/host/test_*.py"))},
        "host.fuzz": [str(TOP / "tests/fuzz/run.sh"), "-runs=50000"],
    }


def run_command(name: str, command: list[str]) -> Iterator[Result]:
    done = subprocess.run(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, text=True, errors="replace", cwd=TOP)
    yield Result(name, done.returncode == 0, done.stdout.splitlines())


def results_of(job: Job) -> Iterator[Result]:
    """A job that cannot start is one failure, and the others go on."""
    try:
        yield from job()
    except failure.EXPECTED as error:
        yield Result("set-up", False, [failure.describe(error)])


def plan(patterns: list[str], guest_names: list[str]) -> tuple[list[tuple[str, Job]], int]:
    """Builds what the chosen tests need. Returns them as labelled jobs, and how many cannot run."""
    jobs: list[tuple[str, Job]] = []
    skipped = 0
    parts: dict[str, list[str]] = {}

    for guest in guest_names or USUAL_GUESTS:
        names = guests.select(guests.shell_tests(guest), patterns)
        kernel = guests.SETUPS[guest].kernel
        if names and (reason := qemu.obstacle(kernel)):
            print(f"skip {guest:9} {len(names)} tests: {reason}", flush=True)
            skipped += len(names)
        elif names:
            parts[kernel] = ["driver", "sim", "reference", "lcdctl", "tools"]
            jobs.append((guest, partial(guests.run_shell_tests, guest, names)))

    if not guest_names:
        kunit_patterns = ["hd44780-*" if pattern == "kunit" else pattern for pattern in patterns]
        if names := guests.select(guests.kunit_tests(), kunit_patterns):
            parts.setdefault("debug", ["driver"]).append("kunit")
            jobs.append(("kunit", partial(guests.run_kunit_tests, names)))

        checks = host_checks()
        if names := guests.select(checks, patterns):
            subprocess.run([TOP / "scripts/lint.sh", "--install"], check=True)
            jobs += [("host", partial(run_command, name, checks[name])) for name in names]

    for kernel, wanted in parts.items():
        print(f"Building the modules for kernel {kernel}", flush=True)
        qemu.build(kernel, *wanted)
    return jobs, skipped


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("patterns", nargs="*", help="SUITE, SUITE.TEST, kunit, lint or host")
    parser.add_argument("--guest", action="append", default=[], choices=guests.SETUPS,
                        help="run only shell tests, on this guest")
    parser.add_argument("--verbose", action="store_true", help="show the log of every test")
    args = parser.parse_args()

    outcomes: list[bool] = []
    printing = threading.Lock()

    def report(label: str, job: Job) -> None:
        start = time.monotonic()
        for result in results_of(job):
            with printing:
                outcomes.append(result.passed)
                print(f"{'ok  ' if result.passed else 'FAIL'} {label:9} {result.name} "
                      f"({time.monotonic() - start:.1f} s)", flush=True)
                if args.verbose or not result.passed:
                    for line in result.log[-120:]:
                        print("     |", line, flush=True)
            start = time.monotonic()

    try:
        jobs, skipped = plan(args.patterns, args.guest)
    except failure.EXPECTED as error:
        print(f"Set-up failed: {failure.describe(error)}\n0 passed, 1 failed")
        return 1
    if not jobs and not skipped:
        parser.error("no test has that name")

    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        for future in [pool.submit(report, label, job) for label, job in jobs]:
            future.result()

    print(f"{outcomes.count(True)} passed, {outcomes.count(False)} failed"
          + (f", {skipped} skipped" if skipped else ""))
    return 0 if outcomes and all(outcomes) else 1


if __name__ == "__main__":
    failure.exit_with(main)

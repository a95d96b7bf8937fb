"""Runs whole processes in turn, and compares what they took. For Linux and macOS."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from statistics import median


@dataclass(frozen=True)
class Program:
    command: list
    # Findings are no failure.
    statuses: tuple = (0,)
    # Called before each run, and not timed
    prepare: Callable[[], object] = lambda: None


@dataclass(frozen=True)
class Run:
    clock: float
    cpu: float
    # Of the largest process
    megabytes: float


def run(program):
    program.prepare()
    start = time.perf_counter()
    words = [str(word) for word in program.command]
    process = subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    clock = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in program.statuses:
        sys.exit(f"exit status {process.returncode} from: {' '.join(words)}")
    unit = 1 if sys.platform == "darwin" else 1024
    return Run(clock, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * unit / 1e6)


def in_turn(programs, rounds):
    """By name, a run for each round. Taking turns spreads a busy spell over all of them."""
    runs = {name: [] for name in programs}
    for _ in range(rounds):
        for name, program in programs.items():
            runs[name].append(run(program))
    return runs


def print_ratio(what, measure, above, below, note=""):
    """The median of each round's ratio, with the least and the greatest."""
    tops, bottoms = ([getattr(each, measure) for each in runs] for runs in (above, below))
    ratios = [top / bottom for top, bottom in zip(tops, bottoms, strict=True)]
    spread = f"({min(ratios):.2f}-{max(ratios):.2f})"
    seconds = f"{measure} {median(tops):.2f} s / {median(bottoms):.2f} s"
    print(f"{what:<62}{median(ratios):6.2f} {spread:<15}{seconds}{note}", flush=True)

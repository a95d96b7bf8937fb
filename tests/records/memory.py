"""Prints the peak memory of `validate` on two sizes of file, in each serialization. For Linux.

python -m tests.records.memory RECORDS.mrc...
"""

import os
import subprocess
import sys
from itertools import cycle, islice
from pathlib import Path
from subprocess import PIPE

from tests.records.samples import LAYOUTS, read

RUNS = {"iso2709": "text", "xml": "html", "json-array": "jsonl", "json-lines": "csv", "mrk": "text"}


def peak_megabytes(layout, report, parts, count):
    _, before, between, after = LAYOUTS[layout]
    # The process reads its own peak: what `wait` reports includes the parent's, from the fork.
    script = (
        "import sys, marcsmith.cli as cli; cli.main(sys.argv[1:]);"
        "sys.stderr.write(open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"
    )
    command = [sys.executable, "-c", script, "validate", "-", "--report", report]
    with (
        open(os.devnull, "wb") as nowhere,
        subprocess.Popen(command, stdin=PIPE, stdout=nowhere, stderr=PIPE) as process,
    ):
        for index, part in enumerate(islice(cycle(parts), count)):
            process.stdin.write((between if index else before) + part)
        return int(process.communicate(after)[1]) / 1000


def main(*paths):
    records = [
        each[:2] for path in paths for each in read(Path(path).read_bytes()) if not each.faults
    ]
    for layout, report in RUNS.items():
        parts = [LAYOUTS[layout][0](record) for record in records]
        peaks = [
            f"{n:,}: {peak_megabytes(layout, report, parts, n):.1f} MB" for n in (20_000, 200_000)
        ]
        print(layout, report, *peaks, sep="  ", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])

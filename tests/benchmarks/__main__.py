"""Runs marcsmith and its peers in turn on the same files, and prints ratios with their spread.

python -m tests.benchmarks --lc BooksAll.2016.part01.utf8
"""

import argparse
import os
import platform
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.benchmarks import measures
from tests.benchmarks.on_schema import ON_SCHEMA

LOADS = {"lc": "Library of Congress", "gpo": "Government Publishing Office"}
MEASURES = [*measures.ON_RECORDS, *ON_SCHEMA]
# With a few thousand records, these would mostly time the start of a process.
ON_THE_LARGEST = ("jobs", "growth", "start")


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
    add = parser.add_argument
    add("--lc", metavar="FILE", help="the Library of Congress records in pymarc 5.4.0's source")
    add("--only", action="append", choices=MEASURES, help="repeatable (default: all)")
    add("--rounds", type=int, default=3, help="default: 3")
    add("--folder", type=Path, help="keep the prepared files here, for the next run")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = (arguments.folder or Path(scratch)).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        os.environ["MARCSMITH_CACHE"] = str(Path(scratch, "cache"))
        os.environ["PYTHONPYCACHEPREFIX"] = str(Path(scratch, "bytecode"))
        for name in ("PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED"):
            os.environ.pop(name, None)
        measure(folder, arguments.lc, arguments.only or MEASURES, arguments.rounds)


def measure(folder, library_of_congress, wanted, rounds):
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}, load {os.getloadavg()[0]:.1f}")
    print(f"Median of {rounds} rounds (least-greatest), then the median times")
    on_records = [name for name in measures.ON_RECORDS if name in wanted]
    loads = prepared(folder, library_of_congress) if on_records else []
    for name in loads:
        print(f"\n{LOADS[name]}", flush=True)

        def load(part, name=name):
            return folder / f"{name}-{part}"

        measures.warm_up(load)
        for each in on_records:
            if name == loads[0] or each not in ON_THE_LARGEST:
                measures.ON_RECORDS[each](load, rounds)
    if on_schema := [name for name in ON_SCHEMA if name in wanted]:
        print("\nThe schema", flush=True)
    for name in on_schema:
        ON_SCHEMA[name](folder, rounds)


def prepared(folder, library_of_congress):
    def at_hand():
        return [name for name in LOADS if (folder / f"{name}-all.xml").exists()]

    if ("lc" if library_of_congress else "gpo") not in at_hand():
        source = [os.path.abspath(library_of_congress)] if library_of_congress else []
        command = [sys.executable, "-m", "tests.benchmarks.inputs", folder, *source]
        subprocess.run(command, check=True, cwd=measures.ROOT)
    return at_hand() or sys.exit("No records: give --lc, or put GPO's in ../shared/records.")


if __name__ == "__main__":
    main()

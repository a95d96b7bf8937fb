"""Prints the peak memory of `validate` on two sizes of file, in each serialization. For Linux.

python -m tests.records.memory RECORDS.mrc [USUAL NUMBER OF RECORDS]
"""

import gzip
import io
import os
import subprocess
import sys
import tarfile
import zipfile
from itertools import cycle, islice
from pathlib import Path
from subprocess import PIPE

from tests.records.samples import LAYOUTS, read

RUNS = {
    **{"iso2709": "text", "xml": "html", "json-array": "jsonl", "json-lines": "csv", "mrk": "text"},
    **dict.fromkeys(("aleph", "yaz", "json-reply", "json-strings", "sru-strings"), "text"),
}
RECORDS_A_MEMBER = 10


def write_plain(pipe, layout, parts):
    _, before, between, after = LAYOUTS[layout]
    for index, part in enumerate(parts):
        pipe.write((between if index else before) + part)
    pipe.write(after)


def write_zip(pipe, layout, parts):
    """One large member."""
    with (
        zipfile.ZipFile(pipe, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("records", "w") as member,
    ):
        write_plain(member, layout, parts)


def write_tar(pipe, layout, parts):
    """Many small members."""
    with (
        gzip.open(pipe, "wb", 1) as packed,
        tarfile.open(None, "w|", packed) as archive,
    ):
        for number, data in enumerate(iter(lambda: b"".join(islice(parts, RECORDS_A_MEMBER)), b"")):
            info = tarfile.TarInfo(f"{number}.mrc")
            info.size = len(data)
            archive.addfile(info, io.BytesIO(data))


def peak_megabytes(write, layout, report, parts, count):
    # The process reads its own peak: what `wait` reports includes the parent's, from the fork.
    script = (
        "import sys, marcsmith.cli as cli; cli.main(sys.argv[1:]);"
        "sys.stderr.write(open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"
    )
    command = [sys.executable, "-c", script, "validate", "-", "--report", report, "--jobs", "1"]
    with (
        open(os.devnull, "wb") as nowhere,
        subprocess.Popen(command, stdin=PIPE, stdout=nowhere, stderr=PIPE) as process,
    ):
        write(process.stdin, layout, islice(cycle(parts), count))
        return int(process.communicate()[1].split()[-1]) / 1000


def main(path, usual="20000"):
    records = [each[:2] for each in read(Path(path).read_bytes()) if not each.faults]
    runs = [(write_plain, *each) for each in RUNS.items()]
    runs += [(write, "iso2709", "text") for write in (write_zip, write_tar)]
    for write, layout, report in runs:
        parts = [LAYOUTS[layout][0](record) for record in records]
        peaks = [
            f"{n:,}: {peak_megabytes(write, layout, report, parts, n):.1f} MB"
            for n in (int(usual), 10 * int(usual))
        ]
        print(write.__name__.removeprefix("write_"), layout, report, *peaks, sep="  ", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])

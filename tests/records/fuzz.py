"""Fuzzes one reader, and the wording and reports after it. It needs `pip install atheris`.

python -m tests.records.fuzz xml -max_total_time=180

The first word is the start of the name of a layout in `samples`, or `archive`.
"""

import bz2
import gzip
import io
import lzma
import sys
import tempfile
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZIP_LZMA, ZIP_STORED

import atheris

with atheris.instrument_imports(include=["marcsmith.records"]):
    for module in walk_packages(import_module("marcsmith.records").__path__, "marcsmith.records."):
        import_module(module.name)
    from marcsmith.records.writing import FrameWriter

from marcsmith.records.model import FileFault
from marcsmith.reports.style import Style
from marcsmith.running.batches import Batch, steps
from marcsmith.running.inputs import Input
from marcsmith.running.placing import check_file_fault
from marcsmith.running.work import Findings, Worker
from marcsmith.validation.checker import Checker, Options
from marcsmith.validation.tally import Counts
from marcsmith.validation.verdict import Verdict
from tests.records.samples import (
    LAYOUTS,
    LEADER,
    XML_LAYOUTS,
    book,
    faulty,
    tarred,
    written,
    zipped,
)
from tests.support import ROOT
from tests.support.standard import marc21

CHECKER = Checker(Options(lang="fr", level="notice", report_local=True))
STYLES = [Style("text"), Style("jsonl"), Style("text", summary=True)]
WORKERS = [Worker(CHECKER, style, copies_records=False) for style in STYLES]
SEEDS = [
    [faulty(title="Été"), book("b2", "880 10$6245-01$aCaf{acute}e {esc}(NmIR")],
    [book("b1", "500 ##$aCafÃ© Qu©♭bec Gâenâeral Qu?bec &amp; <br> \x92 \ufffd &#x0153;")],
    [book(title="\x1b$1!04\x1b(B \x1b)N", leader=LEADER[:9] + " " + LEADER[10:])],
]


def check(data):
    pieces, worker = [], WORKERS[len(data) % len(WORKERS)]
    for step in steps(Input("fuzz", io.BytesIO(data)), marc21()):
        for frame in step.frames if isinstance(step, Batch) else ():
            FrameWriter(len, step.dialect).add(frame, step.dialect)
            plain = CHECKER.check_in_full(frame, step.dialect)
            fast = CHECKER.check([frame], step.dialect).get(0, Verdict())
            assert [*fast.faults] == [*plain.faults] and [*fast.of_file] == [*plain.of_file]
        for result in worker.results([step]):
            if isinstance(result, FileFault):
                outside, result = result, Findings(result.file, Counts(), {})
                worker.add(check_file_fault(outside, CHECKER), result)
            pieces += getattr(result, "entries", {}).values()
            if refusal := getattr(result, "refusal", None):
                pieces.append(CHECKER.wording.about_file("fuzz", refusal))
    text = "".join(pieces)
    assert b"\x1b" not in text.encode()


def seeds(name):
    if name == "archive":
        members = {"a.mrc": written("iso2709", SEEDS[0]), "b/c.mrk": written("mrk", SEEDS[0])}
        for method in (ZIP_STORED, ZIP_DEFLATED, ZIP_BZIP2, ZIP_LZMA):
            yield from (zipped(members, method, each, each) for each in (False, True))
        yield tarred({"é" * 60: members["a.mrc"]})[:3072]
        yield from (module.compress(tarred(members)) for module in (gzip, bz2, lzma))
    for layout in LAYOUTS:
        if ("xml" if layout in XML_LAYOUTS else layout).startswith(name):
            yield from (written(layout, records) for records in SEEDS)
    endings = {"xml": ".xml", "json": ".json", "mrk": ".mrk", "aleph": ".seq"}
    for path in (ROOT / "tests" / "fixtures" / "files").glob(f"*{endings.get(name, '.none')}"):
        yield path.read_bytes()


def main(name, *flags):
    with tempfile.TemporaryDirectory() as corpus:
        for number, data in enumerate(seeds(name)):
            Path(corpus, str(number)).write_bytes(data)
        atheris.Setup([sys.argv[0], corpus, "-timeout=10", *flags], check)
        atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])

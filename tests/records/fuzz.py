"""Fuzzes one reader, and the wording and reports after it. It needs `pip install atheris`.

python -m tests.records.fuzz xml -max_total_time=180
"""

import io
import sys
import tempfile
from importlib import import_module
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["marcsmith.records"]):
    for name in ("source", "iso2709", "iso2709_outline", "marcjson", "marcxml_outline", "mrk"):
        import_module(f"marcsmith.records.{name}")
    from marcsmith.records.writing import FrameWriter

from marcsmith.reports import Style
from marcsmith.validation.batches import Aside, Batch, steps
from marcsmith.validation.checker import Checker, Options
from marcsmith.validation.files import check_aside
from marcsmith.validation.inputs import Input
from marcsmith.validation.outcome import Verdict
from marcsmith.validation.tally import Counts
from marcsmith.validation.work import Findings, Worker
from tests.records.samples import LAYOUTS, LEADER, book, faulty, written

CHECKER = Checker(Options(lang="fr", level="notice", report_local=True))
STYLES = [Style("text"), Style("jsonl"), Style("text", summary=True)]
WORKERS = [Worker(CHECKER, style, copies_records=False) for style in STYLES]
SEEDS = [
    [faulty(title="Été"), book("b2", "880 10$6245-01$aCaf{acute}e {esc}(NmIR")],
    [book(title="\x1b$1!04\x1b(B \x1b)N", leader=LEADER[:9] + " " + LEADER[10:])],
]


def check(data):
    pieces = []
    for step in steps(Input("fuzz", io.BytesIO(data))):
        for frame in step.frames if isinstance(step, Batch) else ():
            FrameWriter(len, step.dialect).add(frame, step.dialect)
            plain = CHECKER.check_in_full(frame, step.dialect)
            fast = CHECKER.check([frame], step.dialect).get(0, Verdict())
            assert [*fast.problems] == [*plain.problems]
        for worker in WORKERS:
            for result in worker.results([step]):
                if isinstance(result, Aside):
                    aside, result = result, Findings(result.file, Counts(), [])
                    worker.add(check_aside(aside, CHECKER), result)
                pieces += getattr(result, "entries", [])
                if refusal := getattr(result, "refusal", None):
                    pieces.append(CHECKER.wording.about_file("fuzz", refusal))
    text = "".join(pieces)
    assert "\x1b" not in text and text.encode()


def main(name, *flags):
    with tempfile.TemporaryDirectory() as corpus:
        for layout in (each for each in LAYOUTS if each.replace("oai", "xml").startswith(name)):
            for number, records in enumerate(SEEDS):
                Path(corpus, f"{layout}{number}").write_bytes(written(layout, records))
        atheris.Setup([sys.argv[0], corpus, "-timeout=10", *flags], check)
        atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])

"""Fuzzes one reader, and the wording and reports after it. It needs `pip install atheris`.

python -m tests.records.fuzz xml -max_total_time=180
"""

import io
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["marcsmith.records"]):
    from marcsmith.records import iso2709, marcjson, marcxml, mrk  # noqa: F401
    from marcsmith.records.source import Source  # noqa: F401
    from marcsmith.records.writing import FrameWriter

from marcsmith.reports import Setting, new_report
from marcsmith.validation.checker import Checker, Options
from marcsmith.validation.files import Input, RefusedFile, check_input
from marcsmith.validation.tally import Tally
from tests.records.samples import LAYOUTS, LEADER, book, faulty, written

CHECKER = Checker(Options(lang="fr", level="notice", report_local=True))
SEEDS = [
    [faulty(title="Été"), book("b2", "880 10$6245-01$aCaf{acute}e {esc}(NmIR")],
    [book(title="\x1b$1!04\x1b(B \x1b)N", leader=LEADER[:9] + " " + LEADER[10:])],
]


def check(data):
    pieces = []
    reports = [
        new_report(name, Setting(pieces.append, CHECKER.wording)) for name in ("text", "jsonl")
    ]
    tally = Tally(CHECKER.wording, by_kind=True)
    try:
        for outcome in check_input(Input("fuzz", io.BytesIO(data)), CHECKER):
            kinds = tally.add(outcome)
            for report in reports:
                report.add(outcome, kinds)
            if outcome.frame:
                FrameWriter(len, outcome.dialect).add(outcome.frame, outcome.dialect)
    except RefusedFile as refusal:
        pieces.append(str(refusal))
    else:
        assert tally.records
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

"""The report as one page, which needs no other file and stays small however large the input."""

from base64 import b64encode
from collections import Counter
from collections.abc import Callable, Mapping
from hashlib import sha256
from itertools import chain
from typing import NamedTuple

from marcsmith.reports.excerpt import excerpt_of, shortened
from marcsmith.reports.phrases import (
    closing_lines,
    fix_command,
    kind_name,
    location,
    record_name,
    sample_name,
)
from marcsmith.reports.style import Style, Write
from marcsmith.validation.tally import Count, Kind, Tally, kind_of
from marcsmith.validation.verdict import SEVERITIES, AnyFault, Mark, PlacedVerdict
from marcsmith.validation.wording import Wording, line_of

# Past this many findings, the page takes only the first few of each kind, up to twice as many.
MAX_ROWS = 4000
_FEW = 20
_MAX_KINDS = 500
_BARS = 10


class Row(NamedTuple):
    kind: Kind
    file: str
    record: str
    location: str
    message: str
    # Before, within and after the faulty part
    excerpt: list[str] | None
    # The command that can mend it
    fix: str


class KindRow(NamedTuple):
    number: int
    kind: Kind
    name: str
    counted: Count
    example: str
    # Of the commonest kind, in percent
    share: float


class Report:
    def __init__(self, style: Style, wording: Wording) -> None:
        self.wording = wording
        self.rows: list[Row] = []
        self.kept: Counter[Kind] = Counter()

    def entry(self, placed: PlacedVerdict) -> list[Row]:
        faults, marks = placed.verdict.faults, placed.verdict.marks
        return [self.row(fault, placed, marks.get(index)) for index, fault in enumerate(faults)]

    def add(
        self, write: Write, file: str, entries: list[list[Row]], kinds: Mapping[Kind, Kind]
    ) -> None:
        for row in chain.from_iterable(entries):
            kind = kinds[row.kind]
            is_rare = self.kept[kind] < _FEW
            if len(self.rows) < MAX_ROWS * (2 if is_rare else 1):
                self.kept[kind] += 1
                self.rows.append(row._replace(kind=kind))

    def row(self, fault: AnyFault, placed: PlacedVerdict, mark: Mark | None) -> Row:
        wording, verdict = self.wording, placed.verdict
        excerpt = excerpt_of(fault, verdict.record)
        return Row(
            kind_of(fault, verdict.format),
            wording.visible(placed.file),
            record_name(
                wording, placed.number, wording.identifier(verdict.record), wording.title(verdict)
            ),
            location(wording, placed.offset, line_of(fault, placed)),
            wording.message(fault, verdict.format),
            excerpt and [*map(wording.visible, shortened(excerpt))],
            fix_command(mark) if mark else "",
        )

    def finish(self, write: Write, tally: Tally) -> None:
        # Not at the top, since workers have no use for Jinja.
        from marcsmith.targets.templates import Templates

        wording, templates = self.wording, Templates("reports")
        kinds = self.kind_rows(tally)
        style, script = templates.read("report.css"), templates.read("report.js")
        filters: dict[str, Callable[..., str]] = {
            "number": wording.number,
            "format_name": wording.format_name,
        }
        environment = templates.environment(filters, autoescape=True)
        page = environment.get_template("report.html.jinja").generate(
            lang=wording.lang,
            say=lambda key, **arguments: wording.say(f"reports.{key}", **arguments),
            files=[wording.visible(name) for name in tally.names],
            tally=tally,
            closing=closing_lines(wording, tally),
            severities=[each for each in SEVERITIES if tally.severities[each]],
            bars=kinds[:_BARS],
            kinds=kinds,
            numbers={each.kind: each.number for each in kinds},
            rows=self.rows,
            style=style,
            script=script,
            script_hash=b64encode(sha256(script.encode()).digest()).decode(),
        )
        for piece in page:
            write(piece)

    def kind_rows(self, tally: Tally) -> list[KindRow]:
        kinds = tally.most_frequent()[:_MAX_KINDS]
        return [
            KindRow(
                number,
                kind,
                kind_name(self.wording, kind),
                count,
                sample_name(self.wording, count, tally),
                round(100 * count.findings / kinds[0][1].findings, 1),
            )
            for number, (kind, count) in enumerate(kinds, 1)
        ]

"""The report for programs: a JSON object a line."""

import json
import re
from collections.abc import Mapping
from typing import Any

from marcsmith.reports.style import Style, Write
from marcsmith.validation.tally import Count, Kind, Tally
from marcsmith.validation.verdict import ERROR, WARNING, PlacedVerdict
from marcsmith.validation.wording import Wording

# JSON lets these stand raw, but a terminal obeys them, or a reader takes them for line ends.
_UNSAFE = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_ENCODER = json.JSONEncoder(ensure_ascii=False)


class Report:
    def __init__(self, style: Style, wording: Wording) -> None:
        self.summary, self.wording = style.summary, wording

    def entry(self, placed: PlacedVerdict) -> str:
        return "".join(map(line, self.wording.rows(placed)))

    def add(self, write: Write, file: str, entries: list[str], kinds: Mapping[Kind, Kind]) -> None:
        write("".join(entries))

    def finish(self, write: Write, tally: Tally) -> None:
        if self.summary:
            summary = {
                "records": tally.records,
                "records_with_errors": tally.records_with_errors,
                "errors": tally.severities[ERROR],
                "warnings": tally.severities[WARNING] + tally.hidden,
                "counts": [count_row(*each) for each in tally.most_frequent()],
            }
            write(line(summary))


def count_row(kind: Kind, count: Count) -> dict[str, Any]:
    """A kind of finding, and the place and message of the first one."""
    shared = kind._asdict()
    del shared["wording"]
    return {"count": count.findings, "records": count.records, **shared, **count.sample._asdict()}


def line(value: object) -> str:
    return _UNSAFE.sub(lambda match: f"\\u{ord(match[0]):04x}", _ENCODER.encode(value)) + "\n"

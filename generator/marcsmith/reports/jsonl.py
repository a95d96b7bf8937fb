"""The report for programs: a JSON object a line."""

import json
import re
from collections.abc import Sequence
from typing import Any

from marcsmith.reports import Setting
from marcsmith.validation.outcome import ERROR, WARNING, Outcome
from marcsmith.validation.tally import Count, Kind, Tally

# JSON lets these stand raw, but a terminal obeys them, or a reader takes them for line ends.
_UNSAFE = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_ENCODER = json.JSONEncoder(ensure_ascii=False)


class Report:
    def __init__(self, setting: Setting) -> None:
        self.setting = setting

    def add(self, outcome: Outcome, kinds: Sequence[Kind]) -> None:
        self.setting.write("".join(map(_line, self.setting.wording.rows(outcome))))

    def finish(self, tally: Tally) -> None:
        if self.setting.summary:
            summary = {
                "records": tally.records,
                "records_with_errors": tally.records_with_errors,
                "errors": tally.severities[ERROR],
                "warnings": tally.severities[WARNING] + tally.hidden,
                "counts": [count_row(*each) for each in tally.most_frequent()],
            }
            self.setting.write(_line(summary))


def count_row(kind: Kind, count: Count) -> dict[str, Any]:
    """A kind of finding, and the place and message of the first one."""
    shared = kind._asdict()
    del shared["wording"]
    return {"count": count.findings, "records": count.records, **shared, **count.sample._asdict()}


def _line(value: object) -> str:
    return _UNSAFE.sub(lambda match: f"\\u{ord(match[0]):04x}", _ENCODER.encode(value)) + "\n"

"""Findings as text, JSON Lines, CSV or HTML. A report writes through the function it is given."""

from collections.abc import Mapping
from importlib import import_module
from typing import Any, Protocol

from marcsmith.reports.style import Style, Write
from marcsmith.validation.tally import Kind, Tally
from marcsmith.validation.verdict import PlacedVerdict
from marcsmith.validation.wording import Wording

# Each is a module here, with a class `Report`.
REPORTS = ("text", "jsonl", "csv", "html")


class Report(Protocol):
    def entry(self, placed: PlacedVerdict) -> Any:
        """What it says of a verdict with faults. It keeps nothing, so any process can do it."""

    def add(self, write: Write, file: str, entries: list[Any], kinds: Mapping[Kind, Kind]) -> None:
        """Entries in the order of the file, with what `Tally.add` gave for them."""

    def finish(self, write: Write, tally: Tally) -> None: ...


def new_report(style: Style, wording: Wording) -> Report:
    report: Report = import_module(f"{__name__}.{style.name}").Report(style, wording)
    return report

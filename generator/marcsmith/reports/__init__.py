"""Findings as text, JSON Lines, CSV or HTML. A report writes through the function it is given."""

from collections.abc import Callable, Mapping
from importlib import import_module
from typing import Any, NamedTuple, Protocol

from marcsmith.validation.outcome import Outcome
from marcsmith.validation.tally import Kind, Tally
from marcsmith.validation.wording import Wording

# Each is a module here, with a class `Report`.
REPORTS = ("text", "jsonl", "csv", "html")

Write = Callable[[str], object]


class Style(NamedTuple):
    """All that shapes a report, in a form that another process can be sent."""

    name: str
    summary: bool = False
    colour: bool = False
    # Of CSV
    separator: str = ","

    @property
    def needs_kinds(self) -> bool:
        return self.summary or self.name == "html"


class Report(Protocol):
    def entry(self, outcome: Outcome) -> Any:
        """What it says of an outcome with problems. It keeps nothing, so any process can do it."""

    def add(self, write: Write, file: str, entries: list[Any], kinds: Mapping[Kind, Kind]) -> None:
        """Entries in the order of the file, with what `Tally.add` gave for them."""

    def finish(self, write: Write, tally: Tally) -> None: ...


def new_report(style: Style, wording: Wording) -> Report:
    report: Report = import_module(f"{__name__}.{style.name}").Report(style, wording)
    return report

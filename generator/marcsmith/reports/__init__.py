"""Findings as text, JSON Lines, CSV or HTML. A report writes through the function it is given."""

from collections.abc import Callable, Sequence
from importlib import import_module
from typing import NamedTuple, Protocol

from marcsmith.validation.outcome import Outcome
from marcsmith.validation.tally import Kind, Tally
from marcsmith.validation.wording import Wording

# Each is a module here, with a class `Report`.
REPORTS = ("text", "jsonl", "csv", "html")


class Setting(NamedTuple):
    write: Callable[[str], object]
    wording: Wording
    summary: bool = False
    colour: bool = False


class Report(Protocol):
    def add(self, outcome: Outcome, kinds: Sequence[Kind]) -> None:
        """Called for each outcome that has problems, unless a summary is asked for."""

    def finish(self, tally: Tally) -> None: ...


def new_report(name: str, setting: Setting) -> Report:
    report: Report = import_module(f"{__name__}.{name}").Report(setting)
    return report


def needs_kinds(name: str, summary: bool) -> bool:
    return summary or name == "html"

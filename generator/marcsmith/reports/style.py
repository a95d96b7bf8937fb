"""What every report is given."""

from collections.abc import Callable
from typing import NamedTuple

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

"""A record while it is being mended."""

from collections.abc import Iterable
from typing import NamedTuple

from .._checks.format import Field


class Edit(NamedTuple):
    """What one repair did about one finding. The leader is written like a control field."""

    repair: str
    before: tuple[Field, ...]
    after: tuple[Field, ...]


class Draft:
    def __init__(self, leader: str | None, fields: Iterable[Field]) -> None:
        self.leader, self.fields = leader, [*fields]
        # For each field, the index of the one that it was at first. A new field has none.
        self.origins: list[int | None] = [*range(len(self.fields))]
        # For each field, the index that it had when the record was last checked, while the
        # faults that were found then still hold for it
        self.checked_as = self.origins.copy()
        self.edits: list[Edit] = []

    def insert(self, index: int, field: Field) -> None:
        self.fields.insert(index, field)
        self.origins.insert(index, None)
        self.checked_as.insert(index, None)

    def delete(self, index: int) -> None:
        del self.fields[index], self.origins[index], self.checked_as[index]

    def recast(self, index: int, field: Field) -> None:
        """Puts another field in this one's place."""
        self.fields[index], self.checked_as[index] = field, None

"""Many records at once, whose fields are still text."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import chain, count, repeat
from operator import sub
from typing import Protocol

from .._checks.format import Field
from .grouping import grouped, picked


class Record(Protocol):
    @property
    def tags(self) -> Sequence[str]: ...
    @property
    def fields(self) -> Sequence[Field]: ...


class Texts(Protocol):
    """Records, numbered from 0, whose tags have three characters each.

    A text is a field as ISO 2709 writes it, in UTF-8, with no control character but delimiters.
    """

    @property
    def leaders(self) -> Sequence[str]: ...
    @property
    def tags(self) -> Sequence[str]:
        """Those of all the records."""

    @property
    def texts(self) -> Sequence[bytes]: ...

    @property
    def starts(self) -> Sequence[int]:
        """Where each record starts among the tags and texts, and where the last one stops."""

    def record(self, number: int) -> Record:
        """It is asked for if the record has a fault. Every field that no screen clears is read."""


@lru_cache(2)
def _numbers(count: int) -> Sequence[int]:
    """A range would make each of them anew for every batch."""
    return [*range(count)]


class Fields:
    """Those of some of the records. An index is one among all the texts."""

    def __init__(self, records: Texts, numbers: Sequence[int]) -> None:
        self.records, self.texts, starts = records, records.texts, records.starts
        # The number of each field's record
        self.owners = [*chain.from_iterable(map(repeat, count(), map(sub, starts[1:], starts)))]
        tags = records.tags
        indexes = _numbers(1 << len(tags).bit_length())
        if len(numbers) < len(records.leaders):
            indexes = [*chain.from_iterable([range(starts[n], starts[n + 1]) for n in numbers])]
            tags = picked(tags, indexes)
        self.by_tag = grouped(tags, indexes)

    def column(self, indexes: Sequence[int]) -> Sequence[bytes]:
        return picked(self.texts, indexes)

    def is_data(self, index: int) -> bool:
        number = self.owners[index]
        return len(self.records.record(number).fields[index - self.records.starts[number]]) == 4

    def by_record(self, indexes: Iterable[int]) -> dict[int, list[int]]:
        """The indexes among a record's own fields."""
        found: dict[int, list[int]] = {}
        owners, starts = self.owners, self.records.starts
        for index in sorted(indexes):
            number = owners[index]
            found.setdefault(number, []).append(index - starts[number])
        return found

"""Reads a place in many fields or records at once, and narrows them to those that meet a condition.

The readings are those of `_checks`, and each distinct one is judged once, by its functions.
"""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import cache, cached_property, partial
from itertools import chain, compress, repeat
from operator import itemgetter, not_
from typing import Any
from weakref import proxy

from .._checks.conditions import answers, set_of
from .._checks.format import Format
from .._checks.places import Reading, is_own, piece_at, trusted_piece
from .._tables import LEADER, Selector, When, span
from .batch import Fields
from .grouping import picked

_codes_in = re.compile("\x1f([^\x1f]?)").findall
_head_of = itemgetter(slice(3))


class Batch:
    """The records of one format."""

    def __init__(self, format: Format, fields: Fields, numbers: Sequence[int]) -> None:
        self.format, self.fields = format, fields
        # Weakly: a cycle would keep the whole batch until a collection, which seldom comes.
        self.records = Column(proxy(self), numbers, of_records=True)
        self.columns: dict[str, Column] = {}
        lengths = self.records.lengths
        # That of every leader, if they are all alike and right
        self.leader_length = len(trusted_piece(format, LEADER, " " * max(lengths)) or "") * (
            len(lengths) == 1
        )

    def column(self, tag: str) -> "Column":
        if tag not in self.columns:
            self.columns[tag] = Column(proxy(self), self.fields.by_tag.get(tag, ()))
        return self.columns[tag]

    def owners(self, selectors: Sequence[Selector]) -> Sequence[int]:
        """The record of each field that any of them picks."""
        columns = [
            self.column(tag).meeting(when)
            for tags, when in selectors
            for tag in self.fields.by_tag.keys() & set_of(tags)
        ]
        if len(selectors) == 1:
            return [*chain.from_iterable(each.records for each in columns)]
        return picked(self.fields.owners, [*set[int]().union(*(each.rows for each in columns))])

    def by_record(self, place: str, numbers: Collection[int]) -> dict[int, Reading]:
        column, found = self.column(place[:3]), dict[int, Any]()
        column = column.keeping(map(numbers.__contains__, column.records))
        if "$" in place:
            for number, values in zip(column.records, column.read(place[3:]), strict=True):
                found[number] = found.get(number, ()) + values
            return found
        for number, value in zip(column.records, column.read(""), strict=True):
            if value is not None and number not in found:
                found[number] = trusted_piece(self.format, place, value)
        return found


class Column:
    """`rows` are the indexes of fields, or else the numbers of records, which stand for leaders."""

    def __init__(self, batch: Batch, rows: Sequence[int], of_records: bool = False) -> None:
        self.batch, self.rows, self.of_records = batch, rows, of_records
        self.readings: dict[str, Sequence[Any]] = {}
        # None for the column itself, which would be a cycle too
        self.narrower: dict[When, Column | None] = {}

    @cached_property
    def records(self) -> Sequence[int]:
        return self.rows if self.of_records else picked(self.batch.fields.owners, self.rows)

    @cached_property
    def leaders(self) -> Sequence[str]:
        return picked(self.batch.fields.records.leaders, self.records)

    @cached_property
    def encoded(self) -> Sequence[bytes]:
        return self.batch.fields.column(self.rows)

    @cached_property
    def joined(self) -> bytes:
        return b"\x1e".join(self.encoded)

    @cached_property
    def _decoded(self) -> Sequence[str]:
        return (
            self.leaders if self.of_records or not self.rows else self.joined.decode().split("\x1e")
        )

    @cached_property
    def lengths(self) -> set[int]:
        return set(map(len, self._decoded))

    @cached_property
    def texts(self) -> Sequence[str]:
        if self.of_records or 2 not in self.lengths:
            return self._decoded
        # Two characters may be a value, or indicators that no subfield follows.
        is_data = self.batch.fields.is_data
        pairs = zip(self._decoded, self.rows, strict=True)
        return [t + "\x1f" if len(t) == 2 and is_data(row) else t for t, row in pairs]

    @cached_property
    def values(self) -> Sequence[Any]:
        """The texts, with None for a data field."""
        if self.of_records or not (2 in self.lengths or b"\x1f" in self.joined):
            return self.texts
        values = [None if "\x1f" in each else each for each in self.texts]
        return values if None in values else self.texts

    def meeting(self, conditions: Iterable[When]) -> "Column":
        column = self
        for each in conditions:
            if not column.rows:
                break
            if each not in column.narrower:
                narrower = column._meeting(each)
                column.narrower[each] = None if narrower is column else narrower
            column = column.narrower[each] or column
        return column

    def _meeting(self, condition: When) -> "Column":
        met: Iterable[object]
        if condition.on == "field":
            having = set(self.batch.owners(condition.selectors))
            met = map(having.__contains__, self.records) if having else ()
        elif condition.on == "subfield":
            met = self._having(condition.values)
        else:
            return self.where(self.read(condition.on), partial(answers, condition))
        if met == ():
            return self if condition.negated else self.keeping(())
        return self.keeping(map(not_, met) if condition.negated else met)

    def _having(self, codes: Sequence[str]) -> Iterable[object]:
        marks = [each for each in _marks(codes) if each in self.joined]
        if len(marks) == 1:
            return map(bytes.__contains__, self.encoded, repeat(marks[0]))
        return map(_searcher(codes), self.encoded) if marks else ()

    def with_subfield(self, codes: Sequence[str]) -> "Column":
        return self.meeting([When("subfield", codes)])

    def where(self, readings: Sequence[Any], holds: Callable[[Any], object]) -> "Column":
        distinct = set(readings)
        wanted = set(filter(holds, distinct))
        if len(wanted) == len(distinct):
            return self
        return self.keeping(map(wanted.__contains__, readings if wanted else ()))

    def keeping(self, flags: Iterable[object]) -> "Column":
        return Column(self.batch, [*compress(self.rows, flags)], self.of_records)

    def read(self, place: str) -> Sequence[Any]:
        if place not in self.readings:
            self.readings[place] = self._read(place)
        return self.readings[place]

    def _read(self, place: str) -> Sequence[Any]:
        if place == "subfield":
            return [*map(tuple, map(_codes_in, self.texts))]
        if place.startswith(LEADER):
            if place[3:] and self.batch.leader_length >= span(place).stop:
                return [*map(itemgetter(span(place)), self.leaders)]
            return [trusted_piece(self.batch.format, place, each) for each in self.leaders]
        if not is_own(place):
            found = self.batch.by_record(place, set(self.records))
            return [*map(found.get, self.records, repeat(() if "$" in place else None))]
        if place.startswith("indicator"):
            return self._indicators(int(place[-1]) - 1)
        if place.startswith("$"):
            return [*map(tuple, map(_finder(place), self.texts))]
        if not place:
            return self.values
        if self.values is self.texts and min(self.lengths, default=0) >= span(place).stop:
            return [*map(itemgetter(span(place)), self.texts)]
        return [each and piece_at(place, each) or None for each in self.values]

    def _indicators(self, index: int) -> Sequence[str | None]:
        heads: Sequence[Any] = [*map(_head_of, self.encoded)]
        distinct = set(heads)
        if all(each.isascii() and each[2:] == b"\x1f" for each in distinct):
            return picked({each: chr(each[index]) for each in distinct}, heads)
        return [each[index] if each[2:3] == "\x1f" else None for each in self.texts]


@cache
def _marks(codes: Sequence[str]) -> list[bytes]:
    return [f"\x1f{code}".encode() for code in codes]


@cache
def _searcher(codes: Sequence[str]) -> Callable[[bytes], object]:
    return re.compile(f"\x1f[{re.escape(''.join(codes))}]".encode()).search


@cache
def _finder(place: str) -> Callable[[str], list[str]]:
    at = span(place) if place[2:] else None
    value = f"[^\x1f]{{{at.start}}}([^\x1f]{{{at.stop - at.start}}})" if at else "([^\x1f]*)"
    return re.compile(f"\x1f{re.escape(place[1])}{value}").findall

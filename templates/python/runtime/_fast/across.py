"""Screens the checks that read values, or other parts of a record, for many records at once.

Each condition narrows a column of fields or records, and is asked once for each distinct reading.
The readings are those of `_checks`, and so are the functions that judge them.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import cache, cached_property, lru_cache, partial
from itertools import compress
from operator import itemgetter
from typing import Any
from weakref import proxy

from .._checks.conditions import answers, is_on_shape, set_of
from .._checks.content import checker_of
from .._checks.format import Format
from .._checks.places import Reading, is_own, piece_at, trusted_piece
from .._checks.value_rules import VALUE_TESTS, faults_of
from .._tables import LEADER, Check, Selector, When, once_a_table, span
from .batch import Fields
from .grouping import picked

_MAX_REMEMBERED = 2048
_codes_in = re.compile("\x1f([^\x1f]?)").findall


def reads_across(check: Check) -> bool:
    """A field's shape, and the subfields that the check names, are not all that it reads."""
    return check.test in VALUE_TESTS or not all(map(is_on_shape, check.when))


class Across:
    """The records of one format in a batch."""

    def __init__(self, format: Format, fields: Fields, numbers: Sequence[int]) -> None:
        self.format, self.fields = format, fields
        # Weakly: a cycle would keep the whole batch until a collection, which seldom comes.
        self.records = Column(proxy(self), numbers, of_records=True)
        self.columns: dict[str, Column] = {}

    def column(self, tag: str) -> "Column":
        if tag not in self.columns:
            self.columns[tag] = Column(proxy(self), self.fields.by_tag.get(tag, ()))
        return self.columns[tag]

    def counts(self, selectors: Iterable[Selector]) -> Counter[int]:
        """By record, how many of its fields any of them picks."""
        indexes: set[int] = set()
        for tags, when in selectors:
            for tag in self.fields.by_tag.keys() & set_of(tags):
                indexes.update(self.column(tag).meeting(when).rows)
        return Counter(map(self.fields.record_of, indexes))

    def by_record(self, place: str) -> dict[int, Reading]:
        column, found = self.column(place[:3]), dict[int, Any]()
        if "$" in place:
            for number, values in zip(column.records, column.read(place[3:]), strict=True):
                found[number] = found.get(number, ()) + values
            return found
        for number, value in zip(column.records, column.read(""), strict=True):
            if value is not None and number not in found:
                found[number] = trusted_piece(self.format, place, value)
        return found

    def records_failing(self, check: Check) -> Sequence[int]:
        """For a check of a format."""
        numbers = self.records.meeting(check.when).rows
        if not numbers or check.test not in ("require", "forbid", "count"):
            return numbers
        if check.test == "require":
            having = [{*self.column(tag).records} for tag in check.of]
            return [*set(numbers).difference(set.intersection(*having))]
        counts = self.counts(check.selectors or [Selector(check.of)])
        most = 0 if check.test == "forbid" else check.max
        failing = set(numbers).difference(counts) if check.min else set()
        if check.min > 1 or most is not None:
            odd = {
                n
                for n, count in counts.items()
                if count < check.min or most is not None and count > most
            }
            failing |= odd.intersection(numbers)
        return [*failing]


class Column:
    """`rows` are the indexes of fields, or else the numbers of records, which stand for leaders."""

    def __init__(self, across: Across, rows: Sequence[int], of_records: bool = False) -> None:
        self.across, self.rows, self.of_records = across, rows, of_records
        self.readings: dict[str, Sequence[Any]] = {}
        # None for the column itself, which would be a cycle too
        self.narrower: dict[When, Column | None] = {}

    @cached_property
    def records(self) -> Sequence[int]:
        return self.rows if self.of_records else [*map(self.across.fields.record_of, self.rows)]

    @cached_property
    def leaders(self) -> Sequence[str]:
        return picked(self.across.fields.records.leaders, self.records)

    @cached_property
    def joined(self) -> str:
        return b"\x1e".join(self.across.fields.column(self.rows)).decode()

    @cached_property
    def texts(self) -> Sequence[str]:
        if self.of_records or not self.rows:
            return self.leaders
        texts = self.joined.split("\x1e")
        if 2 in map(len, texts):
            # Two characters may be a value, or indicators that no subfield follows.
            is_data = self.across.fields.is_data
            pairs = zip(texts, self.rows, strict=True)
            return [t + "\x1f" if len(t) == 2 and is_data(row) else t for t, row in pairs]
        return texts

    @cached_property
    def values(self) -> tuple[Sequence[Any], int]:
        """The texts, with None for a data field, and how long the shortest is at least."""
        if self.of_records or "\x1f" not in "".join(self.texts):
            return self.texts, min(map(len, self.texts), default=0)
        return [None if "\x1f" in each else each for each in self.texts], 0

    def failing(self, checks: Iterable[Check]) -> set[int]:
        """For the checks of a field. A test that is not known here holds back all it applies to."""
        found: set[int] = set()
        for check in checks:
            column = self.meeting(check.when)
            if column.rows and (judge := _judge_of(check)):
                places, fails = judge
                readings = [*map(column.read, places)]
                column = column.where(
                    [*zip(*readings, strict=True)] if places[1:] else readings[0], fails
                )
            found.update(column.rows)
        return found

    def meeting(self, conditions: Iterable[When]) -> "Column":
        column = self
        for each in conditions:
            if column.rows and each not in column.narrower:
                narrower = column._meeting(each)
                column.narrower[each] = None if narrower is column else narrower
            column = column.narrower.get(each) or column
        return column

    def _meeting(self, condition: When) -> "Column":
        if condition.on == "subfield":
            has_one = _searcher(condition.values)
            if not has_one(self.joined):
                return self if condition.negated else Column(self.across, ())
            return self.where([*map(bool, map(has_one, self.texts))], condition.negated.__ne__)
        if condition.on != "field":
            return self.where(self.read(condition.on), partial(answers, condition))
        has = self.across.counts(condition.selectors).__contains__
        return self.where([*map(has, self.records)], condition.negated.__ne__)

    def where(self, readings: Sequence[Any], holds: Callable[[Any], object]) -> "Column":
        distinct = set(readings)
        wanted = set(filter(holds, distinct))
        if len(wanted) == len(distinct):
            return self
        rows = [*compress(self.rows, map(wanted.__contains__, readings))] if wanted else []
        return Column(self.across, rows, self.of_records)

    def read(self, place: str) -> Sequence[Any]:
        if place not in self.readings:
            self.readings[place] = self._read(place)
        return self.readings[place]

    def _read(self, place: str) -> Sequence[Any]:
        if place == "subfield":
            return [*map(tuple, map(_codes_in, self.texts))]
        if place.startswith(LEADER):
            trusted = {
                each: trusted_piece(self.across.format, LEADER, " " * each)
                for each in set(map(len, self.leaders))
            }
            if place[3:] and all(trusted.values()) and min(trusted, default=0) >= span(place).stop:
                return [*map(itemgetter(span(place)), self.leaders)]
            return [trusted_piece(self.across.format, place, each) for each in self.leaders]
        if not is_own(place):
            found, absent = self.across.by_record(place), () if "$" in place else None
            return [found.get(number, absent) for number in self.records]
        if place.startswith("indicator"):
            starts, index = [*map(itemgetter(slice(3)), self.texts)], int(place[-1]) - 1
            known = {s: s[index] if s[2:] == "\x1f" else None for s in set(starts)}
            return picked(known, starts)
        if place.startswith("$"):
            if f"\x1f{place[1]}" not in self.joined:
                return [()] * len(self.rows)
            return [*map(tuple, map(_finder(place), self.texts))]
        values, shortest = self.values
        if not place:
            return values
        if shortest >= span(place).stop:
            return [*map(itemgetter(span(place)), values)]
        return [each and piece_at(place, each) or None for each in values]


@once_a_table
def _searcher(codes: Sequence[str]) -> Callable[[str], object]:
    return re.compile(f"\x1f[{re.escape(''.join(codes))}]").search


@cache
def _finder(place: str) -> Callable[[str], list[str]]:
    at = span(place) if place[2:] else None
    value = f"[^\x1f]{{{at.start}}}([^\x1f]{{{at.stop - at.start}}})" if at else "([^\x1f]*)"
    return re.compile(f"\x1f{re.escape(place[1])}{value}").findall


@once_a_table
def _judge_of(check: Check) -> tuple[Sequence[str], Callable[[Any], object]] | None:
    """The places that the test reads, and whether it may fail on what is there."""
    if check.test in VALUE_TESTS:
        places = (check.place, *check.others)

        def fails(found: Any) -> bool:
            return any(faults_of(check, *found) if check.others else faults_of(check, found))

        is_short = all("/" in each and "$" not in each for each in places)
        return places, lru_cache(_MAX_REMEMBERED)(fails) if is_short else fails
    if check.test == "fits":
        faults = checker_of(check.content).faults
        places = tuple(f"${code}" for code in check.of)
        return places, lambda found: any(map(faults, sum(found, ()) if places[1:] else found))
    named = set_of(check.of)
    if check.test == "require":
        return ("subfield",), lambda codes: not named.issubset(codes)
    if check.test in ("forbid", "count"):
        most = 0 if check.test == "forbid" else check.max

        def is_odd(codes: Sequence[str]) -> bool:
            count = sum(map(named.__contains__, codes))
            return count < check.min or (most is not None and count > most)

        return ("subfield",), is_odd
    return None

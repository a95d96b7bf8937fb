"""Screens the checks that read values, or other parts of a record, for many records at once.

A test that is not known here holds back all that it applies to.
"""

from collections import Counter
from collections.abc import Callable, Collection, Container, Iterable, Iterator, Sequence
from itertools import compress, repeat
from operator import eq, itemgetter
from typing import Any

from .._checks.conditions import hold, is_on_shape, set_of
from .._checks.content import checker_of
from .._checks.places import Places
from .._checks.value_rules import VALUE_TESTS, faults_of
from .._tables import LEADER, Check, Selector, When, once_a_table, span
from .grouping import grouped
from .narrowing import Batch, Column

_MAX_REMEMBERED = 16384


def reads_across(check: Check) -> bool:
    """A field's shape, and the subfields that the check names, are not all that it reads."""
    return check.test in VALUE_TESTS or not all(map(is_on_shape, check.when))


def records_with_a_repeat(batch: Batch) -> Iterator[int]:
    for tag in batch.fields.by_tag.keys() & batch.format.unrepeatable:
        owners = batch.column(tag).records
        if len(set(owners)) < len(owners):
            yield from compress(owners, map(eq, owners, owners[1:]))


def records_failing(batch: Batch, check: Check) -> Sequence[int]:
    """For a check of a format. Whichever leaves fewer records goes first, its test or a field."""
    records = batch.records
    if check.when and check.when[0].on == "field" and not check.when[0].negated:
        records = Column(records.batch, [*set(batch.owners(check.when[0].selectors))], True)
        when = check.when[1:]
    else:
        when = check.when
    if records.rows and check.test in ("require", "forbid", "count"):
        records = Column(records.batch, [*_miscounting(batch, check, records.rows)], True)
    return records.meeting(when).rows


def _miscounting(batch: Batch, check: Check, numbers: Sequence[int]) -> Collection[int]:
    if check.test == "require":
        return {n for tag in check.of for n in set(numbers).difference(batch.column(tag).records)}
    if check.max and not check.min and any(each.when for each in check.selectors):
        at_most = batch.owners([Selector(each.tags) for each in check.selectors])
        if len(at_most) - len(set(at_most)) < check.max:
            return ()
    owners = batch.owners(check.selectors or [Selector(check.of)])
    having, most = set(owners), 0 if check.test == "forbid" else check.max
    failing = set(numbers) - having if check.min else set()
    odd = having if most == 0 else set()
    if check.min > 1 or (most and len(owners) - len(having) >= most):
        counts = Counter(owners).items()
        odd = {n for n, count in counts if count < check.min or most is not None and count > most}
    return failing | odd.intersection(numbers) if odd else failing


class FieldChecks:
    """Those of one tag."""

    def __init__(self, checks: Sequence[Check]) -> None:
        on_positions = [each for each in checks if all(map(_is_position, _places(each)))]
        with_leader = [any(p.startswith(LEADER) for p in _places(each)) for each in on_positions]
        self.positional = [*map(_Positional, grouped(with_leader, on_positions).values())]
        self.others = [each for each in checks if each not in on_positions]
        self.ranks = {id(each): rank for rank, each in enumerate(checks)}

    def failing(self, column: Column, held_back: Container[str] = ()) -> dict[int, list[Check]]:
        """By row, the checks that it may fail, in their order.

        A field with a subfield that is `held_back` is judged in full anyway.
        """
        pairs = [pair for each in self.positional for pair in each.failing(column)]
        for check in self.others:
            if not (check.place.startswith("$") and check.place[1] in held_back):
                pairs += zip(_failing(column, check), repeat(check))
        found: dict[int, list[Check]] = {}
        for row, check in sorted(pairs, key=lambda pair: self.ranks[id(pair[1])]):
            found.setdefault(row, []).append(check)
        return found


def _places(check: Check) -> list[str]:
    return [check.place, *check.others, *(each.on for each in check.when)]


def _is_position(place: str) -> bool:
    return place.startswith(("/", f"{LEADER}/"))


def _around(places: Iterable[str]) -> Callable[[str], str] | None:
    spans = [*map(span, places)]
    return (
        itemgetter(slice(min(s.start for s in spans), max(s.stop for s in spans)))
        if spans
        else None
    )


class _Positional:
    """Checks that read a few positions, for which a whole file has few distinct values."""

    def __init__(self, checks: Sequence[Check]) -> None:
        places = [place for each in checks for place in _places(each)]
        self.checks, self.own = checks, _around(each for each in places if each[0] == "/") or str
        self.of_leader = _around(each for each in places if each[0] != "/")
        self.sound: set[object] = set()
        self.faulty: dict[object, list[Check]] = {}

    def failing(self, column: Column) -> Iterable[tuple[int, Check]]:
        if column.values is not column.texts or not column.batch.leader_length:
            return ((row, check) for check in self.checks for row in _failing(column, check))
        keys: list[object] = [*map(self.own, column.texts)]
        if self.of_leader:
            keys = [*zip(keys, map(self.of_leader, column.leaders), strict=True)]
        if len(self.sound) + len(self.faulty) > _MAX_REMEMBERED:
            self.sound, self.faulty = set(), {}
        unsound = set(keys) - self.sound
        if new := unsound.difference(self.faulty):
            rows = dict(zip(keys, range(len(keys)), strict=True))
            for key in new:
                if failed := self._failed(column, rows[key]):
                    self.faulty[key] = failed
                else:
                    self.sound.add(key)
            unsound -= self.sound
        pairs = compress(zip(column.rows, keys, strict=True), map(unsound.__contains__, keys))
        return [(row, each) for row, key in pairs for each in self.faulty[key]] if unsound else ()

    def _failed(self, column: Column, row: int) -> list[Check]:
        places, field = Places(column.batch.format, column.leaders[row], ()), (
            "",
            column.texts[row],
        )
        return [
            each
            for each in self.checks
            if hold(each.when, places, field)
            and any(faults_of(each, *[places.read(at, field) for at in (each.place, *each.others)]))
        ]


def _failing(column: Column, check: Check) -> Sequence[int]:
    # Few fields have a given subfield, and that is quickly seen.
    if check.place.startswith("$"):
        column = column.with_subfield(check.place[1])
    column = column.meeting(_fields_first(check))
    if column.rows and (judge := _judge_of(check)):
        places, fails = judge
        readings = [*map(column.read, places)]
        column = column.where([*zip(*readings, strict=True)] if places[1:] else readings[0], fails)
    return column.rows


@once_a_table
def _fields_first(check: Check) -> list[When]:
    """To know which records have a field takes no reading."""
    return sorted(check.when, key=lambda each: each.on != "field")


@once_a_table
def _judge_of(check: Check) -> tuple[Sequence[str], Callable[[Any], object]] | None:
    """The places that the test reads, and whether it may fail on what is there."""
    if check.test in VALUE_TESTS:
        places = (check.place, *check.others)
        return places, lambda found: any(faults_of(check, *(found if check.others else [found])))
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

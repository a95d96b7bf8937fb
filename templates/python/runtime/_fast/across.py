"""Screens the checks that read values, or other parts of a record, for many records at once.

A test that is not known here holds back all that it applies to.
"""

from collections import Counter
from collections.abc import Callable, Collection, Container, Iterable, Iterator, Sequence
from itertools import compress, repeat
from operator import add, eq, itemgetter
from typing import Any

from .._checks.conditions import answers, is_on_shape, set_of
from .._checks.content import checker_of
from .._checks.memo import Memo
from .._checks.places import Reading
from .._checks.value_rules import VALUE_TESTS, faults_of
from .._tables import LEADER, Check, Selector, When, once_a_table, span
from .grouping import grouped, picked
from .narrowing import Batch, Column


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


def _around(places: Iterable[str]) -> slice:
    spans = [*map(span, places)]
    return slice(min(s.start for s in spans), max(s.stop for s in spans)) if spans else slice(0, 0)


class _Positional:
    """Checks that read a few positions, for which a whole file has few distinct values.

    A key is what they read of the leader, followed by what they read of the field.
    """

    def __init__(self, checks: Sequence[Check]) -> None:
        places = {place for each in checks for place in _places(each)}
        self.checks = checks
        self.own = _around(each for each in places if each[0] == "/")
        self.of_leader = _around(each for each in places if each[0] != "/")
        self.in_key = {place: self._in_key(place) for place in places}
        self.deciding = [*{each.on for check in checks for each in check.when}]
        self.applying, self.failed = Memo(self._applying), Memo(self._failed)

    def _in_key(self, place: str) -> slice:
        shift = -self.of_leader.start
        if place[0] == "/":
            shift += self.of_leader.stop - self.own.start
        return slice(span(place).start + shift, span(place).stop + shift)

    def failing(self, column: Column) -> Iterable[tuple[int, Check]]:
        if column.values is not column.texts or column.batch.leader_length < self.of_leader.stop:
            return ((row, check) for check in self.checks for row in _failing(column, check))
        keys = map(itemgetter(self.own), column.texts)
        if self.of_leader.stop:
            keys = map(add, map(itemgetter(self.of_leader), column.leaders), keys)
        failed = picked(self.failed, [*keys])
        pairs = zip(compress(column.rows, failed), filter(None, failed), strict=True)
        return [(row, each) for row, checks in pairs for each in checks]

    def _applying(self, pieces: tuple[Reading, ...]) -> list[Check]:
        found = dict(zip(self.deciding, pieces, strict=True))
        return [c for c in self.checks if all(answers(each, found[each.on]) for each in c.when)]

    def _failed(self, key: str) -> list[Check]:
        read = {place: key[at] for place, at in self.in_key.items() if len(key) >= at.stop}.get
        return [
            each
            for each in self.applying[tuple(map(read, self.deciding))]
            if _fails(each)(tuple(map(read, (each.place, *each.others))))
        ]


@once_a_table
def _fails(check: Check) -> Callable[[tuple[Reading, ...]], bool]:
    """For a test of values, and what was read at its places."""
    return Memo[tuple[Reading, ...], bool](lambda at: any(faults_of(check, *at))).__getitem__


def _failing(column: Column, check: Check) -> Sequence[int]:
    # Few fields have a given subfield, and that is quickly seen.
    if check.place.startswith("$"):
        column = column.with_subfield(check.place[1])
    column = column.meeting(_fields_first(check))
    if column.rows and (judge := _judge_of(check)):
        places, fails = judge
        column = column.where([*zip(*map(column.read, places), strict=True)], fails)
    return column.rows


@once_a_table
def _fields_first(check: Check) -> list[When]:
    """To know which records have a field takes no reading."""
    return sorted(check.when, key=lambda each: each.on != "field")


@once_a_table
def _judge_of(check: Check) -> tuple[Sequence[str], Callable[[Any], object]] | None:
    """The places that the test reads, and whether it may fail on what is there."""
    if check.test in VALUE_TESTS:
        return (check.place, *check.others), _fails(check)
    if check.test == "fits":
        faults = checker_of(check.content).faults
        places = tuple(f"${code}" for code in check.of)
        return places, lambda found: any(map(faults, sum(found, ())))
    named = set_of(check.of)
    if check.test == "require":
        return ("subfield",), lambda found: not named.issubset(*found)
    if check.test in ("forbid", "count"):
        most = 0 if check.test == "forbid" else check.max

        def is_odd(found: tuple[Sequence[str]]) -> bool:
            count = sum(map(named.__contains__, *found))
            return count < check.min or (most is not None and count > most)

        return ("subfield",), is_odd
    return None

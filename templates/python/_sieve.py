"""Clears the sound fields of many records at once, so that the rules need look only at the rest."""

import re
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import accumulate, chain, compress, count
from operator import itemgetter, not_
from typing import Any

from ._columns import ColumnScreen
from ._control import control_checker
from ._format import Format
from ._linkage import can_be_stood_for, link_finder
from ._places import Places
from ._screens import Screen, control_screen, value_screen
from ._shapes import MAX_REMEMBERED_SUBFIELDS, MAX_SHAPES, verdict_of
from ._tables import Control, Data

# Two linked fields: the index of their record, the twin's tag, the original's, and the number
Pair = tuple[int, str, str, str]
# The screen of each value, by its index in what `_split` gives. None where the shape is at fault.
Plan = list[tuple[int, Screen]] | None

# Until a tag has been met this often, making its screen would take longer than it saves.
WORTH_A_SCREEN = 16
# Gives the indicators, then each code and its value
_split = re.compile(r"\x1f([^\x1f]?)").split


class Sieve:
    def __init__(self, format: Format, report_local: bool, conventions: bool) -> None:
        self.format, self.report_local, self.conventions = format, report_local, conventions
        self.twins = [
            (tag, link_finder(code), alone) for tag, (code, alone) in format.twins.items()
        ]
        self.screens: dict[str | None, ColumnScreen] = {}
        self.met: Counter[str | None] = Counter()
        self.plans: dict[tuple[str | None, ...], Plan] = {}

    def sift(
        self, leader: str, tags: Sequence[Sequence[str]], texts: Sequence[Sequence[bytes]]
    ) -> tuple[dict[int, list[int]], set[int]]:
        """Takes the tags and texts of records with such a leader.

        Gives the fields that may have faults, by record, and the records that may lack a partner.
        """
        places = Places(self.format, leader, ())
        # Until the end, an index counts through the fields of all the records.
        starts = [*accumulate(map(len, tags), initial=0)]
        every_text = [*chain.from_iterable(texts)]
        by_tag = defaultdict(list)
        for index, tag in enumerate(chain.from_iterable(tags)):
            by_tag[tag].append(index)
        doubtful = []
        sides: tuple[set[Pair], set[Pair]] = (set(), set())
        for tag, indexes in by_tag.items():
            # An item getter gives a tuple only for several items.
            column = itemgetter(0, *indexes)(every_text)[1:]
            for each in self._failing(tag, column, places):
                index, text, stands_for = indexes[each], column[each].decode(), None
                for twin_tag, find_link, unpaired in self.twins:
                    if not (link := find_link(text)):
                        continue
                    other, number = link.groups()
                    if tag == twin_tag:
                        stands_for = other
                    if number != unpaired and twin_tag in (tag, other):
                        original = other if tag == twin_tag else tag
                        record = bisect(starts, index) - 1
                        sides[tag == twin_tag].add((record, twin_tag, original, number))
                if not self._clears(tag, stands_for, text):
                    doubtful.append(index)
        by_record: dict[int, list[int]] = {}
        for index in sorted(doubtful):
            record = bisect(starts, index) - 1
            by_record.setdefault(record, []).append(index - starts[record])
        return by_record, {pair[0] for pair in sides[0] ^ sides[1]}

    def _failing(self, tag: str, texts: Sequence[bytes], places: Places) -> Iterable[int]:
        table = self.format.fields.get(tag)
        if isinstance(table, Control):
            if tag not in self.format.current:
                return range(len(texts))
            passes = control_screen(control_checker(tag, table), places)
            return compress(count(), map(not_, map(passes, map(bytes.decode, texts))))
        screen = self._screen(tag, table, len(texts))
        return screen.failing(texts) if screen else range(len(texts))

    def _screen(self, tag: str, table: Data | None, count: int) -> ColumnScreen | None:
        if table is None:
            is_local = tag.isascii() and tag.isalnum() and self.format.is_local(tag)
            if self.report_local or not is_local:
                return None
        elif (
            tag not in self.format.current
            or table.stands_for
            or (table.conventions and self.conventions)
        ):
            return None
        key = None if table is None else tag
        if key not in self.screens:
            self.met[key] += count
            if self.met[key] < WORTH_A_SCREEN:
                return None
            self.screens[key] = ColumnScreen(table, self.format.link_codes)
        return self.screens[key]

    def _clears(self, tag: str, stands_for: str | None, text: str) -> bool:
        """A second chance for a data field, by the verdict on its shape."""
        parts = _split(text)
        shape = (tag, stands_for, parts[0], *parts[1::2])
        try:
            plan = self.plans[shape]
        except KeyError:
            plan = self._plan(shape)
        if plan is None or "" in parts:
            return False
        for where, passes in plan:  # noqa: SIM110  # `all` takes twice as long.
            if not passes(parts[where]):
                return False
        return True

    def _plan(self, shape: tuple[Any, ...]) -> Plan:
        format = self.format
        tag, stands_for, indicators, *codes = shape
        if len(indicators) != 2 or len(codes) > MAX_REMEMBERED_SUBFIELDS:
            return None
        plan = None
        if tag not in format.twins or can_be_stood_for(format, stands_for or ""):
            verdict = verdict_of(format, (tag, indicators[0], indicators[1], (*codes,), stands_for))
            shown = (verdict.local and self.report_local) or (verdict.advice and self.conventions)
            if not (verdict.faults or shown):
                plan = [
                    (2 * index + 2, value_screen(tuple(checker for checker, _ in checks)))
                    for index, checks in verdict.checks
                ]
        if len(self.plans) >= MAX_SHAPES:
            self.plans.clear()
        self.plans[shape] = plan
        return plan


sieve_for = cache(Sieve)

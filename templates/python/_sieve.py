"""Finds the few fields of a record that need a close look."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from operator import itemgetter

from ._control import control_checker
from ._format import Format
from ._linkage import can_be_stood_for, link_finder
from ._places import Places
from ._record_rules import record_rule_faults
from ._screens import (
    DELIMITER,
    Screen,
    control_screen,
    data_screen,
    local_screen,
    never,
    value_screen,
)
from ._shapes import MAX_REMEMBERED_SUBFIELDS, MAX_SHAPES, verdict_of
from ._tables import LEADER, Control, span

_MAX_LEADER_KINDS = 64
_MAX_TAGS = 2000
_MAX_REMEMBERED_TAGS = 48

# An empty subfield shows as an empty code, which no shape allows.
_codes = re.compile(r"\x1f([^\x1f](?=[^\x1f])|)").findall


class Screens(dict[str, Screen]):
    """By tag, the screens for the records whose leaders meet the same conditions."""

    def __init__(self, sieve: "Sieve", leader: str) -> None:
        self.sieve, self.places = sieve, Places(sieve.format, leader, ())
        self.leader = control_screen(control_checker(LEADER, sieve.format.leader), self.places)

    def __missing__(self, tag: str) -> Screen:
        if len(self) >= _MAX_TAGS:
            self.clear()
        sieve, format = self.sieve, self.sieve.format
        table = format.fields.get(tag)
        screen: Screen = never
        if table is None:
            if tag.isascii() and tag.isalnum() and format.is_local(tag) and not sieve.report_local:
                screen = local_screen(format.link_codes)
        elif tag in format.current:
            if isinstance(table, Control):
                screen = control_screen(control_checker(tag, table), self.places)
            elif not (sieve.conventions and table.conventions):
                screen = sieve.data_screen(tag)
        self[tag] = screen
        return screen


class Sieve:
    def __init__(self, format: Format, report_local: bool, conventions: bool) -> None:
        self.format, self.report_local, self.conventions = format, report_local, conventions
        controls = [each for each in format.fields.values() if isinstance(each, Control)]
        of_variants = {c.on for each in controls for v in each.variants.values() for c in v.when}
        of_rules = [condition for rule, _ in format.rules for condition in rule.when]
        places = sorted(of_variants | {c.on for c in of_rules})
        self.leader_kind = itemgetter(slice(0), *(span(on) for on in places if on[:3] == LEADER))
        self.rule_places = sorted({c.on for c in of_rules if "/" in c.on})
        # The tags whose presence or number matters to the record
        self.counted = format.unrepeatable.union(
            format.required,
            *(named for _, named in format.rules),
            *(c.values for c in of_rules if c.on == "field"),
        )
        self.by_leader: dict[object, Screens] = {}
        self.sound_tags: set[tuple[str | None, ...]] = set()
        self.data_screens: dict[str, Screen] = {}
        self.value_screens = lru_cache(MAX_SHAPES)(self._value_screens)

    def screens(self, leader: str) -> Screens:
        kind = self.leader_kind(leader)
        screens = self.by_leader.get(kind)
        if screens is None:
            if len(self.by_leader) >= _MAX_LEADER_KINDS:
                self.by_leader.clear()
            screens = self.by_leader[kind] = Screens(self, leader)
        return screens

    def data_screen(self, tag: str) -> Screen:
        if tag not in self.data_screens:
            table = self.format.fields[tag]
            assert not isinstance(table, Control)
            self.data_screens[tag] = data_screen(table, self.format.link_codes)
        return self.data_screens[tag]

    def has_sound_tags(self, tags: Sequence[str], places: Places) -> bool:
        counted = [*filter(self.counted.__contains__, tags)]
        key = (*map(places.__getitem__, self.rule_places), *counted)
        if key in self.sound_tags:
            return True
        if len(counted) > _MAX_REMEMBERED_TAGS or record_rule_faults(self.format, counted, places):
            return False
        if len(self.sound_tags) >= MAX_SHAPES:
            self.sound_tags.clear()
        self.sound_tags.add(key)
        return True

    def clears(self, tag: str, text: str) -> bool:
        """A second chance for a data field that its screen failed, by the verdict on its shape."""
        parts = text.split(DELIMITER)
        if len(parts[0]) != 2 or len(parts) > MAX_REMEMBERED_SUBFIELDS:
            return False
        stands_for = None
        if tag in self.format.twins:
            link = link_finder(self.format.twins[tag][0])(text)
            stands_for = link and link[1]
        screens = self.value_screens(tag, parts[0], stands_for, *_codes(text))
        if screens is None:
            return False
        for index, screen in screens:  # noqa: SIM110  # `all` takes twice as long.
            if not screen(parts[index][1:]):
                return False
        return True

    def _value_screens(
        self, tag: str, indicators: str, stands_for: str | None, *codes: str
    ) -> list[tuple[int, Screen]] | None:
        """By subfield, from 1. None where the shape itself gives something to say."""
        if tag in self.format.twins and not can_be_stood_for(self.format, stands_for or ""):
            return None
        verdict = verdict_of(self.format, (tag, indicators[0], indicators[1], codes, stands_for))
        if (
            verdict.faults
            or (verdict.local and self.report_local)
            or (verdict.advice and self.conventions)
        ):
            return None
        return [
            (index + 1, value_screen(tuple(checker for checker, _ in checks)))
            for index, checks in verdict.checks
        ]


sieve_for = cache(Sieve)

"""Clears the sound fields of many records at once, so that the rules need look only at the rest."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import compress, filterfalse, repeat
from typing import cast

from .._checks.alternates import as_alternate, can_be_stood_for
from .._checks.control import control_checker
from .._checks.fault import NOTICE
from .._checks.format import Format
from .._checks.shapes import tag_fault
from .._tables import Check, Control, Data
from .across import FieldChecks, reads_across
from .columns import ColumnScreen
from .control_columns import uncleared_controls
from .conventions import departing
from .grouping import grouped, picked
from .links import links_in
from .narrowing import Batch, Column

# Until a tag has been met this often, making its screen would take longer than it saves.
WORTH_A_SCREEN = 48


class Screens:
    def __init__(self, format: Format, report_local: bool, conventions: bool) -> None:
        self.format, self.report_local, self.conventions = format, report_local, conventions
        # By tag and, for an alternate, the tag that it stands for. Local fields share one.
        self.screens: dict[tuple[str | None, str | None], ColumnScreen] = {}
        self.met: Counter[tuple[str | None, str | None]] = Counter()
        self.across: dict[tuple[str | None, str | None], FieldChecks] = {}

    def wanted(self, checks: Iterable[Check]) -> list[Check]:
        """Without the notices, where nobody will see them."""
        notices = self.conventions or self.format.regradings
        return [each for each in checks if notices or each.severity != NOTICE]

    def screen(
        self, batch: Batch
    ) -> tuple[dict[int, list[int]], set[int], dict[int, Sequence[Check]]]:
        """The fields that may have faults, by record; the records that may lack a partner; and by
        the index of a control field, the checks that it may fail."""
        format, fields = self.format, batch.fields
        uncleared: list[int] = []
        local: list[int] = []
        suspected: dict[int, Sequence[Check]] = {}
        linked: dict[str, list[int]] = {}
        for tag, indexes in fields.by_tag.items():
            table = format.fields.get(tag)
            if table is None and self._is_unreported(tag):
                local += indexes
            elif tag not in format.current:
                uncleared += indexes
                suspected |= (
                    dict.fromkeys(indexes, table.checks) if isinstance(table, Control) else {}
                )
                linked[tag] = indexes
            elif isinstance(table, Control):
                column = batch.column(tag)
                rows = uncleared_controls(format, control_checker(table, tag), column)
                uncleared += map(indexes.__getitem__, rows)
                suspected |= self.of_control(tag).failing(column)
            elif tag not in format.alternates:
                failing, linked[tag] = self._screen(batch, indexes, tag)
                uncleared += failing
        uncleared += self._screen(batch, local)[0]
        unpaired: set[int] = set()
        for tag in format.alternates:
            alternates, lone = self._screen_alternates(batch, tag, linked)
            uncleared += alternates
            unpaired |= lone
        return fields.by_record({*uncleared, *suspected}), unpaired, suspected

    def of_control(self, tag: str) -> FieldChecks:
        if (tag, None) not in self.across:
            self.across[tag, None] = FieldChecks(self.wanted(self.format.fields[tag].checks))
        return self.across[tag, None]

    def _is_unreported(self, tag: str) -> bool:
        found = tag_fault(self.format, tag)
        return found is not None and found.kind == "local-field" and not self.report_local

    def _screen_alternates(
        self, batch: Batch, tag: str, linked: dict[str, list[int]]
    ) -> tuple[set[int], set[int]]:
        """The alternates that it does not clear, and the records in which a link has no answer."""
        code, alone = self.format.alternates[tag]
        fields = batch.fields
        indexes = fields.by_tag.get(tag, [])
        uncleared = set(indexes)
        # Each side has the record, the tag of the original, and the number.
        alternates: set[tuple[int, bytes, bytes]] = set()
        originals: set[tuple[int, bytes, bytes]] = set()
        if indexes:
            tags, numbers = links_in(code, batch.column(tag).encoded)
            alternates.update(zip(batch.column(tag).records, tags, numbers, strict=True))
            for other, alike in grouped(tags, indexes).items():
                if tag in self.format.current and can_be_stood_for(self.format, other.decode()):
                    uncleared.difference_update(alike)
                    uncleared.update(self._screen(batch, alike, tag, other.decode())[0])
        for original, alike in linked.items():
            if alike:
                tags, numbers = links_in(code, fields.column(alike))
                links = zip(picked(fields.owners, alike), repeat(original.encode()), numbers)
                originals.update(compress(links, map(tag.encode().__eq__, tags)))
        lone = alternates ^ originals
        return uncleared, {record for record, _, n in lone if n.decode() not in ("", alone)}

    def _screen(
        self,
        batch: Batch,
        indexes: list[int],
        tag: str | None = None,
        stands_for: str | None = None,
    ) -> tuple[list[int], list[int]]:
        """Of data fields, those that it does not clear, and those that may have a link."""
        if not indexes:
            return [], []
        column = batch.column(tag) if tag and not stands_for else Column(batch, indexes)
        texts = column.encoded
        screen = self.screens.get((tag, stands_for)) or self._new_screen(tag, stands_for, texts)
        if screen is None:
            return indexes, indexes
        uncleared, linked = screen.screen(texts)
        failing = [*map(indexes.__getitem__, uncleared)]
        failing += self.across[tag, stands_for].failing(column, screen.waiting)
        if self.conventions and screen.table:
            failing += departing(column, screen.table.conventions)
        return failing, [*map(indexes.__getitem__, linked)]

    def _new_screen(
        self, tag: str | None, stands_for: str | None, texts: Sequence[bytes]
    ) -> ColumnScreen | None:
        format, key = self.format, (tag, stands_for)
        self.met[key] += len(texts)
        if self.met[key] < WORTH_A_SCREEN:
            return None
        table = self._table(tag, stands_for) if tag else None
        checks = self.wanted(table.checks if table else ())
        self.across[key] = FieldChecks([*filter(reads_across, checks)])
        table = table and table._replace(checks=tuple(filterfalse(reads_across, checks)))
        read = [each.place[1] for each in checks if each.place.startswith("$")]
        local = None if self.report_local else format.summary
        link_codes = format.link_codes if table else frozenset()
        self.screens[key] = ColumnScreen(table, local, link_codes, texts, read)
        return self.screens[key]

    def _table(self, tag: str, stands_for: str | None) -> Data:
        if stands_for is None:
            return cast(Data, self.format.fields[tag])
        return as_alternate(self.format, tag, stands_for)


screens_for = cache(Screens)

"""The fast path: checks many records at once, while their fields are still text."""

from collections import defaultdict
from functools import cache
from itertools import count, filterfalse

from .._checks.alternates import partner_faults
from .._checks.control import control_checker
from .._checks.fault import Fault
from .._checks.fields import control_field_faults, data_field_faults
from .._checks.format import Format, formats_of, load_format
from .._checks.lookalikes import has_sign
from .._checks.places import Places
from .._checks.record_rules import duplicate_faults, record_rule_faults
from .._checks.records import check_record, leader_faults, placed
from .._checks.shapes import MAX_SHAPES
from .._tables import LEADER, Check
from .across import Across
from .batch import Fields, Texts
from .control_columns import uncleared_controls
from .grouping import grouped, picked
from .screening import Screens, screens_for
from .values import WHOLE

_MAX_REMEMBERED_LENGTH = 200


def check_texts(
    records: Texts, format: str | None, report_local: bool, conventions: bool
) -> dict[int, list[Fault]]:
    """What `check_record` would find, by the number of each record in which it finds anything."""
    names = [format] * len(records.leaders) if format else formats_of(records.leaders)
    found: dict[int, list[Fault]] = {}
    for name, numbers in grouped(names, count()).items():
        if name is None:
            for number in numbers:
                fields = [*records.record(number).fields]
                found[number] = check_record(records.leaders[number], fields)
        else:
            found |= _check_format(load_format(name), records, numbers, report_local, conventions)
    return found


def _check_format(
    format: Format, records: Texts, numbers: list[int], report_local: bool, conventions: bool
) -> dict[int, list[Fault]]:
    conventions = conventions or format.raises_notices
    screens, across = screens_for(format, report_local, conventions), Across(
        format, Fields(records, numbers), numbers
    )
    uncleared, unpaired = screens.screen(across)
    tag_memory = _tags_for(format)
    # By record, the checks of the format that it may fail, apart from those on its tags alone
    failing: dict[int, set[int]] = {
        number: set() for number in tag_memory.unsound(records, numbers)
    }
    for check in screens.wanted(filterfalse(_reads_tags_alone, format.checks)):
        for number in across.records_failing(check):
            failing.setdefault(number, set()).add(id(check))
    faults = _leader_faults(screens, across)
    alike = _with_a_text_twice(records, numbers) if conventions else set()
    for number in {*failing, *uncleared, *unpaired, *alike}:
        record = records.record(number)
        tags, fields = record.tags, record.fields
        places = Places(format, records.leaders[number], fields, tags)
        found = [*faults.pop(number, ())]
        for index in uncleared.get(number, ()):
            field = fields[index]
            if len(field) == 4:
                own = data_field_faults(format, field, places, report_local, conventions)[0]
            else:
                own = control_field_faults(format, field[0], field[1] or "", places)
            for each in own:
                found.append(each.in_field(index))
        if number in failing:
            wanted = failing[number] | tag_memory.ids
            found += record_rule_faults(
                format, [c for c in format.checks if id(c) in wanted], places
            )
        if number in alike:
            found += duplicate_faults(format, fields, range(len(tags)))
        if number in unpaired:
            found += partner_faults(format, fields, found)
        if found:
            faults[number] = placed(found, format.name, tags, report_local)
    return faults


def _with_a_text_twice(records: Texts, numbers: list[int]) -> set[int]:
    texts, tags, starts = records.texts, records.tags, records.starts
    spans = ((number, starts[number], starts[number + 1]) for number in numbers)
    return {
        number
        for number, start, stop in spans
        if len(set(texts[start:stop])) < stop - start
        and len(set(zip(tags[start:stop], texts[start:stop], strict=True))) < stop - start
    }


def _leader_faults(screens: Screens, across: Across) -> dict[int, list[Fault]]:
    """A whole file often has one local code in its leaders, and so the same fault."""
    format, records = across.format, across.fields.records
    numbers, leaders = across.records.rows, across.records.leaders
    uncleared_at = uncleared_controls(
        format, control_checker(format.leader, LEADER), leaders, leaders
    )
    if failing := across.records.failing(screens.wanted(format.leader.checks)):
        uncleared_at |= {row: WHOLE for row, number in enumerate(numbers) if number in failing}
    faults = {}
    for pieces, rows in grouped([*uncleared_at.values()], uncleared_at).items():
        # With signs for blanks, its rules read another leader than the screens did.
        alike = pieces != WHOLE and not (format.leader.checks and any(map(has_sign, pieces)))
        found = None
        for row in rows:
            record = records.record(numbers[row])
            if found is None or not alike:
                places = Places(format, leaders[row], record.fields, record.tags)
                found = placed(leader_faults(format, leaders[row], places), format.name, ())
            faults[numbers[row]] = found
    return faults


def _reads_tags_alone(check: Check) -> bool:
    return check.test in ("require", "forbid", "count") and not (check.when or check.selectors)


class _Tags:
    """Remembers the sequences that pass the checks on tags alone, of the tags that those concern."""

    def __init__(self, format: Format) -> None:
        self.format = format
        self.checks = [*filter(_reads_tags_alone, format.checks)]
        self.ids = set(map(id, self.checks))
        concerned = format.unrepeatable.union(*(each.of for each in self.checks))
        self.concerned = {tag: tag for tag in concerned}
        self.sound: set[str] = set()

    def unsound(self, records: Texts, numbers: list[int]) -> set[int]:
        found, starts = set(), records.starts
        concerned = picked(defaultdict(str, self.concerned), records.tags)
        for number in numbers:
            sequence = "".join(concerned[starts[number] : starts[number + 1]])
            if sequence in self.sound:
                continue
            tags = records.tags[starts[number] : starts[number + 1]]
            if record_rule_faults(self.format, self.checks, Places(self.format, None, (), tags)):
                found.add(number)
            elif len(sequence) <= _MAX_REMEMBERED_LENGTH:
                if len(self.sound) >= MAX_SHAPES:
                    self.sound.clear()
                self.sound.add(sequence)
        return found


_tags_for = cache(_Tags)

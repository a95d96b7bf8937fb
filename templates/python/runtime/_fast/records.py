"""The fast path: checks many records at once, while their fields are still text."""

from collections import defaultdict
from functools import cache
from itertools import count

from .._checks.alternates import partner_faults
from .._checks.control import control_checker
from .._checks.fault import Fault
from .._checks.fields import control_field_faults, data_field_faults
from .._checks.format import Format, formats_of, load_format
from .._checks.places import Places
from .._checks.record_rules import record_rule_faults
from .._checks.records import check_record, leader_faults, placed
from .._checks.shapes import MAX_SHAPES
from .._tables import LEADER
from .batch import Fields, Texts
from .control_columns import uncleared_controls
from .grouping import grouped, picked
from .screening import screens_for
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
    uncleared, unpaired = screens_for(format, report_local, conventions).screen(
        Fields(records, numbers)
    )
    odd_tags = _tags_for(format).unsound(records, numbers)
    faults = _leader_faults(format, records, numbers)
    for number in odd_tags.union(uncleared, unpaired):
        record = records.record(number)
        tags, fields = record.tags, record.fields
        places = Places(format, records.leaders[number], fields)
        found = [*faults.pop(number, ())]
        for index in uncleared.get(number, ()):
            field = fields[index]
            if len(field) == 4:
                own = data_field_faults(format, field, places, report_local, conventions)[0]
            else:
                own = control_field_faults(format, field[0], field[1] or "", places)
            for each in own:
                found.append(each.in_field(index))
        if number in odd_tags:
            found += record_rule_faults(format, tags, places)
        if number in unpaired:
            found += partner_faults(format, fields, found)
        if found:
            faults[number] = placed(found, format.name, tags, report_local)
    return faults


def _leader_faults(format: Format, records: Texts, numbers: list[int]) -> dict[int, list[Fault]]:
    """A whole file often has one local code in its leaders, and so the same fault."""
    leaders = picked(records.leaders, numbers)
    uncleared_at = uncleared_controls(
        format, control_checker(format.leader, LEADER), leaders, leaders
    )
    faults = {}
    for pieces, rows in grouped([*uncleared_at.values()], uncleared_at).items():
        found = None
        for row in rows:
            record = records.record(numbers[row])
            if found is None or pieces == WHOLE:
                places = Places(format, leaders[row], record.fields)
                found = placed(leader_faults(format, leaders[row], places), format.name, ())
            faults[numbers[row]] = found
    return faults


class _Tags:
    """Remembers the sequences that satisfy a format's rules, of the tags that those concern."""

    def __init__(self, format: Format) -> None:
        self.format = format
        conditions = [condition for check, _ in format.checks for condition in check.when]
        self.places = sorted({each.on for each in conditions if "/" in each.on})
        concerned = format.unrepeatable.union(
            *(named for _, named in format.checks),
            *(each.values for each in conditions if each.on == "field"),
        )
        self.concerned = {tag: tag for tag in concerned}
        self.sound: set[object] = set()
        # A check that is not known here may read anything, so that nothing can be remembered.
        self.remembers = all(
            check.test in ("require", "forbid", "count") for check, _ in format.checks
        ) and all(each.on == "field" or each.on in self.places for each in conditions)

    def unsound(self, records: Texts, numbers: list[int]) -> set[int]:
        found, starts = set(), records.starts
        concerned = picked(defaultdict(str, self.concerned), records.tags)
        for number in numbers:
            sequence = "".join(concerned[starts[number] : starts[number + 1]])
            if sequence in self.sound:
                continue
            record = records.record(number)
            places = Places(self.format, records.leaders[number], record.fields)
            key = (sequence, *[places[on] for on in self.places]) if self.places else sequence
            if key in self.sound:
                continue
            if record_rule_faults(self.format, record.tags, places):
                found.add(number)
            elif self.remembers and len(sequence) <= _MAX_REMEMBERED_LENGTH:
                if len(self.sound) >= MAX_SHAPES:
                    self.sound.clear()
                self.sound.add(key)
        return found


_tags_for = cache(_Tags)

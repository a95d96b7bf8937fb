"""The fast path: checks many records at once, while their fields are still text."""

from itertools import count

from .._checks.alternates import partner_faults
from .._checks.control import control_checker
from .._checks.fault import Fault
from .._checks.fields import control_field_faults, data_field_faults
from .._checks.format import Format, formats_of, load_format
from .._checks.lookalikes import has_sign
from .._checks.places import Places
from .._checks.record_rules import duplicate_faults, record_rule_faults
from .._checks.records import check_record, leader_faults, placed
from .._tables import LEADER, Check
from .across import records_failing, records_with_a_repeat
from .batch import Fields, Texts
from .control_columns import uncleared_controls
from .grouping import grouped
from .narrowing import Batch
from .screening import Screens, screens_for
from .values import WHOLE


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
    screens = screens_for(format, report_local, conventions)
    batch = Batch(format, Fields(records, numbers), numbers)
    uncleared, unpaired, suspected = screens.screen(batch)
    # By record, the checks of the format that it may fail
    failing: dict[int, list[Check]] = {number: [] for number in records_with_a_repeat(batch)}
    for check in screens.wanted(format.checks):
        for number in records_failing(batch, check):
            failing.setdefault(number, []).append(check)
    faults = _leader_faults(screens, batch)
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
                checks = suspected.get(records.starts[number] + index, ())
                own = control_field_faults(format, field[0], field[1] or "", places, None, checks)
            for each in own:
                found.append(each.in_field(index))
        if number in failing:
            found += record_rule_faults(format, failing[number], places)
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


def _leader_faults(screens: Screens, batch: Batch) -> dict[int, list[Fault]]:
    """A whole file often has one local code in its leaders, and so the same fault."""
    format, records = batch.format, batch.fields.records
    numbers, leaders = batch.records.rows, batch.records.leaders
    uncleared_at = uncleared_controls(format, control_checker(format.leader, LEADER), batch.records)
    if failing := screens.of_control(LEADER).failing(batch.records):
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

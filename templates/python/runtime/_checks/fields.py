"""Checks one field. Its faults do not yet say which field that is."""

from collections.abc import Sequence

from .._tables import Control
from .alternates import link_fault, stood_for
from .content import empty_fault
from .control import control_checker
from .conventions import convention_faults
from .fault import ERROR, Fault, fault, has_error
from .format import Format, Subfields
from .places import Places
from .shapes import JUDGEMENTS, Judgement, judgement_of, tag_fault


def control_field_faults(
    format: Format, tag: str, value: str, places: Places, variant: str | None = None
) -> list[Fault]:
    table = format.fields.get(tag)
    on_tag = None if tag in format.current else tag_fault(format, tag)
    found = [on_tag] if on_tag else []
    if on_tag and on_tag.severity == ERROR:
        return found
    if table is None:
        return found if value else [*found, empty_fault([])]
    if not isinstance(table, Control):
        return [fault("data-expected", value=value)]
    return found + control_checker(table, tag).faults(value, places, variant)


def data_field_faults(
    format: Format,
    field: tuple[str, str | None, str | None, Subfields],
    places: Places,
    report_local: bool,
    conventions: bool = True,
) -> tuple[list[Fault], bool]:
    """The faults, and whether the field may be linked to another."""
    tag, first, second, subfields = field
    # `zip` takes twice as long with a keyword, and this runs for every field.
    codes, values = zip(*subfields) if subfields else ((), ())  # noqa: B905
    alternate = tag in format.alternates
    stands_for = stood_for(format, tag, subfields) if alternate else None
    shape = (format, tag, first, second, codes, stands_for)
    judgement = JUDGEMENTS.get(shape) or judgement_of(shape)
    found = [*judgement.faults]
    if report_local:
        found += judgement.local
    if judgement.contents or "" in values:
        found += value_faults(judgement, codes, values)
    if conventions and judgement.conventions and not (found and (has_error(found) or "" in values)):
        found += convention_faults(judgement.conventions, codes, values, places)
    if alternate:
        link = format.alternates[tag][0]
        if stands_for:
            found = [f if f.subfield == link else f._replace(stands_for=stands_for) for f in found]
        elif not has_error([each for each in found if each.subfield == link]):
            found += link_fault(format, tag, subfields)
    return found, judgement.linked


def value_faults(judgement: Judgement, codes: Sequence[str], values: Sequence[str]) -> list[Fault]:
    # By subfield index, its faults and the rule that they come from
    by_index: dict[int, tuple[list[Fault], str | None]] = {}
    for index, contents in judgement.contents:
        for checker, origin in contents:
            if found := checker.faults(values[index]):
                wrong = has_error(found)
                # Two warnings on a value are one fault; an error says more than a warning.
                if wrong or index not in by_index:
                    by_index[index] = found, origin
                if wrong:
                    break
    if "" in values:
        for index, value in enumerate(values):
            if not value and index not in judgement.rejected:
                by_index[index] = [empty_fault(by_index.get(index, ([], None))[0])], None
    return [
        each._replace(subfield=codes[index], subfield_index=index, origin=origin)
        for index, (found, origin) in by_index.items()
        for each in found
    ]

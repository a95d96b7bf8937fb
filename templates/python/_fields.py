"""Checks one field. Its faults do not yet say which field that is."""

from collections.abc import Sequence

from ._content import empty_fault
from ._control import control_checker
from ._conventions import convention_faults
from ._fault import ERROR, Fault, fault, has_error
from ._format import Format, Subfields
from ._linkage import link_fault, stood_for
from ._places import Places
from ._shapes import Verdict, tag_fault, verdict_of
from ._tables import Control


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
    return found + control_checker(tag, table).faults(value, places, variant)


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
    twin = tag in format.twins
    stands_for = stood_for(format, tag, subfields) if twin else None
    shape = (tag, first, second, codes, stands_for)
    verdict = format.verdicts.get(shape) or verdict_of(format, shape)
    found = [*verdict.faults]
    if report_local:
        found += verdict.local
    if verdict.checks or "" in values:
        found += value_faults(verdict, codes, values)
    if conventions and verdict.advice and not (found and (has_error(found) or "" in values)):
        found += convention_faults(verdict.advice, codes, values, places)
    if twin:
        link = format.twins[tag][0]
        if stands_for:
            found = [f if f.subfield == link else f._replace(stands_for=stands_for) for f in found]
        elif not has_error([each for each in found if each.subfield == link]):
            found += link_fault(format, tag, subfields)
    return found, verdict.linked


def value_faults(verdict: Verdict, codes: Sequence[str], values: Sequence[str]) -> list[Fault]:
    # By subfield index, its faults and the rule that they come from
    by_index: dict[int, tuple[list[Fault], str | None]] = {}
    for index, checks in verdict.checks:
        for checker, origin in checks:
            if found := checker.faults(values[index]):
                wrong = has_error(found)
                # Two warnings on a value are one fault; an error says more than a warning.
                if wrong or index not in by_index:
                    by_index[index] = found, origin
                if wrong:
                    break
    if "" in values:
        for index, value in enumerate(values):
            if not value and index not in verdict.rejected:
                by_index[index] = [empty_fault(by_index.get(index, ([], None))[0])], None
    return [
        each._replace(subfield=codes[index], subfield_index=index, origin=origin)
        for index, (found, origin) in by_index.items()
        for each in found
    ]

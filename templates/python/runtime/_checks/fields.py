"""Checks one field. Its faults do not yet say which field that is."""

from collections.abc import Sequence

from .._tables import Check, Control
from .alternates import link_fault, stood_for
from .conditions import hold
from .content import empty_fault
from .control import control_checker
from .conventions import convention_faults
from .fault import ERROR, NOTICE, Fault, breach, fault, has_error
from .format import Format, Subfields
from .lookalikes import AS_BLANKS, has_sign
from .places import Places
from .shapes import JUDGEMENTS, Judgement, Shape, judgement_of, tag_fault
from .value_rules import value_rule_faults

_SIGN_RULES = ("undefinedCode", "patternMismatch")


def control_field_faults(
    format: Format,
    tag: str,
    value: str,
    places: Places,
    variant: str | None = None,
    suspected: Sequence[Check] | None = None,
) -> list[Fault]:
    """`suspected` are the only checks that the value may fail as it stands, if those are known."""
    table = format.fields.get(tag)
    on_tag = None if tag in format.current else tag_fault(format, tag)
    found = [on_tag] if on_tag else []
    if on_tag and on_tag.severity == ERROR:
        return found
    if table is None:
        return found if value else [*found, empty_fault([])]
    if not isinstance(table, Control):
        return [fault("data-expected", value=value)]
    return found + control_value_faults(table, tag, value, places, variant, suspected)


def control_value_faults(
    table: Control,
    tag: str,
    value: str,
    places: Places,
    variant: str | None = None,
    suspected: Sequence[Check] | None = None,
) -> list[Fault]:
    checker = control_checker(table, tag)
    found = checker.faults(value, places, variant)
    signed = [f for f in found if f.position and has_sign(f.value or "")] if found else ()
    # Where a profile grades such faults, one that is mild must not stand for one that is not.
    if signed and not any(each.rule in _SIGN_RULES for each in places.format.regradings):
        as_blanks = value.translate(AS_BLANKS)
        left = checker.faults(as_blanks, places, variant)
        if cured := [f for f in signed if f.position not in {each.position for each in left}]:
            first = min(cured, key=lambda each: each.severity != ERROR)
            value, found = as_blanks, [_for_all_signs(first, len(signed)), *left]
            suspected = None
    possible = checker.possible_checks[value] if suspected is None and table.checks else suspected
    if checks := [each for each in possible or () if hold(each.when, places, (tag, value))]:
        found = found + value_rule_faults(checks, (tag, value), places, found)
    return found


def _for_all_signs(first: Fault, count: int) -> Fault:
    return first._replace(kind="signs-for-blanks", details={"count": count} if count > 1 else None)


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
    shape: Shape = (format, tag, first, second, codes, stands_for, ())
    judgement = JUDGEMENTS.get(shape) or judgement_of(shape)
    if judgement.pending and (
        met := [n for n, when in judgement.pending if hold(when, places, field)]
    ):
        shape = (*shape[:-1], tuple(met))
        judgement = JUDGEMENTS.get(shape) or judgement_of(shape)
    found = [*judgement.faults]
    if report_local:
        found += judgement.local
    if judgement.contents or "" in values:
        found += value_faults(judgement, codes, values)
    if judgement.value_checks:
        own = value_rule_faults(judgement.value_checks, field, places, found)
        own = [each for each in own if each.subfield_index not in judgement.rejected]
        # A rule that knows what went wrong in an obsolete subfield says more than that it is obsolete.
        told = {
            each.subfield_index for each in own if each.severity != NOTICE and not format.regradings
        }
        found = [
            f for f in found if f.kind != "obsolete-subfield" or f.subfield_index not in told
        ] + own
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
    by_index: dict[int, list[Fault]] = {}
    for index, contents in judgement.contents:
        for checker, check in contents:
            if found := checker.faults(values[index]):
                found = [breach(check, each) for each in found] if check else found
                wrong = has_error(found)
                # Two warnings on a value are one fault; an error says more than a warning.
                if wrong or index not in by_index:
                    by_index[index] = found
                if wrong:
                    break
    if "" in values:
        for index, value in enumerate(values):
            if not value and index not in judgement.rejected:
                by_index[index] = [empty_fault(by_index.get(index, []))]
    return [
        each._replace(subfield=codes[index], subfield_index=index)
        for index, found in by_index.items()
        for each in found
    ]

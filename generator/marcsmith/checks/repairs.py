"""Which findings each repair answers, wherever in the schema it is written."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from marcsmith.checks.conditions import When
from marcsmith.checks.kinds import KINDS
from marcsmith.checks.lowering import conditions
from marcsmith.spec.accepted import retired_codes
from marcsmith.spec.model import (
    Code,
    CodeList,
    Content,
    Element,
    Field,
    Format,
    Indicator,
    Place,
    Position,
    Repair,
    Schema,
)
from marcsmith.support.identity import once_for_each


@dataclass(frozen=True, slots=True)
class Trigger:
    """The findings that set a repair off. What is empty matches any."""

    repair: Repair
    rules: tuple[str, ...] = ()
    tag: str = ""
    indicator: int = 0
    subfield: str = ""
    position: str = ""
    # The variant or the rule that found it, as `Check.id` and the label files name it
    origin: str = ""
    codelist: str = ""
    values: tuple[str, ...] = ()
    when: tuple[When, ...] = ()
    # Only a repair that was written for notices answers one.
    on_notices: bool = False


def triggers(schema: Schema, format: Format) -> list[Trigger]:
    """The first that fits a finding is taken, so a profile's come before the standard's."""
    found = [each for field in format.by_tag.values() for each in _remembered(field)]
    for name, codelist in schema.codelists.items():
        for code in _mended_codes(codelist):
            found += _of_code(code, code.values, None, codelist=name)
    return found + [*_of_rules(format, None), *_listed(format.repairs, None)]


def triggers_by_name(schema: Schema) -> dict[str, list[Trigger]]:
    found: dict[str, list[Trigger]] = {}
    for format in schema.formats.values():
        for each in triggers(schema, format):
            found.setdefault(each.repair.name, []).append(each)
    return dict(sorted(found.items()))


@once_for_each
def _remembered(field: Field) -> list[Trigger]:
    """Lint and the target ask several times, and profiles share the fields that they leave alone."""
    return [*_of_field(field)]


@once_for_each
def _mended_codes(codelist: CodeList) -> list[Code]:
    return [*filter(_is_mended, codelist.codes)]


def _of_field(field: Field) -> Iterator[Trigger]:
    yield from _listed(field.repairs, field)
    yield from _of_rules(field, field)
    yield from _of_obsolete(field, field, "deprecatedField")
    yield from _of_content(field.content, field)
    for variant in field.variants:
        yield from _of_content(variant.content, field, origin=f"variant {variant.name}")
    for indicator in filter(_has_mended_code, field.indicators):
        for value, (code, _) in retired_codes(indicator).items():
            yield from _of_code(code, (value,), field, indicator=indicator.number)
    for subfield in field.subfields:
        if _is_mended(subfield):
            yield from _of_obsolete(subfield, field, "deprecatedSubfield", subfield=subfield.code)
        if subfield.content.codes or subfield.content.positions:
            yield from _of_content(subfield.content, field, subfield=subfield.code)


def _is_mended(element: Element) -> bool:
    return bool(element.history and element.history[-1].repairs)


def _has_mended_code(place: Indicator | Position) -> bool:
    meanings: tuple[Indicator | Position, ...] = (place, *place.formerly)
    return any(_is_mended(code) for each in meanings for code in each.codes)


def _trigger(repair: Repair, field: Field | None, **where: object) -> Trigger:
    on_notices = any(rule in repair.mends for rule, grade in KINDS.values() if grade == "notice")
    when = conditions(repair.when, field)
    trigger = Trigger(repair, repair.mends, when=when, on_notices=on_notices)
    return replace(trigger, **{"tag": field.tag if field else "", **where})  # type: ignore[arg-type]


def _listed(repairs: Iterable[Repair], field: Field | None) -> Iterator[Trigger]:
    for repair in reversed([*repairs]):
        for at in repair.places or [Place("")]:
            where = {"indicator": at.indicator, "subfield": at.subfield, "position": at.place}
            yield _trigger(repair, field, tag=field.tag if field else at.tag, **where)


def _of_rules(owner: Field | Format, field: Field | None) -> Iterator[Trigger]:
    for number, rule in enumerate(owner.rules):
        for repair in rule.repairs:
            origin = f"rule {number}" if field else f"record rule {number}"
            yield _trigger(repair, field, origin=origin, on_notices=rule.severity == "notice")


def _of_obsolete(
    element: Element, field: Field | None, rule: str, **where: object
) -> Iterator[Trigger]:
    for repair in element.history[-1].repairs if element.obsolete else ():
        yield _trigger(repair, field, rules=(rule,), **where)


def _of_code(
    code: Code, values: tuple[str, ...], field: Field | None, **where: object
) -> Iterator[Trigger]:
    return _of_obsolete(code, field, "deprecatedCode", values=values, **where)


def _of_content(content: Content, field: Field, **where: object) -> Iterator[Trigger]:
    for code in filter(_is_mended, content.codes):
        yield from _of_code(code, code.values, field, **where)
    mended = [*filter(_has_mended_code, content.positions)]
    for position in content.positions:
        overlaps = any(each.start < position.stop and position.start < each.stop for each in mended)
        if overlaps and not position.obsolete:
            for value, (code, _) in retired_codes(position, content.positions).items():
                yield from _of_code(code, (value,), field, position=position.place, **where)

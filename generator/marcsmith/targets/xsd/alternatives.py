"""XSD 1.1: a type for each tag, with assertions in XPath 2.0."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from marcsmith.spec import accepted
from marcsmith.spec.model import Field, Text
from marcsmith.targets.xml_rules import fields, records, twins
from marcsmith.targets.xml_rules.assertion import Assertion, Setting
from marcsmith.targets.xml_rules.xpath import TRUE, all_of, implies
from marcsmith.targets.xsd import facets


@dataclass(frozen=True, slots=True)
class Assert:
    test: str
    message: Text


@dataclass(frozen=True, slots=True)
class Alternative:
    """`indicators` and `codes` are patterns; None lets any character pass."""

    field: Field
    asserts: list[Assert]
    indicators: tuple[str | None, ...] = ()
    codes: str | None = None


def alternatives(setting: Setting) -> dict[str, object]:
    format = setting.format
    all_twins = {twin.field.tag: twin for twin in twins.twins_of(format)}
    on_record = list(records.record_assertions(setting))
    for twin in all_twins.values():
        on_record += twins.pairing_assertions(setting, twin)
    usable = records.usable_fields(format)
    controls = []
    for field in (format.leader, *(each for each in usable if each.control)):
        own = list(fields.common_assertions(setting, field))
        for variant in field.variants:
            found = fields.variant_assertions(setting, field, variant)
            if all(each.place and each.place.tag == field.tag for each in variant.when):
                own += found
            else:
                # An assertion sees nothing outside its own element.
                on = fields.element_of(field)
                on_record += (replace(a, on=on, test=a.whole_test, when=TRUE) for a in found)
        controls.append(Alternative(field, _asserts(own)))
    # Alternatives are tried in turn, so those that most records have come first.
    data_fields = sorted(
        (each for each in usable if not each.control),
        key=lambda f: (not (f.required or f.tag in format.named_by), f.obsolete, not f.conventions),
    )
    return {
        "leader": controls[0],
        "control_fields": [each for each in controls[1:] if each.asserts],
        "data_fields": [
            _twin(setting, all_twins[each.tag]) if each.stands_for else _data_field(setting, each)
            for each in data_fields
        ],
        "asserts": _asserts(on_record),
    }


def _data_field(setting: Setting, field: Field) -> Alternative:
    local = setting.format.local
    defined = (accepted.indicator_values(each).all for each in field.indicators)
    codes = (*(each.code for each in field.subfields), *local.subfield_codes)
    return Alternative(
        field,
        _subfield_asserts(setting, field),
        tuple(facets.one_character(v + local.indicator_values) if v else None for v in defined),
        None if field.open else facets.one_character(codes),
    )


def _twin(setting: Setting, twin: twins.Twin) -> Alternative:
    """An alternative sees attributes alone, so it cannot choose by the link."""
    asserts = _asserts(twins.link_assertions(setting, twin))
    return Alternative(twin.field, [*asserts, *_as_originals(setting, twin)])


def _as_originals(setting: Setting, twin: twins.Twin) -> Iterator[Assert]:
    for original in twin.originals:
        view = twin.view_of(original)
        own = (each.test for each in _subfield_asserts(setting, view))
        if tests := [*fields.designator_tests(setting, view), *own]:
            yield Assert(
                implies(twin.names(setting, original.tag), all_of(tests)),
                setting.say(
                    "as-original", tag=twin.field.tag, original=original.tag, label=original.label
                ),
            )


def _subfield_asserts(setting: Setting, field: Field) -> list[Assert]:
    repeats = fields.repeat_assertions(setting, field)
    return _asserts([*repeats, *fields.subfield_assertions(setting, field)])


def _asserts(assertions: Iterable[Assertion]) -> list[Assert]:
    tests = ((_bound(each).whole_test, each.message) for each in assertions)
    return [Assert(test, message) for test, message in tests if test != TRUE]


def _bound(assertion: Assertion) -> Assertion:
    """XPath 2.0 has no `let`, but `every` over one item does as well."""
    if not assertion.variables:
        return assertion
    bindings = "".join(
        f"every ${name} in ({value}) satisfies " for name, value in assertion.variables
    )
    return replace(assertion, test=f"({bindings}({assertion.test}))")

"""XSD 1.1: a type for each tag, with assertions in XPath 2.0."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial

from marcsmith.checks.alternates import Alternate, alternate_of, alternates_of
from marcsmith.checks.lowering import variant_conditions
from marcsmith.spec import accepted
from marcsmith.spec.model import Field, Text
from marcsmith.targets.xml_rules import alternates, checks, paths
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
    on_record = list(checks.record_assertions(setting))
    for alternate in alternates_of(format):
        on_record += alternates.pairing_assertions(setting, alternate)
    controls = []
    for field in (format.leader, *(each for each in format.usable_fields if each.control)):
        own = list(checks.control_assertions(setting, field, None))
        for variant in field.variants:
            found = checks.control_assertions(setting, field, variant)
            if all(each.place.tag == field.tag for each in variant_conditions(variant)):
                own += found
            else:
                # An assertion sees nothing outside its own element.
                on = paths.element_of(field)
                on_record += (replace(a, on=on, test=a.whole_test, when=TRUE) for a in found)
        controls.append(Alternative(field, _asserts(own)))
    # Alternatives are tried in turn, so those that most records have come first.
    data_fields = sorted(
        (each for each in format.usable_fields if not each.control),
        key=lambda f: (not (f.required or f.tag in format.named_by), f.obsolete, not f.conventions),
    )
    return {
        "leader": controls[0],
        "control_fields": [each for each in controls[1:] if each.asserts],
        "data_fields": [_data_field(setting, each) for each in data_fields],
        "asserts": _asserts(on_record),
    }


def _data_field(setting: Setting, field: Field) -> Alternative:
    if alternate := alternate_of(setting.format, field):
        # An alternative sees attributes alone, so it cannot choose by the link.
        on_link = _asserts(alternates.link_assertions(setting, alternate))
        return Alternative(field, [*on_link, *_as_originals(setting, alternate)])
    local = setting.format.local
    indicators = (accepted.passing_indicator_values(each, local) for each in field.indicators)
    codes = (*(each.code for each in field.subfields), *local.subfield_codes)
    return Alternative(
        field,
        _asserts(checks.subfield_assertions(setting, field)),
        tuple(facets.one_character(values) if values else None for values in indicators),
        None if field.open else facets.one_character(codes),
    )


def _as_originals(setting: Setting, alternate: Alternate) -> Iterator[Assert]:
    literal, local, link = setting.xpath.literal, setting.format.local, alternate.link.code
    say = partial(setting.say, "as-original", tag=alternate.field.tag)
    for view in map(alternate.view_of, alternate.originals):
        tests = [
            f"contains({literal(''.join(values))}, @ind{each.number})"
            for each in view.indicators
            if (values := accepted.passing_indicator_values(each, local))
        ]
        if not view.open:
            others = (each.code for each in view.subfields if each.code != link)
            codes = "".join(dict.fromkeys((*others, link, *local.subfield_codes)))
            tests.append(f"not(marc:subfield[not(contains({literal(codes)}, @code))])")
        tests += (each.test for each in _asserts(checks.subfield_assertions(setting, view)))
        if tests:
            test = implies(alternates.links_to(setting, alternate, view.tag), all_of(tests))
            yield Assert(test, say(original=view.tag, label=view.label))


def _asserts(assertions: Iterable[Assertion]) -> list[Assert]:
    tests = ((_bound(each).whole_test, each.message) for each in assertions)
    return [Assert(test, message) for test, message in tests if test != TRUE]


def _bound(assertion: Assertion) -> Assertion:
    """XPath 2.0 has no `let`, but `every` over one item does as well."""
    bindings = "".join(
        f"every ${name} in ({path}) satisfies " for name, path in assertion.variables
    )
    return replace(assertion, test=f"({bindings}({assertion.test}))") if bindings else assertion

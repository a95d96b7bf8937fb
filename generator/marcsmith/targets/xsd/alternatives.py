"""XSD 1.1: a type for each tag, with assertions in XPath 2.0."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial

from marcsmith.checks.alternates import Alternate, alternate_of, alternates_of
from marcsmith.spec import accepted
from marcsmith.spec.model import Field, Text
from marcsmith.targets.xml_rules import alternates, checks, paths
from marcsmith.targets.xml_rules.assertion import Assertion, Setting
from marcsmith.targets.xml_rules.xpath import TRUE, all_of, implies, negation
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


# From the path to a field and its assertions, those that its own type can hold
Inside = Callable[[str, Iterable[Assertion]], list[Assert]]


def alternatives(setting: Setting) -> dict[str, object]:
    format = setting.format
    on_record = list(checks.record_assertions(setting))
    for alternate in alternates_of(format):
        on_record += alternates.pairing_assertions(setting, alternate)
    from_fields: list[Assert] = []

    def inside(on: str, assertions: Iterable[Assertion]) -> list[Assert]:
        """An assertion sees nothing outside its own element, so the record's takes such a one."""
        own = list(assertions)
        outside = _asserts(each for each in own if each.reads_record)
        from_fields.extend(Assert(f"not({on}[{negation(a.test)}])", a.message) for a in outside)
        return _asserts(each for each in own if not each.reads_record)

    controls = [
        Alternative(
            each,
            inside(
                paths.element_of(each),
                setting.piece(checks.control_assertions(setting, each), each),
            ),
        )
        for each in (format.leader, *format.usable_fields)
        if each.control
    ]
    # Alternatives are tried in turn, so those that most records have come first.
    data_fields = sorted(
        (each for each in format.usable_fields if not each.control),
        key=lambda f: (not (f.required or f.tag in format.named_by), f.obsolete, not f.conventions),
    )
    return {
        "leader": controls[0],
        "control_fields": [each for each in controls[1:] if each.asserts],
        "data_fields": [_data_field(setting, each, inside) for each in data_fields],
        "asserts": [*_asserts(on_record), *from_fields],
    }


def _data_field(setting: Setting, field: Field, inside: Inside) -> Alternative:
    if alternate := alternate_of(setting.format, field):
        # An alternative sees attributes alone, so it cannot choose by the link.
        on_link = _asserts(alternates.link_assertions(setting, alternate))
        return Alternative(field, [*on_link, *_as_originals(setting, alternate, inside)])
    local = setting.format.local
    indicators = (accepted.passing_indicator_values(each, local) for each in field.indicators)
    codes = (*(each.code for each in field.subfields), *local.subfield_codes)
    return Alternative(
        field,
        inside(
            paths.element_of(field),
            setting.piece(checks.subfield_assertions(setting, field), field),
        ),
        tuple(facets.one_character(values) if values else None for values in indicators),
        None if field.open else facets.one_character(codes),
    )


def _as_originals(setting: Setting, alternate: Alternate, inside: Inside) -> Iterator[Assert]:
    literal, local, link = setting.xpath.literal, setting.format.local, alternate.link.code
    say = partial(setting.say, "as-original", tag=alternate.field.tag)
    for original in alternate.originals:
        view = alternate.view_of(original)
        tests = [
            f"contains({literal(''.join(values))}, @ind{each.number})"
            for each in view.indicators
            if (values := accepted.passing_indicator_values(each, local))
        ]
        if not view.open:
            others = (each.code for each in view.subfields if each.code != link)
            codes = "".join(dict.fromkeys((*others, link, *local.subfield_codes)))
            tests.append(f"not(marc:subfield[not(contains({literal(codes)}, @code))])")
        links = alternates.links_to(setting, alternate, view.tag)
        on = f"{paths.element_of(alternate.field)}[{links}]"
        own = setting.piece(checks.subfield_assertions(setting, view), original, alternate.field)
        tests += (each.test for each in inside(on, own))
        if tests:
            yield Assert(implies(links, all_of(tests)), say(original=view.tag, label=view.label))


def _asserts(assertions: Iterable[Assertion]) -> list[Assert]:
    tests = ((_bound(each).whole_test, each.message) for each in assertions)
    return [Assert(test, message) for test, message in tests if test != TRUE]


def _bound(assertion: Assertion) -> Assertion:
    """XPath 2.0 has no `let`, but `every` over one item does as well."""
    bindings = "".join(
        f"every ${name} in ({path}) satisfies " for name, path in assertion.variables
    )
    return replace(assertion, test=f"({bindings}({assertion.test}))") if bindings else assertion

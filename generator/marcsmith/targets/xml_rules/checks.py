"""What must be true of a `record` element, and of each field in it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import assert_never

from marcsmith.checks import lowering
from marcsmith.checks.model import Check, Compares, Fits, FitsAt, InOrder, Occurs, Selects
from marcsmith.checks.wording import check_in_words, conditions_in_words
from marcsmith.spec.model import Field, Text
from marcsmith.targets.xml_rules import paths
from marcsmith.targets.xml_rules.assertion import Assertion, Setting, in_both
from marcsmith.targets.xml_rules.comparisons import comparison
from marcsmith.targets.xml_rules.conditions import Standpoint
from marcsmith.targets.xml_rules.regex import Inexpressible
from marcsmith.targets.xml_rules.values import ANYTHING, piece_tests, value_assertions
from marcsmith.targets.xml_rules.xpath import TRUE, all_of, between, implies, negation

FIRST_OF_ITS_CODE = "not(@code = preceding-sibling::marc:subfield/@code)"


def record_assertions(setting: Setting) -> Iterator[Assertion]:
    checks = lowering.record_checks(setting.format)
    if once := lowering.unrepeatable(checks):
        first, message = "not(@tag = preceding-sibling::*/@tag)", setting.say("repeated-field")
        yield Assertion("repeated-field", first, message, on=paths.fields(once), found="@tag")
    for check in lowering.without_repeats(checks):
        yield from _assertions(setting, check, None)


def control_assertions(setting: Setting, field: Field) -> Iterator[Assertion]:
    """For the leader or a control field: its common content, each variant's, and its rules."""
    yield from value_assertions(setting, field.tag, field.label, field.content)
    at, lengths = Standpoint(setting, True, field.tag), field.content.lengths
    for variant in field.variants:
        conditions = lowering.variant_conditions(variant)
        when, outside = at.meets(conditions), at.leaves_the_field(conditions)
        for each in value_assertions(setting, field.tag, field.label, variant.content, lengths):
            message = setting.say("in-variant", variant=variant.label, demand=each.message)
            yield replace(each, when=when, message=message, reads_record=outside)
    for check in lowering.rule_checks(field):
        yield from _assertions(setting, check, field)


def subfield_assertions(
    setting: Setting, field: Field, repeats: bool = True
) -> Iterator[Assertion]:
    """What the subfields hold, and the field's checks: those on `repeats` too, if asked."""
    checks = lowering.field_checks(field)
    if repeats and (once := lowering.unrepeatable(checks)):
        message = _in_field(setting, field, setting.say("repeated-subfield"))
        on = paths.subfields(setting, once)
        yield Assertion("repeated-subfield", FIRST_OF_ITS_CODE, message, on=on, found="@code")
    for subfield in field.usable_subfields:
        if subfield.content != ANYTHING:
            yield from _fitting(setting, field, Fits((subfield.code,), subfield.content))
    for check in lowering.without_repeats(checks):
        yield from _assertions(setting, check, field)


def _assertions(setting: Setting, check: Check, field: Field | None) -> list[Assertion]:
    """For the field, or without one for the record. None where a pattern cannot be said."""
    at = Standpoint(setting, field is not None, field.tag if field and field.control else "")
    others = check.test.others if isinstance(check.test, Compares) else ()
    outside = at.leaves_the_field(check.when) or not all(map(at.is_own, others))
    with suppress(Inexpressible):
        when = at.meets(check.when)
        demands = _demands(at, check, field)
        return [replace(each, when=when, reads_record=outside) for each in demands]
    return []


def _demands(at: Standpoint, check: Check, field: Field | None) -> Iterator[Assertion]:
    setting, test = at.setting, check.test

    def words(part: Check = check) -> Text:
        return _in_field(setting, field, in_both(partial(check_in_words, setting.schema, part)))

    match test:
        case Occurs():
            for part in check.by_name() if test.each and test.max != 0 else [check]:
                for kind, bound in _bounds(check, test, at.named(part.test.of)):
                    yield Assertion(kind, bound, words(part))
        case Selects():
            for kind, bound in _bounds(check, test, at.picked(test.selectors)):
                yield Assertion(kind, bound, words())
        case InOrder(codes):
            in_order = all_of(
                implies(
                    f"self::{at.named(code)}",
                    f"not(preceding-sibling::{at.named(codes[number:])})",
                )
                for number, code in enumerate(codes[:-1], 1)
            )
            yield Assertion(check.kind, in_order, words(), on=at.named(codes), found="@code")
        case Fits():
            assert field, "a record has no subfields"
            because = in_both(partial(conditions_in_words, setting.schema, check.when))
            for each in _fitting(setting, field, test):
                message = setting.say("when", conditions=because, demand=each.message)
                yield replace(each, message=message) if check.when else each
        case FitsAt():
            on = at.holders(test.place) if test.place.subfield else None
            yield from (replace(each, on=on) for each in _fitting_at(at, check, test, words()))
        case Compares():
            yield comparison(at, test, words())
        case _:
            assert_never(test)


def _bounds(check: Check, test: Occurs | Selects, path: str) -> list[tuple[str, str]]:
    """Each kind of finding, with the XPath that holds where there is none."""
    if (test.min, test.max) == (1, None):
        return [(check.kind, path)]
    if test.max == 0:
        return [(check.surplus_kind or check.kind, f"not({path})")]
    count = f"count({path})"
    if not check.surplus_kind:
        return [(check.kind, between(count, test.min, test.max))]
    both = {
        check.kind: between(count, test.min, None),
        check.surplus_kind: between(count, 0, test.max),
    }
    return [(kind, bound) for kind, bound in both.items() if bound != TRUE]


def _fitting_at(at: Standpoint, check: Check, test: FitsAt, message: Text) -> Iterator[Assertion]:
    place, (value, is_there) = test.place, at.value(test.place)
    if width := 1 if place.indicator else place.stop - place.start:
        value = at.holders(place) if place.indicator else value
        for kind, fits in piece_tests(at.setting, value, test.content, width):
            kind = "undefined-indicator" if place.indicator and kind == "undefined-code" else kind
            yield Assertion(kind, implies(is_there, fits), message, found=value)
    else:
        own = value_assertions(at.setting, "", message, test.content)
        yield from (replace(each, message=message) for each in own)
    if test.avoids is not None:
        with suppress(Inexpressible):
            avoided = negation(at.matches(value, test.avoids, place))
            yield Assertion(check.kind, implies(is_there, avoided), message, found=value)


def _fitting(setting: Setting, field: Field, test: Fits) -> Iterator[Assertion]:
    for code in test.of:
        label = (field.subfield(code) or field).label
        for each in value_assertions(setting, f"{field.tag} ${code}", label, test.content):
            yield replace(each, on=paths.subfields(setting, code))


def _in_field(setting: Setting, field: Field | None, demand: Text) -> Text:
    if field is None:
        return demand
    return setting.say("in-field", tag=field.tag, label=field.label, demand=demand)

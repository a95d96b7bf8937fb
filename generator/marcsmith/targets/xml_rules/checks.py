"""What must be true of a `record` element, and of each field in it."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import assert_never

from marcsmith.checks import lowering
from marcsmith.checks.conditions import (
    OnIndicator,
    OnPosition,
    OnPresence,
    OnSelected,
    OnValue,
    When,
)
from marcsmith.checks.model import Check, Compares, Fits, FitsAt, InOrder, Occurs, Selects
from marcsmith.checks.wording import check_in_words, conditions_in_words
from marcsmith.spec.model import Field, Text, Variant
from marcsmith.targets.xml_rules import paths
from marcsmith.targets.xml_rules.assertion import Assertion, Setting, in_both
from marcsmith.targets.xml_rules.values import ANYTHING, value_assertions
from marcsmith.targets.xml_rules.xpath import TRUE, all_of, between, negation

FIRST_OF_ITS_CODE = "not(@code = preceding-sibling::marc:subfield/@code)"


def record_assertions(setting: Setting) -> Iterator[Assertion]:
    checks = lowering.record_checks(setting.format)
    if once := lowering.unrepeatable(checks):
        first, message = "not(@tag = preceding-sibling::*/@tag)", setting.say("repeated-field")
        yield Assertion("repeated-field", first, message, on=paths.fields(once), found="@tag")
    for check in lowering.without_repeats(checks):
        yield from _assertions(setting, check, None)


def control_assertions(
    setting: Setting, field: Field, variant: Variant | None
) -> Iterator[Assertion]:
    """For the leader or a control field: what one variant adds, or else what all have in common."""
    if variant is None:
        yield from value_assertions(setting, field.tag, field.label, field.content)
        return
    conditions = lowering.variant_conditions(variant)
    when = all_of(_on_position(setting, each, "../", field.tag) for each in conditions)
    lengths = field.content.lengths
    for each in value_assertions(setting, field.tag, field.label, variant.content, lengths):
        message = setting.say("in-variant", variant=variant.label, demand=each.message)
        yield replace(each, when=when, message=message)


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


def _assertions(setting: Setting, check: Check, field: Field | None) -> Iterator[Assertion]:
    """For the field, or without one for the record."""
    if check.severity != "error":
        return
    test, when = check.test, all_of(_condition(setting, each, field) for each in check.when)
    match test:
        case Occurs():
            for part in check.by_name() if test.each and test.max != 0 else [check]:
                words = in_both(partial(check_in_words, setting.schema, part))
                message = _in_field(setting, field, words)
                for kind, bound in _bounds(check, test, _named(setting, part.test.of, field)):
                    yield Assertion(kind, bound, message, when)
        case Fits():
            assert field, "a record has no subfields"
            because = in_both(partial(conditions_in_words, setting.schema, check.when))
            for each in _fitting(setting, field, test):
                message = setting.say("when", conditions=because, demand=each.message)
                yield replace(each, when=when, message=message) if check.when else each
        case InOrder() | Selects() | FitsAt() | Compares():
            raise NotImplementedError("the XML targets make no error of the order of subfields")
        case _:
            assert_never(test)


def _bounds(check: Check, test: Occurs, path: str) -> list[tuple[str, str]]:
    """Each kind of finding, with the XPath that holds where there is none."""
    if test.each and (test.min, test.max) in ((1, None), (0, 0)):
        return [(check.kind, path if test.min else f"not({path})")]
    count = f"count({path})"
    if not check.surplus_kind:
        return [(check.kind, between(count, test.min, test.max))]
    both = {
        check.kind: between(count, test.min, None),
        check.surplus_kind: between(count, 0, test.max),
    }
    return [(kind, bound) for kind, bound in both.items() if bound != TRUE]


def _fitting(setting: Setting, field: Field, test: Fits) -> Iterator[Assertion]:
    for code in test.of:
        label = (field.subfield(code) or field).label
        for each in value_assertions(setting, f"{field.tag} ${code}", label, test.content):
            yield replace(each, on=paths.subfields(setting, code))


def _condition(setting: Setting, condition: When, field: Field | None) -> str:
    match condition:
        case OnPosition():
            assert not field, "an assertion of XSD 1.1 sees nothing outside its own element"
            return _on_position(setting, condition, record="")
        case OnPresence(names):
            test = _named(setting, names, field)
        case OnIndicator(number, values):
            test = setting.xpath.is_one_of(f"@ind{number}", values)
        case OnValue() | OnSelected():
            raise NotImplementedError
        case _:
            assert_never(condition)
    return negation(test) if condition.negated else test


def _on_position(setting: Setting, condition: OnPosition, record: str, own_tag: str = "") -> str:
    """`record` is the path to the record. A place in `own_tag` is read in the context node."""
    place, xpath = condition.place, setting.xpath
    width = place.stop - place.start
    values = [each for each in condition.values if len(each) == width]
    test = xpath.is_one_of(xpath.piece(xpath.here, place.start, width), values)
    if condition.negated:
        test = all_of([xpath.sized(xpath.here, place.stop, None), negation(test)])
    if place.tag == own_tag:
        return test
    holder = setting.format.by_tag[place.tag]
    trusted = xpath.has_length(xpath.here, holder.content.lengths)
    path = paths.element_of(holder)
    # After `../`, Xerces takes `[1]` for the last.
    first = "1" if holder.repeatable is False else f"not(preceding-sibling::{path})"
    return f"{record}{path}[{first}][{all_of([trusted, test])}]"


def _named(setting: Setting, names: Iterable[str], field: Field | None) -> str:
    return paths.subfields(setting, names) if field else paths.fields(names)


def _in_field(setting: Setting, field: Field | None, demand: Text) -> Text:
    if field is None:
        return demand
    return setting.say("in-field", tag=field.tag, label=field.label, demand=demand)

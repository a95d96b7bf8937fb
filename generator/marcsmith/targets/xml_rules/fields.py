"""What must be true of one `leader`, `controlfield` or `datafield` element."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from marcsmith.spec import accepted
from marcsmith.spec.model import (
    LEADER,
    Check,
    Condition,
    Count,
    Field,
    Forbid,
    Require,
    Rule,
    Text,
    Variant,
)
from marcsmith.spec.wording import conditions_in_words, rule_in_words
from marcsmith.targets.xml_rules.assertion import Assertion, Setting, in_both
from marcsmith.targets.xml_rules.values import ANYTHING, value_assertions
from marcsmith.targets.xml_rules.xpath import all_of, between, negation

FIRST_OF_ITS_CODE = "not(@code = preceding-sibling::marc:subfield/@code)"


def element_of(field: Field) -> str:
    """The path from the record."""
    if field.tag == LEADER:
        return "marc:leader"
    return f"marc:{'controlfield' if field.control else 'datafield'}[@tag = '{field.tag}']"


def subfields(setting: Setting, codes: Iterable[str]) -> str:
    text = "".join(codes)
    quoted = setting.dialect.literal(text)
    return (
        f"marc:subfield[@code = {quoted}]"
        if len(text) == 1
        else f"marc:subfield[contains({quoted}, @code)]"
    )


def place_test(setting: Setting, condition: Condition, record: str, own_tag: str = "") -> str:
    """`record` is the path to the record. A place in `own_tag` is read in the context node."""
    place, dialect = condition.place, setting.dialect
    assert place is not None
    width = place.stop - place.start
    values = [each for each in condition.values if len(each) == width]
    test = dialect.is_one_of(dialect.piece(dialect.here, place.start, width), values)
    if condition.negated:
        test = all_of([dialect.sized(dialect.here, place.stop, None), negation(test)])
    if place.tag == own_tag:
        return test
    holder = setting.format.by_tag[place.tag]
    trusted = dialect.has_length(dialect.here, holder.content.lengths)
    path = element_of(holder)
    # After `../`, Xerces takes `[1]` for the last.
    first = "1" if holder.repeatable is False else f"not(preceding-sibling::{path})"
    return f"{record}{path}[{first}][{all_of([trusted, test])}]"


def common_assertions(setting: Setting, field: Field) -> Iterator[Assertion]:
    """For the leader or a control field, whatever its variant."""
    return value_assertions(setting, field.tag, field.label, field.content)


def variant_assertions(setting: Setting, field: Field, variant: Variant) -> Iterator[Assertion]:
    when = all_of(place_test(setting, each, "../", field.tag) for each in variant.when)
    lengths = field.content.lengths
    for each in value_assertions(setting, field.tag, field.label, variant.content, lengths):
        message = setting.say("in-variant", variant=variant.label, demand=each.message)
        yield replace(each, when=when, message=message)


def designator_tests(setting: Setting, field: Field) -> Iterator[str]:
    """The indicators and the subfield codes are among those defined, or local."""
    literal, local = setting.dialect.literal, setting.format.local
    for indicator in field.indicators:
        if values := accepted.indicator_values(indicator).all:
            allowed = literal("".join(dict.fromkeys(values + local.indicator_values)))
            yield f"contains({allowed}, @ind{indicator.number})"
    if not field.open:
        codes = dict.fromkeys((*(each.code for each in field.subfields), *local.subfield_codes))
        yield f"not(marc:subfield[not(contains({literal(''.join(codes))}, @code))])"


def unrepeatable_codes(field: Field) -> str:
    return "".join(s.code for s in field.subfields if s.repeatable is False and not s.forbidden)


def repeat_assertions(setting: Setting, field: Field) -> Iterator[Assertion]:
    if once := unrepeatable_codes(field):
        message = _in_field(setting, field, setting.say("repeated-subfield"))
        on = subfields(setting, once)
        yield Assertion("nonrepeatableSubfield", FIRST_OF_ITS_CODE, message, on=on, found="@code")


def subfield_assertions(setting: Setting, field: Field) -> Iterator[Assertion]:
    """What the subfields hold, and the field's rules."""
    usable = [s for s in field.subfields if s.content != ANYTHING and not s.forbidden]
    for each in usable:
        name = f"{field.tag} ${each.code}"
        for assertion in value_assertions(setting, name, each.label, each.content):
            yield replace(assertion, on=subfields(setting, each.code))
    required = Require(of=tuple(each.code for each in field.subfields if each.required))
    forbidden = Forbid(of=tuple(each.code for each in field.subfields if each.forbidden))
    for rule in (required, forbidden, *field.rules):
        if rule.of:
            yield from _rule_assertions(setting, field, rule)


def _rule_assertions(setting: Setting, field: Field, rule: Rule) -> Iterator[Assertion]:
    when = all_of(_condition(setting, field, each) for each in rule.when)
    named = subfields(setting, rule.of)

    def words(part: Rule) -> Text:
        sentence = in_both(lambda language: rule_in_words(setting.schema, part, language))
        return _in_field(setting, field, sentence)

    match rule:
        case Require():
            for code in rule.of:
                message = words(replace(rule, of=(code,)))
                yield Assertion("missingSubfield", subfields(setting, code), message, when)
        case Forbid():
            yield Assertion("unexpectedSubfield", f"not({named})", words(rule), when)
        case Count():
            test = between(f"count({named})", rule.min, rule.max)
            yield Assertion("subfieldCount", test, words(rule), when)
        case Check():
            because = in_both(lambda lang: conditions_in_words(setting.schema, rule.when, lang))
            for code in rule.of:
                label = (field.subfield(code) or field).label
                for each in value_assertions(setting, f"{field.tag} ${code}", label, rule.content):
                    message = each.message
                    if rule.when:
                        message = setting.say("when", conditions=because, demand=message)
                    yield replace(each, when=when, on=subfields(setting, code), message=message)


def _condition(setting: Setting, field: Field, condition: Condition) -> str:
    if condition.kind == "subfield":
        present = subfields(setting, condition.values)
        return negation(present) if condition.negated else present
    values = accepted.values_meeting(condition, field)
    return setting.dialect.is_one_of(f"@ind{condition.kind[-1]}", values)


def _in_field(setting: Setting, field: Field, demand: Text) -> Text:
    return setting.say("in-field", tag=field.tag, label=field.label, demand=demand)

"""One field as XSD 1.0 types, in a file that needs no other."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from marcsmith.checks.lowering import rule_checks
from marcsmith.checks.wording import check_in_words
from marcsmith.spec import accepted
from marcsmith.spec.model import Element, Field, Indicator, Local, Text
from marcsmith.targets.xml_rules.assertion import Setting, in_both
from marcsmith.targets.xml_rules.quoting import xml_name
from marcsmith.targets.xsd import facets


@dataclass(frozen=True, slots=True)
class ValueType:
    name: str
    label: Text
    steps: list[facets.Step]


def fragment(setting: Setting, field: Field) -> dict[str, object]:
    def label(element: Element) -> Text:
        return setting.say("obsolete", label=element.label) if element.obsolete else element.label

    def named(*parts: str) -> str:
        return xml_name(setting.format.name, field.tag, *parts)

    view: dict[str, object] = {
        "name": named(),
        "field": field,
        "label": label,
        "notes": [
            setting.say("named", name=field.tag, label=label(field)),
            *_notes(setting, field),
        ],
    }
    if field.control:
        lengths = field.content.lengths
        return view | {
            "value": ValueType(named("value"), field.label, facets.value_steps(field.content)),
            "variants": [
                ValueType(
                    named("variant", v.name), label(v), facets.value_steps(v.content, lengths)
                )
                for v in field.variants
            ],
        }
    local = setting.format.local
    # An alternate takes the indicators and subfields of whichever field it stands for.
    indicators = () if field.stands_for else field.indicators
    return view | {
        "indicators": {n.number: (n.label, dict(_values(setting, n, local))) for n in indicators},
        "subfields": field.usable_subfields,
        "other_codes": _other_codes(field, local),
        "values": [
            ValueType(named("subfield", each.code), label(each), steps)
            for each in field.usable_subfields
            if (steps := facets.value_steps(each.content))
        ],
    }


def _notes(setting: Setting, field: Field) -> Iterator[Text]:
    """XSD 1.0 cannot check a field's rules, but a reader can."""
    if field.definition:
        yield field.definition
    for check in rule_checks(field):
        yield in_both(partial(check_in_words, setting.schema, check))


def _values(
    setting: Setting, indicator: Indicator, local: Local
) -> Iterator[tuple[str, Text | None]]:
    values = accepted.indicator_values(indicator)
    meanings = (*indicator.formerly, indicator)
    labels = {v: code.label for each in meanings for code in each.codes for v in code.values}
    for value in values.current:
        yield value, labels[value]
    for value in values.obsolete:
        yield value, setting.say("obsolete", label=labels[value])
    if values.all:
        yield from ((value, None) for value in local.indicator_values if value not in values.all)


def _other_codes(field: Field, local: Local) -> str | None:
    """A pattern for the subfield codes that pass without being defined."""
    defined = [each.code for each in field.subfields]
    if field.open or field.stands_for:
        usable = {each.code for each in field.usable_subfields}
        return facets.any_character_but([code for code in defined if code not in usable])
    free = [code for code in local.subfield_codes if code not in defined]
    return facets.one_character(tuple(free)) if free else None

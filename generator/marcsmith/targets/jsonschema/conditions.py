"""Conditions as schemas: on the content of a field, or on the whole record."""

from collections.abc import Iterable, Sequence
from typing import assert_never

from marcsmith.checks.conditions import (
    OnIndicator,
    OnPosition,
    OnPresence,
    OnSelected,
    OnValue,
    Selector,
    When,
)
from marcsmith.spec.model import LEADER, Format
from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema import entries, strings
from marcsmith.targets.jsonschema.entries import containing, having


def split(conditions: Iterable[When], tag: str | None) -> tuple[list[When], list[When]]:
    """Those that the field of this tag answers by itself, and those that need its record."""
    own: list[When] = []
    others: list[When] = []
    for each in conditions:
        (own if _is_own(each, tag) else others).append(each)
    return own, others


def _is_own(condition: When, tag: str | None) -> bool:
    match condition:
        case OnIndicator():
            return True
        case OnPresence() | OnSelected():
            return tag is not None and isinstance(condition, OnPresence)
        case OnPosition(place) | OnValue(place):
            return place.tag in ("", tag)
    assert_never(condition)


def on_field(conditions: Iterable[When]) -> list[Json]:
    return [_on_field(each) for each in conditions]


def _on_field(condition: When) -> Json:
    match condition:
        case OnIndicator(number, named, negated):
            among: Json = {"enum": list(named)} if named else {"not": {}}
            return having(f"ind{number}", {"not": among} if negated else among)
        case OnPresence(names, negated):
            return _has("subfields", entries.named(names), negated)
        case OnPosition(place) | OnValue(place) if place.subfield:
            return _has("subfields", _subfield_meeting(condition), condition.negated)
        case OnPosition() | OnValue():
            return _meeting(condition, condition.negated)
        case OnSelected():
            raise AssertionError("the schema of a field cannot see the record")
    assert_never(condition)


def on_record(format: Format, conditions: Iterable[When]) -> list[Json]:
    return [_on_record(format, each) for each in conditions]


def _on_record(format: Format, condition: When) -> Json:
    match condition:
        case OnPresence(names, negated):
            return _has("fields", entries.named(names), negated)
        case OnSelected(selectors, negated):
            return _has("fields", picked(selectors), negated)
        case OnPosition(place) | OnValue(place) if place.subfield:
            field = having(place.tag, _has("subfields", _subfield_meeting(condition), False))
            return _has("fields", field, condition.negated)
        case OnPosition(place) | OnValue(place):
            value = _meeting(condition, condition.negated)
            if lengths := strings.of_lengths(format.by_tag[place.tag].content.lengths):
                value = {"allOf": [value, {"type": "string", **lengths}]}
            if place.tag == LEADER:
                return having("leader", value)
            # JSON Schema cannot pick the first occurrence, so all of them must agree.
            agreeing = entries.each_entry([place.tag], value)
            return having("fields", containing(having(place.tag)) | agreeing)
        case OnIndicator():
            raise AssertionError("a record has no indicator")
    assert_never(condition)


def picked(selectors: Sequence[Selector]) -> Json:
    """Holds for an entry of `fields` that any of them picks."""
    choices = [
        entries.named(each.tags)
        | (entries.entry(each.tags, entries.all_of(on_field(each.when))) if each.when else {})
        for each in selectors
        if each.tags
    ]
    return entries.any_of(choices) if choices else {"not": {}}


def _has(key: str, item: Json, negated: bool) -> Json:
    some = having(key, containing(item))
    return {"not": some} if negated else some


def _subfield_meeting(condition: OnPosition | OnValue) -> Json:
    return having(condition.place.subfield, _meeting(condition, negated=False))


def _meeting(condition: OnPosition | OnValue, negated: bool) -> Json:
    pattern = condition.pattern if isinstance(condition, OnValue) else None
    return strings.meeting(condition.place, condition.values, pattern, negated)

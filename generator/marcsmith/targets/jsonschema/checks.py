"""Checks as schemas, for a record's `fields` and a field's `subfields` alike.

A check fails through `not`, on the very entries at fault. `contains` and `maxContains` only ask
questions: as assertions they point at the whole list, and Ajv adds an error for each entry.
"""

from collections.abc import Sequence
from typing import assert_never

from marcsmith.checks.conditions import (
    OnIndicator,
    OnPosition,
    OnPresence,
    OnSelected,
    OnValue,
    When,
)
from marcsmith.checks.lowering import unrepeatable, without_repeats
from marcsmith.checks.model import Check, Compares, Fits, FitsAt, InOrder, Occurs, Selects
from marcsmith.spec.model import Format
from marcsmith.spec.wording import name_of
from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema import entries, values
from marcsmith.targets.jsonschema.control_fields import on_position
from marcsmith.targets.jsonschema.document import Document
from marcsmith.targets.jsonschema.entries import containing, each_entry, having, refusal


def unconditional(document: Document, checks: list[Check]) -> list[Json]:
    """Schemas for the list."""
    always = [each for each in without_repeats(checks) if not each.when]
    # A count that allows one at most tells of a repeat already.
    counts = (each.test for each in always if isinstance(each.test, Occurs) and not each.test.each)
    counted = {name for test in counts if test.max in (0, 1) for name in test.of}
    once = unrepeatable(checks) if document.dialect.counts else ()
    built = [_once(document, name) for name in once if name not in counted]
    for check in always:
        # A flag belongs to one element, so its title names no other.
        for each in [check] if check.id else check.by_name():
            built += _demands(document, each)
    return built


def conditional(document: Document, checks: list[Check], format: Format | None) -> list[Json]:
    """Schemas for what holds the list: a record of `format`, or else a field."""
    key, built = "fields" if format else "subfields", []
    for check in (each for each in checks if each.when and each.severity == "error"):
        conditions = [_condition(each, key, format) for each in check.when]
        if (demands := _demands(document, check)) and all(conditions):
            rule = entries.when(conditions, entries.member(key, entries.all_of(demands)))
            name = f"rule {document.in_words(check)}"
            built.append(rule if format else document.share_rule(name, rule))
    return built


def _condition(condition: When, key: str, format: Format | None) -> Json:
    """Empty where it can never hold."""
    match condition:
        case OnPresence(names, negated):
            return having(key, each_entry(names, False) if negated else containing(names))
        case OnIndicator(number, named, negated):
            among = {"enum": list(named)}
            return having(f"ind{number}", {"not": among} if negated else among) if named else {}
        case OnPosition():
            assert format, "the schema of a field cannot see the record"
            return on_position(format, condition)
        case OnValue() | OnSelected():
            raise NotImplementedError
    assert_never(condition)


def _demands(document: Document, check: Check) -> list[Json]:
    """What the check asks of the list once its conditions hold."""
    test, title = check.test, document.in_words(check)
    if check.severity != "error":
        return []
    match test:
        case Occurs():
            groups = [(name,) for name in test.of] if test.each and test.max != 0 else [test.of]
            return [each for names in groups for each in _count(document, title, names, test)]
        case Fits():
            return [each for code in test.of for each in _fitting(document, title, code, test)]
        case InOrder() | Selects() | FitsAt() | Compares():
            raise NotImplementedError("JSON Schema cannot make an error of the order of entries")
    assert_never(test)


def _once(document: Document, name: str) -> Json:
    if name not in document.once_rules:
        word = name if name.isalnum() else ord(name)
        title = document.say("repeated", name=name_of(name))
        # Ajv copies a definition into each place that uses it, unless it holds a reference.
        repeats = each_entry([name], document.name(f"repeated {word}", refusal(title)))
        document.once_rules[name] = document.name(f"once {word}", _at_most([name], 1, repeats))
    return document.once_rules[name]


def _some(title: str, names: Sequence[str]) -> Json:
    return {"title": title, "not": {"title": title, **each_entry(names, False)}}


def _none(document: Document, title: str, names: Sequence[str]) -> Json:
    if len(names) == 1:
        return each_entry(names, refusal(title))
    # Asked for once by name, so that a long title is written once.
    properties = {name: document.share_rule(f"rule {title}", refusal(title)) for name in names}
    return {"type": "array", "items": {"type": "object", "properties": properties}}


def _count(document: Document, title: str, names: Sequence[str], test: Occurs) -> list[Json]:
    built = []
    if test.min > 1 and document.dialect.counts:
        enough = {**containing(names), "minContains": test.min}
        built.append({"title": title, "not": {"title": title, "not": enough}})
    elif test.min:
        built.append(_some(title, names))
    if test.max == 0:
        built.append(_none(document, title, names))
    elif test.max is not None and document.dialect.counts:
        built.append(_at_most(names, test.max, _none(document, title, names)))
    return built


def _fitting(document: Document, title: str, code: str, test: Fits) -> list[Json]:
    value = values.content_schema(document, f"${code}", f"${code}", test.content)
    return [each_entry([code], value | {"title": title})] if values.can_fail(value) else []


def _at_most(names: Sequence[str], most: int, surplus: Json) -> Json:
    """A validator that cannot count takes `else` only where there is nothing to refuse."""
    few_enough = {**containing(names), "minContains": 0, "maxContains": most}
    return {"if": few_enough, "else": surplus}

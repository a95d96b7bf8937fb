"""Rules as Avram's external rules: in words for people, and in our own language for `import`."""

from collections.abc import Container, Iterable

from marcsmith.spec.model import Check, Condition, Count, Forbid, Order, Require, Rule
from marcsmith.spec.wording import rule_in_words, shown
from marcsmith.targets.avram.content import Export, content_keys
from marcsmith.targets.json_text import Json

_ACTIONS: dict[type, str] = {Require: "require", Forbid: "forbid", Order: "order"}


def rule_objects(export: Export, rules: Iterable[Rule], defined: Container[str]) -> list[Json]:
    """What a profile forbids is not exported, so no rule names it."""
    return [
        _rule_object(export, rule, names)
        for rule in rules
        if (names := [name for name in rule.of if name in defined])
    ]


def _rule_object(export: Export, rule: Rule, names: list[str]) -> Json:
    words = rule_in_words(export.schema, rule, export.language)
    built: Json = {"class": "marcsmith:rule", "description": words, **conditions(rule.when)}
    if isinstance(rule, Count):
        bounds = {"min": rule.min or None, "max": rule.max}
        built["count"] = {"of": names} | {k: n for k, n in bounds.items() if n is not None}
    elif isinstance(rule, Check):
        built["check"] = {"of": names, **content_keys(export, rule.content)}
    else:
        built[_ACTIONS[type(rule)]] = names
    if rule.note:
        built["note"] = rule.note[export.language]
    return built


def conditions(when: Iterable[Condition]) -> Json:
    built: Json = {}
    for condition in when:
        side = built.setdefault("unless" if condition.negated else "when", {})
        values = [shown(value) for value in condition.values]
        if condition.place:
            side.setdefault("position", {})[str(condition.place)] = values
        else:
            side[condition.kind] = values
    return built

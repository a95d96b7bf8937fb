"""Rules on a list of one-key objects, which is what both `fields` and `subfields` are.

A rule fails through `not`, on the very entries at fault. `contains` and `maxContains` only ask
questions: as assertions they point at the whole list, and Ajv adds an error for each entry.
"""

from collections.abc import Iterable, Sequence

from marcsmith.spec.model import Count, Forbid, Require, Rule
from marcsmith.spec.wording import name_of, rule_in_words
from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema.document import Document


def refusal(title: str) -> Json:
    """Fails on anything. Validators that quote the failing schema then quote the rule."""
    return {"title": title, "not": {"title": title}}


def member(name: str, schema: Json) -> Json:
    """An object whose member, if it has it, fits the schema."""
    return {"type": "object", "properties": {name: schema}}


def having(name: str, schema: Json | bool = True) -> Json:
    return {"type": "object", "properties": {name: schema}, "required": [name]}


def each_entry(names: Iterable[str], schema: Json | bool) -> Json:
    items = {"type": "object", "properties": dict.fromkeys(names, schema)}
    return {"type": "array", "items": items}


def containing(names: Sequence[str]) -> Json:
    several = {"type": "object", "propertyNames": {"enum": list(names)}}
    return {"type": "array", "contains": having(names[0]) if len(names) == 1 else several}


def presence(names: Sequence[str], negated: bool) -> Json:
    return each_entry(names, False) if negated else containing(names)


def when(conditions: Sequence[Json], consequence: Json) -> Json:
    if not conditions:
        return consequence
    return {"if": all_of(conditions), "then": consequence}


def all_of(schemas: Sequence[Json]) -> Json:
    return schemas[0] if len(schemas) == 1 else {"allOf": list(schemas)}


def in_words(document: Document, rule: Rule) -> str:
    return rule_in_words(document.schema, rule, document.language)


def rule_schemas(document: Document, rule: Rule) -> list[Json]:
    """What the rule asks of the list once its conditions hold. Order is only a warning."""
    match rule:
        case Require():
            return [_some(in_words(document, rule), [name]) for name in rule.of]
        case Forbid():
            return [_none(document, in_words(document, rule), rule.of)]
        case Count():
            return _count(document, in_words(document, rule), rule)
    return []


def unrepeated(document: Document, names: Iterable[str], rules: Iterable[Rule]) -> list[Json]:
    """A rule that always allows one at most tells of a repeat already."""
    if not document.dialect.counts:
        return []
    counts = (rule for rule in rules if isinstance(rule, Count) and not rule.when)
    counted = {name for rule in counts if rule.max in (0, 1) for name in rule.of}
    return [_once(document, name) for name in names if name not in counted]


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


def _count(document: Document, title: str, rule: Count) -> list[Json]:
    built = []
    if rule.min > 1 and document.dialect.counts:
        enough = {**containing(rule.of), "minContains": rule.min}
        built.append({"title": title, "not": {"title": title, "not": enough}})
    elif rule.min:
        built.append(_some(title, rule.of))
    if rule.max == 0:
        built.append(_none(document, title, rule.of))
    elif rule.max is not None and document.dialect.counts:
        built.append(_at_most(rule.of, rule.max, _none(document, title, rule.of)))
    return built


def _at_most(names: Sequence[str], most: int, surplus: Json) -> Json:
    """A validator that cannot count takes `else` only where there is nothing to refuse."""
    few_enough = {**containing(names), "minContains": 0, "maxContains": most}
    return {"if": few_enough, "else": surplus}

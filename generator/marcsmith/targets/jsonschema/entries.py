"""Pieces of schema, most for a list of one-key objects, which `fields` and `subfields` both are."""

from collections.abc import Iterable, Sequence

from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema import regex

# Beyond this many, a pattern is shorter than the names
_MOST_NAMES = 8


def refusal(title: str) -> Json:
    """Fails on anything. Validators that quote the failing schema then quote the rule."""
    return refusing(title, {})


def refusing(title: str, schema: Json) -> Json:
    return {"title": title, "not": {"title": title, **schema}}


def member(name: str, schema: Json | bool) -> Json:
    """An object whose member, if it has it, fits the schema."""
    return {"type": "object", "properties": {name: schema}}


def having(name: str, schema: Json | bool = True) -> Json:
    return member(name, schema) | {"required": [name]}


def entry(names: Iterable[str], schema: Json | bool) -> Json:
    """If the entry has one of these names, its content fits the schema."""
    names = tuple(names)
    if len(names) > _MOST_NAMES and len(names[0]) > 1:
        return {"type": "object", "patternProperties": {f"^{regex.any_of(names)}": schema}}
    return {"type": "object", "properties": dict.fromkeys(names, schema)}


def named(names: Sequence[str]) -> Json:
    """The entry has one of these names."""
    if len(names) == 1:
        return having(names[0])
    return {"type": "object", "propertyNames": {"enum": list(names)}}


def each(item: Json) -> Json:
    return {"type": "array", "items": item}


def each_entry(names: Iterable[str], schema: Json | bool) -> Json:
    return each(entry(names, schema))


def containing(item: Json) -> Json:
    return {"type": "array", "contains": item}


def when(conditions: Sequence[Json], consequence: Json) -> Json:
    if not conditions:
        return consequence
    return {"if": all_of(conditions), "then": consequence}


def with_rules(base: Json, rules: Sequence[Json]) -> Json:
    """Under `then`, where type generators do not look: `allOf` would spoil their types."""
    return {**base, "if": {"type": base["type"]}, "then": all_of(rules)} if rules else base


def all_of(schemas: Sequence[Json]) -> Json:
    return schemas[0] if len(schemas) == 1 else {"allOf": list(schemas)}


def any_of(schemas: Sequence[Json]) -> Json:
    return schemas[0] if len(schemas) == 1 else {"anyOf": list(schemas)}

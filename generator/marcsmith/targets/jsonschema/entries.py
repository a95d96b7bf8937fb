"""Pieces of schema for a list of one-key objects, which both `fields` and `subfields` are."""

from collections.abc import Iterable, Sequence

from marcsmith.targets.json_text import Json


def refusal(title: str) -> Json:
    """Fails on anything. Validators that quote the failing schema then quote the rule."""
    return {"title": title, "not": {"title": title}}


def member(name: str, schema: Json | bool) -> Json:
    """An object whose member, if it has it, fits the schema."""
    return {"type": "object", "properties": {name: schema}}


def having(name: str, schema: Json | bool = True) -> Json:
    return member(name, schema) | {"required": [name]}


def each_entry(names: Iterable[str], schema: Json | bool) -> Json:
    items = {"type": "object", "properties": dict.fromkeys(names, schema)}
    return {"type": "array", "items": items}


def containing(names: Sequence[str]) -> Json:
    several = {"type": "object", "propertyNames": {"enum": list(names)}}
    return {"type": "array", "contains": having(names[0]) if len(names) == 1 else several}


def when(conditions: Sequence[Json], consequence: Json) -> Json:
    if not conditions:
        return consequence
    return {"if": all_of(conditions), "then": consequence}


def all_of(schemas: Sequence[Json]) -> Json:
    return schemas[0] if len(schemas) == 1 else {"allOf": list(schemas)}

"""Clears the files that fit the metaschema, so that jsonschema sees only those with a fault."""

import re
from collections.abc import Callable
from typing import Any

# They ask nothing by themselves.
_IDLE = ("title", "description", "then", "else")


def fits(node: Any, schema: Any) -> bool:
    """Whether jsonschema would find nothing in a tree, at a small part of its cost.

    It knows the keywords that the metaschema uses, and a test holds it to jsonschema's verdicts.
    """
    if isinstance(schema, bool):
        return schema
    kind = type_of(node)
    for keyword, value in schema.items():
        if keyword in _IDLE:
            continue
        if keyword == "type":
            holds = kind == value or (isinstance(value, list) and kind in value)
        elif keyword == "if":
            holds = fits(node, schema.get("then" if fits(node, value) else "else", True))
        elif keyword == "allOf":
            holds = all(fits(node, each) for each in value)
        elif keyword == "enum":
            holds = node in value
        else:
            applies_to, test = _BY_TYPE[keyword]
            holds = kind != applies_to or test(node, value, schema)
        if not holds:
            return False
    return True


def _properties_fit(node: dict[str, Any], named: Any, schema: Any) -> bool:
    return all(fits(each, named[key]) for key, each in node.items() if key in named)


def _others_fit(node: dict[str, Any], other: Any, schema: Any) -> bool:
    named = schema.get("properties", ())
    return all(fits(each, other) for key, each in node.items() if key not in named)


_BY_TYPE: dict[str, tuple[str, Callable[[Any, Any, Any], bool]]] = {
    "properties": ("object", _properties_fit),
    "additionalProperties": ("object", _others_fit),
    "propertyNames": ("object", lambda node, name, _: all(fits(key, name) for key in node)),
    "required": ("object", lambda node, keys, _: all(key in node for key in keys)),
    "items": ("array", lambda node, item, _: all(fits(each, item) for each in node)),
    "minItems": ("array", lambda node, least, _: len(node) >= least),
    "maxItems": ("array", lambda node, most, _: len(node) <= most),
    "minLength": ("string", lambda node, least, _: len(node) >= least),
    "pattern": ("string", lambda node, pattern, _: re.search(pattern, node) is not None),
}
KEYWORDS = {*_IDLE, *_BY_TYPE, "type", "if", "allOf", "enum"}


def type_of(node: object) -> str:
    return "string" if isinstance(node, str) else "object" if isinstance(node, dict) else "array"

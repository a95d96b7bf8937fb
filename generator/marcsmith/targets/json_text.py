"""JSON laid out for diffs and for size: tabs, and what is short or flat on one tight line."""

import json
from json.encoder import encode_basestring as quoted
from typing import Any

Json = dict[str, Any]

_WIDTH = 100
_NESTED = frozenset((dict, list))
_CONSTANTS = {True: "true", False: "false", None: "null"}


class Written(str):
    """A value that `json_text` has laid out already, for the depth at which it stands."""


def json_text(value: Any, depth: int = 0) -> str:
    """The quoting filter of the JSON targets. `depth` is that of the line on which it starts."""
    below, kind = depth + 1, type(value)
    if kind is dict:
        opening, closing = "{}"
        parts = [
            f"{quoted(key)}:{quoted(each) if type(each) is str else json_text(each, below)}"
            for key, each in value.items()
        ]
        flat = _NESTED.isdisjoint(map(type, value.values()))
    elif kind is list:
        opening, closing = "[]"
        parts = [quoted(each) if type(each) is str else json_text(each, below) for each in value]
        flat = False
    elif kind is Written or kind is int:
        return str(value)
    elif value is None or kind is bool:
        return _CONSTANTS[value]
    elif kind is str:
        return quoted(value)
    else:
        return json.dumps(value, ensure_ascii=False)
    line = ",".join(parts)
    if flat or ((len(line) <= _WIDTH or len(parts) == 1) and "\n" not in line):
        return opening + line + closing
    outer = "\n" + "\t" * depth
    inner = outer + "\t"
    return f"{opening}{inner}{f',{inner}'.join(parts)}{outer}{closing}"

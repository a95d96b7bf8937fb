"""JSON laid out for reading and for diffs: what is short stays on one line."""

import json
from json.encoder import encode_basestring as quoted
from typing import Any

Json = dict[str, Any]

_WIDTH = 100
_CONSTANTS = {True: "true", False: "false", None: "null"}


def json_text(value: Any, depth: int = 0) -> str:
    """The quoting filter of the JSON targets. `depth` is that of the line on which it starts."""
    below = depth + 1
    if isinstance(value, dict):
        opening, closing = "{}"
        parts = [
            f"{quoted(key)}: {quoted(each) if type(each) is str else json_text(each, below)}"
            for key, each in value.items()
        ]
    elif isinstance(value, list):
        opening, closing = "[]"
        if all(type(each) is str for each in value) and sum(map(len, value)) <= _WIDTH:
            return f"[{', '.join(map(quoted, value))}]"
        parts = [json_text(each, below) for each in value]
    elif value is None or isinstance(value, bool):
        return _CONSTANTS[value]
    else:
        return json.dumps(value, ensure_ascii=False)
    line = ", ".join(parts)
    if "\n" not in line and (len(line) <= _WIDTH or len(parts) == 1):
        return opening + line + closing
    outer = "\n" + "  " * depth
    return f"{opening}{outer}  {f',{outer}  '.join(parts)}{outer}{closing}"

"""Writes YAML as the packaged schema is written: short things on one line, quotes where needed."""

import re
from typing import Any

_WIDTH = 100
# Safe without quotes even inside braces, and text to an editor's YAML 1.1 or 1.2 parser too.
_PLAIN = re.compile(r"[^\W\d_]([\w .()/;'+$-]*[\w.)'])?")
_NOT_TEXT = {"true", "false", "yes", "no", "on", "off", "null"}
_ONE_A_LINE = ("subfields", "positions", "variants", "rules", "examples")


def yaml_text(tree: dict[str, Any]) -> str:
    return "".join(f"{line}\n" for line in _mapping(tree, ""))


def _mapping(tree: dict[str, Any], indent: str) -> list[str]:
    lines = []
    for key, value in tree.items():
        head = f"{indent}{_flow(key)}:"
        line = f"{head} {_flow(value)}"
        short = len(line) <= _WIDTH and key not in _ONE_A_LINE and not _has_parts(key, value)
        if short or not (value and isinstance(value, dict | list)):
            lines.append(line)
        elif isinstance(value, dict):
            lines += [head, *_mapping(value, indent + "  ")]
        else:
            lines += [head, *(f"{indent}  - {_flow(each)}" for each in value)]
    return lines


def _has_parts(key: str, value: Any) -> bool:
    return key == "codes" or (isinstance(value, dict) and bool({"codes", "positions"} & set(value)))


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(k)}: {_flow(each)}" for k, each in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    if not isinstance(value, str):
        return "null" if value is None else str(value).lower()
    if _PLAIN.fullmatch(value) and value.lower() not in _NOT_TEXT:
        return value
    return '"' + "".join(map(_in_quotes, value)) + '"'


def _in_quotes(character: str) -> str:
    if character in '"\\':
        return "\\" + character
    if character.isprintable() or character in "\xa0\u202f":
        return character
    return {"\n": r"\n", "\t": r"\t"}.get(character) or f"\\U{ord(character):08x}"

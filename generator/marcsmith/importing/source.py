"""Reads an Avram file, and keeps track of what in it has been used."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from marcsmith.support.errors import MarcsmithError
from marcsmith.support.textfile import read_text_and_guess

MAX_DEPTH = 32

_KINDS = {str: "a string", bool: "true or false", list: "a list", dict: "an object"}
_SURROGATE = re.compile("[\ud800-\udfff]")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")

Value = TypeVar("Value")


class Note(NamedTuple):
    place: str
    message: str


@dataclass(frozen=True, slots=True)
class Notes:
    lost: list[Note] = field(default_factory=list)
    supplied: list[Note] = field(default_factory=list)


class Node:
    """A JSON object. Reading a key takes it away, so that `finish` can tell of the rest."""

    def __init__(self, members: dict[str, Any], place: str, notes: Notes) -> None:
        self.members = dict(members)
        self.place = place
        self.notes = notes

    def lose(self, message: str) -> None:
        self.notes.lost.append(Note(self.place or "top level", message))

    def supply(self, message: str) -> None:
        self.notes.supplied.append(Note(self.place or "top level", message))

    def take(self, key: str, kind: type[Value]) -> Value | None:
        value = self.members.pop(key, None)
        if value is None or isinstance(value, kind):
            return value
        self.lose(f'"{key}" is not {_KINDS[kind]}')
        return None

    def text(self, key: str) -> str:
        text, removed = _NOT_IN_XML.subn("", self.take(key, str) or "")
        if removed:
            self.lose(f'a control character in "{key}"')
        return text.strip()

    def skip(self, *keys: str) -> None:
        """For keys that only repeat what is known."""
        for key in keys:
            self.members.pop(key, None)

    def part(self, members: dict[str, Any], name: str) -> Node:
        return Node(members, f"{self.place} {name}".strip(), self.notes)

    def parts(self, key: str, name: str = "{}") -> Iterator[tuple[str, Node]]:
        """The objects under `key`. A string stands for an object with that label."""
        for each, value in (self.take(key, dict) or {}).items():
            members = {"label": value} if isinstance(value, str) else value
            if isinstance(members, dict):
                yield each, self.part(members, name.format(each))
            else:
                self.part({}, name.format(each)).lose("its definition is not an object")

    def finish(self) -> None:
        for key, value in self.members.items():
            if value not in (None, "", [], {}):
                self.lose(f'the schema language has no place for "{key}"')


def read_avram(path: Path) -> Node:
    (text, guessed_line), notes = read_text_and_guess(path), Notes()
    if guessed_line:
        message = "the file is not UTF-8, so it is read as Windows-1252"
        notes.supplied.append(Note(f"line {guessed_line}", message))
    if not text.strip():
        raise MarcsmithError(f"{path}: the file is empty")

    def members(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        built: dict[str, Any] = {}
        for key, value in pairs:
            if key in built and built[key] != value:
                notes.lost.append(Note(f'"{key}"', "a key stands twice; the last one is kept"))
            built[key] = value
        return built

    try:
        root = _cleaned(json.loads(text, object_pairs_hook=members), depth=0)
    except json.JSONDecodeError as error:
        place = f"{path}:{error.lineno}:{error.colno}"
        raise MarcsmithError(f"{place}: this is not JSON: {error.msg}") from None
    except RecursionError:
        raise MarcsmithError(f"{path}: it nests deeper than {MAX_DEPTH} levels") from None
    except ValueError:
        raise MarcsmithError(f"{path}: a number in it is too long to read") from None
    if not (isinstance(root, dict) and isinstance(root.get("fields"), dict)):
        cause = 'it needs "fields", an object with a definition for each tag'
        raise MarcsmithError(f"{path}: this is not an Avram schema: {cause}")
    return Node(root, "", notes)


def _cleaned(value: Any, depth: int) -> Any:
    """JSON can escape half of a surrogate pair, which no file can hold."""
    if depth > MAX_DEPTH:
        raise RecursionError
    if isinstance(value, str):
        return _SURROGATE.sub("\ufffd", value)
    if isinstance(value, list):
        return [_cleaned(each, depth + 1) for each in value]
    if isinstance(value, dict):
        return {_cleaned(key, depth): _cleaned(each, depth + 1) for key, each in value.items()}
    return value

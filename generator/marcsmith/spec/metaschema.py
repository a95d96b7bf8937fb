"""Holds each file to `metaschema.json`, and words what jsonschema finds."""

import json
import re
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Any

from marcsmith.spec.model import Location
from marcsmith.spec.problems import Problems, suggestion
from marcsmith.spec.screening import fits, type_of
from marcsmith.spec.tree import Entries
from marcsmith.support.locations import METASCHEMA

if TYPE_CHECKING:
    from jsonschema import ValidationError

_TYPE_NAMES = {"object": "keys with values", "array": "a list"}


class Metaschema:
    def __init__(self, problems: Problems) -> None:
        self.problems = problems

    def enforce(self, root: Entries, kind: str) -> None:
        """Report what a file of this kind may not say, and cut it out so that the rest loads."""
        if fits(root, _definitions()[kind]):
            return
        cuts = [cut for error in _validator(kind).iter_errors(root) for cut in self._report(error)]
        # Deepest and last first, so that no cut moves the place of another.
        for path in sorted(set(cuts), reverse=True):
            _cut(root, path)

    def _report(self, error: "ValidationError") -> Iterator[tuple[Any, ...]]:
        """Yields the path of each node to cut."""
        path = tuple(error.absolute_path)
        node: Any = error.instance
        schema: Any = error.schema
        if error.validator == "additionalProperties":
            for key in (key for key in node if key not in schema["properties"]):
                self._add(key.at, _unknown_key(key, node[key], schema))
                yield (*path, key)
        elif "propertyNames" in error.absolute_schema_path:
            self._add(node.at, f'"{node}" is not {schema["title"]}{_curly(node)}')
            yield (*path, node)
        else:
            self._add(node.at, _wrong_value(error, path))
            yield path

    def _add(self, at: Location, message: str) -> None:
        self.problems.add(at, "metaschema", message)


def _unknown_key(key: str, value: Any, schema: Any) -> str:
    if value == "" and re.fullmatch(r"\w+:\S+", key):
        return f'"{key}" needs a space after its colon'
    if value == "":
        return f'"{key}" is read as a key; inside {{...}}, put a text that has a comma in quotes'
    known = schema["properties"]
    return f'unknown key "{key}"' + (suggestion(key, known) or f"; expected {', '.join(known)}")


def _wrong_value(error: "ValidationError", path: tuple[Any, ...]) -> str:
    node: Any = error.instance
    schema: Any = error.schema
    name = next((f'"{step}"' for step in reversed(path) if isinstance(step, str)), "the file")
    if error.validator == "required":
        missing = [f'"{key}"' for key in schema["required"] if key not in node]
        return f"{name} lacks {' and '.join(missing)}"
    if len(node) == 0:
        return f"{name} is empty" + (' (a "#" needs quotes)' if isinstance(node, str) else "")
    found = f'"{node}"' if isinstance(node, str) else _TYPE_NAMES[type_of(node)]
    if error.validator == "enum":
        choices = [choice for choice in schema["enum"] if isinstance(choice, str)]
        hint = suggestion(node, choices) if isinstance(node, str) else ""
        return f"{name} takes {schema.get('title', ', '.join(choices))}, not {found}{hint}"
    expected = schema.get("title") or _TYPE_NAMES.get(str(schema.get("type")), "a single value")
    return f"{name} takes {expected}, not {found}{_curly(found)}"


def _curly(text: str) -> str:
    return "; YAML knows straight quotes only" if set(text) & set("“”‘’«»") else ""


def _cut(root: Entries, path: tuple[Any, ...]) -> None:
    node: Any = root
    owner = root
    for step in path[:-1]:
        node = node[step]
        owner = node if isinstance(node, Entries) else owner
    owner.damaged = True
    if path:
        del node[path[-1]]
    else:
        root.clear()


@cache
def _validator(kind: str) -> Any:
    from jsonschema import Draft7Validator

    return Draft7Validator(_definitions()[kind])


@cache
def _definitions() -> Any:
    """The definitions with each `$ref` replaced by its target."""
    definitions = json.loads(METASCHEMA.read_bytes())["definitions"]

    def link(node: Any) -> None:
        for key, child in node.items() if isinstance(node, dict) else enumerate(node):
            if isinstance(child, dict) and "$ref" in child:
                references.append((node, key, child["$ref"].rpartition("/")[2]))
            elif isinstance(child, dict | list):
                link(child)

    references: list[tuple[Any, Any, str]] = []
    link(definitions)
    for node, key, name in references:
        node[key] = definitions[name]
    return definitions

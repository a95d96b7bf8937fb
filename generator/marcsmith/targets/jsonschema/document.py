"""One JSON Schema file in the making: its dialect, its wording and its definitions."""

import re
import unicodedata
from collections import Counter
from dataclasses import dataclass

from marcsmith.checks.model import Check
from marcsmith.checks.wording import check_in_words
from marcsmith.spec.model import Element, Schema
from marcsmith.targets.json_text import Json

_LONGEST_NAME = 48


@dataclass(frozen=True, slots=True)
class Dialect:
    uri: str
    definitions: str
    counts: bool
    # Type generators read this form: they trip over `allOf` and `patternProperties`.
    for_types: bool


DRAFT_2020_12 = Dialect("https://json-schema.org/draft/2020-12/schema", "$defs", True, False)
DRAFT_07 = Dialect("http://json-schema.org/draft-07/schema#", "definitions", False, True)


class Document:
    def __init__(self, schema: Schema, dialect: Dialect) -> None:
        self.schema = schema
        self.dialect = dialect
        self.language = schema.label.written_in or "en"
        # What the names of a format's own definitions start with, where a file has several.
        self.prefix = ""
        # By tag or subfield code, the rule that it is not repeated: thousands of places ask.
        self.once_rules: dict[str, Json] = {}
        # By prefix and tag, the schema of one subfield, which an alternate uses again.
        self.subfield_items: dict[tuple[str, str], Json] = {}
        self._defined: dict[str, Json] = {}
        self._parts: dict[str, tuple[str, Json]] = {}
        self._uses: Counter[str] = Counter()

    def say(self, key: str, **arguments: object) -> str:
        return self.schema.say(f"jsonschema.{key}", self.language, **arguments)

    def in_words(self, check: Check) -> str:
        return check_in_words(self.schema, check, self.language)

    def annotations(self, title: str, element: Element, *details: str) -> Json:
        """What an editor shows on hover."""
        built: Json = {"title": title}
        definition = element.definition[self.language] if element.definition else ""
        if description := "\n".join(filter(None, (definition, *details))):
            built["description"] = description
        if element.obsolete:
            built["deprecated"] = True
        return built

    def reference(self, name: str) -> Json:
        return self._pointer(self.prefix + name)

    def define(self, name: str, definition: Json) -> Json:
        self._defined[self.prefix + name] = definition
        return self.reference(name)

    def share(self, name: str, part: Json) -> Json:
        """The part itself, which `finish` turns into a reference if it was asked for twice."""
        key = repr(part)
        self._uses[key] += 1
        return self._parts.setdefault(key, (name, part))[1]

    def name(self, name: str, part: Json) -> Json:
        """As `share`, but a reference however seldom it is asked for."""
        self.share(name, part)
        return self.share(name, part)

    def share_rule(self, name: str, rule: Json) -> Json:
        """As `share`; but a type generator would make a class of each rule that has a name."""
        return rule if self.dialect.for_types else self.share(name, rule)

    def with_rules(self, base: Json, rules: list[Json]) -> Json:
        if not rules:
            return base
        if self.dialect.for_types:
            return {**base, "if": {"type": base["type"]}, "then": {"allOf": rules}}
        return {**base, "allOf": rules}

    def finish(self) -> dict[str, Json]:
        """The definitions: fields first, then the parts that they share."""
        shared = {}
        namesakes: Counter[str] = Counter()
        for key, (words, part) in self._parts.items():
            if self._uses[key] > 1:
                name = _slug(words)
                namesakes[name] += 1
                name += f"__{namesakes[name]}" if namesakes[name] > 1 else ""
                shared[name] = part.copy()
                part.clear()
                part.update(self._pointer(name))
        return self._defined | dict(sorted(shared.items()))

    def _pointer(self, name: str) -> Json:
        return {"$ref": f"#/{self.dialect.definitions}/{name}"}


def _slug(words: str) -> str:
    """A name that needs no escape in a reference, and that no tag or format can have."""
    plain = unicodedata.normalize("NFKD", words).encode("ascii", "ignore").decode().lower()
    return "_".join(re.findall("[a-z0-9]+", plain))[:_LONGEST_NAME].rstrip("_")

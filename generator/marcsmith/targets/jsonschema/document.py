"""One JSON Schema file in the making: its dialect, its wording and its definitions."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from itertools import count

from marcsmith.checks.model import Check
from marcsmith.checks.wording import check_in_words
from marcsmith.spec.model import Element, Format, Schema, Subfield
from marcsmith.targets.json_text import Json

_LONGEST_NAME = 96
_SIGNS_IN_WORDS = str.maketrans({"$": " subfield ", "#": " blank ", "'": ""})


@dataclass(frozen=True, slots=True)
class Dialect:
    uri: str
    definitions: str
    counts: bool
    # Type generators and forms read this one. They trip over `patternProperties`, and name a
    # type after each definition or title.
    for_types: bool


DRAFT_2020_12 = Dialect("https://json-schema.org/draft/2020-12/schema", "$defs", True, False)
DRAFT_07 = Dialect("http://json-schema.org/draft-07/schema#", "definitions", False, True)


class Document:
    """Definitions are named in English, so that both languages have the same addresses."""

    def __init__(
        self, schema: Schema, formats: Iterable[Format], dialect: Dialect, language: str
    ) -> None:
        self.schema = schema
        self.dialect = dialect
        self.language = language
        # What the names of a format's own definitions start with, where a file has several.
        self.prefix = ""
        # By prefix and tag, the schema of one subfield, which an alternate uses again.
        self.subfield_items: dict[tuple[str, str], Json] = {}
        self._fields: dict[str, Json] = {}
        self._parts: dict[str, Json] = {}
        # By code and label, what most of the subfields that have them are, if several agree
        self._usual: dict[tuple[str, str], object] = {}
        subfields = (s for each in formats for f in each.usable_fields for s in f.subfields)
        for (name, look), uses in Counter(map(_name_and_look, subfields)).most_common():
            if uses > 1:
                self._usual.setdefault(name, look)

    @property
    def definitions(self) -> dict[str, Json]:
        return self._fields | dict(sorted(self._parts.items()))

    def say(self, key: str, **arguments: object) -> str:
        return self.schema.say(f"jsonschema.{key}", self.language, **arguments)

    def in_words(self, check: Check) -> str:
        return check_in_words(self.schema, check, self.language)

    def name_for(self, check: Check) -> str:
        return check_in_words(self.schema, check, "en")

    def type_title(self, title: str) -> str:
        """For one that starts with a tag, which no name of a type can."""
        return self.say("field-title", title=title) if self.dialect.for_types else title

    def annotations(self, title: str, element: Element, *details: str) -> Json:
        """What an editor shows on hover."""
        built: Json = {"title": title}
        definition = element.definition[self.language] if element.definition else ""
        if description := "\n".join(filter(None, (definition, *details))):
            built["description"] = description
        if element.obsolete:
            built["deprecated"] = True
        return built

    def is_usual(self, subfield: Subfield) -> bool:
        name, look = _name_and_look(subfield)
        return self._usual.get(name) == look

    def reference(self, name: str) -> Json:
        return self._pointer(self.prefix + name)

    def define(self, name: str, definition: Json) -> Json:
        """At a stable address."""
        self._fields[self.prefix + name] = definition
        return self.reference(name)

    def own(self, words: str, part: Json) -> Json:
        """A reference to a part of the format at hand."""
        return self._named(self.prefix + _slug(words), part)

    def shared(self, words: str, part: Json) -> Json:
        """A reference to a part that any format may use.

        A validator's error has the path of the failing keyword, so each rule gets a name that
        says it. Ajv keeps the name only if the part itself refers to nothing.
        """
        return self._named(_slug(words), part)

    def _named(self, name: str, part: Json) -> Json:
        names = (f"{name}_{number}" if number > 1 else name for number in count(1))
        return self._pointer(next(n for n in names if self._parts.setdefault(n, part) == part))

    def _pointer(self, name: str) -> Json:
        return {"$ref": f"#/{self.dialect.definitions}/{name}"}


def _name_and_look(each: Subfield) -> tuple[tuple[str, str], object]:
    return (each.code, each.label.en), (each.label, each.definition, each.obsolete, each.content)


@cache
def _slug(words: str) -> str:
    """A name that needs no escape in a reference. Two words or more are no tag."""
    plain = unicodedata.normalize("NFKD", words.translate(_SIGNS_IN_WORDS))
    found = re.findall("[a-z0-9]+", plain.encode("ascii", "ignore").decode().lower())
    return "_".join(found)[:_LONGEST_NAME].rstrip("_")

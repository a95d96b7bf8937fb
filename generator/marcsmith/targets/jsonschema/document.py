"""One JSON Schema file in the making: its dialect, its wording and its definitions."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, partial
from itertools import count
from typing import TypeVar

from marcsmith.checks.model import Check
from marcsmith.checks.wording import check_in_words
from marcsmith.spec.model import Element, Field, Format, Schema, Subfield
from marcsmith.targets.json_text import Json, Written, json_text
from marcsmith.targets.pieces import piece

_LONGEST_NAME = 96
_SIGNS_IN_WORDS = str.maketrans({"$": " subfield ", "#": " blank ", "'": ""})
# At which a definition stands in the file
_DEPTH = 2

_Made = TypeVar("_Made")
# The name that was asked for a part, the part, and the name that it got
_Naming = tuple[str, Written, str]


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


class UsualSubfields:
    """By code and label, what most of the subfields that have them are, if several agree."""

    def __init__(self, formats: Iterable[Format]) -> None:
        self._looks: dict[tuple[str, str], object] = {}
        subfields = (s for each in formats for f in each.usable_fields for s in f.subfields)
        for (name, look), uses in Counter(map(_name_and_look, subfields)).most_common():
            if uses > 1:
                self._looks.setdefault(name, look)
        self._codes: dict[str, str] = {}

    def __contains__(self, subfield: Subfield) -> bool:
        name, look = _name_and_look(subfield)
        return self._looks.get(name) == look

    def codes_in(self, field: Field) -> str:
        if field.digest not in self._codes:
            self._codes[field.digest] = "".join(s.code for s in field.subfields if s in self)
        return self._codes[field.digest]


class Document:
    """Definitions are named in English, so that both languages have the same addresses."""

    def __init__(
        self, schema: Schema, usual: UsualSubfields, dialect: Dialect, language: str
    ) -> None:
        self.schema = schema
        self.dialect = dialect
        self.language = language
        # What the names of a format's own definitions start with, where a file has several.
        self.prefix = ""
        self._fields: dict[str, Written] = {}
        self._parts: dict[str, Written] = {}
        self._namings: list[_Naming] = []
        # By prefix and tag, the schema of one subfield, which an alternate uses again.
        self._subfield_items: dict[tuple[str, str], tuple[Json, list[_Naming]]] = {}
        # Most shared parts come many times, and `repr` is quicker than laying one out.
        self._shared_by_repr: dict[str, Written] = {}
        self.usual = usual

    @property
    def definitions(self) -> dict[str, Written]:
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

    def reference(self, name: str) -> Json:
        return self._pointer(self.prefix + name)

    def piece(self, make: Callable[[], _Made], *fields: Field, name: str = "") -> _Made:
        """What is made from these fields alone. It is kept while its parts get the same names.

        `name` tells it from another piece that is made from the same fields.
        """

        def still_fits(kept: tuple[_Made, list[_Naming]]) -> bool:
            return all(self._place(asked, part) == given for asked, part, given in kept[1])

        usual = " ".join(map(self.usual.codes_in, fields))
        recorded = partial(self._recorded, make)
        start = len(self._namings)
        made, namings = piece(recorded, self.prefix, name, usual, *fields, still_fits=still_fits)
        # A piece that holds this one needs its parts too, even where this one was kept.
        self._namings[start:] = namings
        return made

    def subfield_item(self, field: Field, make: Callable[[], Json]) -> Json:
        if (key := (self.prefix, field.tag)) in self._subfield_items:
            self._namings += self._subfield_items[key][1]
        else:
            self._subfield_items[key] = self._recorded(make)
        return self._subfield_items[key][0]

    def _recorded(self, make: Callable[[], _Made]) -> tuple[_Made, list[_Naming]]:
        start = len(self._namings)
        return make(), self._namings[start:]

    def define(self, name: str, definition: Written) -> Json:
        """At a stable address."""
        self._fields[self.prefix + name] = definition
        return self.reference(name)

    def own(self, words: str, part: Json) -> Json:
        """A reference to a part of the format at hand."""
        return self._named(self.prefix + _slug(words), written(part))

    def shared(self, words: str, part: Json) -> Json:
        """A reference to a part that any format may use.

        A validator's error has the path of the failing keyword, so each rule gets a name that
        says it. Ajv keeps the name only if the part itself refers to nothing.
        """
        if (key := repr(part)) not in self._shared_by_repr:
            self._shared_by_repr[key] = written(part)
        return self._named(_slug(words), self._shared_by_repr[key])

    def _named(self, name: str, part: Written) -> Json:
        given = self._place(name, part)
        self._namings.append((name, part, given))
        return self._pointer(given)

    def _place(self, name: str, part: Written) -> str:
        given, numbers = name, count(2)
        while self._parts.setdefault(given, part) != part:
            given = f"{name}_{next(numbers)}"
        return given

    def _pointer(self, name: str) -> Json:
        return {"$ref": f"#/{self.dialect.definitions}/{name}"}


def written(definition: Json) -> Written:
    return Written(json_text(definition, _DEPTH))


def _name_and_look(each: Subfield) -> tuple[tuple[str, str], object]:
    return (each.code, each.label.en), (each.label, each.definition, each.obsolete, each.content)


@cache
def _slug(words: str) -> str:
    """A name that needs no escape in a reference. Two words or more are no tag."""
    plain = unicodedata.normalize("NFKD", words.translate(_SIGNS_IN_WORDS))
    found = re.findall("[a-z0-9]+", plain.encode("ascii", "ignore").decode().lower())
    return "_".join(found)[:_LONGEST_NAME].rstrip("_")

"""One thing that must be true of a record or a field, and the words for it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property

from marcsmith.checks.kinds import KINDS
from marcsmith.spec.model import Field, Format, Schema, Text
from marcsmith.support.cache import digest
from marcsmith.targets.pieces import piece
from marcsmith.targets.xml_rules.xpath import TRUE, XPath, implies, negation, where

Variables = tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True)
class Assertion:
    """Where `when` holds, `test` holds: for the element itself, or for each child picked by `on`.

    `kind` is that of the finding. `found` is the text to quote in the message. It and `variables`
    are read where `test` is.
    """

    kind: str
    test: str
    message: Text
    when: str = TRUE
    on: str | None = None
    found: str | None = None
    variables: Variables = ()
    # Whether it is on a field and looks outside of it
    reads_record: bool = False

    @property
    def rule(self) -> str:
        return KINDS[self.kind][0]

    @property
    def failing_children(self) -> str:
        return where(self.on or "", negation(self.test))

    @property
    def whole_test(self) -> str:
        if self.test == TRUE:
            return TRUE
        return implies(self.when, f"not({self.failing_children})" if self.on else self.test)


@dataclass(frozen=True)
class Setting:
    """The format whose rules are being written, and the XPath to write them in."""

    schema: Schema
    format: Format
    xpath: XPath
    # The patterns met so far that this XPath cannot write
    unchecked: list[str] = field(default_factory=list)

    def piece(self, assertions: Iterable[Assertion], *made_from: str | Field) -> list[Assertion]:
        """`assertions` is a generator, which is run only if what it is made from has changed."""

        def make() -> tuple[list[Assertion], list[str]]:
            return list(assertions), self.unchecked[start:]

        start = len(self.unchecked)
        made, self.unchecked[start:] = piece(make, *made_from, self._read_by_all)
        return made

    @cached_property
    def _read_by_all(self) -> str:
        """A condition on a position asks for the length of its control field."""
        controls = (each.digest for each in self.format.by_tag.values() if each.control)
        return digest(self.format.digest, *controls)

    def say(self, key: str, **arguments: str | Text) -> Text:
        def one(language: str) -> str:
            words = {
                name: each if isinstance(each, str) else each[language]
                for name, each in arguments.items()
            }
            return self.schema.say(f"xml.{key}", language, **words)

        return in_both(one)


def in_both(words: Callable[[str], str]) -> Text:
    return Text(words("en"), words("fr"))

"""One thing that must be true of a record or a field, and the words for it."""

from collections.abc import Callable
from dataclasses import dataclass

from marcsmith.checks.kinds import KINDS
from marcsmith.spec.model import Format, Schema, Text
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


@dataclass(frozen=True, slots=True)
class Setting:
    """The format whose rules are being written, and the XPath to write them in."""

    schema: Schema
    format: Format
    xpath: XPath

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

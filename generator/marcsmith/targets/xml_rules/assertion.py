"""One thing that must be true of a record or a field, and the words for it."""

from collections.abc import Callable
from dataclasses import dataclass

from marcsmith.spec.model import Format, Schema, Text
from marcsmith.targets.xml_rules.xpath import TRUE, Dialect, implies, negation

Variables = tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True)
class Assertion:
    """Where `when` holds, `test` holds: for the element itself, or for each child picked by `on`.

    `rule` is the name that the Python validator gives to a breach. `found` is the text to quote
    in the message. It and `variables` are read where `test` is.
    """

    rule: str
    test: str
    message: Text
    when: str = TRUE
    on: str | None = None
    found: str | None = None
    variables: Variables = ()

    @property
    def culprits(self) -> str:
        return f"{self.on}[{negation(self.test)}]"

    @property
    def whole_test(self) -> str:
        return implies(self.when, f"not({self.culprits})" if self.on else self.test)


@dataclass(frozen=True, slots=True)
class Setting:
    """The format whose rules are being written, and the XPath to write them in."""

    schema: Schema
    format: Format
    dialect: Dialect

    def say(self, key: str, **arguments: str | Text) -> Text:
        def one(language: str) -> str:
            words = {k: v if isinstance(v, str) else v[language] for k, v in arguments.items()}
            return self.schema.say(f"xml.{key}", language, **words)

        return in_both(one)


def in_both(words: Callable[[str], str]) -> Text:
    return Text(words("en"), words("fr"))

"""A Schematron rule, and messages that quote what it finds."""

import re
from dataclasses import dataclass

from marcsmith.targets.xml_rules.assertion import Assertion, Variables

FOUND = "found"
_SLOT = re.compile(rf"\0(\$tag|\$label-(?:en|fr)|\$ind[12]-in-words|{FOUND})\0")


@dataclass(frozen=True, slots=True)
class Rule:
    context: str
    assertions: tuple[Assertion, ...]
    variables: Variables = ()


def slot(name: str) -> str:
    """Stands in a message for a variable, or for the text found."""
    return f"\0{name}\0"


def message_parts(text: str, assertion: Assertion) -> list[tuple[str, str | None]]:
    """Pieces of text, each with the XPath of the value that follows it."""
    parts = _SLOT.split(text)
    paths = [_quoted(assertion) if name == FOUND else name for name in parts[1::2]]
    return list(zip(parts[::2], [*paths, None], strict=True))


def _quoted(assertion: Assertion) -> str | None:
    """Where children are at fault, the first of them is quoted."""
    if not (assertion.on and assertion.found):
        return assertion.found
    first = f"({assertion.culprits})[1]"
    if assertion.found.startswith("@"):
        return f"{first}/{assertion.found}"
    return assertion.found.replace(".", first, 1)

"""A Schematron rule, and messages that quote what it finds."""

from dataclasses import dataclass

from marcsmith.targets.xml_rules.assertion import Assertion, Variables

FOUND = "found"
# No text of a schema can hold it.
_MARK = "\0"


@dataclass(frozen=True, slots=True)
class Rule:
    context: str
    assertions: tuple[Assertion, ...]
    # Those of its assertions come on top.
    variables: Variables = ()

    @property
    def all_variables(self) -> Variables:
        own = (variable for each in self.assertions for variable in each.variables)
        return tuple(dict.fromkeys((*self.variables, *own)))


def slot(path: str) -> str:
    """Stands in a message for the value of an XPath, or of `FOUND`."""
    return f"{_MARK}{path}{_MARK}"


def message_parts(text: str, assertion: Assertion) -> list[tuple[str, str | None]]:
    """Pieces of text, each with the XPath of the value that follows it."""
    parts = text.split(_MARK)
    paths = [_quoted(assertion) if name == FOUND else name for name in parts[1::2]]
    return list(zip(parts[::2], [*paths, None], strict=True))


def _quoted(assertion: Assertion) -> str | None:
    """Where children are at fault, the first of them is quoted."""
    if not (assertion.on and assertion.found):
        return assertion.found
    first = f"({assertion.failing_children})[1]"
    if assertion.found.startswith("@"):
        return f"{first}/{assertion.found}"
    return assertion.found.replace(".", first, 1)

"""Pieces of XPath that mean the same in 1.0 and 2.0."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import chain

TRUE = "true()"
FALSE = "false()"
DIGITS = "0123456789"

_LITERAL = re.compile("'[^']*'|\"[^\"]*\"")


@dataclass(frozen=True, slots=True)
class XPath:
    """What differs between the two versions."""

    # The text of the context node
    here: str
    literal: Callable[[str], str]
    # A test that a value matches a pattern, given the lengths that it may have if they are known.
    # None where that cannot be said.
    matches: Callable[[str, str, tuple[int, ...]], str | None]
    # A test that a value's length lies between two bounds
    sized: Callable[[str, int, int | None], str]
    # The part of a value that has this start, from 0, and this width if any
    piece: Callable[[str, int, int | None], str]
    # The run of these characters that starts a value
    leading: Callable[[str, str], str]
    # The start of a value that matches a pattern, given that one does. None as above.
    start_of: Callable[[str, str], str | None]
    # A value with these characters left out
    without: Callable[[str, str], str]

    def has_length(self, value: str, lengths: tuple[int, ...]) -> str:
        if not lengths:
            return TRUE
        if max(lengths) - min(lengths) == len(lengths) - 1:
            return self.sized(value, min(lengths), max(lengths))
        return any_of(self.sized(value, each, each) for each in lengths)

    def is_one_of(self, value: str, choices: Iterable[str]) -> str:
        choices = tuple(choices)
        if len(choices) <= 4:
            return any_of(f"{value} = {self.literal(each)}" for each in choices)
        bar = unused_character("".join(choices))
        listed, mark = self.literal(bar.join(["", *choices, ""])), self.literal(bar)
        return f"contains({listed}, concat({mark}, {value}, {mark})) and not(contains({value}, {mark}))"


def unused_character(text: str, preferred: str = " ") -> str:
    spare = chain(preferred, map(chr, range(ord("¡"), 0xD800)))
    return next(each for each in spare if each not in text)


def all_of(tests: Iterable[str]) -> str:
    kept = [test for test in dict.fromkeys(tests) if test != TRUE]
    if FALSE in kept:
        return FALSE
    if len(kept) < 2:
        return kept[0] if kept else TRUE
    return " and ".join(f"({test})" if _is_choice(test) else test for test in kept)


def any_of(tests: Iterable[str]) -> str:
    kept = [test for test in dict.fromkeys(tests) if test != FALSE]
    return TRUE if TRUE in kept else " or ".join(kept) or FALSE


def negation(test: str) -> str:
    if test in (TRUE, FALSE):
        return FALSE if test == TRUE else TRUE
    if test.startswith("not(") and _outermost(test) == "not":
        return test[4:-1]
    return f"not({test})"


def implies(condition: str, test: str) -> str:
    return any_of([negation(condition), test])


def where(path: str, test: str) -> str:
    """The nodes that pass the test. Without a path, the test of the context node."""
    return test if not path else path if test == TRUE else f"{path}[{test}]"


def _is_choice(test: str) -> bool:
    return " or " in test and " or " in _outermost(test)


def _outermost(test: str) -> str:
    """What lies outside all brackets and strings."""
    depth, kept = 0, []
    for part in re.split(r"([()\[\]])", _LITERAL.sub("", test)):
        if part in ("(", "[", ")", "]"):
            depth += 1 if part in "([" else -1
        elif not depth:
            kept.append(part)
    return "".join(kept)


def between(number: str, low: int, high: int | None) -> str:
    if low == high:
        return f"{number} = {low}"
    bounds = [
        f"{number} >= {low}" if low else TRUE,
        TRUE if high is None else f"{number} <= {high}",
    ]
    return all_of(bounds)

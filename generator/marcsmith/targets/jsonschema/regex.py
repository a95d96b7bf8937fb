"""Regular expressions that every JSON Schema validator reads alike."""

from collections.abc import Iterable, Sequence
from functools import cache

from marcsmith.spec import accepted, patterns
from marcsmith.spec.model import Format, Place
from marcsmith.spec.patterns import ANY, skip

# `$` would let a final line break pass in Python and Java.
END = rf"(?!{ANY})"
NOTHING = END + ANY
TAG = "[0-9A-Za-z]{3}"


def whole(portable_patterns: Sequence[str]) -> str:
    """The value matches each of the patterns."""
    return "^" + _each([f"({patterns.portable(each)}){END}" for each in portable_patterns])


def piece(start: int, stop: int, portable_patterns: Sequence[str], reached: bool) -> str:
    """Characters `start` to `stop` match each pattern, as far as the value has them.

    `reached` says that the value is known to be long enough.
    """
    test = _each([_up_to(start, stop, each, reached) for each in portable_patterns])
    if reached:
        return f"^{skip(start)}{test}"
    return f"^((?!{skip(start + 1)})|{skip(start)}{test})"


@cache
def any_of(values: tuple[str, ...]) -> str | None:
    return patterns.one_of(values) if values else None


def place_has(place: Place, values: Iterable[str], negated: bool = False) -> str:
    """The value reaches the place, and has one of the values there, or another."""
    test = patterns.portable(patterns.one_of(values))
    other = f"(?!{test}){skip(place.stop - place.start)}"
    return f"^{skip(place.start)}{other if negated else test}"


def local_tag(format: Format) -> str | None:
    """Unanchored, for the start of a value: a tag that is local because it is not defined."""
    if format.local.tags is None:
        return None
    taken = accepted.taken_tags(format)
    untaken = f"(?!{patterns.one_of(taken)})" if taken else ""
    return f"{untaken}(?={TAG}){_up_to(0, 3, format.local.tags, reached=True)}"


def _up_to(start: int, stop: int, pattern: str, reached: bool) -> str:
    group = f"({patterns.portable(pattern)})"
    if patterns.fixed_width(patterns.parse(pattern)) == stop - start:
        return group
    at_stop = f"(?<=^{skip(stop)})"
    return group + (at_stop if reached else f"({at_stop}|{END}(?<!{skip(stop)}))")


def _each(tests: Sequence[str]) -> str:
    *first, last = tests
    return "".join(f"(?={test})" for test in first) + last

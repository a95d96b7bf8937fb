"""Regular expressions that every JSON Schema validator reads alike."""

from collections.abc import Iterable, Sequence
from functools import cache

from marcsmith.spec import patterns
from marcsmith.spec.model import Format, Place
from marcsmith.spec.patterns import Characters, Node, Repeat

ANY = r"[\s\S]"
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
        return f"^{_skip(start)}{test}"
    return f"^((?!{_skip(start + 1)})|{_skip(start)}{test})"


@cache
def any_of(values: tuple[str, ...]) -> str | None:
    return patterns.one_of(values) if values else None


def place_has(place: Place, values: Iterable[str], negated: bool = False) -> str:
    """The value reaches the place, and has one of the values there, or another."""
    test = patterns.portable(patterns.one_of(values))
    other = f"(?!{test}){_skip(place.stop - place.start)}"
    return f"^{_skip(place.start)}{other if negated else test}"


def local_tag(format: Format) -> str | None:
    """Unanchored, for the start of a value: a tag that is local because it is not defined."""
    if format.local.tags is None:
        return None
    known = (field.tag for field in (format.leader, *format.checked_fields))
    taken = [tag for tag in known if format.local.has_tag(tag)]
    untaken = f"(?!{patterns.one_of(taken)})" if taken else ""
    return f"{untaken}(?={TAG}){_up_to(0, 3, format.local.tags, reached=True)}"


def _up_to(start: int, stop: int, pattern: str, reached: bool) -> str:
    group = f"({patterns.portable(pattern)})"
    if _width(patterns.parse(pattern)) == stop - start:
        return group
    at_stop = f"(?<=^{_skip(stop)})"
    return group + (at_stop if reached else f"({at_stop}|{END}(?<!{_skip(stop)}))")


def _width(node: Node) -> int | None:
    """How many characters it matches, if that is always the same."""
    if isinstance(node, Characters):
        return 1
    if isinstance(node, Repeat):
        each = _width(node.item)
        return each * node.min if each is not None and node.min == node.max else None
    branches = [[_width(item) for item in branch] for branch in node.branches]
    widths = {None if None in each else sum(filter(None, each)) for each in branches}
    return widths.pop() if len(widths) == 1 else None


def _each(tests: Sequence[str]) -> str:
    *first, last = tests
    return "".join(f"(?={test})" for test in first) + last


def _skip(count: int) -> str:
    return f"{ANY}{{{count}}}" if count > 1 else ANY * count

"""Regular expressions that every JSON Schema validator reads alike: RE2 has no lookaround."""

import string
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache, lru_cache

from marcsmith.spec import patterns
from marcsmith.spec.model import LEADER, Format, Local
from marcsmith.spec.patterns import ANY, Characters, Choice, Items, Node, Repeat, skip
from marcsmith.targets.json_text import Json

NOTHING = r"[^\s\S]"

# Python, Perl and PHP let `$` match before a final line feed, and Java before any of these.
_BREAKS = "\n\r\x85\u2028\u2029"
_BREAK = Characters(tuple((each, each) for each in _BREAKS))
# Beyond this many final line breaks, a pattern that bounds their number may let one more pass.
_MOST_BREAKS = 4
_IN_TAGS = string.digits + string.ascii_uppercase + string.ascii_lowercase


def whole(pattern: str) -> Json:
    """Keywords for a value that matches, whichever way the validator reads `$`."""
    return dict(_whole(pattern))


@cache
def _whole(pattern: str) -> Json:
    tree = patterns.parse(pattern)
    keywords: Json = {"pattern": f"^({_text(tree)})$"}
    # It asks for the pattern too, so that a validator with a strict `$` gives one error.
    if surplus := _break_too_many([(each, ()) for each in tree.branches], 1):
        keywords["not"] = surplus | {"allOf": [dict(keywords)]}
    return keywords


def _break_too_many(ways: list[tuple[Items, Items]], count: int) -> Json | None:
    """Holds for a value that ends in `count` line breaks, unless the pattern takes them all.

    Each way to match has its start, and the line breaks after it: one fewer than `count`.
    """
    if count > _MOST_BREAKS or all(_takes_any_more(*each) for each in ways):
        return None
    built: Json = {"pattern": f"{_text(_BREAK) * count}$"}
    longer = [(rest, (last, *end)) for start, end in ways for rest, last in _final_breaks(start)]
    if longer:
        branches = tuple(dict.fromkeys(start + end for start, end in longer))
        built["not"] = {"pattern": f"^({_text(Choice(branches))})$"}
        if surplus := _break_too_many(longer, count + 1):
            built["not"]["not"] = surplus
    return built


def _takes_any_more(start: Items, end: Items) -> bool:
    match start[-1:]:
        case (Repeat(item=Characters() as each, max=None),):
            return all(_breaks_in(c) == _BREAK for c in (each, *end) if isinstance(c, Characters))
    return False


def _final_breaks(items: Items) -> Iterator[tuple[Items, Characters]]:
    """The ways in which a sequence ends in a line break: what comes before, and the break."""
    if not items:
        return
    before, last = items[:-1], items[-1]
    if isinstance(last, Characters):
        if (breaks := _breaks_in(last)).ranges:
            yield before, breaks
    elif isinstance(last, Choice):
        for branch in last.branches:
            yield from ((before + rest, each) for rest, each in _final_breaks(branch))
    elif last.max != 0:
        fewer = Repeat(last.item, max(last.min - 1, 0), last.max and last.max - 1)
        earlier = before if fewer.max == 0 else (*before, fewer)
        yield from ((earlier + rest, each) for rest, each in _final_breaks((last.item,)))
    if patterns.widths((last,))[0] == 0:
        yield from _final_breaks(before)


def _breaks_in(characters: Characters) -> Characters:
    return Characters(tuple((each, each) for each in _BREAKS if _has(characters, each)))


def _has(characters: Characters, character: str) -> bool:
    return any(low <= character <= high for low, high in characters.ranges) != characters.negated


def piece(start: int, width: int, pattern: str) -> str | None:
    """The value has `width` characters from `start` on, and they match. None if none could."""
    test = _at_width((patterns.parse(pattern),), width)
    return None if test is None else f"^{skip(start)}{test}"


@cache
def _at_width(items: Items, width: int) -> str | None:
    """A pattern for those texts of one width that the sequence matches."""
    low, high = patterns.widths(items)
    if width < low or (high is not None and width > high):
        return None
    if low == high or not width:
        return _text(Choice((items,))) if width else ""
    first, rest = items[0], items[1:]
    if rest:
        halves = ((_at_width((first,), n), _at_width(rest, width - n)) for n in range(width + 1))
        return _either(head + tail for head, tail in halves if not (head is None or tail is None))
    if isinstance(first, Choice):
        return _either(_at_width(branch, width) for branch in first.branches)
    assert isinstance(first, Repeat), "a single character has a fixed width"
    if step := patterns.fixed_width(first.item):
        return None if width % step else _text(Repeat(first.item, width // step, width // step))
    fewer = Repeat(first.item, max(first.min - 1, 0), first.max and first.max - 1)
    halves = (
        (_at_width((first.item,), n), _at_width((fewer,), width - n)) for n in range(1, width + 1)
    )
    return _either(head + tail for head, tail in halves if not (head is None or tail is None))


def _either(choices: Iterable[str | None]) -> str | None:
    kept = [each for each in dict.fromkeys(choices) if each is not None]
    return f"({'|'.join(kept)})" if len(kept) > 1 else kept[0] if kept else None


def _text(node: Node) -> str:
    """fastjsonschema takes a `$` for the anchor even in a class, unless it is escaped."""
    return patterns.write(node, ANY).replace("$", r"\$")


def any_of(values: Iterable[str]) -> str:
    values = tuple(values)
    return _text(patterns.parse(patterns.one_of(values))) if values else NOTHING


def other_code(codes: Iterable[str]) -> str:
    """For a key that is none of these subfield codes."""
    if not (known := frozenset(codes)):
        return "^"
    return f"^({_text(replace(patterns.class_of(sorted(known)), negated=True))}|{skip(2)}|$)"


def other_tag(format: Format) -> str:
    """For a key that is neither the tag of a field of the format nor a local one."""
    undefined = _tags(*_known(format), _checked(format), False)
    return f"^({undefined}|{ANY}{{0,2}}([^0-9A-Za-z]|$)|{skip(4)})"


def one_of_or_local(format: Format, tags: Iterable[str]) -> str:
    """Unanchored. A tag that the format defines is not local, however it looks."""
    return _tags(*_known(format), frozenset(tags), True)


def _checked(format: Format) -> frozenset[str]:
    return frozenset(each.tag for each in format.checked_fields)


def _known(format: Format) -> tuple[frozenset[str], frozenset[str], Local]:
    return frozenset("".join(format.by_tag)), _checked(format), format.local


@lru_cache(maxsize=64)
def _tags(
    named: frozenset[str], taken: frozenset[str], local: Local, tags: frozenset[str], among: bool
) -> str:
    """A pattern for `tags` and the local ones, or else for all the others.

    One character stands for all that nothing tells apart.
    """

    def test(tag: str) -> bool:
        return among == (tag in tags or (tag not in taken and tag != LEADER and local.has_tag(tag)))

    classes = set(_classes(patterns.parse(local.tags or "")))
    groups: dict[object, str] = {}
    for each in _IN_TAGS:
        kind = each if each in named else frozenset(c for c in classes if _has(c, each))
        groups[kind] = groups.get(kind, "") + each

    def after(start: str) -> str | None:
        if len(start) == len(LEADER):
            return "" if test(start) else None
        firsts: dict[str | None, str] = {}
        for group in groups.values():
            rest = after(start + group[0])
            firsts[rest] = firsts.get(rest, "") + group
        return _either(
            patterns.one_of(each) + rest for rest, each in firsts.items() if rest is not None
        )

    return after("") or NOTHING


def _classes(node: Node) -> Iterator[Characters]:
    if isinstance(node, Characters):
        yield node
    elif isinstance(node, Repeat):
        yield from _classes(node.item)
    else:
        yield from (each for branch in node.branches for item in branch for each in _classes(item))

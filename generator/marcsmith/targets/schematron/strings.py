"""Patterns in XPath 1.0, which has no regular expressions: only substring, translate and lengths.

A pattern is read from left to right. A part of fixed width is tested at its place; a choice
becomes an `or`; a run of one class ends where that class does, or a known way from the end.
"""

import re
from contextlib import suppress
from functools import lru_cache
from itertools import groupby

from marcsmith.spec import patterns
from marcsmith.spec.patterns import Characters, Choice, Items, Node, Repeat, fixed_width, widths
from marcsmith.targets.xml_rules import regex
from marcsmith.targets.xml_rules.quoting import NOT_XML
from marcsmith.targets.xml_rules.regex import Inexpressible
from marcsmith.targets.xml_rules.xpath import TRUE, all_of, any_of, between, unused_character

MAX_CLASS = 1024
MAX_TEST = 20_000
MAX_UNROLLED = 32
# The usual Schematron processor copies each test to where XSLT reads braces as its own.
BRACES = {"{": "left-brace", "}": "right-brace"}


def literal(text: str) -> str:
    """XPath 1.0 has no escapes."""
    breaks = "([{}'])" if "'" in text and '"' in text else "([{}])"
    parts = [
        f"${BRACES[part]}" if part in BRACES else f'"{part}"' if "'" in part else f"'{part}'"
        for part in filter(None, re.split(breaks, text))
    ]
    return f"concat({', '.join(parts)})" if len(parts) > 1 else parts[0] if parts else "''"


def sized(value: str, low: int, high: int | None) -> str:
    return between(f"string-length({value})", low, high)


def piece(value: str, start: int, width: int | None = None) -> str:
    if width is None:
        return f"substring({value}, {start + 1})" if start else value
    return f"substring({value}, {start + 1}, {width})"


def leading(value: str, characters: str) -> str:
    ended = f"concat({value}, {literal(unused_character(characters))})"
    return f"substring-before({ended}, substring({without(ended, characters)}, 1, 1))"


def start_of(value: str, pattern: str) -> str | None:
    """For parts of fixed width, and perhaps a run of one class after them."""
    tree = patterns.parse(pattern)
    if (width := fixed_width(tree)) is not None:
        return piece(value, 0, width)
    while len(tree.branches) == len(tree.branches[0]) == 1:
        if not isinstance(inner := tree.branches[0][0], Choice):
            break
        tree = inner
    *head, run = tree.branches[0] or [tree]
    width = fixed_width(*head)
    if len(tree.branches) > 1 or width is None or not isinstance(run, Repeat):
        return None
    with suppress(Inexpressible):
        if isinstance(run.item, Characters):
            rest = piece(_leading(piece(value, width), run.item), 0, run.max)
            return f"concat({piece(value, 0, width)}, {rest})" if width else rest
    return None


def without(value: str, characters: str) -> str:
    return f"translate({value}, {literal(characters)}, '')"


@lru_cache(maxsize=4096)
def matches(value: str, pattern: str, lengths: tuple[int, ...] = ()) -> str | None:
    """None where it cannot be said. `lengths` are all that the value can have, if known."""
    items = (patterns.parse(pattern),)
    with suppress(Inexpressible, RecursionError):
        if lengths == (fixed_width(*items),):
            return _fixed(items, value, 0, whole=True)
        return _from(items, value, 0)
    with suppress(Inexpressible, RecursionError):
        if lengths:
            fitting = tuple(each for n in lengths for each in regex.of_length(items, n))
            return _bounded(any_of(_from(each, value, 0) for each in fitting))
    return None


def _from(items: Items, value: str, at: int) -> str:
    """The value is at least `at` characters long, and from there on matches `items`."""
    _bounded(value)
    count = next((n for n, item in enumerate(items) if fixed_width(item) is None), len(items))
    head, rest = items[:count], items[count:]
    stop = at + widths(head)[0]
    if not rest:
        length = f"string-length({value}) = {stop}"
        return all_of([length, _fixed(head, value, at, whole=not at)])
    return _bounded(all_of([_fixed(head, value, at), _varying(rest[0], rest[1:], value, stop)]))


def _varying(first: Node, rest: Items, value: str, at: int) -> str:
    if isinstance(first, Choice):
        return any_of(_from(branch + rest, value, at) for branch in first.branches)
    assert isinstance(first, Repeat)
    if characters := _one_class(first.item):
        with suppress(Inexpressible):
            return _run(first, characters, rest, value, at)
    if first.max is None or first.max > MAX_UNROLLED:
        raise Inexpressible
    again = Repeat(first.item, max(first.min - 1, 0), first.max - 1)
    ways = [(first.item, again, *rest)] if first.min else [rest, (first.item, again, *rest)]
    return any_of(_from(each, value, at) for each in ways)


def _run(run: Repeat, characters: Characters, rest: Items, value: str, at: int) -> str:
    low, high = widths((run,))
    step = widths((run.item,))[0]

    def spans(length: str, extra: int) -> str:
        in_steps = f"{length} mod {step} = {extra % step}" if step > 1 else TRUE
        return all_of([between(length, low + extra, high and high + extra), in_steps])

    fewest, most = widths(rest)
    if fewest != most and not any(_overlap(characters, each) for each in _firsts(rest)):
        length = f"string-length({_leading(piece(value, at), characters)})"
        remainder = f"substring({value}, {at + 1} + {length})"
        reached = sized(value, at, None)
        return all_of([reached, spans(length, 0), _from(rest, remainder, 0)])
    if most is None or most - fewest > MAX_UNROLLED:
        raise Inexpressible
    length, ways = f"string-length({value})", []
    for last in range(fewest, most + 1):
        middle = (
            f"substring({value}, {at + 1}, {length} - {at + last})" if last else piece(value, at)
        )
        end = f"substring({value}, {length} - {last - 1})"
        ends = any_of(_fixed(each, end, 0, whole=True) for each in regex.of_length(rest, last))
        ways.append(all_of([spans(length, at + last), _all_in(middle, characters), ends]))
    return any_of(ways)


def _fixed(items: Items, value: str, at: int, whole: bool = False) -> str:
    """Parts of fixed width, in a value that has room for them. `whole`: for nothing else."""
    tests = []
    total = widths(items)[0]
    for is_text, group in groupby(items, lambda item: _character(item) is not None):
        for part in [tuple(group)] if is_text else [(item,) for item in group]:
            width = widths(part)[0]
            alone = whole and width == total
            place = value if alone else piece(value, at, width)
            if is_text:
                text = "".join(_character(each) or "" for each in part)
                tests.append(f"{place} = {literal(text)}")
            elif width:
                tests.append(_fixed_part(part[0], place, value, at, alone))
            at += width
    return _bounded(all_of(tests))


def _fixed_part(node: Node, place: str, value: str, at: int, whole: bool) -> str:
    if isinstance(node, Characters) and node.ranges and not node.negated:
        return f"contains({literal(_members(node))}, {place})"
    if characters := _one_class(node):
        return _all_in(place, characters)
    if isinstance(node, Choice):
        return any_of(_fixed(branch, value, at, whole) for branch in node.branches)
    assert isinstance(node, Repeat)
    return _fixed((node.item,) * node.min, value, at, whole)


def _character(node: Node) -> str | None:
    match node:
        case Characters(ranges=((first, last),), negated=False) if first == last:
            return first
    return None


def _one_class(node: Node) -> Characters | None:
    """The class, if `node` is a fixed number of its characters."""
    if isinstance(node, Characters):
        return node
    if isinstance(node, Repeat):
        return _one_class(node.item) if node.min == node.max != 0 else None
    classes = {_one_class(item) for item in node.branches[0]}
    return classes.pop() if len(node.branches) == len(classes) == 1 else None


def _members(characters: Characters) -> str:
    if sum(ord(last) - ord(first) + 1 for first, last in characters.ranges) > MAX_CLASS:
        raise Inexpressible
    numbers = (n for first, last in characters.ranges for n in range(ord(first), ord(last) + 1))
    return NOT_XML.sub("", "".join(map(chr, dict.fromkeys(numbers))))


def _all_in(text: str, characters: Characters) -> str:
    if not characters.ranges:
        return TRUE
    others = without(text, _members(characters))
    return f"{others} = {text}" if characters.negated else f"{others} = ''"


def _leading(text: str, characters: Characters) -> str:
    members = _members(characters)
    if not characters.negated:
        return leading(text, members)
    if not members:
        return text
    stop, stops = literal(members[0]), literal(members[0] * len(members))
    return (
        f"substring-before(concat(translate({text}, {literal(members)}, {stops}), {stop}), {stop})"
    )


def _firsts(items: Items) -> list[Characters]:
    """The classes of the characters that a match can start with."""
    found: list[Characters] = []
    for item in items:
        if isinstance(item, Characters):
            found.append(item)
        else:
            branches = item.branches if isinstance(item, Choice) else ((item.item,),)
            found += (each for branch in branches for each in _firsts(branch))
        if widths((item,))[0]:
            break
    return found


def _overlap(one: Characters, other: Characters) -> bool:
    if one.negated and other.negated:
        return True
    inside, tested = (other, one) if one.negated else (one, other)
    own, theirs = set(_members(inside)), set(_members(tested))
    return bool(own - theirs if tested.negated else own & theirs)


def _bounded(test: str) -> str:
    if len(test) > MAX_TEST:
        raise Inexpressible
    return test

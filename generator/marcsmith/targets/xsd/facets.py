"""Values and tags as pattern facets.

A value must pass every step of a derivation, and within a step any one pattern.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from marcsmith.spec import accepted, patterns
from marcsmith.spec.model import Content, Format, Position
from marcsmith.spec.patterns import ANY, Characters, Choice, Items, Node, Repeat, fixed_width, skip
from marcsmith.targets.xml_rules import regex
from marcsmith.targets.xml_rules.regex import Inexpressible

NOTHING = r"[a-[a]]"
MAX_UNROLLED = 16


@dataclass(frozen=True, slots=True)
class Step:
    patterns: tuple[str, ...]
    position: Position | None = None


def value_steps(content: Content, lengths: tuple[int, ...] = ()) -> list[Step]:
    """`lengths` are those that the base type demands already."""
    steps = [Step(_lengths(content.lengths))] if content.lengths else []
    whole = accepted.value_patterns(content, accepted.code_values(content.codes))
    steps += [Step(_branches(each)) for each in whole]
    shortest = min(content.lengths or lengths, default=0)
    for position, codes in accepted.checked_positions(content):
        for pattern in accepted.value_patterns(position.content, codes, position.width):
            with suppress(Inexpressible, RecursionError):
                steps.append(Step(tuple(_at(position, pattern, shortest)) or (NOTHING,), position))
    return steps


def _lengths(lengths: tuple[int, ...]) -> tuple[str, ...]:
    if len(lengths) > 1 and max(lengths) - min(lengths) == len(lengths) - 1:
        return (f"{ANY}{{{min(lengths)},{max(lengths)}}}",)
    return tuple(map(skip, lengths))


def _at(position: Position, pattern: str, shortest: int) -> Iterator[str]:
    """A value may stop short of the position, or part of the way through it."""
    if shortest <= position.start:
        yield f"{ANY}{{0,{position.start}}}" if position.start else ""
    for length in range(max(1, min(shortest - position.start, position.width)), position.width + 1):
        after = f"{ANY}*" if length == position.width else ""
        for branch in patterns.parse(pattern).branches:
            for each in regex.of_length(branch, length):
                yield f"{skip(position.start)}{_written(each)}{after}"


@lru_cache(maxsize=4096)
def _branches(pattern: str) -> tuple[str, ...]:
    return tuple(map(_written, patterns.parse(pattern).branches))


def _written(items: Items) -> str:
    """libxml2 miscounts `{2}` where there is a choice, so there it is spelled out."""
    plain = (item.item if isinstance(item, Repeat) else item for item in items)
    if fixed_width(*items) is None or not all(isinstance(n, Characters) for n in plain):
        items = tuple(each for item in items for each in _unrolled(item))
    return patterns.write(Choice((items,)), ANY)


def _unrolled(node: Node) -> Items:
    if isinstance(node, Characters):
        return (node,)
    if isinstance(node, Choice):
        branches = (tuple(n for item in each for n in _unrolled(item)) for each in node.branches)
        return (Choice(tuple(branches)),)
    (item,) = _unrolled(node.item)
    copies = node.max or node.min
    if copies <= 1 or copies > MAX_UNROLLED or len(regex.write(item)) * copies > MAX_UNROLLED**2:
        return (Repeat(item, node.min, node.max),)
    if node.max is None:
        return (*[item] * node.min, Repeat(item, 0, None))
    optional: Items = ()
    for _ in range(node.max - node.min):
        optional = (Repeat(Choice(((item, *optional),)), 0, 1),)
    return (*[item] * node.min, *optional)


@lru_cache(maxsize=4096)
def one_character(among: tuple[str, ...]) -> str:
    return patterns.one_of(among) if among else NOTHING


def any_character_but(excluded: Sequence[str]) -> str:
    return regex.write(Characters(tuple((each, each) for each in excluded), negated=True))


def tag_steps(format: Format, control: bool) -> list[Step]:
    """The tags of a format's control fields, or of its data fields, and the local ones."""
    own = [each.tag for each in format.usable_fields if each.control == control]
    choices = [patterns.one_of(own)] if own else []
    if format.local.tags is not None:
        choices += _branches(format.local.tags)
    steps = [Step(("[0-9A-Za-z]{3}",)), Step(tuple(choices) or (NOTHING,))]
    if others := [tag for tag in accepted.taken_tags(format) if tag not in own]:
        steps.append(Step(("|".join(_other_than(others)),)))
    return steps


def _other_than(tags: list[str]) -> Iterator[str]:
    """Patterns for all other texts of the same length."""
    firsts, left = sorted({tag[0] for tag in tags}), len(tags[0]) - 1
    yield any_character_but(firsts) + "." * left
    for first in firsts if left else ():
        yield from (first + each for each in _other_than([t[1:] for t in tags if t[0] == first]))

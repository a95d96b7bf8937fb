"""Values and tags as pattern facets.

A value must pass every step of a derivation, and within a step any one pattern.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from marcsmith.spec import accepted, patterns
from marcsmith.spec.model import Content, Format, Position
from marcsmith.spec.patterns import Characters
from marcsmith.targets.xml_rules import regex
from marcsmith.targets.xml_rules.records import taken_tags, usable_fields
from marcsmith.targets.xml_rules.regex import ANY, Inexpressible

NOTHING = r"[a-[a]]"


@dataclass(frozen=True, slots=True)
class Step:
    patterns: tuple[str, ...]
    position: Position | None = None


def value_steps(content: Content, lengths: tuple[int, ...] = ()) -> list[Step]:
    """`lengths` are those that the base type demands already."""
    steps = [Step(_lengths(content.lengths))] if content.lengths else []
    steps += [
        Step((regex.write(regex.parse(each)),))
        for each in _patterns(content, accepted.code_values(content.codes))
    ]
    shortest = min(content.lengths or lengths, default=0)
    for position, codes in accepted.checked_positions(content):
        for pattern in _patterns(position.content, codes, position.width):
            with suppress(Inexpressible, RecursionError):
                steps.append(Step(tuple(_at(position, pattern, shortest)) or (NOTHING,), position))
    return steps


def _patterns(content: Content, codes: accepted.Values, width: int | None = None) -> list[str]:
    both = (content.pattern, accepted.codes_pattern(content, codes, width))
    return [each for each in both if each is not None]


def _lengths(lengths: tuple[int, ...]) -> tuple[str, ...]:
    if len(lengths) > 1 and max(lengths) - min(lengths) == len(lengths) - 1:
        return (f"{ANY}{{{min(lengths)},{max(lengths)}}}",)
    return tuple(map(_skip, lengths))


def _at(position: Position, pattern: str, shortest: int) -> Iterator[str]:
    """A value may stop short of the position, or part of the way through it."""
    if shortest <= position.start:
        yield f"{ANY}{{0,{position.start}}}" if position.start else ""
    for length in range(max(1, min(shortest - position.start, position.width)), position.width + 1):
        if fitting := regex.of_length((regex.parse(pattern),), length):
            text = "|".join(regex.write(*each) for each in fitting)
            after = f"{ANY}*" if length == position.width else ""
            yield f"{_skip(position.start)}{f'({text})' if '|' in text else text}{after}"


def _skip(count: int) -> str:
    return f"{ANY}{{{count}}}" if count > 1 else ANY * count


def one_character(among: Sequence[str]) -> str:
    return regex.write(regex.parse(patterns.one_of(among))) if among else NOTHING


def any_character_but(excluded: Sequence[str]) -> str:
    return regex.write(Characters(tuple((each, each) for each in excluded), negated=True))


def tag_steps(format: Format, control: bool) -> list[Step]:
    """The tags of a format's control fields, or of its data fields, and the local ones."""
    own = [each.tag for each in usable_fields(format) if each.control == control]
    choices = [patterns.one_of(own)] if own else []
    if format.local.tags is not None:
        choices.append(regex.write(regex.parse(format.local.tags)))
    steps = [Step(("[0-9A-Za-z]{3}",)), Step(tuple(choices) or (NOTHING,))]
    if others := [tag for tag in taken_tags(format) if tag not in own]:
        steps.append(Step(("|".join(_other_than(others)),)))
    return steps


def _other_than(tags: list[str]) -> Iterator[str]:
    """Patterns for all other texts of the same length."""
    firsts, left = sorted({tag[0] for tag in tags}), len(tags[0]) - 1
    yield any_character_but(firsts) + "." * left
    for first in firsts if left else ():
        yield from (first + each for each in _other_than([t[1:] for t in tags if t[0] == first]))

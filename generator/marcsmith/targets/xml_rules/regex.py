"""Reshapes patterns for XML, whose regular expressions cannot look ahead."""

from collections.abc import Iterator
from itertools import count

from marcsmith.spec import patterns
from marcsmith.spec.patterns import (
    ANY,
    Characters,
    Choice,
    Items,
    Node,
    Repeat,
    fixed_width,
    widths,
)

MAX_STEPS = 2000


class Inexpressible(Exception):
    """The language at hand cannot say this pattern, or only at a monstrous length."""


def write(*items: Node) -> str:
    alone = len(items) == 1 and isinstance(items[0], Choice)
    return patterns.write(items[0] if alone else Choice((items,)), ANY)


def shortest(node: Node) -> Node:
    """With its final repeats cut short: a value that starts with either starts with the other."""
    if isinstance(node, Choice):
        return Choice(tuple((*each[:-1], *map(shortest, each[-1:])) for each in node.branches))
    if isinstance(node, Repeat):
        return Repeat(node.item, node.min, node.min) if node.min else Choice(((),))
    return node


def of_length(items: Items, length: int) -> list[Items]:
    """Sequences of fixed width that together match what `items` does in `length` characters."""
    return _fit(items, length, count())


def _fit(items: Items, length: int, steps: Iterator[int]) -> list[Items]:
    low, high = widths(items)
    if length < low or (high is not None and length > high):
        return []
    if low == high:
        return [items]
    first, rest = items[0], items[1:]
    found = []
    for head, tail in _first_steps(first, length, steps):
        for each in _fit(tail + rest, length - widths(head)[0], steps):
            found.append(head + each)
            _count_step(steps)
    return found


def _first_steps(node: Node, most: int, steps: Iterator[int]) -> list[tuple[Items, Items]]:
    """The ways to begin `node`: a part of fixed width, and what is left of it."""
    _count_step(steps)
    if isinstance(node, Characters) or fixed_width(node) is not None:
        return [((node,), ())]
    if isinstance(node, Choice):
        return [((), branch) for branch in node.branches]
    if width := fixed_width(node.item):
        times = range(node.min, min(most // width, most if node.max is None else node.max) + 1)
        return [((Repeat(node.item, n, n),) if n else (), ()) for n in times]
    fewest = node.min if widths((node.item,))[0] else 0
    again = Repeat(node.item, max(fewest - 1, 0), node.max and node.max - 1)
    heads = (head for n in range(1, most + 1) for head in _fit((node.item,), n, steps))
    ways: list[tuple[Items, Items]] = [(head, (again,)) for head in heads]
    return ways if fewest else [((), ()), *ways]


def _count_step(steps: Iterator[int]) -> None:
    if next(steps) > MAX_STEPS:
        raise Inexpressible

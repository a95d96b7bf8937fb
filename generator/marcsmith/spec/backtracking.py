"""Finds the patterns that can keep a matcher busy for ever, and writes them anew.

Python and JavaScript try one way of matching after another. `([a-z]+ ?)+` can cut a word up in
more ways than could ever be tried, and all are tried before a value is refused. `([a-z]+ )*[a-z]*`
has one way for each value. Counting the ways finds the first kind; a deterministic automaton,
written out as a pattern, gives the second.
"""

import sys
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from math import prod

from marcsmith.spec import patterns
from marcsmith.spec.patterns import Characters, Choice, Node, PatternError, Repeat

# The warning for a pattern that could not be written anew
ENDLESS = "endless-pattern"

_LONGEST_FIELD = 10_000
# So many ways are tried in a moment. Two repeats in a row, as in `.*a.*`, stay within it.
_HARMLESS_WAYS = 10**9
# Characters of the imagined values, and the ways of matching them that are too many
_STEPS, _TOO_MANY_WAYS = 256, 5000
_MAX_PLACES, _MAX_STATES, _MAX_LENGTH = 600, 300, 2000
_FEW = 3

# By place in the pattern, the number of ways to be there
Ways = Counter[int]
Sequence = tuple[Node, ...]


@lru_cache(maxsize=4096)
def backtracks(pattern: str) -> bool:
    """Whether the ways of matching a value can grow faster than its length."""
    tree: Node = patterns.parse(pattern)
    if _most_ways(tree) <= _HARMLESS_WAYS:
        return False
    for most in (_FEW, 1):
        tree = _loosened(tree, most) if _places(tree) > _MAX_PLACES else tree
    automaton = _Automaton(tree)
    # For each set of places that one value can reach together, the most ways to reach each
    most_ways = {frozenset([0]): Counter([0])}
    changed, peaks = set(most_ways), [1]
    while changed and len(peaks) <= _STEPS and peaks[-1] <= _TOO_MANY_WAYS:
        reached = [ways for state in changed for ways in automaton.steps(most_ways[state]).values()]
        changed = set()
        for ways in reached:
            state = frozenset(ways)
            known = most_ways.get(state, Counter())
            if not ways <= known and (known or len(most_ways) < _MAX_STATES):
                most_ways[state] = known | ways
                changed.add(state)
        peaks.append(max([peaks[-1], *(ways.total() for ways in reached)]))
    return peaks[-1] > _TOO_MANY_WAYS or (
        bool(changed) and peaks[-1] > max(_STEPS, 3 * peaks[len(peaks) // 2])
    )


def _most_ways(node: Node) -> int:
    """A rough upper bound, which clears most patterns at no cost."""
    if isinstance(node, Characters):
        return 1
    if isinstance(node, Choice):
        return sum(prod(map(_most_ways, branch)) for branch in node.branches)
    high = _LONGEST_FIELD if node.max is None else node.max
    each = min(_most_ways(node.item), _HARMLESS_WAYS + 1)
    return int(each ** min(high, 32) * (high - node.min + 1))


def _places(node: Node) -> int:
    if isinstance(node, Choice):
        return sum(_places(item) for branch in node.branches for item in branch)
    return _places(node.item) * max(node.max or node.min, 1) if isinstance(node, Repeat) else 1


def _loosened(node: Node, most: int) -> Node:
    """A smaller pattern of the same build: long counts are cut short, or lose their limit."""
    if isinstance(node, Choice):
        return Choice(tuple(tuple(_loosened(item, most) for item in b) for b in node.branches))
    if isinstance(node, Characters):
        return node
    item, low = _loosened(node.item, most), min(node.min, most)
    if node.max == node.min and isinstance(item, Characters):
        return Repeat(item, low, low)
    return Repeat(item, low, node.max if node.max is not None and node.max <= most else None)


@dataclass(frozen=True, slots=True)
class _Part:
    """The ways in which a piece of a pattern matches nothing, starts and ends."""

    empty: int
    first: Ways
    last: Ways


_NOTHING = _Part(1, Counter(), Counter())


class _Automaton:
    """A place for each character of the pattern, with counts spelt out. Place 0 is the start."""

    def __init__(self, tree: Node) -> None:
        self.characters: list[Characters] = [Characters(())]
        self.follows: list[Ways] = [Counter()]
        whole = self._joined(_Part(0, Counter([0]), Counter([0])), self._part(tree))
        self.ends = set(whole.last)
        edges = {0, sys.maxunicode + 1}
        for low, high in (each for place in self.characters for each in place.ranges):
            edges |= {ord(low), ord(high) + 1}
        # The ranges of characters that the pattern does not tell apart, by the places that take them
        self.alike: dict[frozenset[int], list[tuple[int, int]]] = {}
        for start, stop in pairwise(sorted(edges)):
            takers = (n for n, each in enumerate(self.characters) if _takes(each, chr(start)))
            self.alike.setdefault(frozenset(takers), []).append((start, stop - 1))

    def steps(self, ways: Ways) -> dict[frozenset[int], Ways]:
        """Where one more character can lead, by the key of its kind in `alike`."""
        following: Ways = Counter()
        for place, count in ways.items():
            following.update(_times(self.follows[place], count))
        return {
            takers: Counter({place: following[place] for place in sorted(taken)})
            for takers in self.alike
            if (taken := takers & following.keys())
        }

    def _part(self, node: Node) -> _Part:
        if isinstance(node, Characters):
            self.characters.append(node)
            self.follows.append(Counter())
            here = Counter([len(self.characters) - 1])
            return _Part(0, here, here)
        if isinstance(node, Repeat):
            return self._repeated(node)
        either = _Part(0, Counter(), Counter())
        for branch in node.branches:
            part = _NOTHING
            for item in branch:
                part = self._joined(part, self._part(item))
            either = _Part(
                either.empty + part.empty, either.first + part.first, either.last + part.last
            )
        return either

    def _repeated(self, node: Repeat) -> _Part:
        rest, copies = _NOTHING, node.min
        if node.max is None:
            loop = self._part(node.item)
            self._joined(loop, loop)
            rest, copies = _Part(loop.empty if copies else 1, loop.first, loop.last), copies - 1
        for _ in range((node.max or node.min) - node.min):
            more = self._joined(self._part(node.item), rest)
            rest = _Part(more.empty + 1, more.first, more.last)
        for _ in range(copies):
            rest = self._joined(self._part(node.item), rest)
        return rest

    def _joined(self, one: _Part, other: _Part) -> _Part:
        for place, count in one.last.items():
            self.follows[place].update(_times(other.first, count))
        return _Part(
            one.empty * other.empty,
            one.first + _times(other.first, one.empty),
            other.last + _times(one.last, other.empty),
        )


def _times(ways: Ways, factor: int) -> Ways:
    return Counter({place: count * factor for place, count in ways.items() if factor})


def _takes(characters: Characters, character: str) -> bool:
    return any(low <= character <= high for low, high in characters.ranges) != characters.negated


@lru_cache(maxsize=256)
def unambiguous(pattern: str) -> str | None:
    """A pattern for the same values that matches each in one way. None if it would be too large."""
    tree = patterns.parse(pattern)
    if _places(tree) > _MAX_PLACES or not (edges := _deterministic(_Automaton(tree))):
        return None
    # Each state in turn gives way to the paths through it, the least connected first.
    states = {state for pair in edges for state in pair} - {_START, _END}
    while states:
        state = min(states, key=lambda each: (_paths_through(edges, each), -each))
        states.remove(state)
        loop = (
            (Repeat(_single(edges.pop((state, state))), 0, None),)
            if (state, state) in edges
            else ()
        )
        into = {a: edges.pop((a, b)) for a, b in sorted(edges) if b == state}
        out_of = {b: edges.pop((a, b)) for a, b in sorted(edges) if a == state}
        for a, before in into.items():
            for b, after in out_of.items():
                path = _tidied((*before, *loop, *after))
                edges[a, b] = _either(edges[a, b], path) if (a, b) in edges else path
                if len(patterns.write(Choice((edges[a, b],)))) > _MAX_LENGTH:
                    return None
    try:
        return patterns.normalized(patterns.write(Choice((edges[_START, _END],))))
    except PatternError:
        return None


_START, _END = -1, -2
Edges = dict[tuple[int, int], Sequence]


def _deterministic(automaton: _Automaton) -> Edges | None:
    """The smallest automaton that is in one state at a time, with a class on each edge."""
    states = [frozenset([0])]
    moves: list[dict[frozenset[int], int]] = []
    for state in states:
        moves.append({})
        for kind, ways in automaton.steps(Counter(state)).items():
            if frozenset(ways) not in states:
                states.append(frozenset(ways))
            moves[-1][kind] = states.index(frozenset(ways))
        if len(states) > _MAX_STATES:
            return None
    ends = [not automaton.ends.isdisjoint(state) for state in states]
    groups = [0] * len(states)
    while True:
        marks = [
            (is_end, *((kind, groups[to]) for kind, to in own.items()))
            for is_end, own in zip(ends, moves, strict=True)
        ]
        if (finer := [marks.index(mark) for mark in marks]) == groups:
            break
        groups = finer
    ranges: dict[tuple[int, int], list[tuple[int, int]]] = {}
    for group in sorted(set(groups)):
        for kind, to in moves[group].items():
            ranges.setdefault((group, groups[to]), []).extend(automaton.alike[kind])
    edges: Edges = {pair: (_class_of(each),) for pair, each in ranges.items()}
    return edges | {(_START, 0): ()} | {(group, _END): () for group in groups if ends[group]}


def _class_of(ranges: list[tuple[int, int]]) -> Characters:
    """A class that reaches the last character of Unicode is written by what it leaves out."""
    edges: set[int] = set()
    for low, high in ranges:
        edges ^= {low, high + 1}
    if negated := sys.maxunicode + 1 in edges:
        edges ^= {0, sys.maxunicode + 1}
    ordered = sorted(edges)
    pairs = zip(ordered[::2], ordered[1::2], strict=True)
    return Characters(tuple((chr(start), chr(stop - 1)) for start, stop in pairs), negated)


def _paths_through(edges: Edges, state: int) -> int:
    others = [pair for pair in edges if pair != (state, state)]
    return sum(b == state for _, b in others) * sum(a == state for a, _ in others)


def _single(items: Sequence) -> Node:
    return items[0] if len(items) == 1 and not isinstance(items[0], Repeat) else Choice((items,))


def _either(one: Sequence, other: Sequence) -> Sequence:
    if not (one and other):
        return (Repeat(_single(one or other), 0, 1),)
    singles = map(_single, (one, other))
    branches = (each.branches if isinstance(each, Choice) else ((each,),) for each in singles)
    return (Choice(tuple(branch for each in branches for branch in each)),)


def _tidied(items: Sequence) -> Sequence:
    """`xx*` is `x+`."""
    tidy: list[Node] = []
    for item in items:
        if tidy and item == Repeat(tidy[-1], 0, None):
            tidy[-1] = Repeat(tidy[-1], 1, None)
        else:
            tidy.append(item)
    return tuple(tidy)

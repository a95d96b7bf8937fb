"""Screens many values at once, a check at a time.

A screen may doubt a sound value, which then only takes longer. It never clears a faulty one.
"""

from collections.abc import Collection, Iterator, Sequence
from itertools import compress, count, filterfalse
from operator import itemgetter

from ._checksums import doubtful_numbers
from ._content import Checker, matcher
from ._grouping import grouped

# The positions and their pieces on which any fault of a value must lie
Doubt = tuple[str, ...]
# For a fault that may lie anywhere
WHOLE: Doubt = ()


def doubtful_values(checker: Checker, values: Collection[str]) -> dict[str, Doubt]:
    content = checker.content
    found: dict[str, Doubt] = {}
    wholly: list[str] = []
    if content.pattern is not None:
        wholly += filterfalse(matcher(content.pattern), values)
    if content.checksum:
        wholly += doubtful_numbers(content.checksum, values)
    if checker.coded:
        wholly += filter(checker.whole_fault, set(values) - checker.passing)
    if content.lengths or content.positions:
        for length, alike in _by_length(values).items():
            if content.lengths and length not in content.lengths:
                wholly += alike
                continue
            for value, place, piece in _doubtful_pieces(checker, alike, length):
                found[value] = (*found.get(value, ()), place, piece)
    return found | dict.fromkeys(wholly, WHOLE) if wholly else found


def rows_among(doubtful: Collection[str], values: Sequence[str]) -> Iterator[int]:
    return compress(count(), map(doubtful.__contains__, values if doubtful else ()))


def _by_length(values: Collection[str]) -> dict[int, Collection[str]]:
    lengths = set(map(len, values))
    return (
        {lengths.pop(): values} if len(lengths) == 1 else {**grouped([*map(len, values)], values)}
    )


def _doubtful_pieces(
    checker: Checker, values: Collection[str], length: int
) -> Iterator[tuple[str, str, str]]:
    # With the values end to end, a slice with a step has one position of them all.
    joined = "".join(values).encode()
    is_ascii = joined.isascii()
    for place, at, own in checker.positions:
        if at.start >= length:
            continue
        if is_ascii and at.stop <= length and own.fillers:
            for index in range(at.start, at.stop):
                if joined[index::length].translate(None, own.fillers):
                    break
            else:
                continue
        pieces = [*map(itemgetter(at), values)]
        if doubtful := doubtful_values(own, set(pieces)):
            concerned = compress(values, map(doubtful.__contains__, pieces))
            yield from [(value, place, value[at]) for value in set(concerned)]

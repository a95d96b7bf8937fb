"""Screens many values at once, a check at a time.

A screen may hold back a sound value, which then only takes longer. It never clears a faulty one.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import compress, count, filterfalse, repeat
from operator import itemgetter, mod
from typing import AnyStr

from .._checks.checksums import METHODS, NUMBER, VALUES
from .._checks.content import ContentChecker, matcher
from .grouping import grouped

# The positions and their pieces on which any fault of a value must lie
Pieces = tuple[str, ...]
# For a fault that may lie anywhere
WHOLE: Pieces = ()
_NUMBER_OF_EACH = re.compile(f"\x1e({NUMBER.pattern})")
_TWO_BYTES = "utf-16-be"


def uncleared_values(checker: ContentChecker, values: Collection[str]) -> dict[str, Pieces]:
    content = checker.content
    found: dict[str, Pieces] = {}
    wholly: list[str] = []
    if content.pattern is not None:
        wholly += filterfalse(matcher(content.pattern), values)
    if content.checksum:
        wholly += uncleared_numbers(content.checksum, values)
        # A direction mark within a number does not end it.
        wholly += filterfalse(str.isascii, values)
    if checker.coded:
        wholly += filter(checker.whole_fault, set(values) - checker.passing)
    if content.lengths or content.positions:
        for length, alike in _by_length(values).items():
            if content.lengths and length not in content.lengths:
                wholly += alike
                continue
            for value, place, piece in _uncleared_pieces(checker, alike, length):
                found[value] = (*found.get(value, ()), place, piece)
    return found | dict.fromkeys(wholly, WHOLE) if wholly else found


def rows_among(uncleared: Collection[AnyStr], values: Sequence[AnyStr]) -> Iterator[int]:
    return compress(count(), map(uncleared.__contains__, values if uncleared else ()))


def _by_length(values: Collection[str]) -> dict[int, list[str]]:
    lengths = set(map(len, values))
    return {lengths.pop(): [*values]} if len(lengths) == 1 else grouped([*map(len, values)], values)


def _uncleared_pieces(
    checker: ContentChecker, values: Sequence[str], length: int
) -> Iterator[tuple[str, str, str]]:
    # With the values end to end, a slice with a step has one position of them all.
    joined = "".join(values).encode()
    is_ascii = joined.isascii()
    for place, at, own in checker.positions:
        if at.start >= length:
            continue
        odd = values
        if is_ascii and at.stop <= length and own.fillers:
            columns = [joined[index::length] for index in range(at.start, at.stop)]
            odd = [values[row] for each in columns for row in _rows_without(own.fillers, each)]
        pieces = [*map(itemgetter(at), odd)]
        if pieces and (uncleared := uncleared_values(own, set(pieces))):
            concerned = compress(odd, map(uncleared.__contains__, pieces))
            yield from [(value, place, value[at]) for value in set(concerned)]


def _rows_without(fillers: bytes, column: bytes) -> Iterator[int]:
    row = -1
    for other in column.translate(None, fillers):
        yield (row := column.index(other, row + 1))


def uncleared_numbers(name: str, values: Collection[str]) -> Iterator[str]:
    """Among them are all that have a `checksum_fault`. No value holds a field terminator."""
    numbers = " ".join(_NUMBER_OF_EACH.findall("\x1e".join(["", *values])))
    digits = numbers.encode().translate(VALUES, b"-").decode().split(" ")[: len(values)]
    lengths = [*map(len, digits)]
    digits_by_length = grouped(lengths, digits)
    for length, alike in grouped(lengths, values).items():
        method, joined = METHODS[name].get(length), "".join(digits_by_length[length])
        # Where the modulus is 10, an X would pass for a zero.
        if method is None or chr(method[1]) in joined:
            yield from alike
            continue
        weighted_sum, modulus = method
        # One huge integer holds the same digit of every number, each in two bytes of its own.
        places = [int.from_bytes(joined[n::length].encode(_TWO_BYTES)) for n in range(length)]
        sums = weighted_sum(places).to_bytes(2 * len(alike)).decode(_TWO_BYTES)
        yield from compress(alike, map(mod, map(ord, sums), repeat(modulus)))

"""Reads the directories of many records at once, a column of characters at a time.

One huge integer holds a number for each entry, in lanes of four bytes, so that a few
multiplications and additions turn all the digits into numbers without a loop in Python.
"""

import sys
from array import array
from collections.abc import Iterable, Sequence
from itertools import accumulate

from marcsmith.records.iso2709_framing import ENTRY_LENGTH

_TAG, _LENGTH, _START = range(0, 3), range(3, 7), range(7, 12)
_LANE = array("I").itemsize
_DIGIT_VALUES = bytes.maketrans(b"0123456789", bytes(range(10)))


class _Tags(dict[int, str]):
    """One string for all the fields with a tag keeps a batch small, and so quick."""

    def __missing__(self, lane: int) -> str:
        tag = lane.to_bytes(_LANE, sys.byteorder)[: len(_TAG)].decode("latin-1")
        # A thousand at most, whatever the file holds
        if tag.isascii() and tag.isdigit():
            self[lane] = tag
        return tag


_tag_of = _Tags().__getitem__


def tags_of(entries: bytes) -> list[str]:
    lanes = bytearray(len(entries) // ENTRY_LENGTH * _LANE)
    for column in _TAG:
        lanes[column::_LANE] = entries[column::ENTRY_LENGTH]
    return [*map(_tag_of, memoryview(lanes).cast("I"))]


def lists_exactly(entries: bytes, counts: Sequence[int], bodies: Iterable[bytes]) -> bool:
    """Whether the entries give each field's length and start, with the fields back to back.

    `counts` has the number of fields of each record.
    """
    lengths, starts = _numbers(entries, _LENGTH), _numbers(entries, _START)
    if lengths is None or starts is None:
        return False
    true_lengths = array("I", map(len, bodies))
    terminators = array("I", [1]) * len(true_lengths)
    if lengths != _packed(true_lengths) + _packed(terminators):
        return False
    # Each field starts where the one before ends, but for the first of a record.
    ends = array("I", (starts + lengths).to_bytes(len(true_lengths) * _LANE, sys.byteorder))
    for following in accumulate(counts):
        ends[following - 1] = 0
    return starts == _packed(ends[-1:] + ends[:-1])


def _numbers(entries: bytes, columns: range) -> int | None:
    """None where a character is no digit."""
    lanes = bytearray(len(entries) // ENTRY_LENGTH * _LANE)
    lowest_byte = 0 if sys.byteorder == "little" else _LANE - 1
    numbers = 0
    for column in columns:
        digits = entries[column::ENTRY_LENGTH]
        if not digits.isdigit():
            return None
        lanes[lowest_byte::_LANE] = digits.translate(_DIGIT_VALUES)
        numbers = numbers * 10 + _packed(lanes)
    return numbers


def _packed(lanes: "array[int] | bytearray") -> int:
    return int.from_bytes(lanes, sys.byteorder)

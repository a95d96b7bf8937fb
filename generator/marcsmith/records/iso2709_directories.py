"""Reads the directories of many records at once, a column of characters at a time.

One huge integer holds a number for each entry, in lanes of four bytes, so that a few
multiplications and additions turn all the digits into numbers without a loop in Python.
"""

import sys
from array import array
from binascii import a2b_hex
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate
from operator import itemgetter

from marcsmith.records.iso2709_framing import ENTRY_LENGTH, FIELD_END

# The columns of an entry. The first of a start's five digits does not fit in the lane.
_TAG, _LENGTH, _START_FIRST, _START_REST = range(0, 3), range(3, 7), range(7, 8), range(8, 12)
_LANE = 4


_NUMERIC_TAGS = [f"{number:03}" for number in range(1000)]
# By its digits and a zero, read as hexadecimal: the quickest way to a small key
_TAG_OF = dict(zip(array("H", a2b_hex("0".join(_NUMERIC_TAGS) + "0")), _NUMERIC_TAGS, strict=True))


def tags_of(entries: bytes) -> Sequence[str]:
    """One string for all the fields with a tag keeps a batch small, and so quick."""
    lanes = _lanes(entries, _TAG)
    if lanes.isdigit() and len(lanes) > _LANE:
        tags: tuple[str, ...] = itemgetter(*array("H", a2b_hex(lanes)))(_TAG_OF)
        return tags
    lanes[len(_TAG) :: _LANE] = FIELD_END * (len(lanes) // _LANE)
    return lanes.decode().split(FIELD_END.decode())[:-1]


def lists_exactly(
    directories: Sequence[bytes], sizes: Sequence[int], bodies: Sequence[bytes]
) -> bool:
    """Whether the entries give each field's length and start, with the fields back to back.

    `sizes` has the number of bytes that the fields of each record take.
    """
    entries, count = b"".join(directories), len(bodies)
    if len(entries) != count * ENTRY_LENGTH:
        return False
    length, rest = _lanes(entries, _LENGTH), _lanes(entries, _START_REST)
    first = entries[_START_FIRST.start :: ENTRY_LENGTH]
    if not (length.isdigit() and first.isdigit() and rest.isdigit()):
        return False
    lengths, starts = _four_digits(length), _four_digits(rest)
    terminators = _in_every_lane(1, count) & ((1 << count * 8 * _LANE) - 1)
    if lengths != _packed(_little_endian(array("I", [*map(len, bodies)]))) + terminators:
        return False
    if first.strip(b"0"):
        starts += (_packed(_lanes(entries, _START_FIRST)) & _in_every_lane(0x0F, count)) * 10_000
    # Each field starts where the one before ends, but for the first of a record.
    ends = _little_endian(array("I", (starts + lengths).to_bytes(count * _LANE, "little")))
    for following, size in zip(accumulate(map(len, directories)), sizes, strict=True):
        last = following // ENTRY_LENGTH - 1
        if ends[last] != size:
            return False
        ends[last] = 0
    return starts == _packed(_little_endian(ends)) << 8 * _LANE


def _lanes(entries: bytes, columns: range) -> bytearray:
    lanes = bytearray(b"0") * (len(entries) // ENTRY_LENGTH * _LANE)
    for place, column in enumerate(columns):
        lanes[place::_LANE] = entries[column::ENTRY_LENGTH]
    return lanes


def _four_digits(lanes: bytearray) -> int:
    """Joins the digits of each lane two by two, and then the two pairs."""
    count = len(lanes) // _LANE
    digits = _packed(lanes) & _in_every_lane(0x0F0F0F0F, count)
    pairs = (digits * 10 + (digits >> 8)) & _in_every_lane(0x00FF00FF, count)
    return (pairs * 100 + (pairs >> 16)) & _in_every_lane(0xFFFF, count)


def _in_every_lane(number: int, count: int) -> int:
    """In at least `count` lanes: rounded up, so that one serves many batches."""
    return _repeated(number, 1 << count.bit_length())


@lru_cache(16)
def _repeated(number: int, count: int) -> int:
    return _packed(number.to_bytes(_LANE, "little") * count)


def _packed(lanes: "array[int] | bytes | bytearray") -> int:
    return int.from_bytes(lanes, "little")


def _little_endian(numbers: "array[int]") -> "array[int]":
    if sys.byteorder == "big":
        numbers.byteswap()
    return numbers

"""Reads the directories of many records at once, a column of characters at a time.

One huge integer holds a number for each entry, in slots of four bytes, so that a few
multiplications and additions turn all the digits into numbers without a loop in Python.
"""

import sys
from array import array
from binascii import a2b_hex
from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import accumulate
from operator import itemgetter
from struct import unpack

from marcsmith.records.iso2709.framing import ENTRY_LENGTH, FIELD_END

# The columns of an entry. The first of a start's five digits does not fit in the slot.
_TAG, _LENGTH, _START_FIRST, _START_REST = range(0, 3), range(3, 7), range(7, 8), range(8, 12)
_SLOT = 4


@cache
def _numeric_tags() -> list[str]:
    """Each stands at its digits and a zero, read as hexadecimal: the quickest way to an index."""
    found = [""] * (1 << 16)
    for tag in map("{:03}".format, range(1000)):
        found[int.from_bytes(a2b_hex(f"{tag}0"), "little")] = tag
    return found


def tags_of(entries: bytes) -> Sequence[str]:
    """One string for all the fields with a tag keeps a batch small, and so quick."""
    slots = _slots(entries, _TAG)
    if slots.isdigit() and len(slots) > _SLOT:
        indexes = unpack(f"<{len(slots) // _SLOT}H", a2b_hex(slots))
        tags: tuple[str, ...] = itemgetter(*indexes)(_numeric_tags())
        return tags
    slots[len(_TAG) :: _SLOT] = FIELD_END * (len(slots) // _SLOT)
    return slots.decode().split(FIELD_END.decode())[:-1]


def lists_exactly(
    directories: Sequence[bytes], sizes: Sequence[int], bodies: Sequence[bytes]
) -> bool:
    """Whether the entries give each field's length and start, with the fields back to back.

    `sizes` has the number of bytes that the fields of each record take.
    """
    entries, count = b"".join(directories), len(bodies)
    if len(entries) != count * ENTRY_LENGTH:
        return False
    length, rest = _slots(entries, _LENGTH), _slots(entries, _START_REST)
    first = entries[_START_FIRST.start :: ENTRY_LENGTH]
    if not (length.isdigit() and first.isdigit() and rest.isdigit()):
        return False
    lengths, starts = _four_digits(length), _four_digits(rest)
    terminators = _in_every_slot(1, count) & ((1 << count * 8 * _SLOT) - 1)
    if lengths != _packed(_little_endian(array("I", [*map(len, bodies)]))) + terminators:
        return False
    if first.strip(b"0"):
        starts += (_packed(_slots(entries, _START_FIRST)) & _in_every_slot(0x0F, count)) * 10_000
    # Each field starts where the one before ends, but for the first of a record.
    ends = _little_endian(array("I", (starts + lengths).to_bytes(count * _SLOT, "little")))
    for following, size in zip(accumulate(map(len, directories)), sizes, strict=True):
        last = following // ENTRY_LENGTH - 1
        if ends[last] != size:
            return False
        ends[last] = 0
    return starts == _packed(_little_endian(ends)) << 8 * _SLOT


def _slots(entries: bytes, columns: range) -> bytearray:
    slots = bytearray(b"0") * (len(entries) // ENTRY_LENGTH * _SLOT)
    for place, column in enumerate(columns):
        slots[place::_SLOT] = entries[column::ENTRY_LENGTH]
    return slots


def _four_digits(slots: bytearray) -> int:
    """Joins the digits of each slot two by two, and then the two pairs."""
    count = len(slots) // _SLOT
    digits = _packed(slots) & _in_every_slot(0x0F0F0F0F, count)
    pairs = (digits * 10 + (digits >> 8)) & _in_every_slot(0x00FF00FF, count)
    return (pairs * 100 + (pairs >> 16)) & _in_every_slot(0xFFFF, count)


def _in_every_slot(number: int, count: int) -> int:
    """In at least `count` slots: rounded up, so that one serves many batches."""
    return _repeated(number, 1 << count.bit_length())


@lru_cache(16)
def _repeated(number: int, count: int) -> int:
    return _packed(number.to_bytes(_SLOT, "little") * count)


def _packed(slots: "array[int] | bytes | bytearray") -> int:
    return int.from_bytes(slots, "little")


def _little_endian(numbers: "array[int]") -> "array[int]":
    if sys.byteorder == "big":
        numbers.byteswap()
    return numbers

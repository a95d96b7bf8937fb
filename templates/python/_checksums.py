"""Check digits of standard numbers."""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import accumulate, compress, repeat
from operator import mod

from ._fault import Fault, fault
from ._grouping import grouped

# A qualifier or punctuation may follow. An X that starts a word is no check digit.
_NUMBER = re.compile("[0-9-]*(?:[Xx](?![A-Za-z]))?")
_NUMBER_OF_EACH = re.compile(f"\x1e({_NUMBER.pattern})")
_TWO_BYTES = "utf-16-be"
_DIGITS = "0123456789X"
_VALUES = bytes.maketrans(b"0123456789Xx", bytes([*range(10), 10, 10]))


def _falling_weights(values: Sequence[int]) -> int:
    # Weights fall by one to 1 at the check digit, as they do in a sum of running totals.
    return sum(accumulate(values))


def _alternate_weights(values: Sequence[int]) -> int:
    return sum(values[::2]) + 3 * sum(values[1::2])


# By the number of digits, their weighted sum, and what that must be a multiple of
_METHODS = {
    "isbn": {10: (_falling_weights, 11), 13: (_alternate_weights, 10)},
    "issn": {8: (_falling_weights, 11)},
    "ean": {13: (_alternate_weights, 10)},
}


def checksum_fault(name: str, value: str) -> Fault | None:
    match = _NUMBER.match(value)
    values = match[0].encode().translate(_VALUES, b"-") if match else b""
    method = _METHODS[name].get(len(values))
    if method is None:
        details = {"name": name.upper(), "count": len(values)}
        lengths = tuple(map(str, _METHODS[name]))
        return fault("digit-count", value=value, allowed=lengths, details=details)
    weighted_sum, modulus = method
    expected = (values[-1] - weighted_sum(values)) % modulus
    if expected == values[-1]:
        return None
    details = {"name": name.upper(), "digit": _DIGITS[values[-1]]}
    return fault("check-digit", value=value, allowed=(_DIGITS[expected],), details=details)


def doubtful_numbers(name: str, values: Collection[str]) -> Iterator[str]:
    """Among them are all that have a `checksum_fault`. No value holds a field terminator."""
    numbers = " ".join(_NUMBER_OF_EACH.findall("\x1e".join(["", *values])))
    digits = numbers.encode().translate(_VALUES, b"-").decode().split(" ")[: len(values)]
    lengths = [*map(len, digits)]
    digits_by_length = grouped(lengths, digits)
    for length, alike in grouped(lengths, values).items():
        method, joined = _METHODS[name].get(length), "".join(digits_by_length[length])
        # Where the modulus is 10, an X would pass for a zero.
        if method is None or chr(method[1]) in joined:
            yield from alike
            continue
        weighted_sum, modulus = method
        # One huge integer holds the same digit of every number, each in two bytes of its own.
        places = [int.from_bytes(joined[n::length].encode(_TWO_BYTES)) for n in range(length)]
        sums = weighted_sum(places).to_bytes(2 * len(alike)).decode(_TWO_BYTES)
        yield from compress(alike, map(mod, map(ord, sums), repeat(modulus)))

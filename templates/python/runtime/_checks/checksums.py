"""Check digits of standard numbers."""

import re
from collections.abc import Sequence
from itertools import accumulate

from .fault import Fault, fault

# A qualifier or punctuation may follow. An X that starts a word is no check digit.
NUMBER = re.compile("[0-9-]*(?:[Xx](?![A-Za-z]))?")
# Beside text that runs from right to left, these keep a number in its place.
_NO_DIRECTION_MARKS = dict.fromkeys([0x200E, 0x200F, *range(0x202A, 0x202F)])
_DIGITS = "0123456789X"
VALUES = bytes.maketrans(b"0123456789Xx", bytes([*range(10), 10, 10]))


def _falling_weights(values: Sequence[int]) -> int:
    # Weights fall by one to 1 at the check digit, as they do in a sum of running totals.
    return sum(accumulate(values))


def _alternate_weights(values: Sequence[int]) -> int:
    return sum(values[::2]) + 3 * sum(values[1::2])


# By the number of digits, their weighted sum, and what that must be a multiple of
METHODS = {
    "isbn": {10: (_falling_weights, 11), 13: (_alternate_weights, 10)},
    "issn": {8: (_falling_weights, 11)},
    "ean": {13: (_alternate_weights, 10)},
}


def checksum_fault(name: str, value: str) -> Fault | None:
    match = NUMBER.match(value if value.isascii() else value.translate(_NO_DIRECTION_MARKS))
    values = match[0].encode().translate(VALUES, b"-") if match else b""
    method = METHODS[name].get(len(values))
    if method is None:
        details = {"name": name.upper(), "count": len(values)}
        lengths = tuple(map(str, METHODS[name]))
        return fault("digit-count", value=value, allowed=lengths, details=details)
    weighted_sum, modulus = method
    expected = (values[-1] - weighted_sum(values)) % modulus
    if expected == values[-1]:
        return None
    details = {"name": name.upper(), "digit": _DIGITS[values[-1]]}
    return fault("check-digit", value=value, allowed=(_DIGITS[expected],), details=details)

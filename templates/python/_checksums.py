"""Check digits of standard numbers."""

import re
from itertools import accumulate

from ._fault import Fault, fault

# A qualifier or punctuation may follow. An X that starts a word is no check digit.
_NUMBER = re.compile("[0-9-]*([Xx](?![A-Za-z]))?")
_VALUES = bytes.maketrans(b"0123456789", bytes(range(10)))


def _modulo_11(digits: str) -> str:
    values = digits.encode().translate(_VALUES)
    # Weights fall by one to 2 at the last digit, as they do in a sum of running totals.
    return "0123456789X"[-sum(accumulate(values), sum(values)) % 11]


def _modulo_10(digits: str) -> str:
    values = digits.encode().translate(_VALUES)
    return "0123456789"[-(sum(values[::2]) + 3 * sum(values[1::2])) % 10]


_METHODS = {
    "isbn": {10: _modulo_11, 13: _modulo_10},
    "issn": {8: _modulo_11},
    "ean": {13: _modulo_10},
}


def checksum_fault(name: str, value: str) -> Fault | None:
    match = _NUMBER.match(value)
    number = match[0].replace("-", "").upper() if match else ""
    method = _METHODS[name].get(len(number))
    if method is None:
        details = {"name": name.upper(), "count": len(number)}
        lengths = tuple(map(str, _METHODS[name]))
        return fault("digit-count", value=value, allowed=lengths, details=details)
    expected = method(number[:-1])
    if expected == number[-1]:
        return None
    details = {"name": name.upper(), "digit": number[-1]}
    return fault("check-digit", value=value, allowed=(expected,), details=details)

"""Check digits of standard numbers."""

import re

from ._fault import Fault, fault

# A qualifier or punctuation may follow. An X that starts a word is no check digit.
_NUMBER = re.compile("[0-9-]*([Xx](?![A-Za-z]))?")


def _modulo_11(digits: str) -> str:
    total = sum(weight * int(digit) for weight, digit in enumerate(reversed(digits), 2))
    return "0123456789X"[-total % 11]


def _modulo_10(digits: str) -> str:
    return str(-(sum(map(int, digits[::2])) + 3 * sum(map(int, digits[1::2]))) % 10)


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

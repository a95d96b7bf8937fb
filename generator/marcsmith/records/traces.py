"""Searches UTF-8 for traces of garbled text, quickly enough for whole batches.

`garbled` looks only at a record that has a trace, so the fast path may keep any other.
"""

import re
from collections.abc import Iterator
from functools import cache

# These serve on text too. Each starts with its one rare character.
ENTITY = r"&(?:#[0-9]{2,7}|#[xX][0-9A-Fa-f]{2,6}|[A-Za-z][A-Za-z0-9]{1,7});"
# Cataloguers put dates and numbers of volumes in angle brackets, so only HTML's own names count.
_ELEMENT = "(?i:a|b|i|u|p|em|strong|sub|sup|span|div|font|li|ul|ol|h[1-6]|t[dr]|table|img|italic|(?:jats|mml):[a-z]+)"
TAG = rf"<(?:/{_ELEMENT}>|(?i:br|hr|p|li|em|strong|sub|sup|div) ?/?>|{_ELEMENT} [a-zA-Z]{{2,12}}=|!--|!\[CDATA\[)"
MNEMONIC = r"\{(?:[A-Za-z]?(?:acute|grave|circ|tilde|uml|cedil|macr|caron)|dollar|copy)\}"
# Within a word, and not in an address
QUESTION_MARK = r"\?(?<=[A-Za-z]\?)(?<!\x1f.\?)\??[a-z]++(?![A-Z0-9=&_/+:])"

_TRACES = {
    ord("&"): ENTITY.encode(),
    ord("<"): TAG.encode(),
    ord("{"): MNEMONIC.encode(),
    ord("?"): QUESTION_MARK.encode(),
    # A control character; a sign after an accented capital; two after a small letter; a sign after ©
    0xC2: (
        rb"\xc2(?:[\x80-\x9f]|(?<=\xc3[\x82-\x9f]\xc2)|(?<=[A-Z]\xcc.\xc2)"
        rb"|(?<=\xc3[\xa0-\xb0]\xc2)(?!\xa0\xc2\xbb).[\xc2-\xcb\xe2]|\xa9[\xc2-\xca\xe2])"
    ),
    # The same with the signs that only Windows-1252 has, and MARC-8 as Latin-1 shows it
    0xC3: rb"\xc3(?:[\x82-\x9f][\xc5\xc6\xcb\xe2]|\xa2[\xe2aeEo]|\xa1a|\xb0c|\xa8u)",
    # The commonest of those, decomposed: â€ and âe
    0x82: rb"\x82(?<=a\xcc\x82)[\xe2e]",
    # The replacement character
    0xBF: rb"\xbf(?<=\xef\xbf)\xbd",
}
# To find a byte costs next to nothing, and to try its pattern there as much as to search this far.
_BYTES_A_TRY = 400

_compiled = cache(re.compile)


def has_trace(data: bytes) -> bool:
    """For one record."""
    present = filter(data.__contains__, _TRACES)
    return any(_compiled(_TRACES[first]).search(data, data.index(first)) for first in present)


def traces(data: bytes) -> Iterator[int]:
    """Their places, in no order."""
    for first, pattern in _TRACES.items():
        place, tries = data.find(first), len(data) // _BYTES_A_TRY
        if place < 0:
            continue
        compiled = _compiled(pattern)
        while place >= 0 and tries:
            if compiled.match(data, place):
                yield place
            place, tries = data.find(first, place + 1), tries - 1
        if place >= 0:
            yield from map(re.Match.start, compiled.finditer(data, place))

"""Reads the links between alternates and their originals, in many fields at once."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from operator import itemgetter

from .._checks.alternates import LINK
from .._checks.memo import Memo
from .grouping import picked

# After the indicators, as far as the character that follows a usual link
_start_of = itemgetter(slice(2, 11))


class _Finder:
    def __init__(self, code: str) -> None:
        mark = rf"\x1f{re.escape(code)}"
        self.search = re.compile(rf"{mark}(?:{LINK.pattern})?".encode()).search
        self.match = re.compile(rf"{mark}{LINK.pattern}[^0-9]".encode()).match
        # A link is nearly always the first subfield, and few of them differ.
        self.at_start = Memo(self._at_start)

    def _at_start(self, start: bytes) -> tuple[bytes, ...] | None:
        found = self.match(start)
        return found.groups() if found else None

    def anywhere(self, text: bytes) -> tuple[bytes, ...]:
        found = self.search(text)
        return found.groups(b"") if found else (b"", b"")


_finder = cache(_Finder)


def links_in(code: str, texts: Sequence[bytes]) -> Iterable[Sequence[bytes]]:
    """As `link_in` reads them: all the tags, then all the numbers. Empty where there is none."""
    finder = _finder(code)
    links = picked(finder.at_start, [*map(_start_of, texts)])
    found = [link or finder.anywhere(text) for link, text in zip(links, texts, strict=True)]
    return zip(*found, strict=True)

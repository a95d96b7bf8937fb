"""Screens a column of data fields for the input conventions of their tag."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate, compress, filterfalse, repeat

from .._checks.content import matcher
from .._checks.nonfiling import articles_of
from .._tables import Nonfiling, TextCheck, once_a_table
from .narrowing import Column


def departing(column: Column, conventions: Iterable[TextCheck | Nonfiling]) -> Iterator[int]:
    """Few fields depart from a convention, so its conditions are asked of those alone."""
    for each in conventions:
        rows = _misspelt(column, each) if isinstance(each, TextCheck) else _miscounted(column, each)
        if found := [*rows]:
            yield from Column(column.batch, found).meeting(each.when).rows


def _misspelt(column: Column, convention: TextCheck) -> Iterator[int]:
    parts = _splitter(convention)(column.joined.decode())
    values, wrong = parts[1::2], set[str]()
    if convention.matches is not None:
        wrong.update(filterfalse(matcher(convention.matches), values))
    if convention.avoids is not None:
        wrong.update(filter(matcher(convention.avoids), values))
    rows = accumulate(map(str.count, parts[::2], repeat("\x1e")))
    return map(
        column.rows.__getitem__, compress(rows, map(wrong.__contains__, values if wrong else ()))
    )


@once_a_table
def _splitter(convention: TextCheck) -> Callable[[str], list[str]]:
    """Every second part is a value that the convention looks at."""
    named = f"\x1f[{re.escape(''.join(convention.of))}]"
    value = "([^\x1e\x1f]*+)" + (
        f"(?<={convention.last_avoided})" if convention.last_avoided else ""
    )
    patterns = {
        "each": f"{named}{value}",
        "last": f"{named}{value}(?![^\x1e]*{named})",
        "before": f"\x1f[^\x1e\x1f]{value}(?={named})",
    }
    return re.compile(patterns[convention.look_at], re.DOTALL).split


def _miscounted(column: Column, convention: Nonfiling) -> Iterator[int]:
    count_fault = articles_of(convention).count_fault
    counts = column.read(f"indicator{convention.indicator}")
    titles = column.read(f"${convention.subfield}")
    languages = column.read(convention.language) if convention.language else repeat(None)
    for row, count, title, language in zip(column.rows, counts, titles, languages, strict=False):
        if (
            title
            and count
            and count in "0123456789"
            and count_fault(title[0], int(count), language)
        ):
            yield row

"""Screens a column of leaders, or of the control fields with one tag, from many records."""

from collections.abc import Iterable, Sequence
from itertools import count
from operator import itemgetter

from .._checks.control import ControlChecker
from .._checks.format import Format
from .._checks.places import Places
from .._tables import LEADER, span
from .grouping import grouped, picked
from .values import WHOLE, Pieces, rows_among, uncleared_values

# An empty value is a fault, and two characters could be the indicators of a field.
_ODD_LENGTHS = frozenset({0, 2})


def uncleared_controls(
    format: Format, checker: ControlChecker, values: Sequence[str], leaders: Iterable[str]
) -> dict[int, Pieces]:
    """By row, those that it does not clear. `leaders` gives that of each value's record."""
    if any(on[:3] not in (LEADER, checker.tag) for on in checker.deciding):
        return dict.fromkeys(range(len(values)), WHOLE)
    uncleared_at = uncleared_values(checker.common, values)
    if "\x1f" in "".join(values) or not _ODD_LENGTHS.isdisjoint(map(len, values)):
        uncleared_at |= {
            each: WHOLE for each in values if "\x1f" in each or len(each) in _ODD_LENGTHS
        }
    found = {row: uncleared_at[values[row]] for row in rows_among(uncleared_at, values)}
    if checker.table.variants:
        for variant, rows in _by_variant(format, checker, values, [*leaders]).items():
            alike = picked(values, rows)
            for layer, _ in checker.layers[variant][1:]:
                uncleared = rows_among(uncleared_values(layer, alike), alike)
                found |= {rows[each]: WHOLE for each in uncleared}
    return found


def _by_variant(
    format: Format, checker: ControlChecker, values: Sequence[str], leaders: Sequence[str]
) -> dict[str | None, list[int]]:
    pieces = [
        map(itemgetter(span(on)), values if on[:3] == checker.tag else leaders)
        for on in checker.deciding
    ]
    by_variant: dict[str | None, list[int]] = {}
    # A leader of the wrong length selects nothing.
    for rows in grouped([*zip(map(len, leaders), *pieces, strict=True)], count()).values():
        variant = checker.variant(values[rows[0]], Places(format, leaders[rows[0]], ()))
        by_variant.setdefault(variant, []).extend(rows)
    return by_variant

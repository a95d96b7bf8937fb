"""Screens a column of leaders, or of the control fields with one tag, from many records."""

from collections.abc import Sequence
from itertools import count

from .._checks.control import ControlChecker
from .._checks.format import Format
from .._checks.places import Places
from .._tables import LEADER
from .grouping import grouped, picked
from .narrowing import Column
from .values import WHOLE, Pieces, rows_among, uncleared_values


def uncleared_controls(
    format: Format, checker: ControlChecker, column: Column
) -> dict[int, Pieces]:
    """By row, those that it does not clear."""
    values = column.texts
    if any(on[:3] not in (LEADER, checker.tag) for on in checker.deciding):
        return dict.fromkeys(range(len(values)), WHOLE)
    uncleared_at = uncleared_values(checker.common, values)
    if column.values is not values or 0 in column.lengths:
        uncleared_at |= {each: WHOLE for each in values if "\x1f" in each or not each}
    found = {row: uncleared_at[values[row]] for row in rows_among(uncleared_at, values)}
    if checker.table.variants:
        for variant, rows in _by_variant(format, checker, column).items():
            alike = picked(values, rows) if len(rows) < len(values) else values
            for layer, _ in checker.layers[variant][1:]:
                uncleared = rows_among(uncleared_values(layer, alike), alike)
                found |= {rows[each]: WHOLE for each in uncleared}
    return found


def _by_variant(
    format: Format, checker: ControlChecker, column: Column
) -> dict[str | None, Sequence[int]]:
    pieces = [column.read(on.removeprefix(checker.tag)) for on in checker.deciding]
    # As a rule, most of the places are the same in all the records.
    varied = [each for each in pieces if each.count(each[0]) < len(each)]
    groups = (
        grouped([*zip(*varied, strict=True)] if varied[1:] else varied[0], count()).values()
        if varied
        else [range(len(column.rows))]
    )
    by_variant: dict[str | None, list[int]] = {}
    for rows in groups:
        variant = checker.variant(
            column.texts[rows[0]], Places(format, column.leaders[rows[0]], ())
        )
        by_variant.setdefault(variant, []).extend(rows)
    return {variant: sorted(rows) for variant, rows in by_variant.items()}

"""What conditions read in the leader and the control fields of a record."""

from collections.abc import Iterable, Mapping, Sequence

from .._tables import LEADER, Control, When, span
from .format import Field, Format


class Places(dict[str, str | None]):
    """By place, such as `LDR/06`, its value: None where the record lacks it."""

    __slots__ = ("fields", "format", "leader")

    def __init__(self, format: Format, leader: str | None, fields: Sequence[Field]) -> None:
        self.format, self.leader, self.fields = format, leader, fields

    def __missing__(self, place: str) -> str | None:
        tag = place[:3]
        value = self.leader
        if tag != LEADER:
            value = next((f[1] for f in self.fields if f[0] == tag and len(f) == 2), None)
        table = self.format.fields.get(tag)
        lengths = table.content.lengths if isinstance(table, Control) else ()
        # In a value of the wrong length the characters have shifted, and would only mislead.
        trusted = value is not None and (not lengths or len(value) in lengths)
        piece = self[place] = piece_at(place, value) if value and trusted else None
        return piece


def meet(places: Mapping[str, str | None], conditions: Iterable[When]) -> bool:
    """A condition on a place that the record lacks fails, negated or not."""
    for on, values, negated in conditions:
        piece = places[on]
        if piece is None or (piece in values) == negated:
            return False
    return True


def piece_at(place: str, value: str) -> str | None:
    where = span(place)
    return value[where] if len(value) >= where.stop else None

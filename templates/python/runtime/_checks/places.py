"""Reads the values that conditions and checks are about, in a field or in its record."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache

from .._tables import LEADER, Control, When, span
from .format import Field, Format

# A subfield has any number of values. Any other place has one, or None where there is none.
Reading = tuple[str, ...] | str | None


class Places(dict[str, Reading]):
    """By place, such as `LDR/06` or `041$a`, what a record has there.

    Without `tags`, a field is being judged alone and nothing is known of its record.
    """

    __slots__ = ("fields", "format", "leader", "tags")

    def __init__(
        self,
        format: Format,
        leader: str | None,
        fields: Sequence[Field],
        tags: Sequence[str] | None = None,
    ) -> None:
        self.format, self.leader, self.fields, self.tags = format, leader, fields, tags

    def __missing__(self, place: str) -> Reading:
        tag, own = place[:3], place[3:]
        tags = [field[0] for field in self.fields] if self.tags is None else self.tags
        fields = (self.fields[index] for index, each in enumerate(tags) if each == tag)
        found: Reading = None
        if not own.startswith("$"):
            controls = (field[1] for field in fields if len(field) == 2)
            found = trusted_piece(
                self.format, place, self.leader if tag == LEADER else next(controls, None)
            )
        elif self.tags is not None:
            found = tuple(value for field in fields for _, value in located(own, field))
        self[place] = found
        return found

    def read(self, place: str, field: Field) -> Reading:
        if not is_own(place):
            return self[place]
        if place.startswith("/") and len(field) == 2:
            return field[1] and piece_at(place, field[1]) or None
        values = tuple(value for _, value in located(place, field))
        return values if place.startswith("$") else values[0] if values else None


@cache
def is_own(place: str) -> bool:
    return not place[:3].isalnum() or place.startswith("indicator")


def located(place: str, field: Field) -> list[tuple[int | None, str]]:
    """The values at a place without a tag, each after the index of its subfield."""
    found: list[tuple[int | None, str | None]] = []
    if len(field) == 2:
        if field[1] is not None and place[:1] in ("", "/"):
            found = [(None, piece_at(place, field[1]) if place else field[1])]
    elif place.startswith("$"):
        found = [
            (index, piece_at(place, value) if place[2:] else value)
            for index, (code, value) in enumerate(field[3])
            if code == place[1]
        ]
    elif place.startswith("indicator"):
        value = field[1] if place.endswith("1") else field[2]
        found = [(None, value if value and len(value) == 1 else None)]
    return [(index, value) for index, value in found if value is not None]


def trusted_piece(format: Format, place: str, value: str | None) -> str | None:
    """In a value of the wrong length the characters have shifted, and would only mislead."""
    table = format.fields.get(place[:3])
    lengths = table.content.lengths if isinstance(table, Control) else ()
    if value is None or (lengths and len(value) not in lengths):
        return None
    return piece_at(place, value) if place[3:] else value


def meet(places: Mapping[str, Reading], conditions: Iterable[When]) -> bool:
    """For conditions on positions. One on a place that the record lacks fails, negated or not."""
    for condition in conditions:
        piece = places[condition.on]
        if not isinstance(piece, str) or (piece in condition.values) == condition.negated:
            return False
    return True


def piece_at(place: str, value: str) -> str | None:
    where = span(place)
    return value[where] if len(value) >= where.stop else None

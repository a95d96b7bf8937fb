"""What the writers share. Each changes as little of a record's frame as it can."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from marcsmith.records.model import Field
from marcsmith.records.raw import DELIMITER, AnyRecord, RawRecord

Span = tuple[int, int]
_CONTROL = re.compile(rb"[\x00-\x1e\x7f]")


class Unwritable(Exception):
    """The argument is the key of a message in fixing.yaml."""


class Revision(NamedTuple):
    """A record as it was read, and as it is to be written."""

    old: AnyRecord
    leader: str
    fields: Sequence[Field]
    # For each field, the index of the one that it was. A new field has none.
    origins: Sequence[int | None]
    # All text is to be written afresh, as itself in UTF-8.
    to_utf8: bool = False

    def steps(self) -> Iterator[tuple[Field, int | None, bool]]:
        """Each field, its origin, and whether it is unchanged."""
        old = self.old.fields
        for field, origin in zip(self.fields, self.origins, strict=True):
            yield field, origin, origin is not None and field == old[origin]


def field_bytes(field: Field, encode: Callable[[str], bytes]) -> bytes:
    """As ISO 2709 writes it, without its terminator."""
    if len(field) == 2:
        return encode(field[1] or "")
    subfields = [code.encode() + encode(value) for code, value in field[3]]
    return DELIMITER.encode().join([f"{field[1]}{field[2]}".encode(), *subfields])


def as_raw(revision: Revision) -> RawRecord | None:
    """None unless the old record was raw, and each new field reads back as itself."""
    old = revision.old
    if not isinstance(old, RawRecord):
        return None
    steps = [*revision.steps()]
    texts = [
        old.texts[old.start + (origin or 0)] if is_same else field_bytes(field, str.encode)
        for field, origin, is_same in steps
    ]
    raw = RawRecord(revision.leader, [field[0] for field in revision.fields], texts)
    changed = (index for index, (_, _, is_same) in enumerate(steps) if not is_same)
    is_plain = all(raw[i] == steps[i][0] and not _CONTROL.search(texts[i]) for i in changed)
    return raw if is_plain else None


def spliced(
    text: str, spans: Sequence[Span], pieces: Iterable[tuple[str, int | None]], gap: str
) -> str:
    """The text with these pieces for its fields. Each keeps what stood before its origin.

    `gap` goes before a new field.
    """
    parts = [text[: spans[0][0]]]
    for number, (piece, origin) in enumerate(pieces):
        if number:
            parts.append(text[spans[origin - 1][1] : spans[origin][0]] if origin else gap)
        parts.append(piece)
    return "".join([*parts, text[spans[-1][1] :]])


def spellings(fields: Iterable[Field], written: Iterable[Sequence[str]]) -> dict[str, str]:
    """By value, how a record writes it. `written` has each field's subfields, less their codes."""
    return {
        value: spelling
        for field, parts in zip(fields, written, strict=True)
        if len(field) == 4
        for (_, value), spelling in zip(field[3], parts, strict=False)
    }


def spelt(value: str, known: Mapping[str, str], decode: Callable[[str], str]) -> str | None:
    """A value that was moved, or joined from others, as the record wrote it before."""
    parts, rest = [], value
    while rest not in known:
        starts = [each for each in known if each and rest.startswith(f"{each} ")]
        if not starts:
            return None
        start = max(starts, key=len)
        parts.append(known[start])
        rest = rest[len(start) + 1 :]
    spelling = " ".join([*parts, known[rest]])
    # A part may end in another script than the next one starts in.
    return spelling if not parts or decode(spelling) == value else None

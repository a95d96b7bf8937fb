"""What ISO 2709 could not hold, in a record that came in another serialization."""

from collections.abc import Sequence

from marcsmith.records.iso2709.framing import ENTRY_LENGTH, MAX_LENGTH
from marcsmith.records.model import LEADER_LENGTH, Field, ReadFault, fault

# A directory entry has four digits for it.
MAX_FIELD_LENGTH = 9999
# A frame of no more bytes fits, even where each byte of a code page becomes three of UTF-8.
SURELY_FITS = MAX_FIELD_LENGTH // 3


def length_faults(fields: Sequence[Field]) -> list[ReadFault]:
    sizes = [len(_text(field).encode(errors="replace")) + 1 for field in fields]
    found = [
        fault("long-field", count=size).at(fields, index)
        for index, size in enumerate(sizes)
        if size > MAX_FIELD_LENGTH
    ]
    size = _record_length(sizes)
    return [fault("long-record", count=size), *found] if size > MAX_LENGTH else found


def fits(texts: Sequence[bytes]) -> bool:
    """For fields as ISO 2709 writes them, without their terminators."""
    sizes = [len(text) + 1 for text in texts]
    return max(sizes, default=0) <= MAX_FIELD_LENGTH and _record_length(sizes) <= MAX_LENGTH


def _record_length(sizes: Sequence[int]) -> int:
    """The directory and the record each have a terminator."""
    return LEADER_LENGTH + ENTRY_LENGTH * len(sizes) + sum(sizes) + 2


def _text(field: Field) -> str:
    if len(field) == 2:
        return field[1] or ""
    return "  " + "".join(f"\x1f{code}{value}" for code, value in field[3])

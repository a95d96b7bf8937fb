"""Reads one ISO 2709 record. Only text that terminators delimit is ever taken for a field."""

import re
from itertools import accumulate

from marcsmith.records.iso2709.framing import (
    ENTRY_LENGTH,
    FIELD_END,
    MAX_LENGTH,
    RECORD_END,
)
from marcsmith.records.iso2709.text import field_texts
from marcsmith.records.model import LEADER, LEADER_LENGTH, Dialect, Frame, ReadFault, Record, fault
from marcsmith.records.standard import UTF8
from marcsmith.records.text import split_field

_ENTRY = re.compile(rb"([ -~]{3})([0-9]{4})([0-9]{5})")
# `|(?!)` changes no match. Without it, Python before 3.11.5 keeps what a failed repetition read.
_DIRECTORY = re.compile(rb"(?:[ -~]{3}[0-9]{9}|(?!))*+")
_RECORD_LENGTH, _BASE_ADDRESS = slice(0, 5), slice(12, 17)

Entry = tuple[str, int, int]


def decode(frame: Frame, dialect: Dialect) -> Record:
    data = frame.data
    framing = [frame.fault] if frame.fault else []
    if len(data) > MAX_LENGTH:
        framing = framing or [fault("oversize", count=len(data))]
    base = _base(data)
    if data[base - 1 : base] != FIELD_END or FIELD_END in data[:LEADER_LENGTH]:
        return Record(None, [], framing or [_unreadable_directory(data, base - 1)], whole=False)

    entries = _entries(data, base)
    *pieces, rest = data[base:].split(FIELD_END)
    bodies, faults = _bodies(entries, pieces, rest.removesuffix(RECORD_END))
    leader = data[:LEADER_LENGTH].decode("ascii", "replace")
    leader, of_length = _checked_number(leader, _RECORD_LENGTH, len(data), "length")
    leader, of_base = _checked_number(leader, _BASE_ADDRESS, base, "base")
    # One fault gives one finding: a length is wrong because of the damage that is already told.
    faults = framing or (faults or of_length) + of_base

    value, coding = dialect.standard.claimed(leader, [each[0] for each in entries], bodies)
    texts, of_encoding = field_texts(bodies, coding or UTF8)
    record = Record(leader, [], faults, not frame.fault or frame.fault.kind == "no-terminator")
    for (tag, _, _), text in zip(entries, texts, strict=True):
        split_field(tag, text, "\x1f", record)
    if record.whole:
        claim = dialect.standard.encoding if coding else None
        faults += filter(None, (each.fault_in(record.fields, claim, value) for each in of_encoding))
    return record


def bodies_of(data: bytes) -> list[bytes] | None:
    """The bytes of each field that `decode` gave. None unless they are all of the record's data."""
    base = _base(data)
    *pieces, rest = data[base:].split(FIELD_END)
    rest = rest.rstrip(b"\r\n\x1a" + RECORD_END)
    bodies = [each for each in _bodies(_entries(data, base), pieces, rest)[0] if each is not None]
    return bodies if len(bodies) == len(pieces) == len(_entries(data, base)) and not rest else None


def _base(data: bytes) -> int:
    match = _DIRECTORY.match(data, LEADER_LENGTH)
    return (match.end() if match else 0) + 1


def _entries(data: bytes, base: int) -> list[Entry]:
    found = _ENTRY.findall(data, LEADER_LENGTH, base)
    return [(tag.decode(), int(length), int(start)) for tag, length, start in found]


def _checked_number(
    leader: str, where: slice, right: int, kind: str
) -> tuple[str, list[ReadFault]]:
    """The leader with digits in that place, so that no rule tells of the same fault again."""
    found, digits = leader[where], f"{min(right, MAX_LENGTH):05}"
    if found == digits:
        return leader, []
    if not found.isdigit():
        leader = leader[: where.start] + digits + leader[where.stop :]
    position = f"{where.start:02}-{where.stop - 1:02}"
    return leader, [fault(kind, found, right=digits)._replace(tag=LEADER, position=position)]


def _unreadable_directory(data: bytes, stop: int) -> ReadFault:
    if FIELD_END not in data[LEADER_LENGTH:] or FIELD_END in data[:LEADER_LENGTH]:
        return fault("no-directory", data[:LEADER_LENGTH].decode("ascii", "replace"))
    entry = data[stop : stop + ENTRY_LENGTH].partition(FIELD_END)[0]
    number = (stop - LEADER_LENGTH) // ENTRY_LENGTH + 1
    return fault("directory-entry", entry.decode("ascii", "replace"), number=number)


def _bodies(
    entries: list[Entry], pieces: list[bytes], rest: bytes
) -> tuple[list[bytes | None], list[ReadFault]]:
    """The bytes of each entry's field. `rest` is what follows the last field terminator."""
    starts = accumulate((len(piece) + 1 for piece in pieces), initial=0)
    # The directory need not list the fields in the order of their data.
    unclaimed = dict(zip(starts, pieces, strict=False))
    bodies: list[bytes | None] = [
        unclaimed.pop(start) if start in unclaimed and len(unclaimed[start]) + 1 == length else None
        for _, length, start in entries
    ]
    if None not in bodies:
        spare = sum(len(piece) + 1 for piece in unclaimed.values()) + len(rest)
        return bodies, [fault("unlisted-data", count=spare)] if spare else []
    return _without_directory(entries, pieces, bodies, rest)


def _without_directory(
    entries: list[Entry], pieces: list[bytes], bodies: list[bytes | None], rest: bytes
) -> tuple[list[bytes | None], list[ReadFault]]:
    index = bodies.index(None)
    tag, length, start = entries[index]
    starts = [start for _, _, start in entries]
    in_order = len(pieces) == len(entries) and not rest and starts == sorted(starts)
    if not in_order:
        found = fault("field-lost", length=length, start=start, count=bodies.count(None))
        return bodies, [found._replace(tag=tag, field_index=index)]
    lengths = [len(piece.decode("utf-8", "replace")) + 1 for piece in pieces]
    in_characters = lengths == [length for _, length, _ in entries]
    found = fault(
        "field-in-characters" if in_characters else "field-misplaced",
        length=length,
        start=start,
        true_length=len(pieces[index]) + 1,
        true_start=sum(map(len, pieces[:index])) + index,
    )
    return [*pieces], [found._replace(tag=tag, field_index=index)]

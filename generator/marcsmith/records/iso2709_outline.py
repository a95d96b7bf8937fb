"""The fast path for ISO 2709. It takes a record only as a careful program would have written it."""

import re
from collections.abc import Callable, Sequence, Sized
from functools import lru_cache
from operator import itemgetter

from marcsmith.records.iso2709_framing import (
    ENTRY_LENGTH,
    FIELD_END,
    LEADER_LENGTH,
    MAX_LENGTH,
    RECORD_END,
)
from marcsmith.records.iso2709_text import field_texts
from marcsmith.records.model import Dialect, Frame
from marcsmith.records.outline import DELIMITER, Outline

_CODING = slice(9, 10)
# Apart from the delimiter and the field terminator
_CONTROLS = bytes([*range(0x1E), 0x7F])
_CONTROL = re.compile(r"[\x00-\x1e\x7f]")
_TEXT_END, _TEXT_RECORD_END = FIELD_END.decode(), RECORD_END.decode()
# Sizes of record. A run makes only the table of numerals that its records need.
_SHORT, _LONG, _LONGEST = 2048, 16_384, MAX_LENGTH + 1


def outlines(frames: Sequence[Frame], dialect: Dialect) -> list[Outline | None]:
    records = [frame.data for frame in frames]
    # As a rule there are none, which a search of the whole batch for each byte shows soonest.
    everything = b"".join([data[:-1] for data in records])
    controls = [byte for byte in _CONTROLS if byte in everything]
    return [
        (
            _converted(data)
            if (controls and any(data.find(byte, 0, -1) >= 0 for byte in controls))
            or (data[_CODING] == b" " and not data.isascii())
            else _as_it_stands(data)
        )
        for data in records
    ]


def _as_it_stands(data: bytes) -> Outline | None:
    """For ASCII and UTF-8."""
    try:
        text = data.decode()
    except UnicodeDecodeError:
        return None
    texts = text.split(_TEXT_END)
    head = texts[0]
    if texts.pop() != _TEXT_RECORD_END or not head.isascii():
        return None
    del texts[:1]
    tags = _tags(head, texts if text.isascii() else data.split(FIELD_END)[1:-1], len(data))
    return Outline(head[:LEADER_LENGTH], tags, texts) if tags else None


def _converted(data: bytes) -> Outline | None:
    """For MARC-8, whose escapes are the only control characters that are no flaw."""
    pieces = data.split(FIELD_END)
    if pieces[-1] != RECORD_END or not pieces[0].isascii():
        return None
    head, bodies = pieces[0].decode(), pieces[1:-1]
    tags = _tags(head, bodies, len(data))
    if not tags:
        return None
    converted, mishaps = field_texts(bodies, head[_CODING])
    texts = [text or "" for text in converted]
    if mishaps or _CONTROL.search("".join([head, *texts])):
        return None
    return Outline(head[:LEADER_LENGTH], tags, texts)


def _tags(head: str, bodies: Sequence[Sized], size: int) -> Sequence[str]:
    """Empty unless the leader and directory in `head` are exactly what these fields call for."""
    count = len(bodies)
    if count < 2 or len(head) != LEADER_LENGTH + ENTRY_LENGTH * count or DELIMITER in head:
        return ()
    tags = _tag_reader(count)(head)
    lengths, starts = _numerals(_SHORT if size < _SHORT else _LONG if size < _LONG else _LONGEST)
    start = 0
    try:
        parts = [starts[size], head[5:12], starts[len(head) + 1], head[17:LEADER_LENGTH]]
        for tag, length in zip(tags, map(len, bodies)):  # noqa: B905  # The keyword is slow.
            parts += tag, lengths[length], starts[start]
            start += length + 1
    except IndexError:
        return ()
    return tags if "".join(parts) == head else ()


@lru_cache(256)
def _tag_reader(count: int) -> Callable[[str], tuple[str, ...]]:
    starts = range(LEADER_LENGTH, LEADER_LENGTH + ENTRY_LENGTH * count, ENTRY_LENGTH)
    return itemgetter(*(slice(start, start + 3) for start in starts))


@lru_cache(3)
def _numerals(count: int) -> tuple[list[str], list[str]]:
    """Field lengths, which count the terminator, and starts. Formatting them would be slower."""
    starts = [str(number).zfill(5) for number in range(count)]
    return [each[1:] for each in starts[1:10_000]], starts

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

_NOT_CONTROLS = bytes([ord(DELIMITER), *range(0x20, 0x7F), *range(0x80, 0x100)])
_CONTROL = re.compile(r"[\x00-\x1e\x7f]")
_TEXT_END = FIELD_END.decode()
# Sizes of record. A run makes only the table of numerals that its records need.
_SHORT, _MEDIUM = 2048, 16_384


def outline(frame: Frame, dialect: Dialect) -> Outline | None:
    data = frame.data
    # The leader with the directory, the fields, and the record terminator
    pieces = data.split(FIELD_END)
    if len(pieces) < 4 or pieces.pop() != RECORD_END or not pieces[0].isascii():
        return None
    head = pieces.pop(0).decode()
    if len(head) != LEADER_LENGTH + ENTRY_LENGTH * len(pieces) or DELIMITER in head:
        return None
    tags = _tag_reader(len(pieces))(head)
    if head != _head_for(head, tags, pieces, len(data)):
        return None
    has_controls = len(data.translate(None, _NOT_CONTROLS)) != len(pieces) + 2
    coding = head[9]
    if not has_controls and (coding != " " or data.isascii()):
        try:
            texts = data[len(head) + 1 : -2].decode().split(_TEXT_END)
        except UnicodeDecodeError:
            return None
        return Outline(head[:LEADER_LENGTH], tags, texts)
    converted, mishaps = field_texts(pieces, coding)
    texts = [text or "" for text in converted]
    if mishaps or _CONTROL.search("".join([head, *texts])):
        return None
    return Outline(head[:LEADER_LENGTH], tags, texts)


@lru_cache(256)
def _tag_reader(count: int) -> Callable[[str], tuple[str, ...]]:
    starts = range(LEADER_LENGTH, LEADER_LENGTH + ENTRY_LENGTH * count, ENTRY_LENGTH)
    return itemgetter(*(slice(start, start + 3) for start in starts))


def _head_for(head: str, tags: Sequence[str], bodies: Sequence[Sized], size: int) -> str | None:
    """The leader and directory that these fields should have. None if a number does not fit."""
    lengths, starts = _numerals(
        _SHORT if size < _SHORT else _MEDIUM if size < _MEDIUM else MAX_LENGTH + 1
    )
    start = 0
    try:
        parts = [starts[size], head[5:12], starts[len(head) + 1], head[17:LEADER_LENGTH]]
        for tag, length in zip(tags, map(len, bodies)):  # noqa: B905  # The keyword is slow.
            parts += tag, lengths[length], starts[start]
            start += length + 1
    except IndexError:
        return None
    return "".join(parts)


@lru_cache(3)
def _numerals(count: int) -> tuple[list[str], list[str]]:
    """Field lengths, which count the terminator, and starts. Formatting them would be slower."""
    starts = [str(number).zfill(5) for number in range(count)]
    return [each[1:] for each in starts[1:10_000]], starts

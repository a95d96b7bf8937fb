"""The fast path for ISO 2709. It takes a record only as a careful program would have written it."""

import re
from collections.abc import Callable, Sequence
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

_CODING, _MARC8 = 9, " "
# Apart from the delimiter and the two terminators
_CONTROLS = bytes([*range(0x1D), 0x7F])
_CONTROL = re.compile(r"[\x00-\x1e\x7f]")
# One string for all the fields with a tag keeps a batch small, and so quick.
_SHARED_TAGS = {tag: tag for tag in map("{:03}".format, range(1000))}
# Sizes of record. A run makes only the table of numerals that its records need.
_SHORT, _LONG, _LONGEST = 4096, 16_384, MAX_LENGTH + 1


def outlines(frames: Sequence[Frame], dialect: Dialect) -> list[Outline | None]:
    records = [frame.data for frame in frames]
    # As a rule there are none, which a search of the whole batch for each byte shows soonest.
    everything = b"".join(records)
    controls = bytes([byte for byte in _CONTROLS if byte in everything])
    return [_outline(data, controls) for data in records]


def _outline(data: bytes, controls: bytes) -> Outline | None:
    bodies = data.split(FIELD_END)
    if len(bodies) < 4 or bodies.pop() != RECORD_END or data.find(RECORD_END) != len(data) - 1:
        return None
    head = bodies.pop(0).decode("latin-1")
    if len(head) != LEADER_LENGTH + ENTRY_LENGTH * len(bodies) or DELIMITER in head:
        return None
    tags = _tag_reader(len(bodies))(head)
    if not head.isascii() or head != _head_for(head, tags, bodies, len(data)):
        return None
    if (controls and any(map(data.__contains__, controls))) or not (
        data.isascii() or (head[_CODING] != _MARC8 and _is_utf8(data))
    ):
        return _converted(head, tags, bodies)
    return Outline(head[:LEADER_LENGTH], [*map(_SHARED_TAGS.get, tags, tags)], bodies)


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def _converted(head: str, tags: Sequence[str], bodies: Sequence[bytes]) -> Outline | None:
    """For MARC-8, whose escapes are the only control characters that are no flaw."""
    converted, mishaps = field_texts(bodies, head[_CODING])
    texts = [text or "" for text in converted]
    if mishaps or _CONTROL.search("".join([head, *texts])):
        return None
    return Outline(head[:LEADER_LENGTH], tags, [text.encode() for text in texts])


def _head_for(head: str, tags: Sequence[str], bodies: Sequence[bytes], size: int) -> str | None:
    """The leader and directory that these fields call for. None where a number does not fit."""
    lengths, starts = _numerals(_SHORT if size < _SHORT else _LONG if size < _LONG else _LONGEST)
    start = 0
    try:
        parts = [starts[size], head[5:12], starts[len(head) + 1], head[17:LEADER_LENGTH]]
        for index, tag in enumerate(tags):
            length = len(bodies[index]) + 1
            parts.append(tag)
            parts.append(lengths[length])
            parts.append(starts[start])
            start += length
    except IndexError:
        return None
    return "".join(parts)


@lru_cache(256)
def _tag_reader(count: int) -> Callable[[str], tuple[str, ...]]:
    starts = range(LEADER_LENGTH, LEADER_LENGTH + ENTRY_LENGTH * count, ENTRY_LENGTH)
    return itemgetter(*(slice(start, start + 3) for start in starts))


@lru_cache(3)
def _numerals(count: int) -> tuple[list[str], list[str]]:
    """In four digits and in five. To look one up is far quicker than to format it."""
    five = [str(number).zfill(5) for number in range(count)]
    return [each[1:] for each in five[:10_000]], five

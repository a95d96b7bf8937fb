"""The fast path for ISO 2709. It takes a record only as a careful program would have written it."""

import re
from collections.abc import Sequence
from itertools import chain

from marcsmith.records.iso2709_directories import lists_exactly, tags_of
from marcsmith.records.iso2709_framing import ENTRY_LENGTH, FIELD_END, LEADER_LENGTH, RECORD_END
from marcsmith.records.iso2709_text import field_texts
from marcsmith.records.model import Dialect, Frame
from marcsmith.records.outline import DELIMITER, Outline

_CODING, _MARC8 = 9, " "
# Apart from the delimiter and the two terminators
_CONTROLS = bytes([*range(0x1D), 0x7F])
_DELIMITER = ord(DELIMITER)
_CONTROL = re.compile(r"[\x00-\x1e\x7f]")

# A record's bytes, its leader and directory, and its fields
_Split = tuple[bytes, bytes, list[bytes]]


def outlines(frames: Sequence[Frame], dialect: Dialect) -> list[Outline | None]:
    records = [frame.data for frame in frames]
    # As a rule there are none, which a search of the whole batch for each byte shows soonest.
    everything = b"".join(records)
    controls = bytes([byte for byte in _CONTROLS if byte in everything])
    splits = [*map(_split, records)]
    outlined = iter(_outlines([each for each in splits if each], controls))
    return [next(outlined) if each else None for each in splits]


def _split(data: bytes) -> _Split | None:
    """None unless the leader's numbers and the size of the directory fit the fields."""
    bodies = data.split(FIELD_END)
    if len(bodies) < 4 or bodies.pop() != RECORD_END or data.find(RECORD_END) != len(data) - 1:
        return None
    head = bodies.pop(0)
    if len(head) != LEADER_LENGTH + ENTRY_LENGTH * len(bodies) or _DELIMITER in head:
        return None
    numbers = b"%05d%05d" % (len(data), len(head) + 1)
    return (data, head, bodies) if head[:5] + head[12:17] == numbers and head.isascii() else None


def _outlines(splits: list[_Split], controls: bytes) -> list[Outline | None]:
    entries = b"".join([head[LEADER_LENGTH:] for _, head, _ in splits])
    fields = [bodies for _, _, bodies in splits]
    if not lists_exactly(entries, [*map(len, fields)], chain.from_iterable(fields)):
        # Halving soon finds the few records with a wrong directory.
        if half := len(splits) // 2:
            return _outlines(splits[:half], controls) + _outlines(splits[half:], controls)
        return [None] * len(splits)
    every_tag, start = tags_of(entries), 0
    outlined: list[Outline | None] = []
    for data, head, bodies in splits:
        leader, tags = head[:LEADER_LENGTH].decode(), every_tag[start : start + len(bodies)]
        start += len(bodies)
        if (controls and any(map(data.__contains__, controls))) or not (
            data.isascii() or (leader[_CODING] != _MARC8 and _is_utf8(data))
        ):
            outlined.append(_converted(head.decode(), tags, bodies))
        else:
            outlined.append(Outline(leader, tags, bodies))
    return outlined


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

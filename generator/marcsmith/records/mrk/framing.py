"""Finds the records of mnemonic text."""

import re

from marcsmith.records.framing import Cut, junk
from marcsmith.records.model import Dialect, ReadFault

_SPACE = re.compile(rb"(?:[\s\x1a]|\xef\xbb\xbf)*+")
# At the start of a line, or wherever a record that was cut short runs into it
_LEADER_LINE = re.compile(rb"=(?:(?<=[\r\n]=)(?:(?i:LDR)|000)\b|LDR  [0-9]{5})")
_FIELD_LINE = re.compile(rb"(?:^|[\r\n])=\w{3}  ")
_LEADER_LINE_BYTES = 32
# Blank lines, or the next leader
_PARAGRAPH_END = re.compile(rb"\n(?:[ \t\r]*+\n)++|\r(?:[ \t]*+\r)++(?!\n)|" + _LEADER_LINE.pattern)
# What shows that a paragraph is a record: a leader under another tag, or a field that a record
# has once
_LEADER_TEXT = re.compile(rb"=\w{3}  [0-9]{5}[a-z]{2}[^\r\n$]{13}45")
_UNIQUE_FIELD = re.compile(rb"(?<![^\r\n])=00[1358]  ")


class Cutter:
    resume = re.compile(rb"(?==LDR  )")

    def __init__(self, dialect: Dialect, head: bytes) -> None:
        pass

    def cut(self, data: bytes, start: int, final: bool) -> Cut | None:
        space = _SPACE.match(data, start)
        if space and space.end() > start:
            return Cut(start, space.end(), False)
        end = _record_end(data, start, final)
        if end is None:
            return None
        text = data[start:end].removesuffix(b"\xef\xbb\xbf").rstrip(b"\r\n\x1a")
        if not _FIELD_LINE.search(text):
            return junk(data, start, end)
        return Cut(start, start + len(text))

    def finish(self) -> ReadFault | None:
        return None


def _record_end(data: bytes, start: int, final: bool) -> int | None:
    """A blank line means nothing, unless what follows it is no field or is another record."""
    seen: set[bytes] = set()
    end = index = start
    while True:
        if index > start and _LEADER_LINE.match(data, index):
            return end
        stop = _PARAGRAPH_END.search(data, index + 1)
        if stop is None and not final:
            return None
        paragraph = data[index : stop.start() if stop else len(data)]
        unique = set(_UNIQUE_FIELD.findall(paragraph))
        repeats = unique & seen and _FIELD_LINE.search(paragraph, 1)
        is_apart = repeats or not _FIELD_LINE.match(paragraph) or _LEADER_TEXT.match(paragraph)
        if is_apart and index > start:
            return end
        seen |= unique
        end = index + len(paragraph)
        if stop is None or stop[0].startswith(b"="):
            return end
        index = stop.end()
        if len(data) - index < _LEADER_LINE_BYTES and not final:
            return None

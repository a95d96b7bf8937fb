"""Finds the records of an Aleph sequential file."""

import re
from collections.abc import Iterable

from marcsmith.records.framing import Cut, junk
from marcsmith.records.lines.paragraphs import SPACE
from marcsmith.records.model import Dialect, ReadFault

# The record's number, the tag, the indicators and the code of the script
LINE_START = rb"([0-9]{9}) (\w{3})[^\r\n]{2} [A-Z0-9](?![^ \r\n])"
_LINE = re.compile(rb"(?:(?<![^\r\n\xbf])%b|(?=[^\r\n]))[^\r\n]*" % LINE_START)
# A file for loading may give all its records one number.
_OPENING_TAGS = (b"FMT", b"LDR")
# So many lines of other numbers show that a record is over, and not that a digit is damaged.
_LINES_APART = 3
# How far beyond foreign text the rest of a record is looked for
_MAX_GAP = 1 << 16


class Cutter:
    resume = re.compile(rb"[\r\n](?=[0-9]{9} (?:FMT|LDR) )")
    part_marks = (b"$$", b"\n", b"\r")

    def __init__(self, dialect: Dialect, head: bytes) -> None:
        pass

    def cut(self, data: bytes, start: int, final: bool) -> Cut | None:
        space = SPACE.match(data, start, start + _MAX_GAP)
        if space and space.end() > start:
            return Cut(start, space.end(), False)
        number, end, others = None, start, 0
        opened: set[bytes] = set()
        for line in _LINE.finditer(data, start):
            if line.end() == len(data) and not final:
                return None
            its_number, tag = line.groups()
            if number is None and line.start() > start and its_number:
                return junk(data, start, line.start())
            number = number or its_number
            if its_number is None:
                if line.end() - end > _MAX_GAP:
                    return Cut(start, end) if number else junk(data, start, line.end())
                continue
            others = 0 if its_number == number else others + 1
            if tag in opened or others == _LINES_APART or (others and tag in _OPENING_TAGS):
                break
            if tag in _OPENING_TAGS:
                opened.add(tag)
            if not others:
                end = line.end()
        else:
            if not final:
                return None
        if number is None:
            return junk(data, start, len(data))
        return Cut(start, start + len(data[start:end].rstrip(b"\x1a")))

    def finish(self) -> Iterable[ReadFault]:
        return ()

"""Finds the records of text in which a leader's line starts a record."""

import re
from collections.abc import Iterable

from marcsmith.records.framing import Cut, junk
from marcsmith.records.model import ReadFault

SPACE = re.compile(rb"(?:[\s\x1a]++|\xef\xbb\xbf)*")
# The tags of fields that a record has once
ONCE_A_RECORD = rb"(00[1358]|245)"
_BLANK_LINES = rb"\n(?:[ \t\r]*+\n|(?!))++|\r(?:[ \t]*+\r|(?!))++(?!\n)"
_LEADER_LINE_BYTES = 32
_LINES_BEFORE_LEADER = 3
# How far beyond foreign text the rest of a record is looked for
_MAX_GAP = 1 << 16


class Lines:
    """The patterns of one serialization."""

    def __init__(self, leader: bytes, field: bytes, unique: bytes, mistagged: bytes) -> None:
        """`unique` is the line of a field that a record has once, with its tag as a group.
        `mistagged` is a leader under another tag."""
        self.leader, self.mistagged = re.compile(leader), re.compile(mistagged)
        self.field = re.compile(rb"(?<![^\r\n])" + field)
        self.unique = re.compile(rb"(?<![^\r\n])" + unique)
        self.paragraph_end = re.compile(b"(%b)|%b" % (_BLANK_LINES, leader))


class ParagraphCutter:
    """A record is cut in two only on evidence, since its first half might pass for a whole."""

    lines: Lines
    part_marks: tuple[bytes, ...] = (b"$", b"\n", b"\r")

    def cut(self, data: bytes, start: int, final: bool) -> Cut | None:
        space = SPACE.match(data, start, start + _MAX_GAP)
        if space and space.end() > start:
            return Cut(start, space.end(), False)
        end = self._record_end(data, start, final)
        if end is None:
            return None
        text = data[start:end].removesuffix(b"\xef\xbb\xbf").rstrip(b"\r\n\x1a")
        if not (self.lines.field.search(text) or self.lines.leader.match(text)):
            return junk(data, start, end)
        return Cut(start, start + len(text))

    def finish(self) -> Iterable[ReadFault]:
        return ()

    def _record_end(self, data: bytes, start: int, final: bool) -> int | None:
        """Blank lines and foreign text mean nothing, unless another record follows them."""
        lines = self.lines
        seen: set[bytes] = set()
        end = index = start
        has_leader = after_blank = False
        # The end before the last blank line, where only a few lines have followed that
        last_break = None
        while True:
            is_leader = bool(lines.leader.match(data, index) or lines.mistagged.match(data, index))
            if is_leader and after_blank:
                return end
            stop = lines.paragraph_end.search(data, index + 1)
            if stop is None and not final:
                return None
            paragraph = data[index : stop.start() if stop else len(data)]
            unique = set(lines.unique.findall(paragraph))
            has_fields = is_leader or bool(lines.field.search(paragraph))
            if index == start and not has_fields:
                return index + len(paragraph)
            if index > start:
                # One field alone may well be a repeat within the record.
                repeats = unique & seen and lines.field.search(paragraph, 1)
                # A leader in the midst of lines may be the record's own, or a second one.
                runs_on = data[index - 1] not in b"\r\n"
                if repeats or (is_leader and (runs_on or (has_leader and (unique or not seen)))):
                    # Those lines are the next record's, whose leader is not its first line.
                    return last_break if last_break and is_leader and not runs_on else end
            is_short = paragraph.count(b"\n") <= _LINES_BEFORE_LEADER
            last_break = end if after_blank and has_fields and is_short else None
            seen |= unique
            has_leader |= is_leader
            if has_fields:
                end = index + len(paragraph)
            if stop is None or stop.end() - end > _MAX_GAP:
                return end
            after_blank = stop[1] is not None or not has_fields
            index = stop.end() if stop[1] else stop.start()
            if len(data) - index < _LEADER_LINE_BYTES and not final:
                return None

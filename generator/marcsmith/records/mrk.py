"""Reads the mnemonic text of MarcEdit and MARCMaker: a line a field, as in `=245  10$aTitle`."""

import re

from marcsmith.records.framing import Cut, junk
from marcsmith.records.mnemonics import expand
from marcsmith.records.model import LEADER, Dialect, Flaw, Frame, Record, flaw
from marcsmith.records.text import frame_text, split_field

__all__ = ["Cutter", "decode"]

_LEADER_TAGS = (LEADER, "000")
_BLANK = "\\"
_LINE = re.compile(r"=([^\s$]{3})(?:  (.*)|\s*)", re.DOTALL)
_NEARLY_A_LINE = re.compile(r"\W{0,8}?=(\w{3})\b")
_PADDED_LEADER = re.compile(r"=...  [^\r\n]{24}([ \t]+)[\r\n]")
_LINE_END = re.compile(r"\r*\n|\r")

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

    def finish(self) -> Flaw | None:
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


def decode(frame: Frame, dialect: Dialect) -> Record:
    text, flaws = frame_text(frame.data, dialect)
    lines: list[int] = []
    record = Record(None, [], flaws, lines=lines)
    leader, has_leader = None, False
    # A leader has a fixed length, so blanks beyond it show what an editor has added to each line.
    padding = match[1] if (match := _PADDED_LEADER.match(text)) else ""
    for number, line in enumerate(_LINE_END.split(text)):
        if not line.strip(" \t"):
            continue
        match = _LINE.fullmatch(line.removesuffix(padding))
        near = match or _NEARLY_A_LINE.match(line)
        tag = near[1] if near else ""
        is_leader = tag.upper() in _LEADER_TAGS and not has_leader
        has_leader |= is_leader
        if match and is_leader:
            leader = _with_blanks(match[2] or "")
            continue
        if tag and not is_leader:
            lines.append(number)
            split_field(tag, _with_blanks(match[2] or "") if match else None, "$", record)
        if not match:
            found = flaw("mrk-line", line)._replace(line=number)
            flaws.append(
                found.at(record.fields, len(lines) - 1) if tag and not is_leader else found
            )
        elif "{" in line:
            _expand_last(record)
    if not has_leader:
        flaws.append(flaw("no-leader")._replace(tag=LEADER))
    return record._replace(leader=leader)


def _with_blanks(text: str) -> str:
    """After an escape into another script, the sign for a blank is a byte like any other."""
    latin, escape, rest = text.partition("{esc}")
    return latin.replace(_BLANK, " ") + escape + rest


def _expand_last(record: Record) -> None:
    fields = record.fields
    index, field = len(fields) - 1, fields[-1]
    if len(field) == 4:
        expanded = [(code, *expand(value)) for code, value in field[3]]
        fields[index] = (*field[:3], [(code, value) for code, value, _ in expanded])
        own = [found.at(fields, index, n) for n, (_, _, found) in enumerate(expanded) if found]
    else:
        value, found = expand(field[1] or "")
        fields[index] = (field[0], value)
        own = [found.at(fields, index)] if found else []
    record.flaws.extend(own[:1])

"""The fast path for mnemonic text: a leader's line, and then a whole field on each line."""

import re
from collections.abc import Sequence
from functools import partial
from sys import intern

from marcsmith.records.limits import MAX_PARTS
from marcsmith.records.model import Dialect, Frame
from marcsmith.records.mrk.mnemonics import expand
from marcsmith.records.raw import DELIMITER, RawBatch, RawRecord
from marcsmith.records.usual import Unusual, batch_of, controls_in, refuse_odd_text

_AS_ISO = bytes.maketrans(b"\\$", b" \x1f")
_leader_of = re.compile(rb"=LDR  ([ -z|~]{24})\r?").fullmatch
# In a control field, the sign is no delimiter.
_split = re.compile(rb"\n=(?![Ll][Dd][Rr]|00(?:0|.  [^\n$]*+\$))([0-9A-Za-z]{3})  ").split
_lines = partial(range, 1, MAX_PARTS)


class _Tags(dict[bytes, str]):
    def __missing__(self, tag: bytes) -> str:
        return self.setdefault(tag, intern(tag.decode()))


def raw_batch(frames: Sequence[Frame], dialect: Dialect) -> RawBatch:
    return batch_of(frames, dialect, partial(_raw_record, _Tags()))


def _raw_record(tags: _Tags, data: bytes) -> RawRecord:
    line_ends = controls_in(data)
    parts = _split(data)
    leader = _leader_of(parts[0])
    lines = b"\n".join(parts[2::2]).translate(_AS_ISO, b"\r")
    texts = lines.split(b"\n")
    is_bare = line_ends == b"\n" * len(texts)
    if not (
        leader
        and len(parts) == 2 * len(texts) + 1
        and (is_bare or len(line_ends) == 2 * len(texts) == 2 * data.count(b"\r\n"))
    ):
        raise Unusual
    if b"{" in data:
        if b"{esc}" in data or b"&#" in data:
            raise Unusual
        texts = [_expanded(each.decode()) if b"{" in each else each for each in texts]
        lines = b"\n".join(texts)
    refuse_odd_text(lines, texts)
    record = RawRecord(
        leader[1].decode().replace("\\", " "), [*map(tags.__getitem__, parts[1::2])], texts
    )
    record.find_lines = _lines
    return record


def _expanded(text: str) -> bytes:
    head, *parts = text.split(DELIMITER)
    # Where a value comes to two characters, it could pass for indicators.
    pieces = [(part[:1], *expand(part[1:])) for part in parts] or [("", *expand(head))]
    values = [(code + value).encode() for code, value, _ in pieces]
    if (
        any(fault for _, _, fault in pieces)
        or controls_in(b"".join(values))
        or not (parts or len(pieces[0][1]) > 2)
    ):
        raise Unusual
    return DELIMITER.encode().join([head.encode(), *values]) if parts else values[0]

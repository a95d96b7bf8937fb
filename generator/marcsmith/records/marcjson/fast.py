"""The fast path for MARC-in-JSON. It turns the text into fields without building any object."""

import re
from collections.abc import Sequence
from itertools import chain, compress, repeat
from json.decoder import scanstring  # type: ignore[attr-defined]

from marcsmith.records.model import Dialect, Frame
from marcsmith.records.raw import RawBatch, RawRecord
from marcsmith.records.usual import Unusual, batch_of, controls_in, refuse_odd_text


def _spaced(pattern: str) -> re.Pattern[bytes]:
    """A `~` stands for any of JSON's white space."""
    return re.compile(pattern.replace("~", r"[ \n\r\t]*+").encode(), re.DOTALL)


_PLAIN = r"[ !#-\[\]-}]"
_LEADER = rf'"leader"~:~"({_PLAIN}*+)"'
_INDICATORS = rf'"ind1"~:~"({_PLAIN})"~,~"ind2"~:~"({_PLAIN})"'
_SUBFIELD = r'"\w"~:~"[^"]*+'
# The group goes from the quote before the first code to the end of the last value.
_SUBFIELDS = rf'"subfields"~:~\[~\{{~({_SUBFIELD}(?:"~\}}~,~\{{~{_SUBFIELD})*)"~\}}~\]'
_START = _spaced(rf'\{{~(?:{_LEADER}~,~)?"fields"~:~\[~')
_END = _spaced(rf"\]~(?:,~{_LEADER}~)?\}}")
# Under a tag of digits, a value could pass for indicators. The last group is all that follows.
_FIELD = _spaced(
    rf'\{{~"(\w{{3}})"~:~(?:\{{~(?:{_INDICATORS}~,~{_SUBFIELDS}|{_SUBFIELDS}~,~{_INDICATORS})~\}}'
    rf'|"([^"]*+)")~\}}~(?:,~(?=\{{)|(?=\]))|(.+)'
)
_BETWEEN, _AFTER_CODE = _spaced(r'"~\}~,~\{~"(?=\w")'), _spaced(r'"~:~"')
# While the text is being cut up, these stand for the escapes that would mislead.
_ESCAPES = ((b"\\\\", b"\x01"), (b'\\"', b"\x02"))


def raw_batch(frames: Sequence[Frame], dialect: Dialect) -> RawBatch:
    return batch_of(frames, dialect, _raw_record)


def _raw_record(data: bytes) -> RawRecord:
    if controls_in(data).strip(b"\n\r\t"):
        raise Unusual
    if has_escapes := b"\\" in data:
        for escape, mark in _ESCAPES:
            data = data.replace(escape, mark)
    start = _START.match(data)
    *fields, last = start and _FIELD.findall(data, start.end()) or [(b"",)]
    end = _END.fullmatch(last[-1])
    if not (start and end and fields) or (start[1] is None) == (end[1] is None):
        raise Unusual
    columns = zip(*fields, strict=True)
    tags, first, second, subfields, early, late_first, late_second, values, _ = columns
    if any(tag.isdigit() and tag[:2] != b"00" for tag in compress(tags, values)):
        raise Unusual
    parts = zip(repeat(b"\x1e"), first, second, late_first, late_second, subfields, early, values)
    joined = _delimited(
        b"".join(chain.from_iterable(parts)),
        2 * len(tags) - subfields.count(b"") - early.count(b""),
    )
    if has_escapes:
        joined = _unescaped(joined)
    texts = joined.split(b"\x1e")[1:]
    refuse_odd_text(joined, texts)
    leader = end[1] if start[1] is None else start[1]
    return RawRecord(leader.decode(), b" ".join(tags).decode().split(), texts)


def _delimited(joined: bytes, data_fields: int) -> bytes:
    """A program writes the same between all subfields, so what it wrote first is replaced."""
    for pattern, mark in ((_BETWEEN, b"\x1f"), (_AFTER_CODE, b"")):
        if found := pattern.search(joined):
            joined = joined.replace(found[0], mark)
    if joined.count(b'"') != data_fields or any(map(joined.__contains__, b"\n\r\t")):
        raise Unusual
    return joined.replace(b'"', b"\x1f")


def _unescaped(joined: bytes) -> bytes:
    for escape, mark in _ESCAPES:
        joined = joined.replace(mark, escape)
    text: str = scanstring(f'{joined.decode()}"', 0, False)[0]
    if controls_in(found := text.encode()) != controls_in(joined):
        raise Unusual
    return found

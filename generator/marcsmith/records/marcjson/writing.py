"""Writes one record of MARC-in-JSON. What is unchanged keeps its text, other keys included."""

import json
import re
from collections.abc import Iterator

from marcsmith.records.model import Dialect, Field, Frame
from marcsmith.records.revision import Revision, Span, spliced
from marcsmith.records.text import frame_text

_DECODER = json.JSONDecoder(parse_int=float)
_BETWEEN = re.compile(r"[\s,:]*")
_INDENT = re.compile(r"\r?\n[ \t]*")


def rewrite(frame: Frame, dialect: Dialect, revision: Revision) -> bytes:
    text = frame_text(frame.data, dialect)[0]
    if revision.leader != revision.old.leader:
        start, stop = _members(text)["leader"]
        text = text[:start] + json.dumps(revision.leader) + text[stop:]
    opening = _members(text)["fields"][0]
    spans = [*_values(text, opening)]
    if not spans:
        return text.encode()
    olds = [text[start:stop] for start, stop in spans]
    gap = text[spans[0][1] : spans[1][0]] if spans[1:] else f",{text[opening + 1 : spans[0][0]]}"
    in_ascii = text.isascii() and "\\u" in text
    pieces = (
        (olds[origin or 0] if is_same else _entry(field, olds[-1], in_ascii), origin)
        for field, origin, is_same in revision.steps()
    )
    return spliced(text, spans, pieces, gap).encode(errors="backslashreplace")


def _values(text: str, opening: int) -> Iterator[Span]:
    """Those of an array, or the keys and values of an object, in text that has been parsed."""
    stop = opening + 1
    while (space := _BETWEEN.match(text, stop)) and text[space.end()] not in "]}":
        stop = _DECODER.raw_decode(text, space.end())[1]
        yield space.end(), stop


def _members(text: str) -> dict[str, Span]:
    spans = [*_values(text, text.index("{"))]
    return {json.loads(text[slice(*k)]): v for k, v in zip(spans[::2], spans[1::2], strict=True)}


def _entry(field: Field, like: str, in_ascii: bool) -> str:
    body: object = field[1]
    if len(field) == 4:
        body = {"ind1": field[1], "ind2": field[2], "subfields": [{c: v} for c, v in field[3]]}
    breaks = _INDENT.findall(like) or [""]
    return json.dumps(
        {field[0]: body},
        ensure_ascii=in_ascii,
        indent=breaks[0].removeprefix(breaks[-1]).lstrip("\r\n") if breaks[0] else None,
        separators=None if '": ' in like else (",", ":"),
    ).replace("\n", breaks[-1])

"""Decodes the fields of an ISO 2709 record, in the encoding that they are really in."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from marcsmith.records import marc8
from marcsmith.records.model import LEADER, Field, Flaw, flaw
from marcsmith.records.text import bad_bytes
from marcsmith.support.encoding import utf8_outweighs

_DELIMITER = b"\x1f"
_UNICODE, _MARC8 = "a", " "
# In more fields than this, the fault is the record's encoding and not a stray byte.
_MAX_TOLD = 3


class Mishap(NamedTuple):
    flaw: Flaw
    # None for the leader's claim
    field: int | None = None
    # Among the parts that delimiters separate, of which the indicators are the first
    part: int = 0

    def flaw_in(self, fields: Sequence[Field]) -> Flaw:
        if self.field is None:
            return self.flaw._replace(tag=LEADER, position="09")
        return self.flaw.at(fields, self.field, self.part - 1 if self.part else None)


def field_texts(
    bodies: Sequence[bytes | None], coding: str
) -> tuple[list[str | None], list[Mishap]]:
    """`coding` is what Leader/09 says."""
    everything = b" ".join(filter(None, bodies))
    if everything.isascii() and (coding == _UNICODE or marc8.ESCAPE not in everything):
        return [None if body is None else body.decode() for body in bodies], []
    if utf8_outweighs(everything):
        texts, mishaps = _decoded(bodies, _from_utf8)
        claim = [Mishap(flaw("utf8-as-marc8", coding))] if coding == _MARC8 else []
        return texts, claim + _condensed(mishaps, "UTF-8")
    texts, mishaps = _decoded(bodies, marc8.decode)
    if coding != _UNICODE:
        return texts, _condensed(mishaps, "MARC-8")
    if not mishaps and marc8.is_likely(everything):
        return texts, [Mishap(flaw("marc8-as-utf8", coding))]
    texts, mishaps = _decoded(bodies, _from_utf8)
    return texts, _condensed(mishaps, "UTF-8")


def _from_utf8(data: bytes) -> tuple[str, Flaw | None]:
    try:
        return data.decode(), None
    except UnicodeDecodeError as error:
        return data.decode("utf-8", "replace"), bad_bytes(data[error.start : error.end], "UTF-8")


def _decoded(
    bodies: Sequence[bytes | None], decode: Callable[[bytes], tuple[str, Flaw | None]]
) -> tuple[list[str | None], list[Mishap]]:
    texts: list[str | None] = []
    mishaps = []
    for index, body in enumerate(bodies):
        if body is None or (body.isascii() and marc8.ESCAPE not in body):
            texts.append(None if body is None else body.decode())
            continue
        parts = [decode(part) for part in body.split(_DELIMITER)]
        texts.append("\x1f".join(text for text, _ in parts))
        own = [Mishap(found, index, number) for number, (_, found) in enumerate(parts) if found]
        mishaps += own[:1]
    return texts, mishaps


def _condensed(mishaps: list[Mishap], encoding: str) -> list[Mishap]:
    if len(mishaps) <= _MAX_TOLD:
        return mishaps
    found = flaw("bad-bytes-throughout", encoding=encoding, count=len(mishaps))
    return [mishaps[0]._replace(flaw=found)]

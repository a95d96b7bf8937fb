"""Decodes the fields of an ISO 2709 record, in the encoding that they are really in."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from marcsmith.records import code_page, marc8
from marcsmith.records.model import Field, ReadFault, fault
from marcsmith.records.standard import MARC8, UTF8, Claim
from marcsmith.records.text import CODE_PAGE, bad_bytes, passage
from marcsmith.support.encoding import utf8_outweighs

_DELIMITER = b"\x1f"
# In more fields than this, the fault is the record's encoding and not a stray byte.
_MAX_TOLD = 3
_LETTER_IN_A_WORD = rb"(?<!\x1f)[A-Za-z][\xc0-\xfe][a-z]"


class _TextFault(NamedTuple):
    fault: ReadFault
    # None for the record's claim
    field: int | None = None
    # Among the parts that delimiters separate, of which the indicators are the first
    part: int = 0

    def fault_in(
        self, fields: Sequence[Field], claim: Claim | None, value: str
    ) -> ReadFault | None:
        """`claim` is None for a record that states no encoding, and so cannot state a wrong one."""
        if self.field is not None:
            return self.fault.at(fields, self.field, self.part - 1 if self.part else None)
        return claim and self.fault._replace(
            tag=claim.tag,
            subfield=claim.subfield,
            position=claim.place,
            value=value,
            details={**self.fault.details, "right": claim.utf8},
        )


def field_texts(
    bodies: Sequence[bytes | None], coding: str
) -> tuple[list[str | None], list[_TextFault]]:
    """`coding` is what the record claims to be in."""
    everything = b" ".join(filter(None, bodies))
    if everything.isascii() and (coding == UTF8 or marc8.ESCAPE not in everything):
        return [None if body is None else body.decode() for body in bodies], []
    if utf8_outweighs(everything):
        texts, faults = _decoded(bodies, _from_utf8)
        claim = [_TextFault(fault("utf8-as-marc8", coding))] if coding == MARC8 else []
        return texts, claim + _condensed(faults, "UTF-8")
    weight = code_page.AGAINST if marc8.changes_sets(everything) else code_page.weigh(everything)
    if weight >= code_page.SURE:
        return _in_code_page(bodies, coding)
    texts, faults = _decoded(bodies, marc8.decode)
    if coding != UTF8:
        return texts, _condensed(faults, "MARC-8")
    # The leader is wrong either way, so less evidence will do.
    is_marc8 = not faults and marc8.is_likely(everything)
    if weight > 0 or (weight == 0 and not is_marc8 and re.search(_LETTER_IN_A_WORD, everything)):
        return _in_code_page(bodies, coding)
    if is_marc8:
        return texts, [_TextFault(fault("marc8-as-utf8", coding))]
    texts, faults = _decoded(bodies, _from_utf8)
    return texts, _condensed(faults, "UTF-8")


def _in_code_page(
    bodies: Sequence[bytes | None], coding: str
) -> tuple[list[str | None], list[_TextFault]]:
    texts, _ = _decoded(bodies, _from_code_page)
    parts = (part[1:] for text in filter(None, texts) for part in text.split("\x1f"))
    sample = _first_accented(next((part for part in parts if not part.isascii()), ""))
    kind = "code-page-as-utf8" if coding == UTF8 else "code-page-as-marc8"
    return texts, [_TextFault(fault(kind, coding, meant=sample))]


def _first_accented(text: str) -> str:
    return passage(text, next((at for at, each in enumerate(text) if not each.isascii()), 0))


def _from_code_page(data: bytes) -> tuple[str, None]:
    """A subfield may have been added in UTF-8."""
    return data.decode("utf-8" if utf8_outweighs(data) else CODE_PAGE, "replace"), None


def _from_utf8(data: bytes) -> tuple[str, ReadFault | None]:
    try:
        return data.decode(), None
    except UnicodeDecodeError as error:
        if not utf8_outweighs(data) and code_page.weigh(_DELIMITER + data) >= code_page.SURE:
            text = data.decode(CODE_PAGE)
            return text, fault("code-page-in-utf8", meant=_first_accented(text[1:]))
        return data.decode("utf-8", "replace"), bad_bytes(data[error.start : error.end], "UTF-8")


def _decoded(
    bodies: Sequence[bytes | None], decode: Callable[[bytes], tuple[str, ReadFault | None]]
) -> tuple[list[str | None], list[_TextFault]]:
    texts: list[str | None] = []
    faults = []
    for index, body in enumerate(bodies):
        if body is None or (body.isascii() and marc8.ESCAPE not in body):
            texts.append(None if body is None else body.decode())
            continue
        parts = [decode(part) for part in body.split(_DELIMITER)]
        texts.append("\x1f".join(text for text, _ in parts))
        own = [_TextFault(found, index, number) for number, (_, found) in enumerate(parts) if found]
        faults += own[:1]
    return texts, faults


def _condensed(faults: list[_TextFault], encoding: str) -> list[_TextFault]:
    if len(faults) <= _MAX_TOLD:
        return faults
    found = fault("bad-bytes-throughout", encoding=encoding, count=len(faults))
    return [faults[0]._replace(fault=found)]

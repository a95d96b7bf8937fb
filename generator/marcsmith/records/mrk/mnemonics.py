"""The names in braces, such as `{acute}`, by which mnemonic text writes MARC-8 in ASCII."""

import re

from marcsmith.records import marc8
from marcsmith.records.model import ReadFault

_NAME = re.compile(rb"\{([A-Za-z0-9]{2,10})\}")
_HEX = re.compile(rb"[0-9A-F]{2}")
_NOT_ASCII = re.compile(r"([^\x00-\x7f]+)")


def _run(first: int, names: bytes) -> dict[bytes, bytes]:
    """Names for consecutive codes, where `-` passes one over."""
    return {name: bytes([code]) for code, name in enumerate(names.split(), first) if name != b"-"}


_DIACRITICS = _run(
    0xE0,
    b"hooka grave acute circ tilde macr breve dot uml caron ring llig rlig rcommaa dblac candra "
    b"cedil ogon dotb dbldotb ringb dblunder under commab rcedil breveb ldbltil rdbltil - - commaa",
) | {b"diaer": b"\xe8", b"hookr": b"\xf1"}
_CODES = {
    **_DIACRITICS,
    **_run(0x8D, b"joiner nonjoin"),
    **_run(
        0xA1,
        b"Lstrok Ostrok Dstrok THORN AElig OElig softsign middot flat reg plusmn Ohorn Uhorn "
        b"mlrhring - mllhring lstrok ostrok dstrok thorn aelig oelig hardsign inodot pound eth - "
        b"ohorn uhorn - - deg scriptl phono copy sharp iquest iexcl szlig euro",
    ),
    b"esc": marc8.ESCAPE,
    b"dollar": b"$",
    b"bsol": b"\\",
    b"lcub": b"{",
    b"rcub": b"}",
}


def expand(value: str) -> tuple[str, ReadFault | None]:
    """A name that is not known stays as it is: braces may be only braces."""
    parts = _NOT_ASCII.split(value)
    first = None
    for index in range(0, len(parts), 2):
        if "{" in parts[index]:
            parts[index], found = marc8.decode(_NAME.sub(_code, parts[index].encode()))
            first = first or found
    return "".join(parts), first


def _code(match: re.Match[bytes]) -> bytes:
    name = match[1]
    if name in _CODES:
        return _CODES[name]
    if name[1:] in _DIACRITICS:
        return _DIACRITICS[name[1:]] + name[:1]
    return bytes([int(name, 16)]) if _HEX.fullmatch(name) else match[0]

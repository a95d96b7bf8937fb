"""Decodes and encodes MARC-8, and says where it is wrong. The character tables are pymarc's."""

import re
from functools import cache
from importlib import import_module
from importlib.machinery import PathFinder
from importlib.util import find_spec, module_from_spec
from typing import Any
from unicodedata import combining, normalize

from marcsmith.records.limits import has_too_many_marks
from marcsmith.records.model import ReadFault, fault
from marcsmith.records.text import REPLACEMENT, bad_bytes

ESCAPE = b"\x1b"

_ASCII, _ANSEL, _EAST_ASIAN = b"BE1"
_DIACRITICS = bytes(range(0xE0, 0xFF))
# Greek symbols, subscripts, superscripts and ASCII again; or a set for G0 or G1
_SEQUENCE = re.compile(rb"\x1b(?:([gbps])|(?:\$?([(,)-])|\$)!?([1234BENQS]))")
# How MARC-8 writes a character that it lacks. A diacritic before it was read as the ampersand's.
_REFERENCE = r"&([\u0300-\u036f\ufe20-\ufe23]{0,8})#[xX]([0-9A-Fa-f]{4,6});"
# A common accent before a letter that takes it
_ACCENTED = re.compile(rb"[\xe1-\xe3\xe5\xe8][aeiouAEIOU]|\xe4[anoANO]|\xf0[cC]|\xe9[cszCSZ]")

# By code without its high bit, so that a set serves as G0 or G1: the character, and if it combines
Table = dict[int, tuple[str, bool]]


def is_likely(data: bytes) -> bool:
    return bool(_ACCENTED.search(data)) or changes_sets(data)


def changes_sets(data: bytes) -> bool:
    return bool(_SEQUENCE.search(data))


def without_references(text: str) -> str:
    """With the character for each reference such as `&#x0153;`."""
    resolved = re.sub(_REFERENCE, _referent, text) if "&" in text else text
    return text if resolved == text or has_too_many_marks(resolved) else normalize("NFC", resolved)


def _referent(reference: re.Match[str]) -> str:
    point = int(reference[2], 16)
    is_character = 0x20 <= point < 0xD800 or 0xE000 <= point < 0x110000
    return chr(point) + reference[1] if is_character else reference[0]


@cache
def _mapping() -> Any:
    """To import the whole of pymarc would take as long as to check several hundred records."""
    package = find_spec("pymarc")
    spec = package and PathFinder.find_spec("marc8_mapping", package.submodule_search_locations)
    if not (spec and spec.loader):
        return import_module("pymarc.marc8_mapping")
    module = module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@cache
def _table(name: int) -> Table:
    table = {
        code & 0x7F7F7F: (chr(point), bool(combines))
        for code, (point, combines) in _mapping().CODESETS[name].items()
    }
    if name == _EAST_ASIAN:
        table |= {code: (chr(point), False) for code, point in _mapping().ODD_MAP.items()}
    return table


def decode(data: bytes) -> tuple[str, ReadFault | None]:
    """The composed text of one subfield, which starts in the default sets, and its first fault."""
    if data.isascii() and ESCAPE not in data:
        return data.decode(), None
    sets = [_ASCII, _ANSEL]
    text: list[str] = []
    # MARC-8 puts diacritics before their letter, and Unicode after it.
    waiting: list[str] = []
    found = None
    index = 0
    while index < len(data):
        if data.startswith(ESCAPE, index):
            if match := _SEQUENCE.match(data, index):
                name = _ASCII if match[1] == b"s" else (match[1] or match[3])[0]
                sets[match[2] in (b")", b"-")] = name
                index = match.end()
                continue
            found = found or fault("bad-escape", bytes=data[index : index + 3].hex(" ").upper())
            size, entry = 1, None
        else:
            size, entry = _character(data, index, sets)
        if entry is None:
            found = found or bad_bytes(data[index : index + size], "MARC-8")
        character, combines = entry or (REPLACEMENT, False)
        if combines:
            waiting.append(character)
        else:
            text += [character, *waiting]
            waiting.clear()
        index += size
    if waiting:
        found = found or fault("lone-diacritic")
    whole = "".join(text + waiting)
    return whole if has_too_many_marks(whole) else normalize("NFC", whole), found


def _character(data: bytes, index: int, sets: list[int]) -> tuple[int, tuple[str, bool] | None]:
    """How many bytes it takes, and its entry if it has one."""
    byte = data[index]
    name = sets[byte >> 7]
    if byte <= 0x20 or (name == _ASCII and byte < 0x80):
        return 1, (chr(byte), False)
    if 0x80 <= byte <= 0xA0:
        # The few control characters up here are the same whatever the sets are.
        return 1, _table(_ANSEL).get(byte & 0x7F)
    if name != _EAST_ASIAN:
        return 1, _table(name).get(byte & 0x7F)
    code = data[index : index + 3].partition(ESCAPE)[0]
    return len(code), _table(name).get(int.from_bytes(code) & 0x7F7F7F)


def encode(text: str) -> bytes:
    """One subfield. What ASCII and ANSEL lack is written as a numeric reference."""
    if text.isascii():
        return text.encode()
    ansel = {character: code | 0x80 for code, (character, _) in _table(_ANSEL).items()}
    letters: list[bytes] = []
    for composed in normalize("NFC", text):
        parts = composed if composed in ansel else normalize("NFD", composed)
        # Vietnamese has letters with a horn, which ANSEL holds whole.
        if parts[1:2] == "\u031b":
            parts = normalize("NFC", parts[:2]) + parts[2:]
        if not all(each.isascii() or each in ansel for each in parts):
            letters.append(b"&#x%04X;" % ord(composed))
            continue
        for each in parts:
            byte = bytes([ansel.get(each) or ord(each)])
            if combining(each) and letters:
                at = len(letters[-1]) - (len(letters[-1].lstrip(_DIACRITICS)) or 1)
                letters[-1] = letters[-1][:at] + byte + letters[-1][at:]
            else:
                letters.append(byte)
    return b"".join(letters)

"""The fast path for MARCXML. It takes a record of plain elements and values, and nothing else.

Such a record is values, and between them separators: the markup that ends one value and starts the
next. A file has few different separators, so each is parsed once.
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from itertools import accumulate, compress, count, repeat
from sys import intern
from typing import NamedTuple

from marcsmith.records.marcxml.conformance import is_slim_leader, leader_fault, value_faults
from marcsmith.records.marcxml.decoding import decode
from marcsmith.records.marcxml.markup import ENTITIES
from marcsmith.records.model import ONCE_A_FILE, SLIM_VALUES, Dialect, Frame, ReadFault, fault
from marcsmith.records.raw import DELIMITER, RawBatch, RawRecord
from marcsmith.records.text import CONTROL_TAG_START
from marcsmith.records.usual import Unusual, refuse_odd_text

_MAX_SEPARATORS = 8192
_MAX_SEPARATOR_LENGTH = 400
_MAX_OPENING_LENGTH = 2000
_FIELD_END = "\x1e"
# Among the marks of a separator, says that MARC21slim.xsd refuses it. No value can hold it.
_NOT_SLIM = "\x1d"

_SPACE = r"[ \t\r\n]"
_OPENING = re.compile(rf"<((?:\w+:)?)record(?:{_SPACE}[^<>]*+)?>{_SPACE}*+<\1leader>")
# Loose, as each separator is then parsed. A class of two characters would take three times as long.
_TAG_END = rf"[^>]{{1,{_MAX_SEPARATOR_LENGTH}}}+>"
_split = re.compile(rf"(</{_TAG_END}(?:{_SPACE}*+<{_TAG_END})++)").split
_ATTRIBUTES = rf"""(?:{_SPACE}++\w+=(?:"[ !#-%'-;=?-~]*"|'[ -%(-;=?-~]*'))++{_SPACE}*+"""
_SEPARATOR = re.compile(
    rf"""</(?P<closes>(?P<prefix>(?:\w+:)?)(?:leader|controlfield|(?P<in_field>subfield)))>
    (?P<field_end>{_SPACE}*+</(?P=prefix)datafield>)?{_SPACE}*+
    (?: </(?P=prefix)record>
      | <(?P=prefix)controlfield(?P<control>{_ATTRIBUTES})>
      | (?:<(?P=prefix)datafield(?P<data>{_ATTRIBUTES})>{_SPACE}*+)?
        <(?P=prefix)subfield(?P<subfield>{_ATTRIBUTES})>
    )""",
    re.VERBOSE | re.ASCII,
)
_ATTRIBUTE = re.compile(r"""(\w+)=(?:"([^"]*)"|'([^']*)')""")
# All but markup, and what XML or MARC 21 refuses in a value
_USUAL_BYTES = bytes(byte for byte in range(0x20, 0x100) if byte not in b"<\x7f")
_REFERENCE = re.compile("&(?:(amp|lt|gt|quot|apos);|#([0-9]{1,7});|#x([0-9A-Fa-f]{1,6});)?")


class _Separator(NamedTuple):
    # Names of elements. The last separator of a record opens nothing.
    closes: str
    opens: str
    # What ISO 2709 has in its place, and the tag of the field that it starts
    marks: str
    tag: str


def raw_batch(frames: Sequence[Frame], dialect: Dialect) -> RawBatch:
    encoding = dialect.encoding or "utf-8"
    # Beyond ASCII, the full reader has something to say of another encoding, or of its claim.
    is_utf8 = encoding == "utf-8" and (dialect.declared or "utf")[:3].lower() == "utf"
    found = {}
    for index, frame in enumerate(frames):
        if not frame.fault and (is_utf8 or frame.data.isascii()):
            try:
                found[index] = _raw_record(frame, frame.data.decode(encoding))
            except (Unusual, UnicodeError):
                continue
    return RawBatch.of(found)


def _raw_record(frame: Frame, text: str) -> RawRecord:
    opening = _OPENING.match(text, 0, _MAX_OPENING_LENGTH)
    if opening is None:
        raise Unusual
    faults, is_slim = _opening_faults(opening[0], opening[1], *(frame.namespaces or {}).items())
    parts = _split(text[opening.end() :])
    if parts.pop() or not parts:
        raise Unusual
    separators = parts[1::2]
    closes, opens, marks, tags = zip(*map(_separator, separators))  # noqa: B905
    if (f"{opening[1]}leader", *opens) != (*closes, ""):
        raise Unusual
    values = "".join(parts[::2])
    if values.encode().translate(None, _USUAL_BYTES) or _has_forbidden_text(values):
        raise Unusual
    if "&" in values:
        parts[::2] = [_REFERENCE.sub(_referent, v) if "&" in v else v for v in parts[::2]]
    parts[1::2] = marks
    joined = "".join(parts)
    if is_slim and not is_slim_leader(parts[0]):
        faults = [*faults, leader_fault(parts[0])]
    if _NOT_SLIM in joined:
        joined = joined.replace(_NOT_SLIM, "")
        faults = [*faults, *_placed_faults(separators, marks, tags)] if is_slim else faults
    encoded = joined.encode()
    texts = encoded.split(_FIELD_END.encode())[1:]
    refuse_odd_text(encoded, texts)
    record = RawRecord(parts[0], [*filter(None, tags)], texts)
    record.faults, record.find_lines = faults, partial(_field_lines, text, opening[1])
    return record


def _placed_faults(
    separators: Sequence[str], marks: Sequence[str], tags: Sequence[str]
) -> Iterator[ReadFault]:
    for number in compress(count(), map(str.endswith, marks, repeat(_NOT_SLIM))):
        index = number - tags[: number + 1].count("")
        for each in _slim_faults(separators[number]):
            yield each._replace(field_index=index) if each.kind in SLIM_VALUES else each


@lru_cache(64)
def _opening_faults(
    opening: str, prefix: str, *namespaces: tuple[str, str]
) -> tuple[Sequence[ReadFault], bool]:
    """The full reader judges the record's start tag, with its attributes and namespace. It also
    shows whether MARC21slim.xsd applies, which refuses an empty leader."""
    empty = f"{opening}</{prefix}leader></{prefix}record>".encode()
    record = decode(Frame(empty, None, None, None, dict(namespaces)), Dialect("marcxml", "utf-8"))
    if any(each.kind not in ONCE_A_FILE for each in record.faults):
        raise Unusual
    faults = [each for each in record.faults if each != leader_fault("")]
    return faults, len(faults) < len(record.faults)


@lru_cache(_MAX_SEPARATORS // 8)
def _slim_faults(markup: str) -> Sequence[ReadFault]:
    faults = []
    if "datafield>" in markup and re.search(r"<[\w:]*controlfield", markup):
        faults.append(fault("slim-order"))
    for element, attributes in re.findall(r"<(?:\w+:)?(\w+)(\s[^<]*)", markup):
        found = {name: double or single for name, double, single in _ATTRIBUTE.findall(attributes)}
        faults += value_faults(element, found)
    return faults


@lru_cache(_MAX_SEPARATORS)
def _separator(markup: str) -> _Separator:
    match = _SEPARATOR.fullmatch(markup) if len(markup) <= _MAX_SEPARATOR_LENGTH else None
    if match is None:
        raise Unusual
    goes_on = match["subfield"] is not None and match["data"] is None
    if (goes_on and not match["in_field"]) or bool(match["field_end"]) != (
        bool(match["in_field"]) and not goes_on
    ):
        raise Unusual
    # One string for each name and tag makes them quick to compare.
    closes, prefix = intern(match["closes"]), match["prefix"]
    flag = _NOT_SLIM if _slim_faults(markup) else ""
    if match["control"]:
        (tag,) = _attributes(match["control"], tag=3)
        # Under any other tag, a value of two characters would read as indicators.
        if tag.isdigit() and not tag.startswith(CONTROL_TAG_START):
            raise Unusual
        return _Separator(closes, intern(f"{prefix}controlfield"), _FIELD_END + flag, intern(tag))
    if not match["subfield"]:
        return _Separator(closes, "", "", "")
    tag, marks = "", DELIMITER + _attributes(match["subfield"], code=1)[0]
    if match["data"]:
        tag, first, second = _attributes(match["data"], tag=3, ind1=1, ind2=1)
        marks = _FIELD_END + first + second + marks
    return _Separator(closes, intern(f"{prefix}subfield"), marks + flag, intern(tag))


def _attributes(markup: str, **lengths: int) -> list[str]:
    """The values of these attributes, which must be the only ones, and of these lengths."""
    found = [(name, double or single) for name, double, single in _ATTRIBUTE.findall(markup)]
    if sorted((name, len(value)) for name, value in found) != sorted(lengths.items()):
        raise Unusual
    return [dict(found)[name] for name in lengths]


def _has_forbidden_text(text: str) -> bool:
    return "]]>" in text or "\ufffe" in text or "\uffff" in text


def _referent(reference: re.Match[str]) -> str:
    name, decimal, hexadecimal = reference.groups()
    if name:
        return ENTITIES[name]
    point = int(decimal or "0") or int(hexadecimal or "0", 16)
    if not (0x20 <= point < 0x7F or 0x80 <= point < 0xD800 or 0xE000 <= point < 0xFFFE):
        raise Unusual
    return chr(point)


def _field_lines(text: str, prefix: str) -> list[int]:
    """From 0, the line on which each field starts."""
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    start = f"<{prefix}datafield"
    before = text.replace(f"<{prefix}controlfield", start).split(start)[:-1]
    return [*accumulate(map(str.count, before, repeat("\n")))]

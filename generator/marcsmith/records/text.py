"""What the serializations share in reading text."""

import re
from collections.abc import Iterator, Sequence

from marcsmith.records.model import Dialect, Field, ReadFault, Record, fault
from marcsmith.support.encoding import utf8_outweighs

REPLACEMENT = "\ufffd"
CODE_PAGE = "windows-1252"

CONTROL_TAG_START = "00"
# How many characters a passage has on either side of its place, at the least
_AROUND = 20
# The controls that MARC 21 allows in no data, and halves of a UTF-16 pair
_FORBIDDEN = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff]")


def bad_bytes(data: bytes, encoding: str) -> ReadFault:
    return fault("bad-bytes", bytes=data.hex(" ").upper(), encoding=encoding)


def frame_text(data: bytes, dialect: Dialect) -> tuple[str, list[ReadFault]]:
    """The text of a frame of XML, JSON or mnemonic lines."""
    encoding = dialect.encoding or "utf-8"
    declared = dialect.declared
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        start, end = error.start, error.end
    else:
        if (
            declared
            and encoding == "utf-8"
            and declared[:3].lower() != "utf"
            and not data.isascii()
        ):
            return text, [fault("misdeclared", declared, encoding="UTF-8")]
        return text, []
    if dialect.encoding is None and not utf8_outweighs(data):
        text = data.decode(CODE_PAGE, "replace")
        if REPLACEMENT not in text:
            # XML that declares nothing is UTF-8 to other programs.
            unsaid = "undeclared" if dialect.serialization == "marcxml" else "code-page"
            kind = "misdeclared" if declared else unsaid
            return text, [fault(kind, declared, encoding="Windows-1252")]
    found = bad_bytes(data[start:end], encoding.upper())
    return data.decode(encoding, "replace"), [found._replace(line=data.count(b"\n", 0, start))]


def split_field(tag: str, text: str | None, delimiter: str, record: Record) -> None:
    """Adds a field that is written as its indicators, then each subfield after a delimiter."""
    fields = record.fields
    if text is None:
        fields.append((tag, None))
        return
    head, *parts = text.split(delimiter)
    if tag.startswith(CONTROL_TAG_START):
        is_control = delimiter.isprintable() or not parts or len(head) != 2
    else:
        # A local tag may be a control field's, and the rules know which tags may not.
        is_control = not parts and not (len(head) == 2 and tag.isdigit())
    if is_control:
        fields.append((tag, text))
        return
    subfields = [(part[:1], part[1:]) for part in parts]
    if len(head) == 2:
        fields.append((tag, head[0], head[1], subfields))
    else:
        fields.append((tag, None, None, subfields))
        record.faults.append(fault("indicators", head).at(fields, len(fields) - 1))


def values(fields: Sequence[Field]) -> Iterator[tuple[int, int | None, str]]:
    """Each value, after the indexes of its field and subfield."""
    for index, field in enumerate(fields):
        if len(field) == 4:
            for number, (_, value) in enumerate(field[3]):
                yield index, number, value
        elif field[1] is not None:
            yield index, None, field[1]


def character_faults(fields: Sequence[Field]) -> list[ReadFault]:
    """The first forbidden character of each field."""
    found: dict[int, ReadFault] = {}
    for index, number, value in values(fields):
        if not value.isprintable() and index not in found and (match := _FORBIDDEN.search(value)):
            kind = "control-character" if match[0].isascii() else "surrogate"
            found[index] = fault(kind, value, character=match[0]).at(fields, index, number)
    return [*found.values()]


def with_place(found: ReadFault, fields: Sequence[Field]) -> ReadFault:
    """Bad bytes of a frame are where its text first has a replacement character."""
    if found.kind == "bad-bytes" and found.field_index is None:
        for index, number, value in values(fields):
            if REPLACEMENT in value:
                return found.at(fields, index, number)
    return found


def passage(text: str, place: int) -> str:
    """The words around a place, to quote in a message."""
    start = text.rfind(" ", max(place - 2 * _AROUND, 0), max(place - _AROUND, 0)) + 1
    start = max(start, place - 2 * _AROUND)
    stop = text.find(" ", place + _AROUND, place + 2 * _AROUND)
    stop = place + 2 * _AROUND if stop < 0 else stop
    return "…"[:start] + text[start:stop] + "…" * (stop < len(text))

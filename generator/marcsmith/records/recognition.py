"""Tells from the start of a file how it is written, or what else it seems to be."""

import codecs
import re

from marcsmith.records.iso2709.framing import FIELD_END, RECORD_END, next_record
from marcsmith.records.model import MAX_DEPTH, Dialect, Refusal
from marcsmith.records.raw import AnyRecord
from marcsmith.records.text import CODE_PAGE
from marcsmith.support.encoding import utf8_outweighs

NEVER_IN_UNIMARC = "008"

_SIGNATURES = {
    b"\xd0\xcf\x11\xe0": "spreadsheet",
    b"%PDF-": "pdf",
    b"{\\rtf": "document",
    b"PK\x03\x04": "archive",
    b"7z\xbc\xaf": "archive",
    b"Rar!": "archive",
    b"BZh9": "archive",
    b"\xfd7zXZ": "archive",
    b"\x28\xb5\x2f\xfd": "archive",
}
_TAR_MARK = slice(257, 262)
# Patterns are compiled on use, so that a file pays only for those that it reaches.
_LEADER = rb"\s*[0-9]{5}[a-z ]{2}[ -~]{17}[0-9]{12}"
_XML_PART = rb"<(?:[\w.-]{1,64}:)?(?:leader|controlfield|datafield)[\s>]"
_JSON_KEY = rb'"(?:leader|subfields)"\s*:'
_JSON_FIELD = rb'\{\s*"(?!tag)\w{3}"\s*:\s*["{]|"fields"\s*:\s*\[\s*\]'
# Records that are the value of some key, as in the reply of a search service
_JSON_WRAPPER = rb'[\s\[]*+\{(?:(?!"leader"|"fields").){1,2000}?:[ \[]*+(?:(?<=\[)\s*+)?\{\s*"(?:leader|fields)"'
_MRK_LINE = rb"(?:^|[\r\n])=(?:LDR|[0-9]{3})  "
_DISPLAY_LINE = r"(?m)^[ \t]*(?:[0-9]{9} )?=?(?:LEADER|LDR|[0-9]{3})[ \t:_#\\0-9\xa0]"
_DECLARED = rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)"""


def recognise(head: bytes, converted: bool) -> Dialect:
    """`head` has no byte-order mark. `converted` says that it is known to be UTF-8."""
    _refuse_by_signature(head)
    text = head.lstrip()
    if FIELD_END in head and next_record(head, 0, len(head)) is not None:
        return Dialect("iso2709")
    encoding = "utf-8" if converted or utf8_outweighs(head) else None
    is_markup = text.startswith(b"<")
    if is_markup and re.search(rb"(?i)<(?:!doctype\s+)?html[\s>]", text[:1024]):
        title = re.search(rb"(?i)<(?:title|h1)[^<>]*>([^<]+)", text)
        raise Refusal("html-titled", _shown(title[1])) if title else Refusal("html")
    if is_markup and re.search(_XML_PART, text):
        return _xml(head, encoding, converted)
    if re.match(_JSON_WRAPPER, text, re.DOTALL):
        raise Refusal("json-wrapper")
    if re.search(_JSON_KEY, text) and re.search(_JSON_FIELD, text):
        first_line = text.partition(b"\n")[0].rstrip()
        by_line = text.startswith(b"{") and first_line.endswith(b"}")
        return Dialect("marcjson", encoding, by_line=by_line)
    if re.search(_MRK_LINE, text):
        return Dialect("mrk", encoding)
    if is_markup or re.search(_XML_PART, text):
        return _xml(head, encoding, converted)
    if re.match(_LEADER, head) or (head[:5].isdigit() and FIELD_END + RECORD_END in head):
        return Dialect("iso2709")
    if re.match(rb'[\[\s]*\{\s*"leader"\s*:\s*"', text) and b'"tag"' not in text:
        return Dialect("marcjson", encoding)
    raise _what_else(text)


def _refuse_by_signature(head: bytes) -> None:
    kind = next((kind for mark, kind in _SIGNATURES.items() if head.startswith(mark)), None)
    if kind == "archive" and re.search(rb"xl/(?:workbook|worksheets)|\.spreadsheet", head):
        kind = "spreadsheet"
    elif kind == "archive" and re.search(rb"word/document|opendocument\.text", head):
        kind = "document"
    elif head[_TAR_MARK] == b"ustar":
        kind = "archive"
    if kind:
        raise Refusal(kind)


def _xml(head: bytes, encoding: str | None, converted: bool) -> Dialect:
    match = re.match(_DECLARED, head)
    if match is None or converted:
        return Dialect("marcxml", encoding)
    declared = match[1].decode()
    if re.match("(?i)utf|ucs|(us-)?ascii", declared):
        return Dialect("marcxml", encoding, declared)
    try:
        readable = b"<record>".decode(declared) == "<record>"
        b"\xff<".decode(declared, "replace")
    except (LookupError, ValueError):
        readable = False
    if not readable:
        raise Refusal("unknown-encoding", declared)
    # Saved again as UTF-8 under its old declaration
    if encoding:
        return Dialect("marcxml", encoding, declared)
    is_latin = codecs.lookup(declared).name == "iso8859-1"
    return Dialect("marcxml", CODE_PAGE if is_latin else declared, declared)


def _what_else(head: bytes) -> Refusal:
    if not head.strip(b"\x1a\0"):
        return Refusal("empty")
    if re.match(rb'(?:\s*[\[{](?:\s*"[^"]*"\s*:)?){%d}' % (MAX_DEPTH + 1), head):
        return Refusal("nested-file", limit=MAX_DEPTH)
    if re.fullmatch(rb"\[\s*\]\s*", head):
        return Refusal("no-records")
    if re.match(rb'[\[{]\s*[\[{"}\d]', head):
        return Refusal("other-json")
    if re.search(rb"[\x00-\x08\x0e-\x19]", head[:4096]):
        return Refusal("binary")
    text = head[:16_384].decode("utf-8", "replace")
    lines = [line for line in text.splitlines() if line.strip()]
    if len(re.findall(_DISPLAY_LINE, text)) >= max(2, len(lines) // 3):
        return Refusal("display")
    for separator in "\t;,":
        if len(lines) > 1 and all(separator in line for line in lines[:-1][:20]):
            return Refusal("spreadsheet")
    return Refusal("other-text", _shown(head))


def _shown(text: bytes) -> str:
    return text.strip()[:200].decode("utf-8", "replace").partition("\n")[0].strip()[:60]


def is_marc21(record: AnyRecord) -> bool:
    return any(field[0] in ("008", "245") for field in record.fields) and not is_unimarc(record)


def is_unimarc(record: AnyRecord) -> bool:
    """UNIMARC has no 008 or 245. Its 100 is coded data, and its 200 or 2XX names the record."""
    tags = record.tags
    if NEVER_IN_UNIMARC in tags or not any(tag.startswith("2") for tag in tags):
        return False
    for field in record.fields:
        if field[0] == "100" and len(field) == 4 and field[3]:
            return re.match(r"[0-9 ]{8}[a-z|].{11}", field[3][0][1]) is not None
    return "101" in tags and "200" in tags and "245" not in tags

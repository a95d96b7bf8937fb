"""Tells from the start of a file how it is written, or what else it seems to be."""

import codecs
import re

from marcsmith.records.iso2709.framing import FIELD_END, RECORD_END, next_record
from marcsmith.records.limits import MAX_DEPTH
from marcsmith.records.model import Dialect, Refusal
from marcsmith.records.other_serializations import refusal_of_json, refusal_of_text
from marcsmith.records.text import CODE_PAGE
from marcsmith.support.encoding import utf8_outweighs

_SIGNATURES = {b"\xd0\xcf\x11\xe0": "spreadsheet", b"%PDF-": "pdf", b"{\\rtf": "document"}
_OTHER_ARCHIVES = {
    b"7z\xbc\xaf": "7-Zip",
    b"Rar!\x1a": "RAR",
    b"\x28\xb5\x2f\xfd": "Zstandard",
    b"\x1f\x9d": "compress (.Z)",
    b"\x04\x22\x4d\x18": "LZ4",
}
# Patterns are compiled on use, so that a file pays only for those that it reaches.
_LEADER = rb"\s*[0-9]{5}[a-z ]{2}[ -~]{17}[0-9]{12}"
_XML_PART = rb"(?i)(?:<|&lt;)(?:[\w.-]{1,64}:)?(?:leader|controlfield|datafield)[\s>&]"
_HTML = rb"(?is)(?:<[?]xml[^>]*+>\s*+|<!--.{0,4096}?-->\s*+){0,8}<(?:!doctype\s+)?html[\s>]"
_JSON_START = rb'[\s\[]{0,999}+(?:\{\s*+["}]|"\s*+(?:<|\\u003|\{))'
_JSON_KEY = rb'"(?:leader|subfields)"\s*:'
_JSON_FIELD = rb'\{\s*"(?!tag)(?:[0-9]{3}|[A-Z]\w\w)"\s*:\s*["{]|"fields"\s*:\s*\[\s*\]'
# What a record of each starts with. It comes before any value that may quote another.
_FIRST_SIGNS = {
    "marcxml": _XML_PART,
    "marcjson": _JSON_KEY + rb'|[\[:]\s*+"(?:<|\\u003[cC])(?:\?xml|(?:\w+:)?(?:record|collection))',
    "mrk": rb"(?<![^\r\n])=(?:LDR|[0-9]{3})  ",
    "aleph": rb"(?<![^\r\n])[0-9]{9} \w{3}[^\r\n]{2} [A-Z] ",
    "yazline": rb"(?<![^\r\n])[0-9]{5}[A-Za-z ]{2}[ -~]{17}[ \t]*+[\r\n]++\w{3} ",
}
_DISPLAY_LINE = r"(?m)^[ \t]*(?:[0-9]{9} )?=?(?:LEADER|LDR|[0-9]{3})[ \t:_#\\0-9\xa0]"
_DECLARED = rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)"""


def recognise(head: bytes, unicode_form: str | None) -> Dialect:
    """`head` has no byte-order mark. With a `unicode_form`, it is known to be in UTF-8."""
    _refuse_by_signature(head)
    if FIELD_END in head and next_record(head, 0, len(head)) is not None:
        return Dialect("iso2709")
    text = head.lstrip()
    encoding = "utf-8" if unicode_form or utf8_outweighs(head) else None
    if text.startswith(b"<") and re.match(_HTML, text):
        title = re.search(rb"(?i)<(?:title|h1)[^<>]*>([^<]+)", text)
        raise Refusal("html-titled", _shown(title[1])) if title else Refusal("html")
    serialization = _serialization(text)
    if serialization == "marcxml":
        return _xml(head, encoding, unicode_form)
    if serialization == "marcjson":
        return _json(text, encoding)
    if serialization:
        return Dialect(serialization, encoding)
    if re.match(_LEADER, head) or (head[:5].isdigit() and FIELD_END + RECORD_END in head):
        return Dialect("iso2709")
    raise refusal_of_text(text) or _what_else(text)


def _serialization(text: bytes) -> str | None:
    is_markup = text.startswith(b"<")
    if is_markup and re.match(rb"<(?:\?xml|[^<>]*\sxmlns[:=])", text):
        return "marcxml"
    # Other data may follow a short message in JSON, as it may follow any other.
    if re.match(_JSON_START, text) and not re.match(rb'\{[^{}<]*+\}\s*+[^\s{\[\],"]', text):
        return "marcjson"
    first, limit = "marcxml" if is_markup else None, len(text)
    for name, sign in _FIRST_SIGNS.items():
        if (found := re.search(sign, text)) and found.start() < limit:
            first, limit = name, found.start()
    return first


def _json(text: bytes, encoding: str | None) -> Dialect:
    start = re.search(rb'\{\s*+["}]|\[\s*+"\s*+(?:<|\\u003|\{)', text)
    if start and not re.match(rb'\{\s*+"(?:leader|fields)"', text[start.start() :]):
        from marcsmith.records.marcjson.replies import is_reply

        if is_reply(text[start.start() :]):
            return Dialect("marcjson", encoding, is_reply=True)
    if not (re.search(_JSON_KEY, text) and re.search(_JSON_FIELD, text)):
        if refusal := refusal_of_json(text):
            raise refusal
        if not re.match(rb'[\[\s]*\{\s*"leader"\s*:\s*"', text):
            raise _what_else(text)
    first_line = text.partition(b"\n")[0].rstrip()
    return Dialect("marcjson", encoding, by_line=text.startswith(b"{") and first_line[-1:] == b"}")


def _refuse_by_signature(head: bytes) -> None:
    for mark, kind in _SIGNATURES.items():
        if head.startswith(mark):
            raise Refusal(kind)
    for mark, name in _OTHER_ARCHIVES.items():
        if head.startswith(mark):
            raise Refusal("other-archive", name=name)


def _xml(head: bytes, encoding: str | None, unicode_form: str | None) -> Dialect:
    match = re.match(_DECLARED, head)
    if match is None or unicode_form:
        return Dialect("marcxml", encoding, unicode_form=unicode_form)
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

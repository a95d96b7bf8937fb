"""Finds the records of an XML file without parsing them, so that a broken one stops nothing."""

import re
from collections.abc import Mapping
from pyexpat import ExpatError, ParserCreate, XMLParserType

from marcsmith.records.framing import Cut, junk
from marcsmith.records.model import MAX_DEPTH, MAX_RECORD_BYTES, Dialect, ReadFault, Refusal, fault

SLIM = "http://www.loc.gov/MARC21/slim"
NAMESPACES = (SLIM, "info:lc/xmlns/marcxchange-v1", "info:lc/xmlns/marcxchange-v2")

_PREFIX = rb"(?:[^\s<>/:!?]{1,64}:)?"
_PART = _PREFIX + rb"(?:leader|controlfield|datafield)[\s>/]"
START_TAG = re.compile(rb"""<(/?)([^\s<>/!?]++)((?:[^<>"']++|"[^<"]*+"|'[^<']*+')*+)>""")
_DECLARATION = re.compile(rb"""\sxmlns(?::([^\s=]++))?\s*+=\s*+(?:"([^"]*+)"|'([^']*+)')""")
_PART_START = re.compile(b"<" + _PART)
_PART_FOLLOWS = re.compile(rb"(?:[^<]++|<!--.{0,4096}?-->)*+<" + _PART, re.DOTALL)
_BOUNDARY = re.compile(rb"<(/?)%b(record|collection)(?=[\s>/])|<!--|<!\[CDATA\[" % _PREFIX)
_DOCTYPE = re.compile(rb"<!DOCTYPE[^<>\[]*+(?:\[[^\]]*+\]\s*+)?>")
_CLOSERS = {b"<!--": b"-->", b"<![CDATA[": b"]]>", b"<?": b"?>"}
# Enough to see a whole tag and what follows it
_LOOKAHEAD = 32_768
_LONGEST_BOUNDARY = 80
_SHOWN_BYTES = 40
_HOLDERS = (b"collection", b"metadata", b"recordData")
# Where OAI-PMH and SRU say why they sent no records
_EXPLANATIONS = (b"error", b"message")


def declarations(attributes: bytes) -> dict[str, str]:
    return {
        prefix.decode("utf-8", "replace"): (double or single).decode("utf-8", "replace")
        for prefix, double, single in _DECLARATION.findall(attributes)
    }


class Cutter:
    """Walks the envelope, which is whatever surrounds the records: a collection, or a reply."""

    resume = re.compile(rb"</%brecord\s*>|(?=<%brecord[\s>])" % (_PREFIX, _PREFIX))

    def __init__(self, dialect: Dialect, head: bytes) -> None:
        # The open elements, each with the namespaces in force inside it
        self.open: list[tuple[bytes, Mapping[str, str]]] = []
        # It sees the envelope alone, and as Latin-1, in which no byte is wrong. None once it or
        # a record has failed, for what follows would only be an echo.
        self.parser: XMLParserType | None = ParserCreate("iso-8859-1")
        self.root: bytes | None = None
        self.explanation: bytes | None = None
        self.has_records = self.has_escaped_records = False

    @property
    def namespaces(self) -> Mapping[str, str]:
        return self.open[-1][1] if self.open else {}

    @property
    def parent(self) -> bytes:
        return self.open[-1][0].rpartition(b":")[2] if self.open else b""

    def cut(self, data: bytes, start: int, final: bool) -> Cut | None:
        if not final and len(data) - start < _LOOKAHEAD:
            return None
        if not data.startswith(b"<", start):
            end = data.find(b"<", start)
            return self._text(data, start, len(data) if end < 0 else end)
        tag = START_TAG.match(data, start)
        if tag is None:
            return self._other_markup(data, start, final)
        closing, name, attributes = tag.groups()
        if closing:
            names = [each for each, _ in self.open]
            if name in names:
                del self.open[len(names) - 1 - names[::-1].index(name) :]
        elif _PART_START.match(data, start) or self._starts_record(data, tag):
            return self._record(data, tag, final)
        else:
            self._enter(name, attributes)
        return self._envelope(data, start, tag.end())

    def finish(self) -> ReadFault | None:
        if not self.has_records:
            raise self._refusal()
        return fault("cut-off-outside") if self._fails(b"", final=True) else None

    def _refusal(self) -> Refusal:
        if self.has_escaped_records:
            return Refusal("escaped-records")
        if self.explanation:
            return Refusal("server-error", self.explanation.decode("utf-8", "replace"))
        root = (self.root or b"").decode("utf-8", "replace")
        if root.endswith("Workbook"):
            return Refusal("spreadsheet")
        return Refusal("other-xml", root)

    def _enter(self, name: bytes, attributes: bytes) -> None:
        self.root = self.root or name
        if attributes.endswith(b"/"):
            return
        if len(self.open) >= MAX_DEPTH:
            raise Refusal("nested-file", limit=MAX_DEPTH)
        self.open.append((name, {**self.namespaces, **declarations(attributes)}))

    def _starts_record(self, data: bytes, tag: re.Match[bytes]) -> bool:
        """OAI-PMH and SRU have elements named `record` too."""
        prefix, _, local = tag[2].rpartition(b":")
        if local != b"record":
            return False
        if _PART_FOLLOWS.match(data, tag.end(), tag.end() + _LOOKAHEAD):
            return True
        namespaces = {**self.namespaces, **declarations(tag[3])}
        if namespace := namespaces.get(prefix.decode("utf-8", "replace")):
            return namespace in NAMESPACES
        return self.has_records and self.parent == b"collection"

    def _record(self, data: bytes, tag: re.Match[bytes], final: bool) -> Cut | None:
        start, name = tag.start(), tag[2]
        self.has_records = True
        found = None
        if not name.endswith(b"record"):
            found = fault("no-start-tag")
        if tag[3].endswith(b"/") and not found:
            end, closed = tag.end(), True
        elif ending := _record_end(data, tag.end(), final):
            end, closed = ending
        else:
            return None
        # A misspelt start tag was entered like any other, and must not outlast its record.
        if found and self.parent not in _HOLDERS:
            del self.open[-1:]
        if not closed:
            found = found or fault(
                "no-end-tag" if end < len(data) else "cut-off", count=end - start
            )
        if found:
            self.parser = None
            if not data[tag.end() : end].strip():
                return junk(data, start, end)
        elif self._fails(b"<record/>"):
            return Cut(start, start, False, fault("several-roots"))
        return Cut(start, end, True, found, self.namespaces)

    def _text(self, data: bytes, start: int, end: int) -> Cut:
        text = data[start:end].strip(b" \t\r\n\x1a")
        if not text:
            return Cut(start, end, False)
        if self.parent in _EXPLANATIONS:
            self.explanation = self.explanation or text[:200]
        self.has_escaped_records |= b"&lt;" in text and b"datafield" in text
        # An entity reference may go on in the next chunk, which the parser is ready for.
        return self._envelope(data, start, end)

    def _other_markup(self, data: bytes, start: int, final: bool) -> Cut | None:
        if data.startswith(b"<!ENTITY", start):
            raise Refusal("entities")
        if doctype := _DOCTYPE.match(data, start):
            if b"<!ENTITY" in doctype[0]:
                raise Refusal("entities")
            return Cut(start, doctype.end(), False)
        opener = next((each for each in _CLOSERS if data.startswith(each, start)), None)
        end = _closed_at(data, start, opener, final) if opener else start
        if end is None:
            return None
        if opener == b"<?" and end > start:
            # The declaration would tell the parser of an encoding that it is not to use.
            return Cut(start, end, False)
        if opener == b"<![CDATA[" and end > start:
            return self._text(data, start, end)
        if end > start:
            return self._envelope(data, start, end)
        # The parser would go on waiting for the end of this markup, ever more slowly.
        if final and data.find(b">", start) < 0:
            found = fault("cut-off-outside")
        else:
            found = fault("bad-envelope", _shown(data, start, start + _SHOWN_BYTES))
        found_first, self.parser = self.parser is not None, None
        return Cut(start, start + 1, False, found if found_first else None)

    def _envelope(self, data: bytes, start: int, end: int) -> Cut:
        if not self._fails(data[start:end]):
            return Cut(start, end, False)
        another_root = len(self.open) == 1 and START_TAG.match(data, start) and self.has_records
        kind = "several-roots" if another_root and b"</" not in data[start:end] else "bad-envelope"
        return Cut(start, end, False, fault(kind, _shown(data, start, end)))

    def _fails(self, markup: bytes, final: bool = False) -> bool:
        if self.parser is None:
            return False
        try:
            self.parser.Parse(markup, final)
        except ExpatError:
            self.parser = None
        return self.parser is None


def _shown(data: bytes, start: int, end: int) -> str:
    return data[start:end].strip()[:_SHOWN_BYTES].decode("utf-8", "replace").partition("\n")[0]


def _closed_at(data: bytes, start: int, opener: bytes, final: bool) -> int | None:
    """The end of a comment or the like; `start` if it has none; None if more data may tell."""
    inside = start + len(opener)
    again = data.find(opener, inside)
    end = data.find(_CLOSERS[opener], inside, len(data) if again < 0 else again)
    if end >= 0:
        return end + len(_CLOSERS[opener])
    return start if final or again >= 0 or len(data) - start > MAX_RECORD_BYTES // 2 else None


def _near_boundary(data: bytes, index: int) -> int:
    """Skips what cannot be a boundary, in a fraction of the time that `_BOUNDARY` takes."""
    limit = min(index + _LOOKAHEAD, len(data))
    for word in (b"record", b"collection", b"!"):
        if (found := data.find(word, index, limit)) >= 0:
            limit = found
    return max(index, limit - _LONGEST_BOUNDARY)


def _record_end(data: bytes, index: int, final: bool) -> tuple[int, bool] | None:
    """Where the record stops, and whether that is at its own end tag."""
    index = _near_boundary(data, index)
    while boundary := _BOUNDARY.search(data, index):
        if boundary[2] is None:
            end = _closed_at(data, boundary.start(), boundary[0], final)
            if end is None:
                return None
            index = max(end, boundary.end())
            continue
        tag = START_TAG.match(data, boundary.start())
        if tag is None and not final and len(data) - boundary.start() < _LOOKAHEAD:
            return None
        if tag and tag[1] and boundary[2] == b"record":
            return tag.end(), True
        return boundary.start(), False
    return (len(data), False) if final else None

"""Finds the records of an XML file without parsing them, so that a broken one stops nothing."""

import re
from collections.abc import Iterator
from pyexpat import ExpatError, ParserCreate, XMLParserType

from marcsmith.records.framing import Cut, embedded, junk
from marcsmith.records.limits import MAX_RECORD_BYTES
from marcsmith.records.marcxml.envelope import (
    COLLECTION,
    DOCUMENT,
    HOLDER,
    OAI_LIST,
    WRAPPER,
    Envelope,
)
from marcsmith.records.marcxml.markup import (
    NAMESPACES,
    PART,
    PREFIX,
    START_TAG,
    declarations,
    unescaped,
)
from marcsmith.records.model import Dialect, ReadFault, Refusal, fault

_SPACE = re.compile(rb"[ \t\r\n]*+")
_PART_START = re.compile(b"<" + PART)
_PART_FOLLOWS = re.compile(rb"(?:[^<]++|<!--.{0,4096}?-->|(?!))*+<" + PART, re.DOTALL)
_BOUNDARY = re.compile(rb"<(/?)%b(record|collection)(?=[\s>/])|<!--|<!\[CDATA\[" % PREFIX)
# As nearly every server writes it. Tag by tag, it would take a fifth as long as its record.
_USUAL_ITEM = (
    rb"<record>\s*+<header>\s*+<identifier>([^<&]*+)</identifier>\s*+"
    rb"(?:<(datestamp|setSpec)>[^<]*+</\2>\s*+){0,100}</header>\s*+<metadata>"
)
_DOCTYPE = re.compile(rb"<!DOCTYPE[^<>\[]*+(?:\[[^\]]*+\]\s*+)?>")
_DECLARATION_START = re.compile(rb"(?i)<\?xml[\s?]")
_DECLARATION = re.compile(
    rb"""<\?xml\s+version\s*=\s*(["'])1\.[0-9]+\1"""
    rb"""(?:\s+encoding\s*=\s*(["'])(?P<encoding>[A-Za-z][\w.-]*)\2)?"""
    rb"""(?:\s+standalone\s*=\s*(["'])(?:yes|no)\4)?\s*\?>"""
)
_LESS_THAN = rb"(?:&lt;|&#0*60;|&#x0*3[cC];)"
_ESCAPED_START = re.compile(rb"%b|<!\[CDATA\[\s*+<" % _LESS_THAN)
_ESCAPED_PART = re.compile(rb"(?:%b|<)(?:[\w.-]{1,64}:)?(?:leader|datafield)\b" % _LESS_THAN)
_ESCAPED_TEXT = re.compile(rb"(?:[^<]++|<!\[CDATA\[.*?\]\]>|(?!))*+", re.DOTALL)
_CLOSERS = {b"<!--": b"-->", b"<![CDATA[": b"]]>", b"<?": b"?>"}
# Enough to see a whole tag and what follows it
_LOOKAHEAD = 32_768
_LONGEST_BOUNDARY = 80
_SHOWN_BYTES, _QUOTED_BYTES = 40, 200
_END_OF_FILE = b"\x1a"
# A field directly within one of these has lost the start tag of its record.
_NEVER_RECORDS = (b"collection", b"metadata", b"recordData")


class Cutter:
    """Walks the envelope, which is whatever surrounds the records: a collection, or a reply."""

    resume = re.compile(rb"</%brecord\s*>|(?=<%brecord[\s>]|</%brecordData>)" % ((PREFIX,) * 3))
    part_marks = (b"</", b"/>")

    def __init__(self, dialect: Dialect, head: bytes) -> None:
        self.dialect = dialect
        self.envelope = Envelope()
        self.faults = self.envelope.faults
        # It sees the envelope alone, and as Latin-1, in which no byte is wrong. None once it or
        # a record has failed, for what follows would only be an echo.
        self.parser: XMLParserType | None = ParserCreate("iso-8859-1")
        self.is_first = True
        # Whether the last stretch was text that is told of, and may go on
        self.in_stray_text = False

    def cut(self, data: bytes, start: int, final: bool) -> Cut | None:
        if self.faults:
            return Cut(start, start, False, self.faults.popleft())
        if not final and len(data) - start < _LOOKAHEAD:
            return None
        space = _SPACE.match(data, start, start + _LOOKAHEAD // 2)
        index = space.end() if space else start
        if index == len(data) or index - start == _LOOKAHEAD // 2:
            cut: Cut | None = Cut(start, index, False)
        elif tag := START_TAG.match(data, index):
            self.in_stray_text = False
            cut = self._tag(data, tag, final)
        elif self._holds_escaped_records(data, index):
            cut = self._escaped_records(data, index, final)
        elif data.startswith(b"<", index):
            self.is_first &= index == start
            cut = self._other_markup(data, index, final)
        else:
            end = data.find(b"<", index)
            cut = self._text(data, index, len(data) if end < 0 else end)
        if cut:
            self.is_first = False
        return cut

    def finish(self) -> Iterator[ReadFault]:
        is_cut_off = self._fails(b"", final=True)
        self.envelope.finish()
        yield from self.faults
        if is_cut_off:
            yield fault("cut-off-outside")

    def _tag(self, data: bytes, tag: re.Match[bytes], final: bool) -> Cut | None:
        start, (closing, name, attributes) = tag.start(), tag.groups()
        if self.envelope.open[-1].role == OAI_LIST and (
            item := re.compile(_USUAL_ITEM).match(data, start)
        ):
            self.envelope.enter_item(item[1])
            return self._parsed(data, start, item.end())
        if not closing and (self._starts_record(data, tag) or _PART_START.match(data, start)):
            return self._record(data, tag, final)
        is_another_root = not closing and self.envelope.root and len(self.envelope.open) == 1
        if not closing:
            self.envelope.enter(name, attributes)
        if closing or attributes.endswith(b"/"):
            self.envelope.leave(name)
        if self._fails(tag[0]):
            kind = "several-roots" if is_another_root else "bad-envelope"
            self.faults.appendleft(fault(kind, _shown(data, start, tag.end())))
        return Cut(start, tag.end(), False, self.faults.popleft() if self.faults else None)

    def _starts_record(self, data: bytes, tag: re.Match[bytes]) -> bool:
        """OAI-PMH and SRU have elements named `record` too."""
        prefix, _, local = tag[2].rpartition(b":")
        if part := _PART_FOLLOWS.match(data, tag.end(), tag.end() + _LOOKAHEAD):
            if local == b"record":
                return True
            # Under another name, it is taken for a record where its leader or a field opens it.
            is_open = not tag[3].endswith(b"/") and local not in _NEVER_RECORDS
            return is_open and part[0].lstrip().startswith(b"<")
        if local.lower() != b"record":
            return False
        parent = self.envelope.open[-1]
        namespaces = {**parent.namespaces, **declarations(tag[3])}
        if namespace := namespaces.get(prefix.decode("utf-8", "replace")):
            return namespace in NAMESPACES
        if parent.role == COLLECTION and self.envelope.has_records:
            return True
        # Something else may precede the leader.
        end = data.find(b"record", tag.end(), tag.end() + _LOOKAHEAD)
        inside = data[tag.end() : end if end >= 0 else tag.end() + _LOOKAHEAD]
        is_item = parent.role not in (DOCUMENT, COLLECTION, HOLDER, WRAPPER)
        return not (is_item or tag[3].endswith(b"/")) and bool(_PART_START.search(inside))

    def _record(self, data: bytes, tag: re.Match[bytes], final: bool) -> Cut | None:
        start, name = tag.start(), tag[2]
        self.envelope.record()
        found, is_misnamed = None, False
        if name != b"record" and not name.endswith(b":record"):
            is_misnamed = not _PART_START.match(data, start)
            shown = name.decode("utf-8", "replace")
            found = fault("misnamed-record", shown) if is_misnamed else fault("no-start-tag")
        if tag[3].endswith(b"/") and (is_misnamed or not found):
            end, closed = tag.end(), True
        elif is_misnamed and (own_end := _own_end(data, tag)):
            end, closed = own_end, True
        elif is_misnamed and not final and not _BOUNDARY.search(data, tag.end()):
            return None
        elif ending := _record_end(data, tag.end(), final):
            end, closed = ending
        else:
            return None
        if not closed:
            found = found or fault(
                "no-end-tag" if end < len(data) else "cut-off", count=end - start
            )
        if found and not (is_misnamed and data.endswith(name + b">", start, end)):
            self.parser = None
            if not data[tag.end() : end].strip():
                return junk(data, start, end)
        elif self._fails(b"<record/>"):
            return Cut(start, start, False, fault("several-roots"))
        return Cut(start, end, True, found, self.envelope.open[-1].namespaces)

    def _holds_escaped_records(self, data: bytes, start: int) -> bool:
        return (
            self.envelope.may_hold_records
            and bool(_ESCAPED_START.match(data, start))
            and bool(_ESCAPED_PART.search(_escaped_text(data, start, start + _LOOKAHEAD // 2)))
        )

    def _escaped_records(self, data: bytes, start: int, final: bool) -> Cut | None:
        self.envelope.record()
        end = start + len(_escaped_text(data, start, len(data)))
        if not final and not data.startswith(b"</", end) and len(data) - end < _LOOKAHEAD:
            return None
        if self._fails(data[start:end]):
            self.faults.append(fault("bad-envelope", _shown(data, start, end)))
        return embedded(data, start, end, self.dialect, "marcxml", unescaped)

    def _text(self, data: bytes, start: int, end: int) -> Cut:
        text = data[start:end]
        if not text.strip(b" \t\r\n" + _END_OF_FILE):
            return Cut(start, end, False, fault("end-of-file-byte"))
        # An entity reference may go on in the next chunk, which the parser is ready for.
        is_wrong = self._fails(text)
        parent, found = self.envelope.open[-1], None
        if not self.envelope.text(text) and text.strip() != b"<![CDATA[]]>":
            shown = " ".join(text[:_QUOTED_BYTES].decode("utf-8", "replace").split())
            # Whole, since it is often the message with which an export broke off
            found = None if self.in_stray_text else fault("text-outside", shown, text=shown)
            if parent.role == DOCUMENT:
                self.parser = None
            self.in_stray_text = True
        elif is_wrong:
            found = fault("bad-envelope", _shown(data, start, end))
        return Cut(start, end, False, found)

    def _other_markup(self, data: bytes, start: int, final: bool) -> Cut | None:
        if data.startswith(b"<!ENTITY", start):
            raise Refusal("entities")
        if doctype := _DOCTYPE.match(data, start):
            if b"<!ENTITY" in doctype[0]:
                raise Refusal("entities")
            return self._parsed(data, start, doctype.end())
        opener = next((each for each in _CLOSERS if data.startswith(each, start)), None)
        end = _closed_at(data, start, opener, final) if opener else start
        if end is None:
            return None
        if end > start and _DECLARATION_START.match(data, start):
            # It would tell the parser of an encoding that it is not to use.
            return Cut(start, end, False, self._of_declaration(data[start:end]))
        if end > start:
            return (self._text if opener == b"<![CDATA[" else self._parsed)(data, start, end)
        # The parser would go on waiting for the end of this markup, ever more slowly.
        if final and data.find(b">", start) < 0:
            found = fault("cut-off-outside")
        else:
            found = fault("bad-envelope", _shown(data, start, start + _SHOWN_BYTES))
        is_echo, self.parser, self.in_stray_text = self.in_stray_text, None, True
        return Cut(start, start + 1, False, None if is_echo else found)

    def _of_declaration(self, markup: bytes) -> ReadFault | None:
        """Once XML is a string in other data, its declaration no longer says anything."""
        if self.dialect.is_embedded:
            return None
        if not self.is_first:
            # That of a second document is told as another root.
            is_second = self.envelope.root or self.envelope.has_records
            return (
                None
                if is_second and len(self.envelope.open) == 1
                else fault("misplaced-declaration")
            )
        if not (match := _DECLARATION.fullmatch(markup)):
            return fault("bad-declaration", markup[:_QUOTED_BYTES].decode("utf-8", "replace"))
        declared, form = (match["encoding"] or b"").decode(), self.dialect.unicode_form
        family = re.match(r"(?i)(?:iso-10646-)?(?:utf|ucs)-?([0-9]+)", declared)
        bits = family and {"2": "16", "4": "32"}.get(family[1], family[1])
        if declared and (f"UTF-{bits}" != form if form else bits not in (None, "8")):
            return fault("misdeclared", declared, encoding=form or "UTF-8")
        return None

    def _parsed(self, data: bytes, start: int, end: int) -> Cut:
        is_wrong = self._fails(data[start:end])
        return Cut(
            start, end, False, fault("bad-envelope", _shown(data, start, end)) if is_wrong else None
        )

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


def _escaped_text(data: bytes, start: int, limit: int) -> bytes:
    """A CDATA section that is not closed before `limit` runs up to there."""
    match = _ESCAPED_TEXT.match(data, start, limit)
    end = match.end() if match else start
    return data[start : limit if data.startswith(b"<![CDATA[", end) else end]


def _own_end(data: bytes, tag: re.Match[bytes]) -> int | None:
    """Past the end tag of the element, unless a record or its like starts or ends before that."""
    name = re.escape(tag[2])
    boundary = rb"</%b\s*>|(<%b[\s>]|</?%b(?:record|collection)[\s>])" % (name, name, PREFIX)
    found = re.compile(boundary).search(data, tag.end())
    return found.end() if found and not found[1] else None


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

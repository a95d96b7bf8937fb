"""Finds the records within other JSON, such as the reply of a library system.

One rule serves every vendor. A record is an object with a leader and fields, or a string that
holds MARCXML or such an object, wherever it stands. All else is the envelope.
"""

import json
import re
from collections.abc import Iterator

from marcsmith.records.framing import Cut, embedded
from marcsmith.records.limits import MAX_DEPTH
from marcsmith.records.marcjson.syntax import BALANCED, FIELDS, SCALAR, STRING
from marcsmith.records.model import Dialect, ReadFault, Refusal, fault
from marcsmith.records.other_serializations import refusal_of_json

_LEADER = rb'"leader"\s*+:\s*+"[ -~]{5}[a-z ][a-z][ -~]{12,17}"'
_OTHER_MEMBER = rb"%b\s*+:\s*+(?:%b|%b)\s*+,\s*+" % (STRING, SCALAR.pattern, BALANCED.pattern)
_RECORD = re.compile(
    rb'\{\s*+(?:%b)*?(?:(%b)|%b(?!\s*+,\s*+"fields"\s*+:\s*+\[\s*+(?:\[|\{\s*+"tag")))'
    % (_OTHER_MEMBER, FIELDS, _LEADER)
)
_OWN_FIELDS = re.compile(rb'\{\s*+(?:%b)*?"fields"\s*+:' % _OTHER_MEMBER)
_ANY_FIELDS = re.compile(FIELDS)
# No string can hold this, because its quotes would be escaped.
_ANCHOR = re.compile(rb'\{\s*+"(?:leader|fields)"\s*+:')
_LESS_THAN = rb"(?:<|\\u003[cC])"
_STRING_START = rb'"(?:\s|\\[nrt]|\\u[fF][eE][fF][fF]|\xef\xbb\xbf){0,200}+'
_MARKUP_IN_STRING = re.compile(_STRING_START + _LESS_THAN)
_XML_PART = re.compile(_LESS_THAN + rb"(?:[\w.-]{1,64}:)?(?:controlfield|datafield) ")
_JSON_IN_STRING = re.compile(_STRING_START + rb'[\[{](?=.*?\\"leader\\")(?=.*?\\"fields\\")')
_ISO_2709_IN_STRING = re.compile(rb'"[0-9]{5}[a-z ]{2}[ -~]{17}(?:[0-9]{12}){2}')
_FIELD = re.compile(rb'"[0-9]{3}"\s*+:\s*+\{\s*+"(?:ind[12]|subfields)"')
_PART_OF_RECORD = re.compile(FIELDS + b"|" + _FIELD.pattern)
_OPENING_KEY = re.compile(rb"\{\s*+(%b)" % STRING)
_LAST_KEY = re.compile(rb'"\s*+:\s*+\Z')
_GAP = re.compile(rb"(?:[\s\x1a]++|\xef\xbb\xbf){1,1000}")
_PLAIN = re.compile(rb"true|false|null|-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?")
# Enough to see whether an object is a record
_LOOKAHEAD = 32_768
_SHOWN_BYTES = 40

# What may come next
_VALUE, _FIRST_VALUE, _KEY, _FIRST_KEY, _COLON, _COMMA = range(6)


class _Open:
    """An object or a list. The whole file is a list too, of what stands at its top."""

    def __init__(self, closer: bytes) -> None:
        self.closer = closer
        self.has_record = False
        # Its items that hold no record, and the start of the first
        self.others, self.first_other = 0, b""
        # The start of the item at hand, and whether that holds a record
        self.item, self.item_has_record = b"", False


class Cutter:
    resume = re.compile(b"(?=%b)|(?=%b)" % (_ANCHOR.pattern, _MARKUP_IN_STRING.pattern))
    part_marks = (b",",)

    def __init__(self, dialect: Dialect, head: bytes) -> None:
        self.dialect, self.head = dialect, head
        self.open = [_Open(b"")]
        self.due = _VALUE
        # After a fault of syntax, only records are looked for: all else would be its echo.
        self.is_lost = False
        self.has_iso_2709 = False
        # Of the last sound record
        self.first_key = b'"leader"'

    def cut(self, data: bytes, start: int, final: bool) -> Cut | None:
        if not final and len(data) - start < _LOOKAHEAD:
            return None
        if gap := _GAP.match(data, start):
            return Cut(start, gap.end(), False)
        mark = data[start : start + 1]
        if mark == b"{" and _starts_record(data, start):
            return self._record(data, start, final)
        if mark == b'"' and _PART_OF_RECORD.match(data, start):
            return self._damaged(data, start, final, fault("no-record-start"))
        if mark in b"{[]}:,":
            if self.is_lost:
                return Cut(start, start + 1, False)
            return self._punctuation(data, start, mark)
        token = SCALAR.match(data, start)
        if not final and (token.end() == len(data) if token else _may_go_on(data, start)):
            return None
        return self._scalar(data, token) if token else self._wrong(data, start, final)

    def finish(self) -> Iterator[ReadFault]:
        whole = self.open[0]
        if not whole.has_record:
            if self.has_iso_2709:
                raise Refusal("only-iso-2709-strings")
            raise refusal_of_json(self.head) or Refusal("other-json")
        if self.is_lost:
            return
        if len(self.open) > 1:
            yield fault("cut-off-outside")
        elif found := _without_record(whole):
            yield found

    def _punctuation(self, data: bytes, start: int, mark: bytes) -> Cut:
        inner, due, found = self.open[-1], self.due, None
        if mark in b"{[" and due in (_VALUE, _FIRST_VALUE):
            if len(self.open) > MAX_DEPTH:
                raise Refusal("nested-file", limit=MAX_DEPTH)
            self._start_value(data, start)
            self.open.append(_Open(b"}" if mark == b"{" else b"]"))
            self.due = _FIRST_KEY if mark == b"{" else _FIRST_VALUE
        elif mark == inner.closer and due in (_COMMA, _FIRST_KEY, _FIRST_VALUE):
            found = _without_record(self.open.pop())
            self._end_value()
        elif mark == b"," and due == _COMMA:
            self.due = _KEY if inner.closer == b"}" else _VALUE
        elif mark == b":" and due == _COLON:
            self.due = _VALUE
        else:
            return self._wrong(data, start, False)
        return Cut(start, start + 1, False, found)

    def _scalar(self, data: bytes, token: re.Match[bytes]) -> Cut:
        (start, end), text = token.span(), token[0]
        is_string = text.startswith(b'"')
        serialization = _held_in(text) if is_string and len(text) > _SHOWN_BYTES else None
        if self.is_lost and not serialization:
            # Its first quote may be the last of another string.
            return Cut(start, start + 1 if is_string else end, False)
        if is_string and self.due in (_KEY, _FIRST_KEY) and not self.is_lost:
            self.due = _COLON
            return Cut(start, end, False)
        if not self._takes_value() or not (is_string or _PLAIN.fullmatch(text)):
            return self._wrong(data, start, False, step=0 if serialization else 1)
        self._start_value(data, start)
        cut = Cut(start, end, False)
        if serialization:
            self._note_record()
            try:
                cut = embedded(data, start, end, self.dialect, serialization, _string_value)
            except ValueError:
                cut = Cut(start, end, False, fault("bad-string", _shown(text)))
        elif _ISO_2709_IN_STRING.match(text):
            self.has_iso_2709 = True
            cut = Cut(start, end, False, fault("iso-2709-strings"))
        self._end_value()
        return cut

    def _record(self, data: bytes, start: int, final: bool) -> Cut | None:
        if not self._takes_value():
            return self._wrong(data, start, False, step=0)
        whole = BALANCED.match(data, start)
        if whole is None or _ANCHOR.search(data, start + 1, whole.end()):
            return self._damaged(data, start, final, None)
        key = _OPENING_KEY.match(data, start)
        self.first_key = key[1] if key else self.first_key
        self._note_record()
        self._end_value()
        return Cut(start, whole.end())

    def _damaged(self, data: bytes, start: int, final: bool, found: ReadFault | None) -> Cut | None:
        """Its brackets do not say where it ends, so it runs up to the next record."""
        anchor = rb"%b|\{\s*+%b" % (_ANCHOR.pattern, re.escape(self.first_key))
        following = re.compile(anchor).search(data, start + 1)
        self._note_record()
        if not (following or final):
            return None
        self.is_lost = True
        piece = data[start : following.start() if following else len(data)].rstrip()
        if not (following or piece.endswith(b"}")):
            found = fault("cut-off", count=len(piece))
        return Cut(start, start + len(piece), True, found)

    def _wrong(self, data: bytes, start: int, final: bool, step: int = 1) -> Cut:
        shown = _shown(data[start : start + _SHOWN_BYTES])
        found = None if self.is_lost else fault("bad-json-envelope", shown)
        if found and final and _may_go_on(data, start):
            found = fault("cut-off-outside")
        self.is_lost = True
        return Cut(start, start + step, False, found)

    def _takes_value(self) -> bool:
        return self.is_lost or self.due in (_VALUE, _FIRST_VALUE)

    def _start_value(self, data: bytes, start: int) -> None:
        self.open[-1].item = data[start : start + _SHOWN_BYTES]

    def _note_record(self) -> None:
        for each in self.open:
            each.has_record = each.item_has_record = True

    def _end_value(self) -> None:
        inner = self.open[-1]
        if not inner.item_has_record and inner.closer != b"}":
            inner.others += 1
            inner.first_other = inner.first_other or inner.item
        inner.item_has_record = False
        self.due = _COMMA if inner.closer else _VALUE


def is_reply(head: bytes) -> bool:
    """False where the first record stands at the top of the file, or in a list that does."""
    cutter, start = Cutter(Dialect("marcjson", "utf-8"), head), 0
    while start < len(head) and not cutter.is_lost:
        cut = cutter.cut(head, start, True)
        if cut is None or cut.inner:
            return True
        if cut.is_record:
            return any(each.closer == b"}" for each in cutter.open)
        start = cut.end
    first = _ANCHOR.search(head)
    if not cutter.is_lost or first is None:
        return True
    # Damage before the first record: its place shows from the key that precedes it.
    return bool(re.search(rb'"\s*+:[\s\[]*+\Z', head[: first.start()][-200:]))


def _starts_record(data: bytes, start: int) -> bool:
    end = start + _LOOKAHEAD
    match = _RECORD.match(data, start, end)
    if match is None or match[1] or _OWN_FIELDS.match(data, start, end):
        return match is not None
    # An envelope may repeat the leader of the record that it holds.
    whole = BALANCED.match(data, start, end)
    if whole and not _ANY_FIELDS.search(whole[0]):
        return not _XML_PART.search(whole[0]) and bool(_FIELD.search(whole[0]))
    inner = _ANCHOR.search(data, start + 1, end)
    return not (inner and _LAST_KEY.search(data, start, inner.start()))


def _held_in(string: bytes) -> str | None:
    if _MARKUP_IN_STRING.match(string) and _XML_PART.search(string):
        return "marcxml"
    return "marcjson" if _JSON_IN_STRING.match(string) else None


def _string_value(text: str) -> str:
    value: str = json.loads(text, strict=False)
    return value


def _may_go_on(data: bytes, start: int) -> bool:
    return data.startswith(b'"', start) and data.find(b"\n", start) < 0


def _without_record(items: _Open) -> ReadFault | None:
    if items.has_record and items.others:
        return fault("items-without-record", _shown(items.first_other), count=items.others)
    return None


def _shown(text: bytes) -> str:
    return " ".join(text[:_SHOWN_BYTES].decode("utf-8", "replace").split())

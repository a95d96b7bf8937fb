"""Finds the records of a JSON file: one object, an array of them, or one after another."""

import json
import re
from collections.abc import Iterator

from marcsmith.records.framing import Cut, junk
from marcsmith.records.limits import MAX_DEPTH, MAX_PARTS, MAX_RECORD_BYTES
from marcsmith.records.marcjson.syntax import BALANCED, SCALAR, STRING, is_one_object
from marcsmith.records.model import Dialect, ReadFault, fault

_TOKEN = re.compile(STRING + rb'|[\[\]{}"]')
_GAP = re.compile(rb"(?:[\s,\[\]\x1a\x1e]|\xef\xbb\xbf|(?!))*+")
_USUAL_GAP = re.compile(rb"\s*+(,?)\s*+")
_NOT_PUNCTUATION = re.compile(rb"[^,\[\]]++")
_FIRST_KEY = re.compile(rb'[\s\[]*+\{\s*+"(?!subfields"|ind[12]")([\w@$-]{4,40}|_?id)"\s*:')
_LINE_START = re.compile(rb"\n(?=[ \t]*+\{)")


class Cutter:
    part_marks = (b",",)

    def __init__(self, dialect: Dialect, head: bytes) -> None:
        self.by_line = dialect.by_line
        first = _FIRST_KEY.match(head)
        keys = b"leader|fields" + (b"|" + re.escape(first[1]) if first else b"")
        # No string can hold this, because its quotes would be escaped.
        self.anchor = re.compile(rb'\{\s*+"(?:%b)"\s*+:' % keys)
        self.resume = re.compile(b"(?=%b)" % self.anchor.pattern)
        in_array = head.partition(b"{")[0].rstrip().endswith(b"[") or head.lstrip()[:1] == b"["
        self.between, self.last = (b",", b"]") if in_array else (b"", b"")
        # The punctuation that is due before the next record; None after a damaged one
        self.due: bytes | None = b"[" if in_array else b""
        self.seen = b""
        self.is_first = True
        self.searched = b""
        self.following: re.Match[bytes] | None = None

    def cut(self, data: bytes, start: int, final: bool) -> Cut | None:
        gap = _GAP.match(data, start)
        if gap and gap.end() > start:
            if gap.end() == len(data) and not final and gap.end() - start < 1024:
                return None
            self.seen = (self.seen + _NOT_PUNCTUATION.sub(b"", gap[0]))[:8]
            return Cut(start, gap.end(), False)
        if self.is_first and not data.startswith(b"{", start):
            self.is_first, end = False, data.find(b"{", start)
            # Words before the first record, such as a comment, are not a damaged record.
            if end > start and b'"' not in data[start:end] and b"," not in data[end - 4 : end]:
                self.due, self.seen = None, b""
                return junk(data, start, end)
        self.is_first = False
        if self.due not in (None, self.seen):
            self.due = None
            return Cut(start, start, False, fault("json-punctuation"))
        cut = self._value(data, start, final)
        if cut:
            self.seen = b""
        return cut

    def run(self, data: bytes, start: int) -> tuple[bytes, list[bytes]]:
        gap, records = _USUAL_GAP.match(data, start), list[bytes]()
        if not gap or not gap[1] == self.between == self.due or self.seen:
            return b"", records
        start = gap.end()
        while following := self.anchor.search(data, start + 1, start + MAX_PARTS):
            end = following.start() - len(gap[0])
            if not (data.startswith(gap[0], end) and is_one_object(record := data[start:end])):
                break
            records.append(record)
            start = following.start()
        return gap[0], records

    def finish(self) -> Iterator[ReadFault]:
        if self.due is not None and self.seen != self.last:
            yield fault("json-punctuation" if self.seen.endswith(self.last) else "cut-off-outside")

    def _value(self, data: bytes, start: int, final: bool) -> Cut | None:
        following = self._next_anchor(data, start)
        limit = following.start() if following else len(data)
        match = BALANCED.match(data, start, limit) or SCALAR.match(data, start, limit)
        end, too_deep = (match.end(), False) if match else _walk(data, start, limit)
        if end and self._stands_alone(data, start, end, limit if following else None):
            self.due = self.between
            return Cut(start, end)
        if self.by_line and (line := _LINE_START.search(data, start, limit + 1)):
            limit = line.start()
        elif not following and not final:
            return None
        self.due = None
        piece = data[start:limit].rstrip(b" \t\r\n\x1a").removesuffix(b",")
        if not piece.strip(b'{}[]:,"` \t\r\n') and not too_deep:
            return junk(data, start, limit)
        found = fault("too-deep", limit=MAX_DEPTH) if too_deep else None
        if limit == len(data) and self.last and piece.endswith(self.last):
            piece = piece[:-1].rstrip()
        elif limit == len(data) and piece.startswith(b"{") and not piece.endswith(b"}"):
            found = found or fault("cut-off", count=len(piece))
        # What was trimmed is passed over as a gap.
        return Cut(start, start + len(piece), True, found)

    def _next_anchor(self, data: bytes, start: int) -> re.Match[bytes] | None:
        """Remembered, or many values that are no records would each search the same bytes."""
        if data is not self.searched or (self.following and self.following.start() <= start):
            self.searched, self.following = data, self.anchor.search(data, start + 1)
        return self.following

    def _stands_alone(self, data: bytes, start: int, end: int, following: int | None) -> bool:
        """Balanced brackets prove little: a stray one may have closed the record too soon."""
        gap = _GAP.match(data, end)
        if gap and gap.end() == following and data.startswith(b"{", start):
            return True
        if end - start > MAX_RECORD_BYTES or data.count(b",", start, end) > MAX_PARTS:
            return True
        try:
            value = json.loads(data[start:end].decode("latin-1"))
        except ValueError:
            return False
        keys = value.keys() if isinstance(value, dict) else ()
        if any(key in ("leader", "fields") or key.isdigit() for key in keys):
            # Without both, it is the first piece of a record that has fallen apart.
            return "leader" in keys and "fields" in keys
        return gap is not None and end < gap.end() and data[gap.end() : gap.end() + 1] in b"{"


def _walk(data: bytes, start: int, limit: int) -> tuple[int | None, bool]:
    """The end of the value if its brackets close, and whether they nest too deep."""
    depth = 0
    if not data.startswith(b"{", start):
        return None, False
    for token in _TOKEN.finditer(data, start, limit):
        if token[0] == b'"':
            break
        depth += (token[0] in b"[{") - (token[0] in b"]}")
        if depth == 0:
            return token.end(), False
        if depth > MAX_DEPTH:
            return None, True
    return None, False

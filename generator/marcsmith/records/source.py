"""A file of records, whatever its serialization."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from importlib import import_module
from io import BufferedIOBase
from itertools import islice
from typing import Any

from marcsmith.records.framing import frames
from marcsmith.records.model import Dialect, Frame, Record, Refusal, Remark, flaw
from marcsmith.records.outline import Outlines
from marcsmith.records.recognition import NEVER_IN_UNIMARC, is_marc21, is_unimarc, recognise
from marcsmith.records.streams import Stream
from marcsmith.records.text import character_flaws, with_place

# A file is UNIMARC when, of this many first records, some are and none is plainly MARC 21.
_SAMPLE = 10
_MAX_HELD = 1000
_WITH_OUTLINE = {"iso2709": "iso2709_outline", "marcxml": "marcxml_outline"}


class Source:
    """Raises `Refusal`, at once or while it is read, where the file holds no MARC 21."""

    def __init__(self, file: BufferedIOBase) -> None:
        self.stream = Stream(file)
        if self.stream.damage and not self.stream.head:
            raise Refusal("gzip-damaged")
        self.dialect = recognise(self.stream.head, self.stream.is_utf8)

    def __iter__(self) -> Iterator[Frame | Remark]:
        for piece in self.runs():
            yield from [piece] if isinstance(piece, Remark) else piece

    def runs(self) -> Iterator[list[Frame] | Remark]:
        """Consecutive records may come together."""
        pieces = self._pieces()
        # Nothing is handed over until the file has shown that it holds records, and of what kind.
        held: list[list[Frame] | Remark] = []

        def first_frames() -> Iterator[Frame]:
            for piece in pieces:
                if not isinstance(piece, Remark):
                    held.append(piece)
                    yield from piece
                elif len(held) < _MAX_HELD:
                    held.append(piece)

        self._refuse_unless_marc21(islice(first_frames(), _SAMPLE))
        yield from held
        yield from pieces

    def _refuse_unless_marc21(self, sample: Iterable[Frame]) -> None:
        refusal: str | None = "no-records"
        for frame in sample:
            record = decode(frame, self.dialect)
            if is_marc21(record):
                return
            refusal = "unimarc" if refusal == "unimarc" or is_unimarc(record) else None
        if refusal:
            raise Refusal(refusal)

    def _pieces(self) -> Iterator[list[Frame] | Remark]:
        stream, name = self.stream, self.dialect.serialization
        newline = b"\r" if b"\r" in stream.head and b"\n" not in stream.head else b"\n"
        cutter = _module(name).Cutter(self.dialect, stream.head)
        yield from frames(
            stream.chunks, cutter, stream.offset, None if name == "iso2709" else newline
        )
        if stream.damage:
            yield Remark(stream.damage, None, None)


@cache
def _module(serialization: str) -> Any:
    return import_module(f"{__package__}.{serialization}")


def outlines(frames: Sequence[Frame], dialect: Dialect) -> Outlines:
    """The fast path. A frame of which `decode` has something to say is left out, or irregular."""
    if dialect.serialization not in _WITH_OUTLINE:
        return Outlines()
    found: Outlines = _module(_WITH_OUTLINE[dialect.serialization]).outlines(frames, dialect)
    for record in map(found.record, found.lacking(NEVER_IN_UNIMARC)):
        if is_unimarc(record):
            record.is_irregular = True
    return found


def decode(frame: Frame, dialect: Dialect) -> Record:
    if frame.flaw and not frame.data:
        return Record(None, [], [frame.flaw], whole=False)
    record: Record = _module(dialect.serialization).decode(frame, dialect)
    if is_unimarc(record):
        return Record(None, record.fields, [flaw("unimarc-record")], whole=False)
    if record.whole:
        flaws = [with_place(each, record.fields) for each in record.flaws]
        told = {each.field_index for each in flaws}
        flaws += [each for each in character_flaws(record.fields) if each.field_index not in told]
        record.flaws[:] = flaws
    return record

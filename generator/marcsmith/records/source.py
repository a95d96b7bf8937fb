"""A file of records, whatever its serialization."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from importlib import import_module
from io import BufferedIOBase
from itertools import islice
from typing import Any

from marcsmith.records.content import examine
from marcsmith.records.framing import Cutter, Embedded, frames
from marcsmith.records.limits import MAX_MARKS, has_too_many_marks
from marcsmith.records.model import (
    NOTE,
    Dialect,
    FileFault,
    Frame,
    ReadFault,
    Record,
    Refusal,
    fault,
)
from marcsmith.records.raw import RawBatch
from marcsmith.records.recognition import recognise
from marcsmith.records.standard import Standard
from marcsmith.records.streams import InputRefusal, StoredFile, Stream
from marcsmith.records.text import values

# A file is foreign when, of this many first records, some are and none is surely the standard's.
_SAMPLE = 10
_MAX_HELD = 1000
_WITH_FAST_PATH = ("iso2709", "marcxml", "marcjson", "mrk")

# A dialect comes before frames that are not in the same one as those before them.
Piece = list[Frame] | FileFault | Dialect


class Source:
    """Raises `Refusal`, at once or while it is read, where the file holds no record of the standard."""

    def __init__(self, file: BufferedIOBase | Stream, standard: Standard) -> None:
        self.stream = stream = file if isinstance(file, Stream) else Stream(StoredFile(file))
        if stream.damage and not stream.head:
            raise Refusal.of(stream.damage)
        self.dialect = recognise(stream.head, stream.unicode_form)._replace(standard=standard)

    def __iter__(self) -> Iterator[Frame | FileFault]:
        """`dialect` is that of the frame last given."""
        for piece in self.runs():
            if isinstance(piece, Dialect):
                self.dialect = piece
            else:
                yield from [piece] if isinstance(piece, FileFault) else piece

    def runs(self) -> Iterator[Piece]:
        """Consecutive records may come together."""
        pieces = self._pieces()
        # Nothing is handed over until the file has shown that it holds records, and of what kind.
        held: list[Piece] = []
        untold = 0

        def first_records() -> Iterator[Record]:
            nonlocal untold
            dialect = self.dialect
            for piece in pieces:
                if isinstance(piece, FileFault) and len(held) >= _MAX_HELD:
                    untold += 1
                    continue
                held.append(piece)
                if isinstance(piece, Dialect):
                    dialect = piece
                elif isinstance(piece, list):
                    yield from (decode(frame, dialect) for frame in piece)

        is_empty = not _sampled(islice(first_records(), _SAMPLE), self.dialect.standard)
        faults = [each.fault for each in held if isinstance(each, FileFault)]
        # A note explains a reply that rightly holds no record.
        if is_empty and not any(each.severity == NOTE for each in faults):
            errors = (each for each in faults if each.severity == "error")
            raise Refusal.of(next(errors, fault("no-records")))
        yield from held
        if untold:
            yield FileFault(fault("more-faults", count=untold), None, None)
        yield from pieces

    def _pieces(self) -> Iterator[Piece]:
        stream, outer = self.stream, self.dialect
        newline = b"\r" if b"\r" in stream.head and b"\n" not in stream.head else b"\n"
        lines = None if outer.serialization == "iso2709" else newline
        current = outer
        try:
            for piece in frames(stream.chunks, _cutter(outer, stream.head), stream.offset, lines):
                dialect = (
                    piece.dialect._replace(standard=outer.standard)
                    if isinstance(piece, Embedded)
                    else outer
                )
                if dialect != current and not isinstance(piece, FileFault):
                    current = dialect
                    yield dialect
                if isinstance(piece, Embedded):
                    yield from _within(piece, has_lines=outer.serialization == "marcxml")
                else:
                    yield piece
        except Refusal as refusal:
            # Damage explains why no record was found.
            if stream.damage and not isinstance(refusal, InputRefusal):
                raise Refusal.of(stream.damage) from None
            raise
        if stream.damage:
            yield FileFault(stream.damage, None, None)


def _sampled(records: Iterable[Record], standard: Standard) -> bool:
    """Whether there are any. Raises `Refusal` if they are of a foreign dialect."""
    names = []
    for record in records:
        if standard.is_surely_own(record):
            return True
        names.append(standard.foreign_name(record))
    for name in filter(None, names):
        raise Refusal("unimarc", dialect=name, standard=standard.name)
    return bool(names)


def _cutter(dialect: Dialect, head: bytes) -> Cutter:
    part = "replies" if dialect.is_reply else "framing"
    cutter: Cutter = _module(dialect.serialization, part).Cutter(dialect, head)
    return cutter


def _within(text: Embedded, has_lines: bool) -> Iterator[list[Frame] | FileFault]:
    """What a text holds is placed at the start of that text. A string of JSON has no lines."""

    def place(line: int | None) -> dict[str, Any]:
        own = text.line + line - 1 if has_lines and text.line and line else None
        return {"offset": text.offset, "line": own}

    try:
        for piece in frames(iter([text.data]), _cutter(text.dialect, text.data), None, b"\n"):
            if isinstance(piece, list):
                yield [frame._replace(**place(frame.line)) for frame in piece]
            elif isinstance(piece, FileFault):
                yield piece._replace(**place(piece.line))
    except Refusal as refusal:
        yield FileFault(refusal.fault, **place(1))


@cache
def _module(serialization: str, part: str) -> Any:
    return import_module(f"{__package__}.{serialization}.{part}")


def raw_batch(frames: Sequence[Frame], dialect: Dialect) -> RawBatch:
    """The fast path. A frame of which `decode` has something to say is left out, or irregular."""
    if dialect.serialization not in _WITH_FAST_PATH:
        return RawBatch()
    found: RawBatch = _module(dialect.serialization, "fast").raw_batch(frames, dialect)
    for tag in {sign.lacks[0] for sign in dialect.standard.foreign}:
        for record in map(found.record, found.lacking(tag)):
            if dialect.standard.foreign_name(record):
                record.is_irregular = True
    return found


def decode(frame: Frame, dialect: Dialect) -> Record:
    if frame.fault and (not frame.data or frame.fault.kind == "too-many-parts"):
        return Record(None, [], [frame.fault], whole=False)
    record: Record = _module(dialect.serialization, "decoding").decode(frame, dialect)
    if name := dialect.standard.foreign_name(record):
        foreign = fault("unimarc-record", dialect=name, standard=dialect.standard.name)
        return Record(None, record.fields, [foreign], whole=False)
    if len(frame.data) > MAX_MARKS and (stacked := _stacked_marks(record)):
        return Record(record.leader, record.fields, [stacked], whole=False)
    if record.whole:
        examine(record, frame, dialect)
    return record


def _stacked_marks(record: Record) -> ReadFault | None:
    found = fault("too-many-marks", limit=MAX_MARKS)
    if has_too_many_marks(record.leader or ""):
        return found
    for index, number, value in values(record.fields):
        if len(value) > MAX_MARKS and has_too_many_marks(value):
            return found.at(record.fields, index, number)
    return None

"""A file of records, whatever its serialization."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from importlib import import_module
from io import BufferedIOBase
from itertools import islice
from typing import Any

from marcsmith.records.framing import frames
from marcsmith.records.model import Dialect, FileFault, Frame, Record, Refusal, fault
from marcsmith.records.raw import RawBatch
from marcsmith.records.recognition import NEVER_IN_UNIMARC, is_marc21, is_unimarc, recognise
from marcsmith.records.streams import Stream
from marcsmith.records.text import character_faults, with_place

# A file is UNIMARC when, of this many first records, some are and none is plainly MARC 21.
_SAMPLE = 10
_MAX_HELD = 1000
_WITH_FAST_PATH = ("iso2709", "marcxml")


class Source:
    """Raises `Refusal`, at once or while it is read, where the file holds no MARC 21."""

    def __init__(self, file: BufferedIOBase) -> None:
        self.stream = Stream(file)
        if self.stream.damage and not self.stream.head:
            raise Refusal("gzip-damaged")
        self.dialect = recognise(self.stream.head, self.stream.is_utf8)

    def __iter__(self) -> Iterator[Frame | FileFault]:
        for piece in self.runs():
            yield from [piece] if isinstance(piece, FileFault) else piece

    def runs(self) -> Iterator[list[Frame] | FileFault]:
        """Consecutive records may come together."""
        pieces = self._pieces()
        # Nothing is handed over until the file has shown that it holds records, and of what kind.
        held: list[list[Frame] | FileFault] = []

        def first_frames() -> Iterator[Frame]:
            for piece in pieces:
                if not isinstance(piece, FileFault):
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

    def _pieces(self) -> Iterator[list[Frame] | FileFault]:
        stream, name = self.stream, self.dialect.serialization
        newline = b"\r" if b"\r" in stream.head and b"\n" not in stream.head else b"\n"
        cutter = _module(name, "framing").Cutter(self.dialect, stream.head)
        yield from frames(
            stream.chunks, cutter, stream.offset, None if name == "iso2709" else newline
        )
        if stream.damage:
            yield FileFault(stream.damage, None, None)


@cache
def _module(serialization: str, part: str) -> Any:
    return import_module(f"{__package__}.{serialization}.{part}")


def raw_batch(frames: Sequence[Frame], dialect: Dialect) -> RawBatch:
    """The fast path. A frame of which `decode` has something to say is left out, or irregular."""
    if dialect.serialization not in _WITH_FAST_PATH:
        return RawBatch()
    found: RawBatch = _module(dialect.serialization, "fast").raw_batch(frames, dialect)
    for record in map(found.record, found.lacking(NEVER_IN_UNIMARC)):
        if is_unimarc(record):
            record.is_irregular = True
    return found


def decode(frame: Frame, dialect: Dialect) -> Record:
    if frame.fault and not frame.data:
        return Record(None, [], [frame.fault], whole=False)
    record: Record = _module(dialect.serialization, "decoding").decode(frame, dialect)
    if is_unimarc(record):
        return Record(None, record.fields, [fault("unimarc-record")], whole=False)
    if record.whole:
        faults = [with_place(each, record.fields) for each in record.faults]
        told = {each.field_index for each in faults}
        faults += [each for each in character_faults(record.fields) if each.field_index not in told]
        record.faults[:] = faults
    return record

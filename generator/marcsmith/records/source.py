"""A file of records, whatever its serialization."""

from collections.abc import Iterator, Sequence
from functools import cache
from importlib import import_module
from io import BufferedIOBase
from typing import Any

from marcsmith.records.framing import frames
from marcsmith.records.model import Dialect, Frame, Record, Refusal, Remark, flaw
from marcsmith.records.outline import Outline
from marcsmith.records.recognition import is_marc21, is_unimarc, recognise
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
        pieces = self._pieces()
        # Nothing is handed over until the file has shown that it holds records, and of what kind.
        held: list[Frame | Remark] = []
        count, is_foreign = 0, False
        for piece in pieces:
            if isinstance(piece, Frame) or len(held) < _MAX_HELD:
                held.append(piece)
            if isinstance(piece, Frame):
                count += 1
                record = decode(piece, self.dialect)
                if is_marc21(record):
                    is_foreign = False
                    break
                is_foreign |= is_unimarc(record)
                if count == _SAMPLE:
                    break
        if is_foreign or not count:
            raise Refusal("unimarc" if count else "no-records")
        yield from held
        yield from pieces

    def _pieces(self) -> Iterator[Frame | Remark]:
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


def outlines(frames: Sequence[Frame], dialect: Dialect) -> dict[int, Outline]:
    """The fast path, by index. It leaves out the frames of which `decode` has something to say."""
    if dialect.serialization not in _WITH_OUTLINE:
        return {}
    found = _module(_WITH_OUTLINE[dialect.serialization]).outlines(frames, dialect)
    return {
        index: each
        for index, each in enumerate(found)
        if not (each is None or frames[index].flaw or is_unimarc(each))
    }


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

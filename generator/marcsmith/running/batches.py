"""Cuts files into batches of records, which can be checked in any order and in any process.

Files are always cut by one reader from start to end, so where a damaged record stops and what
number each record has never depend on how the work is shared.
"""

import os
from collections.abc import Generator, Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from typing import Any, NamedTuple

from marcsmith.records.model import (
    ONCE_A_FILE,
    ONCE_A_VALUE,
    Dialect,
    FileFault,
    Frame,
    ReadFault,
    Refusal,
)
from marcsmith.records.source import Source
from marcsmith.records.standard import Standard
from marcsmith.records.streams import InputRefusal, StoredFile, Stream
from marcsmith.running.inputs import Input, is_incidental

BATCH_BYTES = 1 << 20
BATCH_RECORDS = 2000
# These may well hold records, so that a file is never passed over for one of them.
_NEVER_PASSED_OVER = (
    *("unreadable", "unimarc", "convert-with", "export-again", "damaged-data", "entities"),
    *("member-encrypted", "member-method", "layers", "expands", "dictionary"),
    *("server-refused", "only-iso-2709-strings"),
)
_MAX_MENTIONS = 50


class Frames(list[Frame]):
    """Pickled by column, which is several times quicker."""

    def __reduce__(self) -> tuple[object, ...]:
        return _from_columns, tuple(zip(*self, strict=True))


def _from_columns(*columns: Iterable[Any]) -> Frames:
    return Frames(map(Frame, *columns))


class Batch(NamedTuple):
    file: str
    dialect: Dialect
    # The number of its first record
    first: int
    frames: Iterable[Frame]
    size: int
    # Of the file as it is stored, to show progress
    bytes_read: int
    # Whether each frame stands at its offset in the file named
    stored: bool


class End(NamedTuple):
    """The end of a file, or why it was given up."""

    file: str
    refusal: ReadFault | None = None
    # The refusal is no failure: nothing promised that the file holds records.
    is_passed_over: bool = False
    # Of an archive, whose own end follows
    is_member: bool = False


Step = Batch | FileFault | End


def steps(given: Input, standard: Standard) -> Iterator[Step]:
    try:
        with _opened(given) as file:
            stream = Stream(StoredFile(file))
            as_stored = stream.offset is not None and not stream.layers
            stored = as_stored and given.file is None and os.path.isfile(given.name)
            yield from _of_stream(given.name, stream, standard, stored)
    except Refusal as refusal:
        yield _refused(given.name, refusal.fault, given.incidental)
    else:
        yield End(given.name)


def _refused(name: str, found: ReadFault, incidental: bool) -> End:
    return End(name, found, incidental and found.kind not in _NEVER_PASSED_OVER)


def _of_stream(
    name: str, stream: Stream, standard: Standard, stored: bool = False
) -> Iterator[Step]:
    if not stream.archive:
        yield from _batched(name, Source(stream, standard), stored)
        return
    has_records = False
    for path, member in stream.members():
        parts = [part for part in path.split("/") if part not in ("", ".")]
        # As in a folder
        if any(part.startswith(".") and part != ".." for part in parts):
            continue
        end = yield from _of_member("/".join([name, *parts]), member, standard)
        has_records |= not end.is_passed_over
        yield end._replace(is_member=True)
    if not has_records:
        raise Refusal.of(stream.damage) if stream.damage else Refusal("no-records")
    if stream.damage:
        yield FileFault(stream.damage, None, None, name)


def _of_member(
    name: str, member: Stream | ReadFault, standard: Standard
) -> Generator[Step, None, End]:
    try:
        if isinstance(member, ReadFault):
            raise Refusal.of(member)
        yield from _of_stream(name, member, standard)
    except InputRefusal:
        raise
    except Refusal as refusal:
        return _refused(name, refusal.fault, is_incidental(name))
    return End(name)


def _opened(given: Input) -> AbstractContextManager[Any]:
    if given.file is not None:
        return nullcontext(given.file)
    if os.path.isdir(given.name):
        raise Refusal("folder")
    try:
        return open(given.name, "rb")
    except FileNotFoundError:
        raise Refusal("missing") from None
    except (OSError, ValueError) as error:
        raise Refusal("unreadable", cause=getattr(error, "strerror", None) or str(error)) from None


def _batched(name: str, source: Source, stored: bool) -> Iterator[Batch | FileFault]:
    frames, size, first = Frames(), 0, 1
    said: set[str] = set()
    dialect, file = source.dialect, source.stream.stored

    def held() -> Iterator[Batch]:
        nonlocal frames, size, first
        if frames:
            as_stored = stored and not dialect.is_embedded
            yield Batch(name, dialect, first, frames, size, file.bytes_read, as_stored)
            frames, size, first = Frames(), 0, first + len(frames)

    try:
        for piece in source.runs():
            if isinstance(piece, FileFault):
                if is_first_mention(piece.fault, said):
                    yield from held()
                    yield piece._replace(file=name)
                continue
            if isinstance(piece, Dialect):
                yield from held()
                dialect = piece
                continue
            while piece:
                room = BATCH_RECORDS - len(frames)
                taken, piece = piece[:room], piece[room:]
                frames += taken
                size += sum([len(each.data) for each in taken])
                if size >= BATCH_BYTES or len(frames) >= BATCH_RECORDS:
                    yield from held()
    except Refusal:
        yield from held()
        raise
    yield from held()


def is_first_mention(found: ReadFault, said: set[str]) -> bool:
    """False for what is said once a file, and is among the kinds already `said`."""
    if found.kind not in ONCE_A_FILE:
        return True
    by_value = found.kind in ONCE_A_VALUE and len(said) < _MAX_MENTIONS
    mention = f"{found.kind} {found.value}" if by_value else found.kind
    is_first = mention not in said and found.kind not in said
    said.add(mention)
    return is_first

"""Cuts files into batches of records, which can be checked in any order and in any process.

Files are always cut by one reader from start to end, so where a damaged record stops and what
number each record has never depend on how the work is shared.
"""

import os
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from typing import Any, NamedTuple

from marcsmith.records.model import ONCE_A_FILE, Dialect, FileFault, Frame, ReadFault, Refusal
from marcsmith.records.source import Source
from marcsmith.running.inputs import Input

BATCH_BYTES = 1 << 19
BATCH_RECORDS = 1000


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


Step = Batch | FileFault | End


def steps(given: Input) -> Iterator[Step]:
    try:
        with _opened(given) as file:
            source = Source(file)
            as_stored = source.stream.offset is not None and not source.stream.compressed
            stored = as_stored and given.file is None and os.path.isfile(given.name)
            yield from _batched(given.name, source, stored)
    except Refusal as refusal:
        yield End(given.name, refusal.fault)
    else:
        yield End(given.name)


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

    def held() -> Iterator[Batch]:
        nonlocal frames, size, first
        if frames:
            yield Batch(name, source.dialect, first, frames, size, source.stream.bytes_read, stored)
            frames, size, first = Frames(), 0, first + len(frames)

    try:
        for piece in source.runs():
            if isinstance(piece, FileFault):
                if is_first_mention(piece.fault, said):
                    yield from held()
                    yield piece._replace(file=name)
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
    if found.kind in said:
        return False
    if found.kind in ONCE_A_FILE:
        said.add(found.kind)
    return True

"""Bytes that come in chunks, and cannot be gone back to."""

from collections.abc import Iterator
from typing import NamedTuple

from marcsmith.records.model import ReadFault, fault

Chunks = Iterator[bytes]


class Damage(Exception):
    """Ends chunks early. What came before it is good."""

    def __init__(self, kind: str, **details: object) -> None:
        super().__init__(kind)
        self.fault = fault(kind, None, **details)


class Entry(NamedTuple):
    """A file in an archive. Its chunks are good until the next entry is asked for."""

    path: str
    # Or why it cannot be read
    content: Chunks | ReadFault


class Reader:
    def __init__(self, chunks: Chunks) -> None:
        self.chunks, self.data, self.start = chunks, b"", 0

    def some(self, most: int) -> bytes:
        """Empty only at the end."""
        if self.start == len(self.data):
            self.data, self.start = next(filter(None, self.chunks), b""), 0
        piece = self.data[self.start : self.start + most]
        self.start += len(piece)
        return piece

    def take(self, count: int) -> Chunks:
        while count > 0 and (piece := self.some(count)):
            count -= len(piece)
            yield piece

    def read(self, count: int) -> bytes:
        return b"".join(self.take(count))

    def put_back(self, piece: bytes) -> None:
        if self.data.endswith(piece, 0, self.start):
            self.start -= len(piece)
        else:
            self.data, self.start = piece + self.data[self.start :], 0


def skip(chunks: Chunks) -> None:
    for _ in chunks:
        pass


def path_text(name: bytes, otherwise: str) -> str:
    try:
        return name.decode()
    except UnicodeDecodeError:
        return name.decode(otherwise, "replace")

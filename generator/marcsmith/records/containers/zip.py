"""Reads a ZIP archive by the header before each file.

`zipfile` goes by the list at the end, which a pipe or a download that was cut off does not offer,
and which it holds in memory.
"""

import struct
from collections.abc import Iterator
from itertools import chain
from zlib import crc32

from marcsmith.records.containers.chunks import Chunks, Damage, Entry, Reader, path_text, skip
from marcsmith.records.containers.compression import decompressed
from marcsmith.records.model import fault

_FILE, _DESCRIPTOR = b"PK\3\4", b"PK\7\x08"
# The list of files, or the end of an empty archive
_ENDS = (b"PK\1\2", b"PK\5\6", b"PK\6\6")
_HEADER = struct.Struct("<2xHH4xIIIHH")
_ENCRYPTED, _LZMA_END_MARK, _SIZES_FOLLOW = 1, 2, 8
_METHODS = {0: None, 8: "Deflate", 12: "bzip2", 14: "LZMA", 95: "xz"}
_ZIP64, _SEE_ZIP64 = 1, 0xFFFFFFFF
_STEP = 1 << 16
# A descriptor with sizes of eight bytes, and the mark of what follows it
_DESCRIPTOR_BYTES = 28


def entries(chunks: Chunks) -> Iterator[Entry]:
    reader = Reader(chunks)
    while (mark := reader.read(len(_FILE))) == _FILE:
        header = reader.read(_HEADER.size)
        if len(header) < _HEADER.size:
            break
        file = _File(reader, header)
        if file.flags & _ENCRYPTED:
            yield Entry(file.path, fault("member-encrypted"))
        elif file.method not in _METHODS:
            yield Entry(file.path, fault("member-method"))
        elif not file.path.endswith("/"):
            yield Entry(file.path, file.content())
        skip(file.stored)
    if mark not in _ENDS:
        raise Damage("damaged-data", method="ZIP")
    # Another archive may have been joined to this one.
    tail = b""
    while piece := reader.some(_STEP):
        tail = tail[-_HEADER.size :] + piece
        if _FILE + b"\x14\0" in tail or _FILE + b"\x0a\0" in tail or _FILE + b"\x2d\0" in tail:
            raise Damage("damaged-data", method="ZIP")


class _File:
    def __init__(self, reader: Reader, header: bytes) -> None:
        self.reader = reader
        self.flags, self.method, self.checksum, stored_size, self.size, *lengths = _HEADER.unpack(
            header
        )
        name, extra = map(reader.read, lengths)
        self.path = path_text(name, "cp437").replace("\\", "/")
        if stored_size == _SEE_ZIP64:
            self.size, stored_size = _large_sizes(extra)
        is_sized = not self.flags & _SIZES_FOLLOW
        self.stored = reader.take(stored_size) if is_sized else self._up_to_descriptor()

    def content(self) -> Chunks:
        method, chunks = _METHODS[self.method], self.stored
        if method == "LZMA":
            chunks = self._as_lzma_file()
        checksum = 0
        try:
            for chunk in decompressed(chunks, method) if method else chunks:
                checksum = crc32(chunk, checksum)
                yield chunk
        except Damage:
            # An empty file may have no compressed data at all.
            if checksum or self.checksum or self.size:
                raise
        if checksum != self.checksum:
            raise Damage("damaged-data", method="ZIP")

    def _as_lzma_file(self) -> Chunks:
        reader = Reader(self.stored)
        properties = reader.read(9)[4:]
        size = b"\xff" * 8 if self.flags & _LZMA_END_MARK else self.size.to_bytes(8, "little")
        return chain([properties + size], iter(lambda: reader.some(_STEP), b""))

    def _up_to_descriptor(self) -> Chunks:
        """A program that writes to a pipe gives the size after the data, which proves the end."""
        held, count = b"", 0
        while piece := self.reader.some(_STEP):
            held += piece
            stop = max(len(held) - _DESCRIPTOR_BYTES, 0)
            index = -1
            while 0 <= (index := held.find(_DESCRIPTOR, index + 1)) < stop:
                checksum, size = struct.unpack_from("<II", held, index + 4)
                ends = [at for at in (index + 16, index + 24) if held.startswith(b"PK", at)]
                if size == (count + index) & _SEE_ZIP64 and ends:
                    self.checksum = checksum
                    is_short = held[ends[0] : ends[0] + 4] in (_FILE, *_ENDS)
                    self.reader.put_back(held[ends[0 if is_short else -1] :])
                    yield held[:index]
                    return
            yield held[:stop]
            held, count = held[stop:], count + stop
        yield held


def _large_sizes(extra: bytes) -> tuple[int, int]:
    index = 0
    while index + 20 <= len(extra):
        kind, length, size, stored_size = struct.unpack_from("<HHQQ", extra, index)
        if kind == _ZIP64:
            return size, stored_size
        index += 4 + length
    raise Damage("damaged-data", method="ZIP")

"""A file as chunks of bytes: uncompressed, and in UTF-8 where it was in UTF-16 or UTF-32."""

import codecs
import re
from collections.abc import Iterator
from io import BufferedIOBase
from itertools import chain

from marcsmith.records.model import MAX_RECORD_BYTES, ReadFault, Refusal, fault

CHUNK_BYTES = 1 << 18
_GZIP_MARK = b"\x1f\x8b"
_GZIP_FORMAT = 31
# By a byte-order mark, or by the zeros between ASCII characters
_UNICODE_FORMS = re.compile(
    rb"(?P<utf_8_sig>\xef\xbb\xbf)|(?P<utf_32>\xff\xfe\0\0|\0\0\xfe\xff)|(?P<utf_16>\xff\xfe|\xfe\xff)"
    rb"|(?P<utf_16_le>(?:[\t-~]\0){4})|(?P<utf_16_be>(?:\0[\t-~]){4})"
)


class Stream:
    def __init__(self, file: BufferedIOBase) -> None:
        self.file = file
        # Of the file as it is stored, to show progress
        self.bytes_read = 0
        # Why the chunks ended early
        self.damage: ReadFault | None = None
        head, chunks = _peek(self._read())
        self.compressed = head.startswith(_GZIP_MARK)
        if self.compressed:
            head, chunks = _peek(self._gunzip(chain([head], chunks)))
        form = _UNICODE_FORMS.match(head)
        encoding = form.lastgroup if form else None
        self.is_utf8 = encoding is not None
        # Of the first chunk; None where the bytes are no longer the file's own
        self.offset: int | None = 0
        if encoding == "utf_8_sig":
            self.offset = len(codecs.BOM_UTF8)
            head = head[self.offset :]
        elif encoding:
            self.offset = None
            head, chunks = _peek(_converted(chain([head], chunks), encoding))
        self.head = head
        self.chunks = chain([head], chunks)

    def _read(self) -> Iterator[bytes]:
        try:
            while chunk := self.file.read(CHUNK_BYTES):
                if not isinstance(chunk, bytes):
                    raise TypeError("open the file in binary mode")
                self.bytes_read += len(chunk)
                yield chunk
        except OSError as error:
            raise Refusal("unreadable", cause=error.strerror or str(error)) from None

    def _gunzip(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        """Unlike the `gzip` module, gives all that precedes the damage, and needs no seeking."""
        import zlib

        inflater = zlib.decompressobj(_GZIP_FORMAT)
        try:
            for chunk in chunks:
                while chunk:
                    if inflater.eof:
                        # Another member, or the zeros with which tapes were padded
                        if not (chunk := chunk.lstrip(b"\0")):
                            break
                        inflater = zlib.decompressobj(_GZIP_FORMAT)
                    # In small steps, since a step that fails gives nothing.
                    yield inflater.decompress(chunk, CHUNK_BYTES // 16)
                    chunk = inflater.unused_data if inflater.eof else inflater.unconsumed_tail
            yield inflater.flush()
        except zlib.error:
            self.damage = fault("gzip-damaged")
        if not inflater.eof:
            self.damage = fault("gzip-damaged")


def _peek(chunks: Iterator[bytes]) -> tuple[bytes, Iterator[bytes]]:
    head = b""
    for chunk in chunks:
        head += chunk
        if len(head.lstrip()) >= CHUNK_BYTES or len(head) > MAX_RECORD_BYTES:
            break
    return head, chunks


def _converted(chunks: Iterator[bytes], encoding: str) -> Iterator[bytes]:
    # Half of a pair stays wrong in UTF-8, so that its record is told of it.
    name = "marcsmith.keep-wrong"
    codecs.register_error(name, lambda error: ("\ud800", getattr(error, "end", 0)))
    decoder = codecs.getincrementaldecoder(encoding)(name)
    for chunk in chunks:
        yield decoder.decode(chunk).encode("utf-8", "surrogatepass")
    yield decoder.decode(b"", True).encode("utf-8", "surrogatepass")

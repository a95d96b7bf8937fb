"""A file as chunks of bytes: uncompressed, and in UTF-8 where it was in UTF-16 or UTF-32."""

import codecs
import re
from collections.abc import Iterator
from importlib import import_module
from io import BufferedIOBase
from itertools import chain

from marcsmith.records.containers.chunks import Chunks, Damage
from marcsmith.records.containers.compression import compression_of, decompressed
from marcsmith.records.limits import FREE_EXPANSION, MAX_EXPANSION, MAX_LAYERS, MAX_RECORD_BYTES
from marcsmith.records.model import ReadFault, Refusal

CHUNK_BYTES = 1 << 18
# By a byte-order mark, or by the zeros between ASCII characters
_UNICODE_FORMS = re.compile(
    rb"(?P<utf_8_sig>\xef\xbb\xbf)|(?P<utf_32>\xff\xfe\0\0|\0\0\xfe\xff)|(?P<utf_16>\xff\xfe|\xfe\xff)"
    rb"|(?P<utf_16_le>(?:[\t-~]\0){4})|(?P<utf_16_be>(?:\0[\t-~]){4})"
)
_ZIP_MARKS = (b"PK\3\4", b"PK\5\6")
_TAR_CHECKSUM = slice(148, 156)
# A file of an office suite is a ZIP archive, with a member of one of these names.
_OFFICE_MEMBER = (
    rb"(?s)PK\x03\x04.{26}(?:(?P<spreadsheet>xl/workbook|xl/worksheets/|mimetype.{0,80}\.spreadsheet)"
    rb"|(?P<document>word/document|mimetype.{0,80}opendocument\.text))"
)


class InputRefusal(Refusal):
    """Ends the reading of a stored file, and not only of one member of it."""


class StoredFile:
    """A file as it is stored, and the count of all that comes out of it."""

    def __init__(self, file: BufferedIOBase) -> None:
        self.file = file
        self.bytes_read = self.bytes_unpacked = 0

    def chunks(self) -> Chunks:
        try:
            while chunk := self.file.read(CHUNK_BYTES):
                if not isinstance(chunk, bytes):
                    raise TypeError("open the file in binary mode")
                self.bytes_read += len(chunk)
                yield chunk
        except OSError as error:
            raise InputRefusal("unreadable", cause=error.strerror or str(error)) from None

    def counted(self, unpacked: Chunks) -> Chunks:
        for chunk in unpacked:
            self.bytes_unpacked += len(chunk)
            if self.bytes_unpacked > max(FREE_EXPANSION, MAX_EXPANSION * self.bytes_read):
                raise InputRefusal("expands", limit=MAX_EXPANSION, size=FREE_EXPANSION // 10**6)
            yield chunk


class Stream:
    """A stored file, or a member of an archive in it."""

    def __init__(self, stored: StoredFile, chunks: Chunks | None = None, layers: int = 0) -> None:
        self.stored, self.layers = stored, layers
        # Why the chunks ended early
        self.damage: ReadFault | None = None
        head, chunks = self._peek(chunks or stored.chunks())
        while method := compression_of(head):
            self._enter_layer()
            head, chunks = self._peek(stored.counted(decompressed(chain([head], chunks), method)))
        # The name of a module of `containers`
        self.archive = _archive_of(head)
        if self.archive:
            self._enter_layer()
        form = None if self.archive else _UNICODE_FORMS.match(head)
        encoding = form.lastgroup if form else None
        # UTF-8, UTF-16 or UTF-32, where the first bytes show it
        self.unicode_form = encoding and "-".join(encoding.upper().split("_")[:2])
        # Of the first chunk; None where the bytes are no longer the file's own
        self.offset: int | None = 0
        if encoding == "utf_8_sig":
            self.offset = len(codecs.BOM_UTF8)
            head = head[self.offset :]
        elif encoding:
            self.offset = None
            head, chunks = self._peek(_converted(chain([head], chunks), encoding))
        self.head = head
        self.chunks = chain([head], chunks)

    def members(self) -> Iterator[tuple[str, "Stream | ReadFault"]]:
        """Each file of an archive by its path, or why it cannot be read."""
        entries = import_module(f"{__package__}.containers.{self.archive}").entries
        try:
            for path, content in entries(self.chunks):
                yield path, self._member(content)
        except Damage as damage:
            self.damage = self.damage or damage.fault

    def _member(self, content: Chunks | ReadFault) -> "Stream | ReadFault":
        if isinstance(content, ReadFault):
            return content
        try:
            # A tar archive holds its files as they are.
            chunks = content if self.archive == "tar" else self.stored.counted(content)
            return Stream(self.stored, chunks, self.layers)
        except InputRefusal:
            raise
        except Refusal as refusal:
            return refusal.fault

    def _enter_layer(self) -> None:
        self.layers += 1
        if self.layers > MAX_LAYERS:
            raise InputRefusal("layers", limit=MAX_LAYERS)

    def _peek(self, chunks: Chunks) -> tuple[bytes, Chunks]:
        head, chunks = b"", self._up_to_damage(chunks)
        for chunk in chunks:
            head += chunk
            if len(head.lstrip()) >= CHUNK_BYTES or len(head) > MAX_RECORD_BYTES:
                break
        return head, chunks

    def _up_to_damage(self, chunks: Chunks) -> Chunks:
        try:
            yield from _gathered(chunks)
        except Damage as damage:
            self.damage = self.damage or damage.fault


def _gathered(chunks: Chunks) -> Chunks:
    """A decompressor's small steps, as chunks of the usual size."""
    held = bytearray()
    try:
        for chunk in chunks:
            if not held and len(chunk) >= CHUNK_BYTES:
                yield chunk
                continue
            held += chunk
            if len(held) >= CHUNK_BYTES:
                yield bytes(held)
                held.clear()
    except Damage:
        yield bytes(held)
        raise
    yield bytes(held)


def _archive_of(head: bytes) -> str | None:
    if head.startswith(_ZIP_MARKS):
        if office := re.search(_OFFICE_MEMBER, head):
            raise Refusal(office.lastgroup or "document")
        return "zip"
    if re.fullmatch(rb" *[0-7]+[ \0]+", head[_TAR_CHECKSUM]) and b"\0" in head[:512]:
        from marcsmith.records.containers.tar import header

        return "tar" if header(head) else None
    return None


def _converted(chunks: Chunks, encoding: str) -> Chunks:
    # Half of a pair stays wrong in UTF-8, so that its record is told of it.
    name = "marcsmith.keep-wrong"
    codecs.register_error(name, lambda error: ("\ud800", getattr(error, "end", 0)))
    decoder = codecs.getincrementaldecoder(encoding)(name)
    for chunk in chunks:
        yield decoder.decode(chunk).encode("utf-8", "surrogatepass")
    yield decoder.decode(b"", True).encode("utf-8", "surrogatepass")

"""Unlike the modules' own file objects, gives all that precedes damage, and needs no seeking."""

import re
from typing import Any

from marcsmith.records.containers.chunks import Chunks, Damage
from marcsmith.records.limits import MAX_DICTIONARY_BYTES
from marcsmith.records.model import Refusal

_MARKS = re.compile(
    rb"(?P<gzip>\x1f\x8b)|(?P<bzip2>BZh[1-9](?:1AY&SY|\x17rE8P\x90))|(?P<xz>\xfd7zXZ\0)"
)
# Small, since a step that fails gives nothing
_STEP = 1 << 14
_WINDOW_BITS = {"gzip": 31, "Deflate": -15}


def compression_of(head: bytes) -> str | None:
    match = _MARKS.match(head)
    return match.lastgroup if match else None


def decompressed(chunks: Chunks, method: str) -> Chunks:
    unpacker, errors = _decompressor(method)
    try:
        for chunk in chunks:
            is_full = False
            while chunk or (is_full and not unpacker.eof):
                if unpacker.eof:
                    # Another stream, or the zeros with which tapes were padded
                    if not (chunk := chunk.lstrip(b"\0")):
                        break
                    unpacker, _ = _decompressor(method)
                piece = unpacker.decompress(chunk, _STEP)
                yield piece
                is_full = len(piece) == _STEP
                held = getattr(unpacker, "unconsumed_tail", b"")
                chunk = unpacker.unused_data if unpacker.eof else held
    except errors as error:
        if "Memory usage limit" in str(error):
            raise Refusal("dictionary", limit=MAX_DICTIONARY_BYTES // 10**6) from None
        raise Damage("damaged-data", method=method) from None
    if not unpacker.eof:
        raise Damage("damaged-data", method=method)


def _decompressor(method: str) -> tuple[Any, type[Exception]]:
    """And what it raises. Python may have been built without one of these modules."""
    try:
        if method in _WINDOW_BITS:
            import zlib

            return zlib.decompressobj(_WINDOW_BITS[method]), zlib.error
        if method == "bzip2":
            import bz2

            return bz2.BZ2Decompressor(), OSError
        import lzma

        return lzma.LZMADecompressor(memlimit=MAX_DICTIONARY_BYTES), lzma.LZMAError
    except ImportError:
        raise Refusal("other-archive", name=method) from None

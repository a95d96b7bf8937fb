"""Reads a tar archive. `tarfile` would take a damaged header for the end, and say nothing."""

import re
import tarfile
from collections.abc import Iterator

from marcsmith.records.containers.chunks import Chunks, Damage, Entry, Reader, path_text, skip
from marcsmith.records.model import fault

_BLOCK = tarfile.BLOCKSIZE
# Entries that describe the next one, or the whole archive
_EXTENDED = (tarfile.XHDTYPE, tarfile.SOLARIS_XHDTYPE)
_DESCRIBING = (*_EXTENDED, tarfile.XGLTYPE, tarfile.GNUTYPE_LONGNAME, tarfile.GNUTYPE_LONGLINK)
_MAX_DESCRIPTION = 1 << 20
_ATTRIBUTE = re.compile(rb"(?m)^[0-9]+ (path|size|GNU\.sparse)[\w.]*=(.*)")
_MAX_PATH = 4096


def header(block: bytes) -> tarfile.TarInfo | None:
    try:
        found = tarfile.TarInfo.frombuf(block[:_BLOCK], "latin-1", "strict")
    except tarfile.HeaderError:
        return None
    return found if found.size >= 0 else None


def entries(chunks: Chunks) -> Iterator[Entry]:
    reader = Reader(chunks)
    told: dict[bytes, bytes] = {}
    is_ended = False
    while block := reader.read(_BLOCK):
        # Zeros end an archive, but another may have been joined to it.
        if is_ended := not block.strip(b"\0"):
            continue
        if (info := header(block)) is None:
            break
        size = info.size
        if info.type in _DESCRIBING:
            if size > _MAX_DESCRIPTION:
                break
            text = reader.read(size)
            if info.type == tarfile.GNUTYPE_LONGNAME:
                told[b"path"] = text.rstrip(b"\0")
            elif info.type in _EXTENDED:
                told.update(_ATTRIBUTE.findall(text))
        else:
            if re.fullmatch(rb"[0-9]{1,20}", told.get(b"size", b"")):
                size = int(told[b"size"])
            name = told.get(b"path") or info.name.encode("latin-1")
            path = path_text(name[:_MAX_PATH], "windows-1252")
            content = reader.take(size)
            if info.type == tarfile.GNUTYPE_SPARSE or b"GNU.sparse" in told:
                yield Entry(path, fault("member-method"))
            elif info.isreg():
                yield Entry(path, content)
            elif info.issym() or info.islnk():
                yield Entry(path, fault("member-link"))
            skip(content)
            told = {}
        reader.read(-size % _BLOCK)
    if not is_ended:
        raise Damage("damaged-data", method="tar")

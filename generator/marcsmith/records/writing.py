"""Writes frames into a new file of their own serialization, and mended records into frames."""

from collections.abc import Callable
from importlib import import_module

from marcsmith.records.marcxml.markup import SLIM, START_TAG, declarations
from marcsmith.records.model import Dialect, Frame
from marcsmith.records.revision import Revision
from marcsmith.records.text import frame_text

# Each of these packages has a module `writing`.
WRITABLE = ("iso2709", "marcxml", "marcjson", "mrk")


def rewritten(frame: Frame, dialect: Dialect, revision: Revision) -> bytes:
    """The data of the frame, with the record revised. Raises `Unwritable`."""
    writer = import_module(f"{__package__}.{dialect.serialization}.writing")
    data: bytes = writer.rewrite(frame, dialect, revision)
    return data


def as_rewritten(dialect: Dialect) -> Dialect:
    """The dialect of what `rewritten` gives."""
    return dialect._replace(encoding="utf-8", declared=None)


class FrameWriter:
    """Text is written in UTF-8. Bytes that no encoding explains are written as they came."""

    def __init__(self, write: Callable[[bytes], object], dialect: Dialect) -> None:
        self.write, self.dialect = write, dialect
        self.is_empty = True
        self.is_array = dialect.serialization == "marcjson" and not dialect.by_line
        if dialect.serialization == "marcxml":
            write(b'<?xml version="1.0" encoding="UTF-8"?>\n')
            write(f'<collection xmlns="{SLIM}">\n'.encode())
        elif self.is_array:
            write(b"[")

    def add(self, frame: Frame, dialect: Dialect) -> None:
        """`dialect` is that of the frame's own file."""
        data, serialization = frame.data, dialect.serialization
        if serialization != "iso2709":
            text, faults = frame_text(data, dialect)
            if not any(each.severity == "error" for each in faults):
                data = text.encode()
        if serialization == "marcxml":
            data = _with_namespaces(data, frame) + b"\n"
        elif serialization == "aleph":
            data += b"\r\n" if b"\r\n" in data else b"\n"
        elif serialization in ("mrk", "yazline"):
            data += b"\r\n\r\n" if b"\r\n" in data else b"\n\n"
        elif self.is_array:
            data = (b"\n" if self.is_empty else b",\n") + data
        elif serialization == "marcjson":
            data = b" ".join(data.splitlines()) + b"\n"
        self.write(data)
        self.is_empty = False

    def close(self) -> None:
        if self.dialect.serialization == "marcxml":
            self.write(b"</collection>\n")
        elif self.is_array:
            self.write(b"\n]\n")


def _with_namespaces(data: bytes, frame: Frame) -> bytes:
    """The record takes along the declarations that it relied on in its old envelope."""
    tag = START_TAG.match(data)
    if tag is None:
        return data
    own = declarations(tag[3])
    added = b""
    for prefix, namespace in (frame.namespaces or {}).items():
        if prefix:
            needed = f"{prefix}:".encode() in data
        else:
            needed = b":" not in tag[2] and namespace not in ("", SLIM)
        if needed and prefix not in own:
            name = f"xmlns:{prefix}" if prefix else "xmlns"
            quoted = namespace.replace('"', "&quot;")
            added += f' {name}="{quoted}"'.encode()
    return data[: tag.end(2)] + added + data[tag.end(2) :]

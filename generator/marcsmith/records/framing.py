"""Streams a file through a cutter, which knows where the records of a serialization end."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from itertools import accumulate, repeat
from typing import NamedTuple, Protocol, runtime_checkable

from marcsmith.records.limits import MAX_PARTS, MAX_RECORD_BYTES
from marcsmith.records.model import Dialect, FileFault, Frame, ReadFault, fault
from marcsmith.records.text import frame_text

# Enough to hold any match of a cutter's `resume` across two chunks
_OVERLAP = 256
_SHOWN_BYTES = 40
# From a tuple, in half the time that `Frame` takes
_new_frame: Callable[[tuple[object, ...]], Frame] = partial(tuple.__new__, Frame)


class Cut(NamedTuple):
    """The next stretch of the file. Whatever lies before `start` is of no interest."""

    start: int
    end: int
    is_record: bool = True
    fault: ReadFault | None = None
    namespaces: Mapping[str, str] | None = None
    # Where the stretch is a text that holds records: what it says, and how that is written
    inner: tuple[bytes, Dialect] | None = None


class Embedded(NamedTuple):
    """Records that stand as text within another serialization."""

    data: bytes
    dialect: Dialect
    offset: int | None
    line: int | None


class Cutter(Protocol):
    # Ends where reading goes on after a record that is too large
    resume: re.Pattern[bytes]

    @property
    def part_marks(self) -> tuple[bytes, ...]:
        """Each field or subfield has one of these, so they can be counted without being read."""

    def cut(self, data: bytes, start: int, final: bool) -> Cut | None:
        """None asks for more data, and so is no answer when the data is `final`."""

    def finish(self) -> Iterable[ReadFault]:
        """What the end of the file shows."""


@runtime_checkable
class RunCutter(Protocol):
    """A cutter with a fast path."""

    def run(self, data: bytes, start: int) -> tuple[bytes, list[bytes]]:
        """The records that follow a sound one, and of which `cut` would say the same, as far as
        that is quickly seen. They come after the gap that stands before each of them."""


def junk(data: bytes, start: int, end: int) -> Cut:
    shown = data[start : min(end, start + _SHOWN_BYTES)].decode("utf-8", "replace").strip()
    return Cut(start, end, False, fault("junk", shown, count=end - start))


def embedded(
    data: bytes,
    start: int,
    end: int,
    outer: Dialect,
    serialization: str,
    unescape: Callable[[str], str],
) -> Cut:
    text, faults = frame_text(data[start:end], outer)
    found = faults[0] if faults else None
    if found and found.severity == "error" and outer.encoding in (None, "utf-8"):
        # The bytes stay wrong, so that their own record is told of them.
        text, found = data[start:end].decode("utf-8", "surrogateescape"), None
    text = unescape(text).removeprefix("\ufeff")
    try:
        inner = text.encode("utf-8", "surrogateescape")
    except UnicodeEncodeError:
        inner = text.encode("utf-8", "surrogatepass")
    dialect = Dialect(serialization, "utf-8", is_embedded=True)
    return Cut(start, end, False, found, inner=(inner, dialect))


def too_large() -> ReadFault:
    return fault("too-large", limit=MAX_RECORD_BYTES // 10**6)


def frames(
    chunks: Iterator[bytes], cutter: Cutter, offset: int | None, newline: bytes | None
) -> Iterator[list[Frame] | FileFault | Embedded]:
    """Gives runs of records.

    `offset` is that of the first chunk, and `newline` what ends a line, where they apply.
    """
    window = _Window(chunks, offset, newline)
    run = cutter.run if isinstance(cutter, RunCutter) else None
    while window.start < len(window.data) or window.extend():
        data = window.data
        cut = cutter.cut(data, window.start, window.final)
        if cut is None:
            if len(data) - window.start <= MAX_RECORD_BYTES:
                window.extend()
                continue
            yield [Frame(b"", *window.place(window.start), too_large())]
            window.skip_past(cutter.resume)
            continue
        start, end, is_record, found, namespaces, inner = cut
        if is_record and end - start > MAX_RECORD_BYTES:
            yield [Frame(b"", *window.place(start), too_large())]
        elif is_record:
            own = data[start:end]
            if end - start > MAX_PARTS and sum(map(own.count, cutter.part_marks)) > MAX_PARTS:
                found = fault("too-many-parts", limit=MAX_PARTS)
            yield [Frame(own, *window.place(start), found, namespaces)]
        elif found:
            yield FileFault(found, *window.place(start))
        if inner:
            yield Embedded(*inner, *window.place(start))
        window.start = end
        if run and is_record and not found and (following := run(data, end))[1]:
            yield window.take(*following)
    for found in cutter.finish():
        yield FileFault(found, *window.place(window.start))


class _Window:
    """The part of the file that is in memory. What precedes `start` is done with."""

    def __init__(self, chunks: Iterator[bytes], offset: int | None, newline: bytes | None) -> None:
        self.chunks, self.offset, self.newline = chunks, offset, newline
        self.data, self.start, self.final = b"", 0, False
        self.line, self.counted = 1, 0

    def place(self, index: int) -> tuple[int | None, int | None]:
        """The offset and the line. No call goes back before an earlier one."""
        offset = None if self.offset is None else self.offset + index
        if self.newline is None:
            return offset, None
        self.line += self.data.count(self.newline, self.counted, index)
        self.counted = index
        return offset, self.line

    def take(self, gap: bytes, records: list[bytes]) -> list[Frame]:
        """The frames of the records that come next, each after the gap."""
        sizes, nothing = [*map(len(gap).__add__, map(len, records))], repeat(None)
        offset, line = self.place(self.start + len(gap))
        self.start += sum(sizes)
        offsets = nothing if offset is None else accumulate(sizes, initial=offset)
        lines: Iterable[int | None] = nothing
        if self.newline and line:
            counts = [*map(bytes.count, records, repeat(self.newline))]
            starts = lines = [
                *accumulate(map(gap.count(self.newline).__add__, counts), initial=line)
            ]
            self.line, self.counted = starts[-2] + counts[-1], self.start
        return [*map(_new_frame, zip(records, offsets, lines, nothing, nothing, strict=False))]

    def extend(self) -> bool:
        """At least doubles what is held, so that a long record is not scanned over and over."""
        self.offset = self.place(self.start)[0]
        parts = [self.data[self.start :]]
        wanted = min(len(parts[0]), MAX_RECORD_BYTES - len(parts[0]))
        for chunk in self.chunks:
            parts.append(chunk)
            wanted -= len(chunk)
            if chunk and wanted < 0:
                break
        else:
            self.final = True
        self.data, self.start, self.counted = b"".join(parts), 0, 0
        return bool(self.data)

    def skip_past(self, pattern: re.Pattern[bytes]) -> None:
        self.start += _OVERLAP
        while not (match := pattern.search(self.data, self.start)) and not self.final:
            self.start = max(self.start, len(self.data) - _OVERLAP)
            self.extend()
        self.start = match.end() if match else len(self.data)

"""What the fast paths of the serializations in text share."""

from collections.abc import Callable, Sequence

from marcsmith.records.iso2709.lengths import SURELY_FITS, fits
from marcsmith.records.limits import MAX_MARKS, has_too_many_marks
from marcsmith.records.model import ONCE_A_FILE, Dialect, Frame
from marcsmith.records.raw import RawBatch, RawRecord
from marcsmith.records.text import frame_text
from marcsmith.records.traces import has_trace

_NOT_CONTROLS = bytes([*range(0x20, 0x7F), *range(0x80, 0x100)])


class Unusual(Exception):
    """The record is left to the full reader."""


def batch_of(
    frames: Sequence[Frame], dialect: Dialect, read: Callable[[bytes], RawRecord]
) -> RawBatch:
    """`read` is given a frame in UTF-8."""
    found = {}
    for index, frame in enumerate(frames):
        try:
            if frame.fault:
                continue
            if frame.data.isascii():
                found[index] = read(frame.data)
                continue
            text, faults = frame_text(frame.data, dialect)
            if all(each.kind in ONCE_A_FILE for each in faults):
                found[index] = read(text.encode())
                found[index].faults = faults
        except (Unusual, ValueError):
            continue
    return RawBatch.of(found)


def controls_in(data: bytes) -> bytes:
    return data.translate(None, _NOT_CONTROLS)


def refuse_odd_text(joined: bytes, texts: Sequence[bytes]) -> None:
    """`joined` holds all the texts. The full reader speaks of garbled and overlong ones."""
    if has_trace(joined):
        raise Unusual
    if len(joined) > MAX_MARKS and not joined.isascii():
        text = joined.decode()
        # Each mark takes more than one byte.
        if len(joined) - len(text) > MAX_MARKS and has_too_many_marks(text):
            raise Unusual
    if len(joined) > SURELY_FITS and not fits(texts):
        raise Unusual

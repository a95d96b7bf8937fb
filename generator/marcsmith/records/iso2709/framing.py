"""Finds the records of an ISO 2709 file, trusting neither lengths nor terminators alone."""

import re
from collections.abc import Iterable

from marcsmith.records.framing import Cut, junk
from marcsmith.records.model import LEADER_LENGTH, Dialect, ReadFault, fault

RECORD_END, FIELD_END = b"\x1d", b"\x1e"
ENTRY_LENGTH = 12
MAX_LENGTH = 99_999

_FILLER = re.compile(rb"(?:[\r\n\t\x00\x1a\x1d ]|\xef\xbb\xbf|(?!))*+")
_LIKE_A_LEADER = re.compile(rb"[0-9]{5}[A-Za-z ]{2}")
_LEADER_AND_ENTRY = re.compile(
    rb"[0-9]{5}[A-Za-z ]{2}[ -~]{5}([0-9]{5})[ -~]{7}(?=[0-9A-Za-z]{3}[0-9]{9})"
)


def next_record(data: bytes, start: int, end: int) -> int | None:
    """Where a leader stands whose base address is right, which chance hardly ever brings about."""
    for match in _LEADER_AND_ENTRY.finditer(data, start, end):
        directory_end = match.start() + int(match[1]) - 1
        if data.find(FIELD_END, match.end(), directory_end + 1) == directory_end:
            return match.start()
    return None


class Cutter:
    resume = re.compile(RECORD_END)
    part_marks = (FIELD_END, b"\x1f")

    def __init__(self, dialect: Dialect, head: bytes) -> None:
        pass

    def cut(self, data: bytes, start: int, final: bool) -> Cut | None:
        digits = data[start : start + 5]
        length = int(digits) if digits.isdigit() and len(digits) == 5 else 0
        end = start + length
        if length > LEADER_LENGTH and data.find(RECORD_END, start) == end - 1:
            # A record that was cut short and the next one may add up to its length by chance.
            directory = data.find(FIELD_END, start, end) - start - LEADER_LENGTH
            as_listed = data.count(FIELD_END, start, end) - 1 == directory / ENTRY_LENGTH
            if as_listed or next_record(data, start + 1, end) is None:
                return Cut(start, end)
        if not final and len(data) - start < 2 * MAX_LENGTH:
            return None
        end = _after_filler(data, start)
        if end > start:
            shown = " ".join(f"{byte:02X}" for byte in dict.fromkeys(data[start:end][:16]))
            return Cut(start, end, False, fault("filler", bytes=shown))
        return _damaged(data, start, length, final)

    def run(self, data: bytes, start: int) -> tuple[bytes, list[bytes]]:
        records = []
        while end := data.find(RECORD_END, start) + 1:
            record, size = data[start:end], end - start
            # `count` looks at each byte in turn, and takes three times as long.
            fields = size - len(record.replace(FIELD_END, b"")) - 1
            directory = record.find(FIELD_END) - LEADER_LENGTH
            if record[:5] != b"%05d" % size or not 0 < directory == fields * ENTRY_LENGTH:
                break
            records.append(record)
            start = end
        return b"", records

    def finish(self) -> Iterable[ReadFault]:
        return ()


def _after_filler(data: bytes, start: int) -> int:
    match = _FILLER.match(data, start)
    end = match.end() if match else start
    # Some systems leave the length blank.
    if data[end : end + 1].isalpha() and data.endswith(b" " * 5, start, end):
        return end - 5
    return end


def _damaged(data: bytes, start: int, length: int, final: bool) -> Cut | None:
    end = _terminated_end(data, start, length)
    following = next_record(data, start + 1, end or len(data))
    if following is None and end is None and not final:
        return None
    stop = following or end or len(data)
    terminated = stop == end
    if not length and (
        stop - start <= LEADER_LENGTH or not (terminated or FIELD_END in data[start:stop])
    ):
        return junk(data, start, stop)
    if terminated:
        return Cut(start, stop)
    size = len(data[start:stop].rstrip(b"\r\n\x1a"))
    if size >= length - 1 and FIELD_END in data[start + size - 2 : start + size]:
        return Cut(start, stop, True, fault("no-terminator"))
    return Cut(start, stop, True, fault("cut-short" if following else "cut-off", count=size))


def _terminated_end(data: bytes, start: int, length: int) -> int | None:
    """Just past the record's own terminator: a stray one inside it ends nothing."""
    end = data.find(RECORD_END, start) + 1
    promised = start + length
    kept_promise = RECORD_END in data[promised - 1 : promised + 1]
    while start < end < promised:
        after = _after_filler(data, end)
        if after == len(data) or _LIKE_A_LEADER.match(data, after):
            break
        if data.endswith(FIELD_END, start, end - 1) and not kept_promise:
            break
        end = data.find(RECORD_END, after) + 1
    return end or None

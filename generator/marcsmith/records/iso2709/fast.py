"""The fast path for ISO 2709. It takes a record only as a careful program would have written it."""

import re
from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import accumulate, chain, compress, count, repeat
from operator import add, itemgetter, not_
from typing import NamedTuple

from marcsmith.records.iso2709.directories import lists_exactly, tags_of
from marcsmith.records.iso2709.framing import ENTRY_LENGTH, FIELD_END, RECORD_END
from marcsmith.records.iso2709.text import field_texts
from marcsmith.records.limits import MAX_MARKS, has_too_many_marks
from marcsmith.records.model import LEADER_LENGTH, Dialect, Frame
from marcsmith.records.raw import DELIMITER, RawBatch
from marcsmith.records.standard import LEADER, UTF8, Claim
from marcsmith.records.traces import has_trace, traces

# Of the leader: the digits of the record's length, and those of its base address
_NUMBERS = (*range(0, 5), *range(12, 17))
# Apart from the delimiter and the two terminators
_CONTROLS = bytes([*range(0x1D), 0x7F])
_CONTROL = re.compile(r"[\x00-\x1e\x7f]")
_leader_of = itemgetter(slice(LEADER_LENGTH))
_directory_of = itemgetter(slice(LEADER_LENGTH, None))


class _Parts(NamedTuple):
    indexes: list[int]
    leaders: list[bytes]
    directories: list[bytes]
    # Of all the records
    fields: list[bytes]


def raw_batch(frames: Sequence[Frame], dialect: Dialect) -> RawBatch:
    claim = dialect.standard.encoding
    records = [b"" if frame.fault else frame.data for frame in frames]
    everything = b"".join(records)
    converted = {
        index: _converted(records[index], claim)
        for index in set(_not_plain_text(records, everything, claim))
    }
    if places := [*traces(everything)]:
        ends = [*accumulate(map(len, records))]
        # The bytes of MARC-8 mean something else, and its converted text has been searched.
        converted |= dict.fromkeys({bisect(ends, place) for place in places} - converted.keys())
    taken = [index for index, record in enumerate(records) if converted.get(index, record)]
    indexes, leaders, directories, texts = _well_formed(taken, records)
    if not indexes:
        return RawBatch()
    starts = [*accumulate([len(each) // ENTRY_LENGTH for each in directories], initial=0)]
    for index, start in zip(indexes if converted else (), starts, strict=False):
        if own := converted.get(index):
            texts[start : start + len(own)] = own
    decoded = FIELD_END.join(leaders).decode().split(FIELD_END.decode())
    return RawBatch(indexes, decoded, tags_of(b"".join(directories)), texts, starts)


def _not_plain_text(
    records: Sequence[bytes], everything: bytes, claim: Claim | None
) -> Iterator[int]:
    """The indexes of those that have a control character, or are not in UTF-8."""
    # As a rule there are none, which a search of the whole batch for each byte shows soonest.
    for control in filter(everything.__contains__, _CONTROLS):
        yield from compress(count(), map(bytes.__contains__, records, repeat(control)))
    # No slice of a record equals None. Where the claim lies outside the leader, any may be MARC-8.
    where, marc8 = slice(0), b"" if claim and claim.marc8 else None
    if claim and claim.marc8 and claim.tag == LEADER:
        where, marc8 = slice(claim.start, claim.stop), claim.marc8.encode()
    for index in compress(count(), map(not_, map(bytes.isascii, records))):
        record = records[index]
        try:
            # Each mark takes more than one byte.
            if record[where] != marc8 and (
                len(record) - len(text := record.decode()) <= MAX_MARKS
                or not has_too_many_marks(text)
            ):
                continue
        except UnicodeDecodeError:
            pass
        yield index


def _converted(record: bytes, claim: Claim | None) -> list[bytes] | None:
    """For MARC-8, whose escapes are the only control characters that are no fault."""
    head, *bodies = record.split(FIELD_END)
    if not (claim and claim.tag == LEADER):
        return None
    coding = claim.meaning(head[claim.start : claim.stop].decode("latin-1"))
    converted, faults = field_texts(bodies[:-1], coding or UTF8)
    texts = [text or "" for text in converted]
    if faults or _CONTROL.search("".join([head.decode("latin-1"), *texts])):
        return None
    if max(map(len, texts), default=0) > MAX_MARKS and any(map(has_too_many_marks, texts)):
        return None
    fields = [text.encode() for text in texts]
    # A diacritic before a numeric reference hides its trace.
    if b"&#" in record or has_trace(FIELD_END.join(fields)):
        return None
    return fields


def _well_formed(indexes: list[int], records: Sequence[bytes]) -> _Parts:
    if parts := indexes and _parts(indexes, [records[index] for index in indexes]):
        return parts
    if len(indexes) < 2:
        return _Parts([], [], [], [])
    # Halving soon finds the few that are not.
    half = len(indexes) // 2
    first, last = _well_formed(indexes[:half], records), _well_formed(indexes[half:], records)
    return _Parts._make(map(add, first, last))


def _parts(indexes: list[int], records: Sequence[bytes]) -> _Parts | None:
    """None unless they are all well formed."""
    heads, _, bodies = zip(*map(bytes.partition, records, repeat(FIELD_END)), strict=True)
    leaders, directories = [*map(_leader_of, heads)], [*map(_directory_of, heads)]
    every_head = b"".join(heads)
    if (
        any(size == 0 or size % ENTRY_LENGTH for size in set(map(len, directories)))
        or not every_head.isascii()
        or DELIMITER.encode() in every_head
        or RECORD_END in every_head
        or set(map(itemgetter(-1), records)) != set(RECORD_END)
        or not _numbers_fit(leaders, heads, records)
    ):
        return None
    fields = b"".join(bodies).replace(RECORD_END, b"")
    sizes = [len(body) - 1 for body in bodies]
    texts = fields.split(FIELD_END)
    if len(fields) != sum(sizes) or texts.pop() or not lists_exactly(directories, sizes, texts):
        return None
    return _Parts(indexes, leaders, directories, texts)


def _numbers_fit(leaders: list[bytes], heads: Sequence[bytes], records: Sequence[bytes]) -> bool:
    pairs = zip(map(len, records), [len(head) + 1 for head in heads], strict=True)
    right, found = b"%05d%05d" * len(records) % (*chain.from_iterable(pairs),), b"".join(leaders)
    return all(
        found[place::LEADER_LENGTH] == right[digit :: len(_NUMBERS)]
        for digit, place in enumerate(_NUMBERS)
    )

"""The fast path's records: those that are written without a fault, and not split up until asked."""

import re
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise, repeat
from typing import Any

from marcsmith.records.model import Field, ReadFault, Record
from marcsmith.records.text import split_field

DELIMITER = "\x1f"
_subfields = re.compile("\x1f([^\x1f]?)([^\x1f]*)").findall


class RawRecord(Sequence[Field]):
    """Reads like a `Record`. Each text is a field as ISO 2709 writes it, in UTF-8."""

    # Only those of the whole file
    faults: Sequence[ReadFault] = ()
    # Set when it shows another fault after all. The record must then be read in full.
    is_irregular = False
    find_lines: Callable[[], Sequence[int]] = tuple
    _lines: Sequence[int] | None = None

    def __init__(
        self, leader: str, tags: Sequence[str], texts: Sequence[bytes], start: int = 0
    ) -> None:
        """Its own texts are those from `start` on."""
        self.leader, self.tags, self.texts, self.start = leader, tags, texts, start
        # A faulty field is read by the rules, and again by the report.
        self.split: dict[int, Field] = {}

    @property
    def fields(self) -> Sequence[Field]:
        return self

    @property
    def lines(self) -> Sequence[int]:
        if self._lines is None:
            self._lines = self.find_lines()
        return self._lines

    def __len__(self) -> int:
        return len(self.tags)

    def __iter__(self) -> Iterator[Field]:
        return map(self.__getitem__, range(len(self.tags)))

    def __getitem__(self, index: Any) -> Any:
        if index in self.split:
            return self.split[index]
        tag, text = self.tags[index], self.texts[self.start + index].decode()
        if DELIMITER not in text:
            if len(text) != 2:
                return tag, text
        elif text.index(DELIMITER) == 2:
            field = self.split[index] = tag, text[0], text[1], _subfields(text)
            return field
        else:
            self.is_irregular = True
        record = Record(None, [], [])
        split_field(tag, text, DELIMITER, record)
        return record.fields[0]


class RawBatch:
    """Those of a batch, numbered from 0. A sound record need never be an object of its own."""

    def __init__(
        self,
        indexes: Sequence[int] = (),
        leaders: Sequence[str] = (),
        tags: Sequence[str] = (),
        texts: Sequence[bytes] = (),
        starts: Sequence[int] = (0,),
    ) -> None:
        """`indexes` has the place of each among the frames. `tags` and `texts` run on through
        them all, and `starts` says where each record starts in them, and where the last stops."""
        self.indexes, self.leaders, self.starts = indexes, leaders, starts
        self.tags, self.texts = tags, texts
        self.opened: dict[int, RawRecord] = {}

    @classmethod
    def of(cls, by_index: Mapping[int, RawRecord]) -> "RawBatch":
        tags: list[str] = []
        texts: list[bytes] = []
        starts = [0]
        for each in by_index.values():
            tags += each.tags
            texts += each.texts
            starts.append(len(tags))
        batch = cls([*by_index], [each.leader for each in by_index.values()], tags, texts, starts)
        batch.opened.update(enumerate(by_index.values()))
        return batch

    def lacking(self, tag: str) -> Iterator[int]:
        """The numbers of the records that have no such field."""
        tags, starts = self.tags, self.starts
        # As a rule there are none, which is seen soonest without a loop in Python.
        with suppress(ValueError):
            deque(map(tags.index, repeat(tag), starts, starts[1:]), maxlen=0)
            return
        for number, (start, stop) in enumerate(pairwise(starts)):
            try:
                tags.index(tag, start, stop)
            except ValueError:
                yield number

    def record(self, number: int) -> RawRecord:
        record = self.opened.get(number)
        if record is None:
            start = self.starts[number]
            tags = self.tags[start : self.starts[number + 1]]
            record = self.opened[number] = RawRecord(self.leaders[number], tags, self.texts, start)
        return record


AnyRecord = Record | RawRecord

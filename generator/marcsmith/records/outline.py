"""The fast path's record: one that is written without a flaw, and is not split up until asked."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from marcsmith.records.model import Field, Flaw, Record
from marcsmith.records.text import split_field

DELIMITER = "\x1f"


class Outline(Sequence[Field]):
    """Reads like a `Record`. Each text is a field as ISO 2709 writes it, in UTF-8."""

    __slots__ = ("_find_lines", "_lines", "flaws", "is_irregular", "leader", "tags", "texts")

    def __init__(
        self,
        leader: str,
        tags: Sequence[str],
        texts: Sequence[bytes],
        flaws: Sequence[Flaw] = (),
        find_lines: Callable[[], Sequence[int]] = tuple,
    ) -> None:
        """The only `flaws` that it can have are those of the whole file."""
        self.leader, self.tags, self.texts, self.flaws = leader, tags, texts, flaws
        # Set when a field is split and shows a flaw after all. The record must be read in full.
        self.is_irregular = False
        self._find_lines = find_lines
        self._lines: Sequence[int] | None = None

    @property
    def fields(self) -> Sequence[Field]:
        return self

    @property
    def lines(self) -> Sequence[int]:
        if self._lines is None:
            self._lines = self._find_lines()
        return self._lines

    def __len__(self) -> int:
        return len(self.tags)

    def __iter__(self) -> Iterator[Field]:
        return map(self.__getitem__, range(len(self.tags)))

    def __getitem__(self, index: Any) -> Any:
        tag, text = self.tags[index], self.texts[index].decode()
        head, *parts = text.split(DELIMITER)
        if parts and len(head) == 2:
            return tag, head[0], head[1], [(part[:1], part[1:]) for part in parts]
        if not parts and len(head) != 2:
            return tag, text
        self.is_irregular |= bool(parts)
        record = Record(None, [], [])
        split_field(tag, text, DELIMITER, record)
        return record.fields[0]


AnyRecord = Record | Outline

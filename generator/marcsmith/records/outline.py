"""The fast path's record: one that is written without a flaw, and is not split up until asked."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from marcsmith.records.model import Field, Flaw, Record
from marcsmith.records.text import split_field

DELIMITER = "\x1f"


class Irregular(Exception):
    """A field has a flaw after all, so the record must be read in full."""


class Outline(Sequence[Field]):
    """Reads like a `Record`. Each text is a field as ISO 2709 writes it."""

    __slots__ = ("_find_lines", "_lines", "flaws", "leader", "tags", "texts")

    def __init__(
        self,
        leader: str,
        tags: Sequence[str],
        texts: Sequence[str],
        flaws: Sequence[Flaw] = (),
        find_lines: Callable[[], Sequence[int]] = tuple,
    ) -> None:
        """The only `flaws` that it can have are those of the whole file."""
        self.leader, self.tags, self.texts, self.flaws = leader, tags, texts, flaws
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
        return map(_field, self.tags, self.texts)

    def __getitem__(self, index: Any) -> Any:
        return _field(self.tags[index], self.texts[index])


def _field(tag: str, text: str) -> Field:
    head, *parts = text.split(DELIMITER)
    if parts and len(head) == 2:
        return tag, head[0], head[1], [(part[:1], part[1:]) for part in parts]
    if parts:
        raise Irregular
    if len(text) != 2:
        return tag, text
    # A short control field, or indicators without subfields
    record = Record(None, [], [])
    split_field(tag, text, DELIMITER, record)
    return record.fields[0]


AnyRecord = Record | Outline

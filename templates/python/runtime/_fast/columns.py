"""Screens a column: the data fields with one tag, from many records, as one run of bytes.

One pass of a regular expression over hundreds of fields takes a third of the time of a pass each.
"""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, compress, count, repeat

from .._checks.content import checker_of
from .._tables import Content, Data, Summary
from .field_patterns import END, meeting, one_of, sound_run
from .grouping import grouped
from .values import rows_among, uncleared_values

WORTH_ADMITTING = 16
# After this many fields, the commonest shapes are spelled out in the pattern.
WORTH_LEARNING = 10_000
_MAX_USUAL, _MAX_USUAL_LENGTH, _MAX_EXAMPLES = 16, 12, 500
_codes_in = re.compile(rb"\x1f([ -~])").findall
_TERMINATOR = END[-1:]


class ColumnScreen:
    """Without a table, it is for local fields.

    To look for the values to check takes a pass of its own. So a code that has a check, or links
    to an alternate, is admitted only once it has been met often. Until then its fields are not cleared.
    """

    def __init__(
        self,
        table: Data | None,
        local: Summary | None,
        link_codes: frozenset[str],
        first_texts: Sequence[bytes],
        read_elsewhere: Sequence[str] = (),
    ) -> None:
        self.table, self.local, self.link_codes = table, local, link_codes
        self.contents = table.contents if table else {}
        fitting = [each for each in (table.checks if table else ()) if each.test == "fits"]
        checked = [*self.contents, *link_codes, *(code for each in fitting for code in each.of)]
        self.waiting = dict.fromkeys([*checked, *read_elsewhere], 0)
        self.fitting = fitting
        self.met = 0
        # Most of its fields are just like another, as where they hold only codes.
        self.is_repetitive = False
        # By the commonest indicators, the commonest sequences of codes
        self.usual: dict[str, list[str]] = {}
        self._admit(END.join(first_texts))
        self._compile()

    def screen(self, texts: Sequence[bytes]) -> tuple[set[int], set[int]]:
        """The rows that it does not clear, and those that may link to an alternate."""
        if self.table and self.met < WORTH_LEARNING <= self.met + len(texts):
            self._learn(texts[:_MAX_EXAMPLES])
        self.met += len(texts)
        if not self.is_repetitive:
            return self._screen(texts)
        distinct = [*set(texts)]
        uncleared, linked = ({distinct[row] for row in rows} for rows in self._screen(distinct))
        return set(rows_among(uncleared, texts)), set(rows_among(linked, texts))

    def _screen(self, texts: Sequence[bytes]) -> tuple[set[int], set[int]]:
        column = END.join([*texts, b""])
        uncleared = {*self._unsound(column, texts)}
        if uncleared and self._admit(END.join(map(texts.__getitem__, uncleared))):
            self._compile()
            uncleared = {*self._unsound(column, texts)}
        linked = set(uncleared)
        if self.values:
            wrong, with_link = self.values.screen(column)
            uncleared.update(wrong)
            linked.update(with_link)
        for applies, screen in self.checks:
            if applies is None:
                uncleared.update(screen.screen(column)[0])
            elif rows := [*compress(count(), map(applies, texts))]:
                concerned = END.join(map(texts.__getitem__, rows))
                uncleared.update(rows[row] for row in screen.screen(concerned)[0])
        return uncleared, linked

    def _admit(self, fields: bytes) -> bool:
        """Counts the waiting codes in these fields. True if any has now been met often enough."""
        before = self.waiting
        met = {code: n + fields.count(f"\x1f{code}".encode()) for code, n in before.items()}
        self.waiting = {code: n for code, n in met.items() if n < WORTH_ADMITTING}
        return len(self.waiting) < len(before)

    def _learn(self, texts: Sequence[bytes]) -> None:
        self.is_repetitive = len(set(texts)) <= len(texts) // 2
        shapes = Counter((text[:2], b"".join(_codes_in(text))) for text in texts)
        for (indicators, codes), _ in shapes.most_common(_MAX_USUAL):
            if indicators.isascii() and 0 < len(codes) <= _MAX_USUAL_LENGTH:
                self.usual.setdefault(indicators.decode(), []).append(codes.decode())
        self._compile()

    def _compile(self) -> None:
        pattern = sound_run(self.table, self.local, self.waiting, self.usual)
        self.sound_run = re.compile(pattern.encode()).match
        contents = {code: each for code, each in self.contents.items() if code not in self.waiting}
        self.checks = [
            (
                re.compile(meeting(each.when).encode()).match if each.when else None,
                _ValueScreen(dict.fromkeys(codes, each.content), frozenset()),
            )
            for each in self.fitting
            if (codes := set(each.of).difference(self.waiting))
        ]
        link_codes = self.link_codes.difference(self.waiting)
        self.values = _ValueScreen(contents, link_codes) if contents or link_codes else None

    def _unsound(self, column: bytes, texts: Sequence[bytes]) -> Iterator[int]:
        start = row = 0
        while (run := self.sound_run(column, start)) and (end := run.end()) < len(column):
            row += column.count(_TERMINATOR, start, end)
            yield row
            start, row = end + len(texts[row]) + len(END), row + 1


class _ValueScreen:
    def __init__(self, contents: Mapping[str, Content], link_codes: frozenset[str]) -> None:
        self.link_codes = {code.encode() for code in link_codes}
        self.checkers = {code.encode(): checker_of(each) for code, each in contents.items()}
        self.split = re.compile(
            rf"\x1f({one_of([*contents, *link_codes])})([^\x1f]*+)".encode()
        ).split

    def screen(self, column: bytes) -> tuple[set[int], set[int]]:
        parts = self.split(column)
        if len(parts) == 1:
            return set(), set()
        codes, values = parts[1::3], b"\x1f".join(parts[2::3]).decode().split("\x1f")
        by_code = (
            {codes[0]: values} if codes.count(codes[0]) == len(codes) else grouped(codes, values)
        )
        uncleared: set[str] = set()
        for code in by_code.keys() & self.checkers.keys():
            uncleared.update(uncleared_values(self.checkers[code], by_code[code]))
        if not uncleared and self.link_codes.isdisjoint(by_code):
            return set(), set()
        rows = [*accumulate(map(bytes.count, parts[::3], repeat(_TERMINATOR)))]
        linked = compress(rows, map(self.link_codes.__contains__, codes))
        return {rows[each] for each in rows_among(uncleared, values)}, set(linked)

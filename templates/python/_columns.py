"""Screens a column: the data fields with one tag, from many records, as one string.

One pass of a regular expression over hundreds of fields takes a third of the time of a pass each.
"""

import re
from collections.abc import Iterable, Iterator, Sequence

from ._content import checker_of
from ._screens import Screen, value_screen
from ._tables import Data

# The delimiter ends the last value like any other. No text holds the terminator that follows it.
_END = "\x1f\x1e"
_VALUE = r"[^\x1f]++"


class ColumnScreen:
    """Passes no field with a link, as that needs its partner."""

    def __init__(self, table: Data | None, link_codes: frozenset[str]) -> None:
        self.table, self.link_codes = table, link_codes
        self.contents = {} if table is None else table.contents
        self.checked = frozenset(self.contents) - link_codes
        self.values = re.compile(rf"\x1f({_one_of(self.checked)})({_VALUE})")
        self.runs: dict[bool, re.Pattern[str]] = {}

    def failing(self, texts: Sequence[str]) -> set[int]:
        """The indexes of the fields that it does not clear."""
        column = _END.join(texts) + _END
        # A search for the values to check pays only where most fields have one.
        with_values = self.values.search(texts[0]) is not None
        sound_run = self._run(with_values).match
        found = set(self._with_doubtful_values(column) if with_values else ())
        start = index = 0
        while (run := sound_run(column, start)) and run.end() < len(column):
            index += column.count("\x1e", start, run.end())
            found.add(index)
            start, index = run.end() + len(texts[index]) + len(_END), index + 1
        return found

    def _run(self, with_values: bool) -> re.Pattern[str]:
        if with_values not in self.runs:
            refused = self.link_codes if with_values else self.link_codes | self.checked
            field = _any_field(refused) if self.table is None else _plain_field(self.table, refused)
            # A possessive repeat would be quicker, but before Python 3.11.5 it can match wrongly.
            self.runs[with_values] = re.compile(f"(?:(?:{field}){_END})*")
        return self.runs[with_values]

    def _with_doubtful_values(self, column: str) -> Iterator[int]:
        screens: dict[str, Screen] = {}
        start = index = 0
        for subfield in self.values.finditer(column):
            code, value = subfield.groups()
            if code not in screens:
                screens[code] = value_screen((checker_of(self.contents[code]),))
            if not screens[code](value):
                index += column.count("\x1e", start, subfield.start())
                start = subfield.start()
                yield index


def _any_field(refused: frozenset[str]) -> str:
    """Matches a local field. Two characters alone could be indicators without subfields."""
    return rf"[^\x1f]{{2}}(?:\x1f(?!{_one_of(refused)})[^\x1e\x1f]{_VALUE})+|[^\x1f]{{3,}}+"


def _plain_field(table: Data, refused: frozenset[str]) -> str:
    """Matches the fields whose indicators and codes are current, and that no rule touches."""
    allowed = {
        "indicator1": set(table.indicators[0]),
        "indicator2": set(table.indicators[1]),
        "subfield": set(table.once + table.many).difference(
            table.obsolete_subfields, table.forbidden_subfields, refused
        ),
    }
    required = set(table.required_subfields)
    for rule in table.rules:
        if rule.action != "require":
            allowed["subfield"].difference_update(rule.of)
        if rule.action == "require" or rule.min:
            # It asks for something, so keep to the fields that do not meet its condition.
            condition = next((c for c in rule.when if c.on in allowed and not c.negated), None)
            if condition:
                allowed[condition.on].difference_update(condition.values)
            else:
                # A count has just lost its codes, so that no field matches.
                required.update(rule.of)
    first, second, codes = allowed.values()
    once, many = _one_of(codes.intersection(table.once)), _one_of(codes.difference(table.once))
    present = "".join(rf"(?=[^\x1e]*?\x1f{re.escape(code)})" for code in sorted(required))
    # A code that may not repeat is looked for in the rest of the field.
    subfield = rf"\x1f(?:({once}){_VALUE}(?![^\x1e]*\x1f\1)|{many}{_VALUE})"
    return f"{_one_of(first)}{_one_of(second)}{present}(?:{subfield})+"


def _one_of(characters: Iterable[str]) -> str:
    listed = "".join(sorted(characters))
    return f"[{re.escape(listed)}]" if listed else "(?!)"

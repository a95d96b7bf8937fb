"""Screens a column: the data fields with one tag, from many records, as one run of bytes.

One pass of a regular expression over hundreds of fields takes a third of the time of a pass each.
"""

import re
import sys
from collections.abc import Iterable, Iterator, Sequence

from ._content import checker_of
from ._screens import Screen, value_screen
from ._tables import Data

# The delimiter ends the last value like any other. No text holds the terminator that follows it.
_END = b"\x1f\x1e"
_VALUE = r"[^\x1f]++"
# A possessive group is quicker, but in earlier versions it can match wrongly.
_POSSESSIVE = "+" if sys.version_info >= (3, 11, 5) else ""


class ColumnScreen:
    """Passes no field with a link, as that needs its partner."""

    def __init__(self, table: Data | None, link_codes: frozenset[str]) -> None:
        self.table, self.link_codes = table, link_codes
        self.contents = {} if table is None else table.contents
        self.checked = frozenset(self.contents) - link_codes
        self.values = re.compile(rf"\x1f({_one_of(self.checked)})({_VALUE})")
        self.runs: dict[bool, re.Pattern[bytes]] = {}

    def failing(self, texts: Sequence[bytes]) -> set[int]:
        """The indexes of the fields that it does not clear."""
        column = _END.join(texts) + _END
        # A search for the values to check pays only where most fields have one.
        with_values = self.values.search(texts[0].decode()) is not None
        sound_run = self._run(with_values).match
        found = set(self._with_doubtful_values(column.decode()) if with_values else ())
        start = index = 0
        while (run := sound_run(column, start)) and (end := run.end()) < len(column):
            index += column.count(b"\x1e", start, end)
            found.add(index)
            start, index = end + len(texts[index]) + len(_END), index + 1
        return found

    def _run(self, with_values: bool) -> re.Pattern[bytes]:
        if with_values not in self.runs:
            refused = self.link_codes if with_values else self.link_codes | self.checked
            field = _any_field(refused) if self.table is None else _plain_field(self.table, refused)
            run = rf"(?:(?:{field})\x1f\x1e)*{_POSSESSIVE}"
            self.runs[with_values] = re.compile(run.encode())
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
    return rf"[ -~]{{2}}(?:\x1f(?!{_one_of(refused)})[ -~]{_VALUE})+|[ -~]{{2}}{_VALUE}"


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
    present = "".join(rf"(?=[^\x1e]*?\x1f{_one_of(code)})" for code in sorted(required))
    # A code that may not repeat is looked for in the rest of the field. Letters are the commonest.
    once = sorted(filter(str.isascii, codes.intersection(table.once)), key=lambda c: (c < "a", c))
    choices = [rf"{code}{_VALUE}(?![^\x1e]*\x1f{code})" for code in map(re.escape, once)]
    choices.insert(1, _one_of(codes.difference(table.once)) + _VALUE)
    subfields = rf"(?:\x1f(?:{'|'.join(choices)}))+{_POSSESSIVE}"
    return f"{_one_of(first)}{_one_of(second)}{present}{subfields}"


def _one_of(characters: Iterable[str]) -> str:
    """Leaves out those that take several bytes, so that their fields fail."""
    listed = "".join(sorted(filter(str.isascii, characters)))
    return f"[{re.escape(listed)}]" if listed else "(?!)"

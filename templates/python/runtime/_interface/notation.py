"""Reads a field as a cataloguer types it: `245 10$aTitle`, `245 10 ǂa Title`, `=245  10$aTitle`."""

import re

from .._checks.alternates import stood_for
from .._checks.content import checker_of
from .._checks.fault import has_error
from .._checks.format import Field, Format
from .._tables import Content, Control, Data

_BLANKS = str.maketrans("#_\\", "   ")
_SPACES = " \t\u00a0\u202f"
_START = re.compile(r"[\s\ufeff]*(=?)([^\s$‡ǂ]{3})(.*)", re.DOTALL)
# Some systems show the first subfield without its code.
_IMPLIED_FIRST = re.compile(r"(\s{1,4}[0-9#_\\ ] ?[0-9#_\\ ])\s+(\S.*)", re.DOTALL)
_IMPLIED_CODE = "a"


def read_notation(format: Format, text: str) -> Field | None:
    """None where the text is no field at all."""
    match = _START.fullmatch(text.rstrip("\r\n"))
    if match is None:
        return None
    # MarcEdit's `=245  10` has two spaces after the tag.
    gap, tag, rest = 2 if match[1] else 1, match[2], match[3]
    table = format.fields.get(tag)
    delimiter = _delimiter(rest)
    if isinstance(table, Control) or (delimiter is None and table is None):
        if rest[:1] not in _SPACES:
            return None
        return (tag, _control_value(rest, gap, table))
    head, *parts = re.split(delimiter, rest) if delimiter else [rest]
    if delimiter == "[‡ǂ]" and (implied := _IMPLIED_FIRST.fullmatch(head)):
        head, parts = implied[1], [_IMPLIED_CODE + implied[2], *parts]
    indicators = _indicators(head, gap)
    if indicators is None:
        return None
    typed = [(part[:1], part[1:]) for part in map(_without_space_before_code, parts)]
    subfields = [(code, _unescaped(value.strip(_SPACES))) for code, value in typed]
    tables: list[Control | Data | None] = [table]
    if tag in format.alternates:
        tables.append(format.fields.get(stood_for(format, tag, subfields) or ""))
    for index, (code, value) in enumerate(typed):
        for content in _contents(tables, code):
            if content.padded or content.positions:
                subfields[index] = (code, _padded_value(value, content))
                break
    return (tag, indicators[0], indicators[1], subfields)


def _delimiter(rest: str) -> str | None:
    """Where a dagger is the delimiter, a dollar sign is data."""
    if re.match(r"(\s*[^\s$‡ǂ]){0,2}\s*\$", rest) or not re.search("[‡ǂ]", rest):
        return r"\$" if "$" in rest else None
    return "[‡ǂ]"


def _control_value(rest: str, gap: int, table: Control | Data | None) -> str:
    typed = rest[gap:] if not rest[:gap].strip(_SPACES) else rest[1:]
    readings = [_unescaped(each).translate(_BLANKS) for each in (typed, typed.strip(_SPACES))]
    if isinstance(table, Control) and len(readings[0]) in table.content.lengths:
        return readings[0]
    return readings[1]


def _indicators(head: str, gap: int) -> str | None:
    marks = "".join(head.split())
    if len(marks) == 1 and len(head) >= gap + 2 and marks in head[gap : gap + 2]:
        # The other indicator was typed as a real space.
        marks = re.sub(r"\s", " ", head[gap : gap + 2])
    return (marks or "  ").translate(_BLANKS) if len(marks) in (0, 2) else None


def _without_space_before_code(part: str) -> str:
    return part[1:] if re.match(r"\s\S\s", part) else part


def _contents(tables: list[Control | Data | None], code: str) -> list[Content]:
    found = []
    for table in tables:
        if isinstance(table, Data):
            found += [table.contents[code]] if code in table.contents else []
            found += [check.content for check in table.checks if code in tuple(check.of)]
    return found


def _padded_value(typed: str, content: Content) -> str:
    """Blanks count here, and a space may be one or be there for looks: the reading that fits."""
    inner = typed.removeprefix(" ")
    readings = [
        typed.strip(_SPACES),
        inner.removesuffix(" "),
        inner,
        typed.removesuffix(" "),
        typed,
    ]
    values = [_unescaped(each).translate(_BLANKS) for each in readings]
    fitting = (each for each in values if not has_error(checker_of(content).faults(each)))
    return next(fitting, values[0])


def _unescaped(value: str) -> str:
    return value.replace("{dollar}", "$")

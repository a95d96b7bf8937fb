"""Reads one record of mnemonic text."""

import re

from marcsmith.records.lines.reading import Syntax, read_lines
from marcsmith.records.model import LEADER, Dialect, Frame, Record
from marcsmith.records.mrk.framing import LIKE_A_LEADER
from marcsmith.records.mrk.mnemonics import expand
from marcsmith.records.text import frame_text, split_field

_BLANK = "\\"


def decode(frame: Frame, dialect: Dialect) -> Record:
    return read_lines(*frame_text(frame.data, dialect), _SYNTAX)


def _is_leader(tag: str, text: str, is_first: bool) -> bool:
    if tag == "000":
        return bool(re.match(LIKE_A_LEADER, text)) or (is_first and "$" not in text)
    return tag.upper() == LEADER


def _add_field(line: re.Match[str], text: str, record: Record) -> None:
    split_field(line["tag"], _with_blanks(text), "$", record)
    if "{" in text:
        _expand_last(record)


def _with_blanks(text: str) -> str:
    """After an escape into another script, the sign for a blank is a byte like any other."""
    latin, escape, rest = text.partition("{esc}")
    return latin.replace(_BLANK, " ") + escape + rest


def _expand_last(record: Record) -> None:
    fields = record.fields
    index, field = len(fields) - 1, fields[-1]
    if len(field) == 4:
        expanded = [(code, *expand(value)) for code, value in field[3]]
        fields[index] = (*field[:3], [(code, value) for code, value, _ in expanded])
        own = [found.at(fields, index, n) for n, (_, _, found) in enumerate(expanded) if found]
    else:
        value, found = expand(field[1] or "")
        fields[index] = (field[0], value)
        own = [found.at(fields, index)] if found else []
    record.faults.extend(own[:1])


_SYNTAX = Syntax(
    line=re.compile(r"=(?P<tag>[^\s$]{3})(?:  (?P<text>.*)|\s*)", re.DOTALL),
    # With something before the sign, with no sign, or with a tag of another length
    nearly_a_line=re.compile(r"(?:=|\W{1,8}?=(?=\w{3}\b)|(?=\w{3} +[\w\\ ]{2} ?\$))((?:\w{3}\b)?)"),
    wrong_line="mrk-line",
    is_leader=_is_leader,
    leader=_with_blanks,
    add_field=_add_field,
)

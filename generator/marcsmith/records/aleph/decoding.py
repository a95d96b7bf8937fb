"""Reads one record of an Aleph sequential file."""

import re

from marcsmith.records.lines.reading import Syntax, read_lines
from marcsmith.records.model import LEADER, Dialect, Field, Frame, Record
from marcsmith.records.raw import DELIMITER
from marcsmith.records.text import CONTROL_TAG_START, frame_text, split_field

_BLANK = "^"
# Not the first two of three dollar signs, of which one ends a value
_DELIMITERS = re.compile(r"\$\$(?!\$)")
# Aleph cuts a long field into several. Each later one starts with a $9 of one caret where the cut
# fell between subfields, and of two where it fell within one.
_NEXT_SUBFIELD, _SAME_SUBFIELD = ("9", "^"), ("9", "^^")
# The leader's two lengths, which Aleph does not keep
_UNSET_LENGTH = re.compile(r"(?:^|(?<=^.{12}))[-^ ]{5}")


def decode(frame: Frame, dialect: Dialect) -> Record:
    return read_lines(*frame_text(frame.data, dialect), _SYNTAX)


def _leader(text: str) -> str:
    return _UNSET_LENGTH.sub("00000", text).replace(_BLANK, " ")


def _add_field(line: re.Match[str], text: str, record: Record) -> None:
    tag, fields = line["tag"], record.fields
    if tag.startswith(CONTROL_TAG_START):
        fields.append((tag, text.replace(_BLANK, " ")))
    elif "$$" not in text and not tag.isdigit():
        fields.append((tag, text))
    else:
        split_field(tag, line["indicators"] + _DELIMITERS.sub(DELIMITER, text), DELIMITER, record)
        _join_to_previous(fields)


def _join_to_previous(fields: list[Field]) -> None:
    before, last = fields[-2:] if len(fields) > 1 else (("", None), fields[-1])
    if len(before) != 4 or len(last) != 4 or before[:3] != last[:3] or last[1] is None:
        return
    if not (isinstance(subfields := before[3], list) and subfields and len(last[3]) > 1):
        return
    mark, first, *rest = last[3]
    if mark == _SAME_SUBFIELD and first[0] == subfields[-1][0]:
        subfields[-1:] = [(first[0], f"{subfields[-1][1].rstrip()} {first[1]}"), *rest]
    elif mark in (_NEXT_SUBFIELD, _SAME_SUBFIELD):
        subfields += [first, *rest]
    else:
        return
    fields.pop()


_SYNTAX = Syntax(
    line=re.compile(
        r"(?P<number>[0-9]{9}) (?P<tag>\w{3})(?P<indicators>..) [A-Z0-9](?: (?P<text>.*))?",
        re.DOTALL,
    ),
    nearly_a_line=re.compile(r"\W{0,8}[0-9]{5,12}\s+(\w{3})"),
    wrong_line="aleph-line",
    is_leader=lambda tag, text, is_first: tag == LEADER,
    leader=_leader,
    add_field=_add_field,
    is_numbered=True,
)

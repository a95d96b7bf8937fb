"""Reads one record of yaz's line format."""

import re

from marcsmith.records.lines.reading import Syntax, read_lines
from marcsmith.records.model import LEADER, Dialect, Frame, Record
from marcsmith.records.raw import DELIMITER
from marcsmith.records.text import CONTROL_TAG_START, frame_text, split_field

# The format has no way to write a dollar sign, so only one that stands apart is a delimiter.
_SPACED = re.compile(r" \$(\S)(?: (?!\$\S(?: |$))|(?= |$))")
# yaz also reads subfields without the spaces.
_TIGHT = re.compile(r"\$(\S)")


def decode(frame: Frame, dialect: Dialect) -> Record:
    return read_lines(*frame_text(frame.data, dialect), _SYNTAX)


def _add_field(line: re.Match[str], text: str, record: Record) -> None:
    tag = line["tag"]
    if not tag.startswith(CONTROL_TAG_START):
        indicators, rest = text[:2], text[2:]
        if _SPACED.match(rest):
            text = indicators + _SPACED.sub(rf"{DELIMITER}\1", rest)
        elif _TIGHT.match(rest := rest.removeprefix(" ")):
            text = indicators + _TIGHT.sub(rf"{DELIMITER}\1", rest)
    split_field(tag, text, DELIMITER, record)


_SYNTAX = Syntax(
    line=re.compile(
        r"(?:(?P<tag>[0-9]{3}|\w{3}(?= ..\ ?\$)|00\w|[A-Z]{3}(?= \S+\s*$)) "
        r"|(?=[0-9 ]{5}[A-Za-z ]{2}[^$]{10,24}$)(?=[0-9]{5}|.{20}45))(?P<text>.*)",
        re.DOTALL,
    ),
    nearly_a_line=re.compile(r"([0-9]{3})(?:\s*$|\s?\S{0,2}\s?\$)"),
    wrong_line="yaz-line",
    is_leader=lambda tag, text, is_first: tag == LEADER,
    leader=str,
    add_field=_add_field,
)

"""Finds the records of mnemonic text."""

import re

from marcsmith.records.limits import MAX_PARTS
from marcsmith.records.lines.paragraphs import ONCE_A_RECORD, Lines, ParagraphCutter
from marcsmith.records.model import Dialect

# Some programs give the leader the tag 000. Under that tag, anything else is a field.
LIKE_A_LEADER = r"[0-9\\ ]{5}[a-z]"
_TRIMMED = (b"\x1a", b"\xef\xbb\xbf")
# By the end of a line: a blank line, then a record of whole fields that another one follows
_USUAL = {
    end: re.compile(
        rb"%b%b(=LDR  [^\n]*+(?:\n=(?![Ll][Dd][Rr]|000)[^\n]*+)*)\n%b=LDR  " % (end, end, end)
    ).match
    for end in (b"\n", b"\r\n")
}


class Cutter(ParagraphCutter):
    resume = re.compile(rb"(?==LDR  )")
    lines = Lines(
        # At the start of a line, or wherever a record that was cut short runs into it
        leader=rb"=(?:(?<=[\r\n]=)(?:(?i:LDR)\b|000  %b)|LDR  [0-9]{5})" % LIKE_A_LEADER.encode(),
        field=rb"=\w{3}  ",
        unique=b"=%b  " % ONCE_A_RECORD,
        mistagged=rb"=(?i:LDR)|=\w{3}  [0-9]{5}[a-z]{2}[^\r\n$]{13}45",
    )

    def __init__(self, dialect: Dialect, head: bytes) -> None:
        pass

    def run(self, data: bytes, start: int) -> tuple[bytes, list[bytes]]:
        line_end = b"\r\n" if data.startswith(b"\r", start) else b"\n"
        records, usual = [], _USUAL[line_end]
        while match := usual(data, start, start + MAX_PARTS):
            text = match[1]
            record = text.removesuffix(b"\r")
            returns = record.count(b"\r\n") + 1 if line_end == b"\r\n" else 0
            if text.count(b"\r") != returns or b"=LDR" in record[1:] or record.endswith(_TRIMMED):
                break
            if len(text) - len(record) != len(line_end) - 1:
                break
            records.append(record)
            start = match.start(1) + len(record)
        return 2 * line_end, records

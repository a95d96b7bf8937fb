"""Finds the records of mnemonic text."""

import re

from marcsmith.records.lines.paragraphs import ONCE_A_RECORD, Lines, ParagraphCutter
from marcsmith.records.model import Dialect

# Some programs give the leader the tag 000. Under that tag, anything else is a field.
LIKE_A_LEADER = r"[0-9\\ ]{5}[a-z]"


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

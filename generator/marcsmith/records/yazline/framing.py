"""Finds the records of yaz's line format."""

import re

from marcsmith.records.lines.paragraphs import ONCE_A_RECORD, Lines, ParagraphCutter
from marcsmith.records.model import Dialect

LEADER_LINE = rb"[0-9]{5}[A-Za-z ]{2}[ -~]{17}[ \t]*(?![^\r\n])"


class Cutter(ParagraphCutter):
    resume = re.compile(rb"[\r\n](?=%b)" % LEADER_LINE)
    lines = Lines(
        leader=rb"(?<![^\r\n])" + LEADER_LINE,
        field=rb"(?:00\w |\w{3} [^\r\n]{2} ?\$)",
        unique=ONCE_A_RECORD + b" ",
        mistagged=rb"[0-9]{5}[a-z]{2}",
    )

    def __init__(self, dialect: Dialect, head: bytes) -> None:
        pass

"""The report for spreadsheets."""

import csv
import io
import locale
import re
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress

from marcsmith.reports.excerpt import excerpt_of
from marcsmith.reports.jsonl import count_row
from marcsmith.reports.style import Style, Write
from marcsmith.validation.tally import Kind, Sample, Tally
from marcsmith.validation.verdict import PlacedVerdict
from marcsmith.validation.wording import KEYS, REPAIR_KEYS, Wording

# Without it, Excel reads the file in the system's code page.
_BYTE_ORDER_MARK = "\ufeff"
_FORMULA_SIGNS = tuple("=+-@＝＋－＠")
# Excel holds 32,767 UTF-16 units in a cell.
_MAX_CELL = 16_000
_FINDING_COLUMNS = (*KEYS, "title", "field", *REPAIR_KEYS)
_SUMMARY_COLUMNS = ("count", "records", *Kind._fields[:-1], *Sample._fields, "title")


class Report:
    def __init__(self, style: Style, wording: Wording) -> None:
        self.summary, self.separator, self.wording = style.summary, style.separator, wording
        # Opened on a computer with the other separator, the file would have a cell start here.
        other = ";" if self.separator == "," else ","
        self.false_start = re.compile(f'(?<={other})(?="*[{re.escape("".join(_FORMULA_SIGNS))}])')
        self.has_header = False

    def entry(self, placed: PlacedVerdict) -> str:
        wording, verdict = self.wording, placed.verdict
        title = wording.title(verdict)
        return self.lines(
            map(
                (
                    row
                    | {"title": title, "field": "".join(excerpt_of(fault, verdict.record) or ())}
                ).get,
                _FINDING_COLUMNS,
            )
            for fault, row in zip(verdict.faults, wording.rows(placed), strict=True)
        )

    def add(self, write: Write, file: str, entries: list[str], kinds: Mapping[Kind, Kind]) -> None:
        self.write_header(write)
        write("".join(entries))

    def finish(self, write: Write, tally: Tally) -> None:
        self.write_header(write)
        kinds = tally.most_frequent()
        write(self.lines([*count_row(kind, count).values(), count.title] for kind, count in kinds))

    def write_header(self, write: Write) -> None:
        if not self.has_header:
            self.has_header = True
            columns = _SUMMARY_COLUMNS if self.summary else _FINDING_COLUMNS
            write(header(columns, self.separator))

    def lines(self, rows: Iterable[Iterable[object]]) -> str:
        text = io.StringIO(newline="")
        csv.writer(text, delimiter=self.separator, quoting=csv.QUOTE_ALL).writerows(
            [self.cell(each) if isinstance(each, str) else each for each in row] for row in rows
        )
        return text.getvalue()

    def cell(self, text: str) -> str:
        # Messages keep the no-break spaces of French.
        text = "\u00a0".join(map(self.wording.visible, text[:_MAX_CELL].split("\u00a0")))
        text = self.false_start.sub("'", text)[:_MAX_CELL]
        return f"'{text}" if text.lstrip().startswith(_FORMULA_SIGNS) else text


def header(columns: Iterable[str], separator: str) -> str:
    return _BYTE_ORDER_MARK + separator.join(columns) + "\r\n"


def list_separator() -> str:
    """What spreadsheets on this computer split at: a semicolon where decimals take a comma."""
    if sys.platform == "win32":
        import winreg

        settings = r"Control Panel\International"
        with suppress(OSError), winreg.OpenKey(winreg.HKEY_CURRENT_USER, settings) as key:
            return ";" if winreg.QueryValueEx(key, "sList")[0] == ";" else ","
    before = locale.setlocale(locale.LC_NUMERIC)
    try:
        with suppress(locale.Error):
            locale.setlocale(locale.LC_NUMERIC, "")
        return ";" if locale.localeconv()["decimal_point"] == "," else ","
    finally:
        locale.setlocale(locale.LC_NUMERIC, before)

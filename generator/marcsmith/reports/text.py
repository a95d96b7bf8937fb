"""The report for people at a terminal."""

from collections.abc import Mapping
from functools import cache, lru_cache
from unicodedata import combining, east_asian_width

from marcsmith.reports.excerpt import Excerpt, excerpt_of, shortened
from marcsmith.reports.phrases import (
    closing_lines,
    fix_command,
    kind_name,
    record_name,
    sample_name,
)
from marcsmith.reports.style import Style, Write
from marcsmith.validation.tally import Kind, Tally
from marcsmith.validation.verdict import Mark, PlacedVerdict
from marcsmith.validation.wording import Wording, line_of

_STYLES = {"error": "1;31", "warning": "1;33", "notice": "1;36", "bold": "1", "faint": "2"}
_INDENT = "    "


class Report:
    def __init__(self, style: Style, wording: Wording) -> None:
        self.wording, self.summary, self.colour = wording, style.summary, style.colour
        self.file: str | None = None
        self.around_message = cache(self._around_message)
        self.at_line, self.at_byte = (
            " " + self.styled(f"({wording.pattern(key, number='{0}')})", "faint")
            for key in ("reports.line", "reports.byte")
        )

    def add(self, write: Write, file: str, entries: list[str], kinds: Mapping[Kind, Kind]) -> None:
        if file != self.file:
            self.file = file
            write(self.styled(self.wording.visible(file), "bold") + "\n\n")
        write("".join(entries))

    def entry(self, placed: PlacedVerdict) -> str:
        wording, (_, number, offset, first_line, verdict) = self.wording, placed
        record = verdict.record
        name = record_name(wording, number, wording.identifier(record), wording.title(verdict))
        lines = [self.styled(name, "bold"), self.aside(offset, first_line), "\n"]
        for index, fault in enumerate(verdict.faults):
            before, after = self.around_message(
                fault.severity, fault.rule, verdict.marks.get(index)
            )
            lines += before, wording.message(fault, verdict.format), after
            if first_line is not None and (line := line_of(fault, placed)) != first_line:
                lines.append(self.aside(None, line))
            excerpt = excerpt_of(fault, record)
            lines.append(self.marked(shortened(excerpt), fault.severity) if excerpt else "\n")
        lines.append("\n")
        return "".join(lines)

    def finish(self, write: Write, tally: Tally) -> None:
        if self.summary:
            self.write_summary(write, tally)
        write("".join(f"{line}\n" for line in closing_lines(self.wording, tally)))

    def write_summary(self, write: Write, tally: Tally) -> None:
        wording, kinds = self.wording, tally.most_frequent()
        width = len(wording.number(kinds[0][1].findings)) if kinds else 0
        indent = " " * (width + 2)
        several_formats = len({kind.format for kind, _ in kinds} - {None}) > 1
        for kind, count in kinds:
            sample = count.sample
            parts = [
                self.styled(wording.number(count.findings).rjust(width), "bold"),
                self.severity(kind.severity),
                kind.rule,
                self.styled(kind_name(wording, kind), "bold"),
                wording.format_name(kind.format) if several_formats else "",
            ]
            if 0 < count.records < count.findings:
                records = wording.counted(count.records, "record")
                parts.append(wording.say("reports.in-records", records=records))
            name = sample_name(wording, count, tally)
            example = self.styled(wording.say("reports.example", record=name), "faint")
            write(
                f"{'  '.join(filter(None, parts))}\n{indent}{sample.message}\n"
                f"{indent}{example}{self.aside(sample.offset, sample.line)}\n\n"
            )

    def marked(self, excerpt: Excerpt, severity: str) -> str:
        """Two lines, after the end of the one before."""
        before, marked, after = excerpt
        text = f"{before}{marked}{after}"
        if not text.isprintable():
            before, marked, after = map(self.wording.visible, excerpt)
            text = f"{before}{marked}{after}"
        width = len if text.isascii() else _width
        indent, carets = " " * width(before), "^" * (width(marked) or 1)
        if self.colour:
            text = f"{before}{self.styled(marked, severity)}{after}"
            carets = self.styled(carets, severity)
        return f"\n{_INDENT}{text}\n{_INDENT}{indent}{carets}\n"

    def severity(self, severity: str) -> str:
        return self.styled(self.wording.say(f"reports.severity-{severity}"), severity)

    def _around_message(self, severity: str, rule: str, mark: Mark | None) -> tuple[str, str]:
        notes = f"[{rule}]" + (f" [{fix_command(mark)}]" if mark else "")
        return f"  {self.severity(severity)}  ", " " + self.styled(notes, "faint")

    def aside(self, offset: int | None, line: int | None) -> str:
        if line is not None:
            return self.at_line.format(line)
        return "" if offset is None else self.at_byte.format(offset)

    def styled(self, text: str, style: str) -> str:
        return f"\x1b[{_STYLES[style]}m{text}\x1b[0m" if self.colour and text else text


def _width(text: str) -> int:
    """In the columns of a terminal."""
    return len(text) if text.isascii() else sum(map(_columns, text))


@lru_cache(4096)
def _columns(character: str) -> int:
    return 0 if combining(character) else 1 + (east_asian_width(character) in "WF")

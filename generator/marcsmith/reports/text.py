"""The report for people at a terminal."""

from collections.abc import Mapping
from functools import cache
from unicodedata import combining, east_asian_width

from marcsmith.reports import Style, Write
from marcsmith.reports.excerpt import Excerpt, excerpt_of, shortened
from marcsmith.reports.phrases import closing_lines, kind_name, location, record_name, sample_name
from marcsmith.validation.outcome import Outcome
from marcsmith.validation.tally import Kind, Tally
from marcsmith.validation.wording import Wording, identifier, line_of

_STYLES = {"error": "1;31", "warning": "1;33", "notice": "1;36", "bold": "1", "faint": "2"}
_INDENT = "    "


class Report:
    def __init__(self, style: Style, wording: Wording) -> None:
        self.wording, self.summary, self.colour = wording, style.summary, style.colour
        self.file: str | None = None
        self.severity, self.rule = cache(self._severity), cache(self._rule)

    def add(self, write: Write, file: str, entries: list[str], kinds: Mapping[Kind, Kind]) -> None:
        if file != self.file:
            self.file = file
            write(self.styled(self.wording.visible(file), "bold") + "\n\n")
        write("".join(entries))

    def entry(self, outcome: Outcome) -> str:
        wording, verdict = self.wording, outcome.verdict
        name = record_name(
            wording, outcome.number, identifier(verdict.record), wording.title(verdict)
        )
        lines = [f"{self.styled(name, 'bold')}{self.aside(outcome.offset, outcome.line)}\n"]
        for problem in verdict.problems:
            message = wording.message(problem, verdict.format)
            line = line_of(problem, outcome)
            where = self.aside(None, line) if line != outcome.line else ""
            severity, rule = self.severity(problem.severity), self.rule(problem.rule)
            lines.append(f"  {severity}  {message} {rule}{where}\n")
            if excerpt := excerpt_of(problem, verdict.record):
                lines.append(self.marked(shortened(excerpt), problem.severity))
        return "".join(lines) + "\n"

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
        before, marked, after = excerpt
        if not (before + marked + after).isprintable():
            before, marked, after = map(self.wording.visible, excerpt)
        carets = self.styled("^" * (_width(marked) or 1), severity)
        return (
            f"{_INDENT}{before}{self.styled(marked, severity)}{after}\n"
            f"{_INDENT}{' ' * _width(before)}{carets}\n"
        )

    def _severity(self, severity: str) -> str:
        return self.styled(self.wording.say(f"reports.severity-{severity}"), severity)

    def _rule(self, rule: str) -> str:
        return self.styled(f"[{rule}]", "faint")

    def aside(self, offset: int | None, line: int | None) -> str:
        where = location(self.wording, offset, line)
        return " " + self.styled(f"({where})", "faint") if where else ""

    def styled(self, text: str, style: str) -> str:
        return f"\x1b[{_STYLES[style]}m{text}\x1b[0m" if self.colour and text else text


def _width(text: str) -> int:
    """In the columns of a terminal."""
    if text.isascii():
        return len(text)
    return sum(1 + (east_asian_width(each) in "WF") for each in text if not combining(each))

"""What `fix` did, as text, JSON Lines or CSV."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from marcsmith.reports import csv, jsonl, text
from marcsmith.reports.phrases import record_name
from marcsmith.reports.style import Style
from marcsmith.validation.fixer import Outcome, repair_labels
from marcsmith.validation.verdict import ERROR, WARNING, PlacedVerdict
from marcsmith.validation.wording import Wording

KEYS = (
    *("event", "file", "record", "id", "offset", "line"),
    *("repair", "before", "after", "reason", "count", "message"),
)
Row = dict[str, Any]


class Totals:
    def __init__(self) -> None:
        # `records`, `mended`, `left`, and by severity the findings that remain
        self.numbers: Counter[str] = Counter()
        # By repair, the changes that it made, and the findings that it would mend if asked for
        self.changes: Counter[str] = Counter()
        self.offers: Counter[str] = Counter()

    def count(self, outcome: Outcome) -> None:
        self.numbers["mended"] += bool(outcome.edits)
        self.numbers["left"] += bool(outcome.reason)
        for fault in outcome.faults:
            self.numbers[fault.severity] += 1
        for edit in outcome.edits:
            self.changes[edit[0]] += 1
        for name in outcome.offers:
            self.offers[name] += 1

    def add(self, other: "Totals") -> None:
        self.numbers.update(other.numbers)
        self.changes.update(other.changes)
        self.offers.update(other.offers)


class Changes:
    """Each method gives a piece of the report, and keeps nothing."""

    def __init__(self, style: Style, wording: Wording) -> None:
        self.style, self.wording = style, wording
        labels = repair_labels(wording).items()
        self.labels = {name: wording.engine.visible(text, prose=True) for name, text in labels}
        self.text, self.csv = text.Report(style, wording), csv.Report(style, wording)

    def start(self) -> str:
        return csv.header(KEYS, self.style.separator) if self.style.name == "csv" else ""

    def file_name(self, file: str) -> str:
        name = self.text.styled(self.wording.visible(file), "bold")
        return f"{name}\n\n" if self.style.name == "text" else ""

    def entry(self, placed: PlacedVerdict, outcome: Outcome) -> str:
        wording, written = self.wording, self.wording.engine.written
        id = wording.identifier(outcome.record)
        rows: list[Row] = [
            {
                "event": "change",
                "repair": name,
                "before": [*map(written, before)],
                "after": [*map(written, after)],
                "message": self.labels[name],
            }
            for name, before, after in outcome.edits
        ] or [{"event": "left", "reason": outcome.reason, "message": outcome.message}]
        return self._entry(placed, id, rows)

    def outside(self, placed: PlacedVerdict, message: str) -> str:
        """A fault outside every record."""
        words = self.wording.say("fixing.outside", cause=message)
        return self._entry(placed, None, [{"event": "outside", "message": words}])

    def _entry(self, placed: PlacedVerdict, id: str | None, rows: list[Row]) -> str:
        file, number, offset, line, verdict = placed
        if self.style.name != "text":
            place = {"file": file, "record": number, "id": id, "offset": offset, "line": line}
            return self._rows([row | place for row in rows])
        styled, visible = self.text.styled, self.wording.visible
        name = record_name(self.wording, number, id, self.wording.title(verdict))
        lines = [styled(name, "bold") + self.text.aside(offset, line)]
        for row in rows:
            if row["event"] != "change":
                lines.append(f"  {styled(row['message'], WARNING)}")
                continue
            repair = styled(f"[{row['repair']}]", "faint")
            lines.append(f"  {row['message']} {repair}")
            for sign, key in (("-", "before"), ("+", "after")):
                lines += [f"    {sign} {visible(each)}" for each in row[key]]
        return "\n".join([*lines, "\n"])

    def finish(self, totals: Totals, is_dry: bool) -> str:
        if self.style.name == "text":
            return "".join(f"{line}\n" for line in self.closing_lines(totals, is_dry))
        return self._rows(
            [
                {"event": event, "repair": name, "count": count, "message": self.labels[name]}
                for event, counts in (("count", totals.changes), ("offer", totals.offers))
                for name, count in _commonest(counts)
            ]
        )

    def closing_lines(self, totals: Totals, is_dry: bool) -> Iterator[str]:
        wording, numbers = self.wording, totals.numbers
        for counts in (totals.changes, totals.offers):
            if counts and counts is totals.offers:
                yield wording.say("fixing.offers")
            width = len(wording.number(max(counts.values(), default=0)))
            for name, count in _commonest(counts):
                label = self.labels[name]
                yield f"{wording.number(count):>{width}}  {self.text.styled(name, 'bold')}  {label}"
            yield from [""] if counts else []
        yield wording.say(
            "fixing.closing",
            records=wording.counted(numbers["records"], "record"),
            mended=wording.number(numbers["mended"]),
            left=wording.number(numbers["left"]),
            errors=wording.counted(numbers[ERROR], ERROR),
            warnings=wording.counted(numbers[WARNING], WARNING),
        )
        if is_dry:
            yield wording.say("fixing.dry-run")

    def _rows(self, rows: list[Row]) -> str:
        full = [{key: row.get(key) for key in KEYS} for row in rows]
        if self.style.name == "jsonl":
            return "".join(map(jsonl.line, full))
        return self.csv.lines(
            [" ¶ ".join(each) if isinstance(each, list) else each for each in row.values()]
            for row in full
        )


def _commonest(counts: Counter[str]) -> list[tuple[str, int]]:
    return sorted(counts.items(), key=lambda each: (-each[1], each[0]))

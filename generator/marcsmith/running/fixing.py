"""The work of `fix` that may be done in another process: from a batch to its mended records."""

from collections.abc import Iterator
from typing import NamedTuple

from marcsmith.reports.changes import Changes, Totals
from marcsmith.reports.style import Style
from marcsmith.running.batches import Batch, Frames
from marcsmith.running.work import Fixed, Result, Worker, WorkerSetup
from marcsmith.validation.checker import Checker
from marcsmith.validation.fixer import Fixer
from marcsmith.validation.verdict import PlacedVerdict, Verdict


class Fixing(NamedTuple):
    """Makes a `FixWorker`, in any process."""

    repairs: frozenset[str]

    def worker(self, checker: Checker, style: Style, copies_records: bool) -> Worker:
        return FixWorker(checker, style, copies_records, self.repairs)


class FixWorker(Worker):
    def __init__(
        self, checker: Checker, style: Style, copies_records: bool, repairs: frozenset[str]
    ) -> None:
        super().__init__(checker, style, copies_records)
        self.fixer, self.changes = Fixer(checker, repairs), Changes(style, checker.wording)

    def setup(self) -> WorkerSetup:
        return super().setup()._replace(maker=Fixing(self.fixer.names))

    def of_batch(self, batch: Batch) -> Iterator[Result]:
        frames, totals, entries, mended = Frames(batch.frames), Totals(), [], set()
        totals.numbers["records"] = len(frames)
        checker = self.checker
        for index, outcome in self.fixer.fix(frames, batch.dialect):
            frame, record = frames[index], outcome.record
            totals.count(outcome)
            if (outcome.edits or outcome.reason) and not self.style.summary:
                format = checker.options.format or checker.engine.format_of(record.leader)
                place = (batch.file, batch.first + index, frame.offset, frame.line)
                entries.append(
                    self.changes.entry(PlacedVerdict(*place, Verdict(format, (), record)), outcome)
                )
            if outcome.data:
                frames[index] = frame._replace(data=outcome.data, fault=None)
                mended.add(index)
        kept = frames if self.copies_records else ()
        yield Fixed(batch._replace(frames=kept), mended, "".join(entries), totals)

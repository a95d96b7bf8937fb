"""The work that may be done in another process: from a batch to its part of the report."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from marcsmith.reports import Style, new_report
from marcsmith.support.collector import collector_paused
from marcsmith.validation.batches import Aside, Batch, End, Frames, Step
from marcsmith.validation.checker import Checker, Options
from marcsmith.validation.files import check_batch
from marcsmith.validation.outcome import Outcome
from marcsmith.validation.rules import packed, unpacked
from marcsmith.validation.tally import Counts


class Order(NamedTuple):
    """All that a worker is told. It reads no schema, profile or setting of its own."""

    options: Options
    # From `rules.packed`
    rules: bytes | None
    style: Style
    # For `--valid` and `--invalid`
    copies_records: bool


class Findings(NamedTuple):
    """Those of consecutive records of one file."""

    file: str
    counts: Counts
    # From `Report.entry`
    entries: list[Any]


class Checked(NamedTuple):
    """Follows the findings of a batch. It has the frames only where records are copied."""

    batch: Batch
    records: int
    # By number
    failed: set[int]


Result = Findings | Aside | Checked | End


class Worker:
    def __init__(self, checker: Checker, style: Style, copies_records: bool) -> None:
        self.checker, self.style, self.copies_records = checker, style, copies_records
        self.report = new_report(style, checker.wording)

    def order(self) -> Order:
        """What makes another worker like this one."""
        options = self.checker.options._replace(schema=None, profiles=(), as_of=None)
        return Order(options, packed(self.checker.rules), self.style, self.copies_records)

    def results(self, steps: Iterable[Step]) -> Iterator[Result]:
        for step in steps:
            if isinstance(step, Batch):
                with collector_paused():
                    results = [*self._of_batch(step)]
                yield from results
            else:
                yield step

    def _of_batch(self, batch: Batch) -> Iterator[Result]:
        frames = Frames(batch.frames)
        findings, failed = Findings(batch.file, Counts(), []), set()
        for each in check_batch(batch._replace(frames=frames), self.checker):
            if isinstance(each, Aside):
                yield from (findings, each)
                findings = Findings(batch.file, Counts(), [])
                continue
            self.add(each, findings)
            if each.verdict.failed and each.number:
                failed.add(each.number)
        yield findings
        kept = frames if self.copies_records else ()
        yield Checked(batch._replace(frames=kept), len(frames), failed)

    def add(self, outcome: Outcome, findings: Findings) -> None:
        style = self.style
        findings.counts.add(outcome, self.checker.wording, style.needs_kinds)
        if outcome.verdict.problems and not style.summary:
            findings.entries.append(self.report.entry(outcome))


def _new_worker(order: Order) -> Worker:
    return Worker(Checker(order.options, unpacked(order.rules)), order.style, order.copies_records)


# A Dask worker serves one run after another, and perhaps a few at once.
_worker_for: Callable[..., Worker] = lru_cache(4)(_new_worker)


def work(order: Order, steps: Iterable[Step]) -> list[Result]:
    return [*_worker_for(order).results(steps)]

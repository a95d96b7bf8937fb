"""The work that may be done in another process: from a batch to its part of the report."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

from marcsmith.records.model import FileFault
from marcsmith.reports import new_report
from marcsmith.reports.style import Style
from marcsmith.running.batches import Batch, End, Frames, Step
from marcsmith.running.placing import check_batch
from marcsmith.support.collector import collector_paused, keep_freed_memory
from marcsmith.validation.checker import Checker, Options
from marcsmith.validation.identity import Keys
from marcsmith.validation.rules import packed, unpacked
from marcsmith.validation.tally import Counts
from marcsmith.validation.verdict import PlacedVerdict

if TYPE_CHECKING:
    from marcsmith.reports.changes import Totals


class Maker(Protocol):
    def worker(self, checker: Checker, style: Style, copies_records: bool) -> "Worker": ...


class WorkerSetup(NamedTuple):
    """All that a worker is told. It reads no schema, profile or setting of its own."""

    options: Options
    # From `rules.packed`
    rules: bytes | None
    style: Style
    # For `--valid` and `--invalid`
    copies_records: bool
    # Makes a worker of another kind than the one that checks
    maker: "Maker | None" = None


class Findings(NamedTuple):
    """Those of consecutive records of one file."""

    file: str
    counts: Counts
    # From `Report.entry`, by the number of the record
    entries: dict[int, Any]


class Checked(NamedTuple):
    """Follows the findings of a batch. It has the frames only where they are needed again."""

    batch: Batch
    records: int
    # By number
    failed: set[int]
    # For `--unique-ids`
    keys: Keys | None = None


class Fixed(NamedTuple):
    """What `fix` has made of a batch. It has the frames only where they are to be written."""

    batch: Batch
    # By index
    mended: set[int]
    report: str
    totals: "Totals"


Result = Findings | FileFault | Checked | Fixed | End


class Workers(Protocol):
    """Workers in other processes."""

    task_bytes: int

    def capacity(self) -> int:
        """How many tasks to keep under way, so that no worker waits."""

    def start(self, task: list[Step]) -> Callable[[], list[Result]]:
        """Gives a function that waits for the results, or raises `WorkerFailure`."""

    def close(self) -> None: ...


class WorkerFailure(Exception):
    """The arguments are the key of a message, and its placeholders."""

    def __init__(self, key: str, details: dict[str, object] | None = None) -> None:
        super().__init__(key, details)
        self.key, self.details = key, details or {}


class Worker:
    def __init__(self, checker: Checker, style: Style, copies_records: bool) -> None:
        self.checker, self.style, self.copies_records = checker, style, copies_records
        self.report = new_report(style, checker.wording)
        keep_freed_memory()

    def setup(self) -> WorkerSetup:
        """What makes another worker like this one."""
        options = self.checker.options._replace(schema=None, profiles=(), as_of=None)
        return WorkerSetup(options, packed(self.checker.rules), self.style, self.copies_records)

    def results(self, steps: Iterable[Step]) -> Iterator[Result]:
        for step in steps:
            if isinstance(step, Batch):
                with collector_paused():
                    results = [*self.of_batch(step)]
                yield from results
            else:
                yield step

    def of_batch(self, batch: Batch) -> Iterator[Result]:
        frames = Frames(batch.frames)
        findings, failed = Findings(batch.file, Counts(), {}), set()
        keys = Keys(len(frames)) if self.checker.options.unique_ids else None
        for each in check_batch(
            batch._replace(frames=frames), self.checker, keys.see if keys else None
        ):
            if isinstance(each, FileFault):
                yield from (findings, each)
                findings = Findings(batch.file, Counts(), {})
                continue
            self.add(each, findings)
            if each.verdict.failed and each.number:
                failed.add(each.number)
        yield findings
        kept = frames if self.copies_records or keys else ()
        yield Checked(batch._replace(frames=kept), len(frames), failed, keys)

    def add(self, placed: PlacedVerdict, findings: Findings) -> None:
        style = self.style
        findings.counts.add(placed, self.checker.wording, style.needs_kinds)
        if placed.verdict.faults and not style.summary:
            findings.entries[placed.number or 0] = self.report.entry(placed)


def _new_worker(setup: WorkerSetup) -> Worker:
    checker = Checker(setup.options, unpacked(setup.rules))
    return (setup.maker.worker if setup.maker else Worker)(
        checker, setup.style, setup.copies_records
    )


# A Dask worker serves one run after another, and perhaps a few at once.
_worker_for: Callable[..., Worker] = lru_cache(4)(_new_worker)


def work(setup: WorkerSetup, steps: Iterable[Step]) -> list[Result]:
    return [*_worker_for(setup).results(steps)]

"""`marcsmith fix`"""

import argparse
import io
import os
import sys
from contextlib import ExitStack, closing
from typing import TextIO

from marcsmith.cli.checking import add_workers, report_style
from marcsmith.cli.options import add_as_of, add_language, add_schema_options
from marcsmith.cli.project import mention_unused_schema
from marcsmith.cli.terminal import Progress
from marcsmith.records.model import NOTE, ONCE_A_FILE, Dialect, FileFault
from marcsmith.records.writing import WRITABLE, FrameWriter, as_rewritten
from marcsmith.reports.changes import Totals
from marcsmith.running.batches import Batch, End, steps
from marcsmith.running.fixing import FixWorker
from marcsmith.running.inputs import STANDARD_INPUT, Input, find_inputs, size_of, total_size
from marcsmith.running.outputs import Outputs
from marcsmith.running.placing import check_file_fault, raise_refusal
from marcsmith.running.sharing import results
from marcsmith.running.work import Fixed
from marcsmith.support.collector import collector_paused
from marcsmith.support.errors import MarcsmithError
from marcsmith.validation.checker import Checker, Options
from marcsmith.validation.fixer import chosen_repairs
from marcsmith.validation.verdict import ERROR

_REPORTS = ("text", "jsonl", "csv")
# The endings that promise one serialization
_ENDINGS = {
    **{".mrc": "iso2709", ".xml": "marcxml", ".marcxml": "marcxml", ".mrk": "mrk"},
    **{".json": "marcjson", ".jsonl": "marcjson", ".ndjson": "marcjson"},
    **dict.fromkeys((".zip", ".tar", ".tgz", ".bz2", ".xz"), "an archive"),
}


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="+", metavar="FILE")
    add("--out", metavar="FILE")
    add("--also", action="append", default=[], metavar="REPAIR")
    add("--skip", action="append", default=[], metavar="REPAIR")
    add("--dry-run", action="store_true")
    add_schema_options(parser)
    add_as_of(parser)
    add("--format", type=str.lower)
    add("--ignore", action="append", default=[], metavar="WHAT")
    add_language(parser)
    add("--report", type=str.lower, choices=_REPORTS)
    add("--output", metavar="FILE")
    add("--summary", action="store_true")
    add_workers(parser)


def run(arguments: argparse.Namespace) -> int:
    mention_unused_schema(arguments)
    options = Options(
        lang=arguments.lang,
        format=arguments.format,
        ignore=tuple(arguments.ignore),
        schema=arguments.schema,
        profiles=tuple(arguments.profile),
        as_of=arguments.as_of,
    )
    with collector_paused():
        checker, inputs = Checker(options), find_inputs(arguments.files)
    wording, target = checker.wording, None if arguments.dry_run else arguments.out
    if target is None and not arguments.dry_run:
        raise MarcsmithError(wording.say("fixing.no-out"))
    repairs = chosen_repairs(wording, _names(arguments.also), _names(arguments.skip))
    with ExitStack() as cleanup:
        outputs, out = Outputs(inputs, wording, cleanup), sys.stdout
        if arguments.output not in (None, STANDARD_INPUT):
            out = outputs.open_text("--output", arguments.output)
        style = report_style(arguments, out, _REPORTS)
        worker = FixWorker(checker, style, target is not None, repairs)
        job = _Run(worker, inputs, out, outputs, target)
        cleanup.callback(job.progress.clear)
        in_order = results(inputs, worker, arguments.jobs, arguments.scheduler)
        for each in cleanup.enter_context(closing(in_order)):
            if isinstance(each, Fixed):
                job.take_records(each)
            elif isinstance(each, FileFault):
                job.take_file_fault(each)
            elif isinstance(each, End):
                job.end_file(each)
        return job.finish()


def _names(given: list[str]) -> list[str]:
    return [name.strip().lower() for each in given for name in each.split(",")]


def _ending(name: str) -> str:
    return os.path.splitext(name.lower().removesuffix(".gz"))[1]


class _Run:
    """Writes the records and the report. Whatever would leave a record out stops the run."""

    def __init__(
        self,
        worker: FixWorker,
        inputs: list[Input],
        out: TextIO,
        outputs: Outputs,
        target: str | None,
    ) -> None:
        self.worker, self.out, self.outputs, self.target = worker, out, outputs, target
        self.checker, self.wording, self.changes = (
            worker.checker,
            worker.checker.wording,
            worker.changes,
        )
        self.totals = totals = Totals()
        self.progress = Progress(
            total_size(inputs), lambda: self.wording.counted(totals.numbers["records"], "record")
        )
        self.unfinished, self.bytes_done = iter(inputs), 0
        self.file: str | None = None
        self.records = None if target is None else outputs.open("--out", target)
        self.writer: FrameWriter | None = None
        # A pipe can be read only once, and is looked at when its turn comes.
        for each in (each for each in inputs if size_of(each) is not None):
            self.look_at(each)
        if worker.style.name != "text" and isinstance(out, io.TextIOWrapper):
            # These choose their own line ends, which Windows would otherwise change.
            out.reconfigure(newline="")
        out.write(self.changes.start())

    def look_at(self, given: Input) -> None:
        for step in steps(given, self.checker.standard):
            if isinstance(step, Batch):
                self.admit(step.file, step.dialect)
                return
            if isinstance(step, End) and not step.is_passed_over:
                raise_refusal(step, self.checker)

    def admit(self, file: str, dialect: Dialect) -> None:
        if self.records is None or self.target is None:
            return
        serialization, given = dialect.serialization, _ending(self.target)
        if serialization not in WRITABLE:
            raise self.refusal(file, "cannot-write")
        promised = _ENDINGS.get(given, serialization)
        # Some systems give every export one ending.
        if promised != serialization and (given != _ending(file) or promised not in WRITABLE):
            ending = next(ending for ending, each in _ENDINGS.items() if each == serialization)
            raise self.refusal(self.target, "other-ending", ending=ending)
        self.writer = self.writer or FrameWriter(self.records.write, dialect)
        if serialization != self.writer.dialect.serialization:
            raise self.refusal(file, "mixed")

    def refusal(self, file: str, key: str, **details: object) -> MarcsmithError:
        return MarcsmithError(self.wording.at(file, self.wording.say(f"fixing.{key}", **details)))

    def take_records(self, fixed: Fixed) -> None:
        batch = fixed.batch
        self.admit(batch.file, batch.dialect)
        if self.writer:
            dialects = (batch.dialect, as_rewritten(batch.dialect))
            for index, frame in enumerate(batch.frames):
                if not frame.data:
                    raise self.refusal(batch.file, "too-large", number=batch.first + index)
                self.writer.add(frame, dialects[index in fixed.mended])
        self.totals.add(fixed.totals)
        self.report(batch.file, fixed.report)
        self.progress.show(self.bytes_done + batch.bytes_read)

    def take_file_fault(self, outside: FileFault) -> None:
        found = outside.fault
        if found.severity == NOTE:
            self.tell(self.wording.about_file(outside.file, found))
        elif (
            outside.offset is None
            and outside.line is None
            and found.severity == ERROR
            and self.records
        ):
            # The file breaks off, and may have had more records.
            raise self.refusal(outside.file, "damaged", cause=self.wording.message(found, None))
        elif found.kind not in ONCE_A_FILE:
            placed = check_file_fault(outside, self.checker)
            self.totals.numbers.update(each.severity for each in placed.verdict.faults)
            self.report(
                outside.file, self.changes.outside(placed, self.wording.message(found, None))
            )

    def end_file(self, end: End) -> None:
        if not end.is_member:
            self.bytes_done += size_of(next(self.unfinished)) or 0
        if end.refusal and end.is_passed_over:
            message = self.wording.about_file(end.file, end.refusal)
            self.tell(f"{message} {self.wording.say('reports.passed-over')}")
        else:
            raise_refusal(end, self.checker)

    def finish(self) -> int:
        self.progress.clear()
        if not self.totals.numbers["records"]:
            raise MarcsmithError(self.wording.say("fixing.no-records"))
        if self.writer:
            self.writer.close()
        is_dry = self.records is None
        self.out.write(self.changes.finish(self.totals, is_dry))
        # The records appear only if their report could be written too.
        self.out.flush()
        self.outputs.finish()
        if (
            not (self.worker.style.name == "text" and self.out is sys.stdout)
            and sys.stderr.isatty()
        ):
            print(*self.changes.closing_lines(self.totals, is_dry), sep="\n", file=sys.stderr)
        return int(self.totals.numbers[ERROR] > 0)

    def report(self, file: str, text: str) -> None:
        if text and self.out.isatty():
            self.progress.clear()
        if text and file != self.file:
            self.file = file
            self.out.write(self.changes.file_name(file))
        self.out.write(text)

    def tell(self, message: str) -> None:
        self.progress.clear()
        sys.stdout.flush()
        print(f"marcsmith: {message}", file=sys.stderr)

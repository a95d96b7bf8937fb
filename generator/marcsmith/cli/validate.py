"""`marcsmith validate`"""

import argparse
import io
import sys
from collections.abc import Iterable
from contextlib import ExitStack, closing
from typing import TYPE_CHECKING, TextIO

from marcsmith.cli.checking import add_workers, report_style
from marcsmith.cli.options import FAILED, add_as_of, add_language, add_schema_options
from marcsmith.cli.project import mention_unused_schema
from marcsmith.cli.terminal import Progress
from marcsmith.records.model import NOTE, FileFault
from marcsmith.reports import REPORTS, new_report
from marcsmith.reports.phrases import closing_lines
from marcsmith.running.batches import End, is_first_mention
from marcsmith.running.inputs import STANDARD_INPUT, Input, find_inputs, size_of, total_size
from marcsmith.running.outputs import Outputs, is_same
from marcsmith.running.placing import check_file_fault
from marcsmith.running.sharing import results
from marcsmith.running.work import Checked, Findings, Result, Worker
from marcsmith.support.collector import collector_paused
from marcsmith.validation.checker import Checker, Options
from marcsmith.validation.tally import Counts, Tally
from marcsmith.validation.verdict import SEVERITIES

if TYPE_CHECKING:
    from marcsmith.running.splitting import Splitter


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="+", metavar="FILE")
    add_schema_options(parser)
    add_as_of(parser)
    add("--format", type=str.lower)
    add_language(parser)
    add("--report", type=str.lower, choices=REPORTS)
    add("--output", metavar="FILE")
    add("--summary", action="store_true")
    add("--level", type=str.lower, choices=SEVERITIES)
    add("--strict", action="store_true")
    add("--ignore", action="append", default=[], metavar="WHAT")
    add("--report-local", action="store_true")
    add("--allow-legacy", action="store_true")
    add("--unique-ids", action="store_true")
    add("--valid", metavar="FILE")
    add("--invalid", metavar="FILE")
    add_workers(parser)


def run(arguments: argparse.Namespace) -> int:
    mention_unused_schema(arguments)
    options = Options(
        lang=arguments.lang,
        format=arguments.format,
        level=arguments.level,
        strict=arguments.strict,
        ignore=tuple(arguments.ignore),
        report_local=arguments.report_local,
        schema=arguments.schema,
        profiles=tuple(arguments.profile),
        as_of=arguments.as_of,
        allow_legacy=arguments.allow_legacy,
        unique_ids=arguments.unique_ids,
    )
    with collector_paused():
        checker, inputs = Checker(options), find_inputs(arguments.files)
    if arguments.output:
        # The last run's report may lie in the folder that is checked.
        inputs = [e for e in inputs if not (e.incidental and is_same(arguments.output, e.name))]
    with ExitStack() as cleanup:
        outputs = Outputs(inputs, checker.wording, cleanup)
        out, splitter = sys.stdout, None
        if arguments.output not in (None, STANDARD_INPUT):
            out = outputs.open_text("--output", arguments.output)
        if arguments.valid or arguments.invalid:
            from marcsmith.running.splitting import Splitter

            splitter = Splitter(arguments.valid, arguments.invalid, outputs)
        worker = Worker(
            checker, report_style(arguments, out, REPORTS), copies_records=splitter is not None
        )
        job = _Run(worker, inputs, out, splitter, outputs)
        cleanup.callback(job.progress.clear)
        in_order = results(inputs, worker, arguments.jobs, arguments.scheduler)
        found: Iterable[Result] = cleanup.enter_context(closing(in_order))
        if options.unique_ids:
            from marcsmith.running.unique_ids import UniqueIds

            found = UniqueIds(worker).added_to(found)
        for each in found:
            job.take(each)
        return job.finish()


class _Run:
    """Writes the report from the results, which come in the order of the files."""

    def __init__(
        self,
        worker: Worker,
        inputs: list[Input],
        out: TextIO,
        splitter: "Splitter | None",
        outputs: Outputs,
    ) -> None:
        self.out, self.outputs = out, outputs
        self.worker, self.wording, self.splitter = worker, worker.checker.wording, splitter
        self.is_text = worker.style.name == "text"
        self.tally = tally = Tally()
        self.progress = Progress(
            total_size(inputs), lambda: self.wording.counted(tally.records, "record")
        )
        self.unfinished = iter(inputs)
        self.bytes_done = 0
        self.has_read_a_file = False
        # Of the file at hand
        self.said: set[str] = set()
        self.shares_terminal = out.isatty()
        if not self.is_text and isinstance(out, io.TextIOWrapper):
            # These choose their own line ends, which Windows would otherwise change.
            out.reconfigure(newline="")
        self.report = new_report(worker.style, self.wording)

    def take(self, result: Result) -> None:
        if isinstance(result, Findings):
            kinds = self.tally.add(result.counts)
            if result.entries:
                entries = [result.entries[number] for number in sorted(result.entries)]
                self.report.add(self.write, result.file, entries, kinds)
        elif isinstance(result, FileFault):
            self.take_file_fault(result)
        elif isinstance(result, Checked):
            self.take_records(result)
        elif isinstance(result, End):
            self.end_file(result)

    def take_file_fault(self, outside: FileFault) -> None:
        found = outside.fault
        if not is_first_mention(found, self.said):
            return
        if found.severity == NOTE:
            self.tell(self.wording.about_file(outside.file, found))
            return
        findings = Findings(outside.file, Counts(), {})
        self.worker.add(check_file_fault(outside, self.worker.checker), findings)
        self.take(findings)

    def take_records(self, checked: Checked) -> None:
        batch = checked.batch
        if batch.first == 1:
            self.tally.add_file(batch.file)
        self.tally.records += checked.records
        if self.splitter:
            self.splitter.add(batch, checked.failed)
        self.progress.show(self.bytes_done + batch.bytes_read)

    def end_file(self, end: End) -> None:
        self.said.clear()
        if not end.is_member:
            self.bytes_done += size_of(next(self.unfinished)) or 0
        if end.refusal is None:
            self.has_read_a_file = True
            return
        message = self.wording.about_file(end.file, end.refusal)
        if end.is_passed_over:
            self.tell(f"{message} {self.wording.say('reports.passed-over')}")
        else:
            self.tally.refusals.append(message)
            self.tell(message)

    def finish(self) -> int:
        tally = self.tally
        self.progress.clear()
        # A report on nothing would read like a clean bill of health, unless a reply says why.
        if not tally.records and (tally.refusals or not self.has_read_a_file):
            return FAILED
        self.report.finish(self.write, tally)
        if self.splitter:
            self.splitter.finish()
        self.outputs.finish()
        if not (self.is_text and self.out is sys.stdout) and sys.stderr.isatty():
            sys.stdout.flush()
            print(*closing_lines(self.wording, tally), sep="\n", file=sys.stderr)
        return FAILED if tally.refusals else int(tally.failed)

    def write(self, text: str) -> None:
        if self.shares_terminal:
            self.progress.clear()
        self.out.write(text)

    def tell(self, message: str) -> None:
        self.progress.clear()
        sys.stdout.flush()
        print(f"marcsmith: {message}", file=sys.stderr)

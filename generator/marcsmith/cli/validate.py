"""`marcsmith validate`"""

import argparse
import io
import sys
from contextlib import ExitStack, closing
from typing import TYPE_CHECKING

from marcsmith.cli.options import FAILED, add_as_of, add_language, add_schema_options
from marcsmith.cli.project import mention_unused_schema
from marcsmith.cli.terminal import Progress, takes_colour
from marcsmith.records.model import NOTE, FileFault
from marcsmith.reports import REPORTS, new_report
from marcsmith.reports.phrases import closing_lines
from marcsmith.reports.style import Style
from marcsmith.running.batches import End, is_first_mention
from marcsmith.running.inputs import Input, find_inputs, size_of, total_size
from marcsmith.running.placing import check_file_fault
from marcsmith.running.sharing import results
from marcsmith.running.work import Checked, Findings, Result, Worker
from marcsmith.support.collector import collector_paused
from marcsmith.validation.checker import Checker, Options
from marcsmith.validation.tally import Counts, Tally
from marcsmith.validation.verdict import SEVERITIES

if TYPE_CHECKING:
    from marcsmith.running.splitting import Splitter

_EXAMPLES = """\
examples:
  marcsmith validate vendor.mrc
  marcsmith validate export/ --summary --lang fr
  marcsmith validate *.xml --profile oclc --ignore 6XX --report html > report.html
  marcsmith validate vendor.mrc --valid load.mrc --invalid return.mrc

exit status: 0 no errors; 1 errors found; 2 a file could not be checked
"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EXAMPLES
    add = parser.add_argument
    add(
        "files",
        nargs="+",
        metavar="FILE",
        help="ISO 2709, MARCXML, MARC-in-JSON, .mrk, Aleph or yaz lines; an archive or a folder of them; - for standard input",
    )
    add_schema_options(parser, default="the packaged schema")
    add_as_of(parser)
    add(
        "--format",
        type=str.lower,
        help="check every record as this format, whatever its leader says",
    )
    add_language(parser)
    add("--report", type=str.lower, choices=REPORTS, default="text", help="default: text")
    add("--summary", action="store_true", help="count each kind of finding, commonest first")
    add(
        "--level", type=str.lower, choices=SEVERITIES, help="the least to report (default: warning)"
    )
    add("--strict", action="store_true", help="warnings fail too")
    add(
        "--ignore",
        action="append",
        default=[],
        metavar="WHAT",
        help="a rule, a tag, 6XX, '650$k', LDR/17, or a rule and a place (undefinedCode:041); repeatable",
    )
    add("--report-local", action="store_true", help="list local fields, subfields and indicators")
    add("--valid", metavar="FILE", help="copy the records that pass into FILE")
    add("--invalid", metavar="FILE", help="copy the records that fail into FILE")
    where = parser.add_mutually_exclusive_group().add_argument
    where(
        "--jobs",
        type=_job_count,
        metavar="N",
        help="check in N processes (default: one a core, where the input is large enough to gain)",
    )
    where(
        "--scheduler",
        metavar="ADDRESS",
        help="check on the Dask cluster at ADDRESS, such as tcp://127.0.0.1:8786",
    )


def _job_count(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 5 and int(text) > 0):
        raise argparse.ArgumentTypeError(f'"{text}" is not a number of processes, from 1 to 9999')
    return int(text)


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
    )
    with collector_paused():
        checker, inputs = Checker(options), find_inputs(arguments.files)
    with ExitStack() as cleanup:
        splitter = None
        if arguments.valid or arguments.invalid:
            from marcsmith.running.splitting import Splitter

            splitter = Splitter(arguments.valid, arguments.invalid, inputs, checker.wording)
            cleanup.callback(splitter.close)
        worker = Worker(checker, _style(arguments), copies_records=splitter is not None)
        job = _Run(worker, inputs, splitter)
        cleanup.callback(job.progress.clear)
        in_order = results(inputs, worker, arguments.jobs, arguments.scheduler)
        for each in cleanup.enter_context(closing(in_order)):
            job.take(each)
        return job.finish()


def _style(arguments: argparse.Namespace) -> Style:
    name, summary = arguments.report, arguments.summary
    if name == "csv":
        from marcsmith.reports.csv import list_separator

        return Style(name, summary, separator=list_separator())
    return Style(name, summary, colour=name == "text" and takes_colour(sys.stdout))


class _Run:
    """Writes the report from the results, which come in the order of the files."""

    def __init__(self, worker: Worker, inputs: list[Input], splitter: "Splitter | None") -> None:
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
        self.shares_terminal = sys.stdout.isatty()
        if not self.is_text and isinstance(sys.stdout, io.TextIOWrapper):
            # These choose their own line ends, which Windows would otherwise change.
            sys.stdout.reconfigure(newline="")
        self.report = new_report(worker.style, self.wording)

    def take(self, result: Result) -> None:
        if isinstance(result, Findings):
            kinds = self.tally.add(result.counts)
            if result.entries:
                self.report.add(self.write, result.file, result.entries, kinds)
        elif isinstance(result, FileFault):
            self.take_file_fault(result)
        elif isinstance(result, Checked):
            self.take_records(result)
        else:
            self.end_file(result)

    def take_file_fault(self, outside: FileFault) -> None:
        found = outside.fault
        if not is_first_mention(found, self.said):
            return
        if found.severity == NOTE:
            self.tell(self.wording.about_file(outside.file, found))
            return
        findings = Findings(outside.file, Counts(), [])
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
        if not self.is_text and sys.stderr.isatty():
            sys.stdout.flush()
            print(*closing_lines(self.wording, tally), sep="\n", file=sys.stderr)
        return FAILED if tally.refusals else int(tally.failed)

    def write(self, text: str) -> None:
        if self.shares_terminal:
            self.progress.clear()
        sys.stdout.write(text)

    def tell(self, message: str) -> None:
        self.progress.clear()
        sys.stdout.flush()
        print(f"marcsmith: {message}", file=sys.stderr)

"""`marcsmith validate`"""

import argparse
import io
import sys
from contextlib import ExitStack
from typing import TYPE_CHECKING

from marcsmith.cli import FAILED
from marcsmith.cli.options import add_as_of, add_language, add_schema_options
from marcsmith.cli.terminal import Progress, takes_colour
from marcsmith.reports import REPORTS, Setting, needs_kinds, new_report
from marcsmith.reports.phrases import closing_lines
from marcsmith.validation.checker import Checker, Options
from marcsmith.validation.files import Input, RefusedFile, check_input
from marcsmith.validation.inputs import find_inputs, size_of, total_size
from marcsmith.validation.outcome import SEVERITIES
from marcsmith.validation.tally import Tally

if TYPE_CHECKING:
    from marcsmith.validation.splitting import Splitter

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
        help="ISO 2709, MARCXML, MARC-in-JSON or .mrk, gzipped or not; a folder; - for standard input",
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


def run(arguments: argparse.Namespace) -> int:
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
    checker, inputs = Checker(options), find_inputs(arguments.files)
    with ExitStack() as cleanup:
        splitter = None
        if arguments.valid or arguments.invalid:
            from marcsmith.validation.splitting import Splitter

            splitter = Splitter(arguments.valid, arguments.invalid, inputs, checker.wording)
            cleanup.callback(splitter.close)
        job = _Run(checker, inputs, arguments.report, arguments.summary, splitter)
        cleanup.callback(job.progress.clear)
        for each in inputs:
            job.check(each)
        return job.finish()


class _Run:
    def __init__(
        self,
        checker: Checker,
        inputs: list[Input],
        report: str,
        summary: bool,
        splitter: "Splitter | None",
    ) -> None:
        self.checker, self.wording, self.splitter = checker, checker.wording, splitter
        self.is_text, self.summary = report == "text", summary
        self.tally = tally = Tally(self.wording, needs_kinds(report, summary))
        self.progress = Progress(
            total_size(inputs), lambda: self.wording.counted(tally.records, "record")
        )
        self.bytes_done = 0
        self.shares_terminal = sys.stdout.isatty()
        if not self.is_text and isinstance(sys.stdout, io.TextIOWrapper):
            # These choose their own line ends, which Windows would otherwise change.
            sys.stdout.reconfigure(newline="")
        colour = self.is_text and takes_colour(sys.stdout)
        self.report = new_report(report, Setting(self.write, self.wording, summary, colour))

    def check(self, given: Input) -> None:
        outcomes = check_input(
            given, self.checker, self.tell, lambda done: self.progress.show(self.bytes_done + done)
        )
        try:
            for outcome in outcomes:
                kinds = self.tally.add(outcome)
                if outcome.verdict.problems and not self.summary:
                    self.report.add(outcome, kinds)
                if self.splitter:
                    self.splitter.add(outcome)
        except RefusedFile as refusal:
            if given.incidental and refusal.kind not in ("unreadable", "unimarc"):
                self.tell(f"{refusal} {self.wording.say('reports.passed-over')}")
            else:
                self.tally.refusals.append(str(refusal))
                self.tell(str(refusal))
        self.bytes_done += size_of(given) or 0

    def finish(self) -> int:
        tally = self.tally
        self.progress.clear()
        # A report on nothing would read like a clean bill of health.
        if not tally.records:
            return FAILED
        self.report.finish(tally)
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

"""`marcsmith diff`"""

import argparse

from marcsmith.cli import options
from marcsmith.diff.compare import compare
from marcsmith.diff.report import Report
from marcsmith.diff.sides import load_side


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="OLD")
    parser.add_argument("new", metavar="NEW")
    parser.add_argument(
        "--report", type=str.lower, choices=("text", "markdown", "json"), default="text"
    )
    options.add_language(parser)
    options.add_schema_options(parser)


def run(arguments: argparse.Namespace) -> int:
    current = options.schema_folder(arguments, announce=False)
    old, new = (
        load_side(each, current, arguments.profile) for each in (arguments.old, arguments.new)
    )
    differences = compare(old, new, arguments.lang)
    report = Report(arguments.old, arguments.new, old, new, differences, arguments.lang)
    for line in getattr(report, arguments.report)():
        print(line)
    return 0

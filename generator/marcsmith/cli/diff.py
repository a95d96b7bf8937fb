"""`marcsmith diff`"""

import argparse

from marcsmith.cli import options
from marcsmith.diff.compare import compare
from marcsmith.diff.report import Report
from marcsmith.diff.sides import load_side


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "old", metavar="OLD", help="a schema folder, the word packaged, a git revision or a year"
    )
    parser.add_argument("new", metavar="NEW", help="likewise")
    parser.add_argument(
        "--report",
        type=str.lower,
        choices=("text", "markdown", "json"),
        default="text",
        help="default: text",
    )
    options.add_language(parser)
    options.add_schema_options(parser)
    parser.epilog = """\
examples:
  marcsmith diff HEAD schema
  marcsmith diff packaged schema
  marcsmith diff HEAD . --profile house.yaml
  marcsmith diff 2021 2022 --lang fr
  marcsmith diff v1.0 main --report markdown > release-note.md
"""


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

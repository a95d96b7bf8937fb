"""`marcsmith generate`"""

import argparse
import sys
from pathlib import Path

from marcsmith.cli import options
from marcsmith.cli.options import FAILED
from marcsmith.generation import generate
from marcsmith.generation.output import Outcome
from marcsmith.generation.watch import changes
from marcsmith.spec.problems import SchemaError
from marcsmith.support.errors import MarcsmithError
from marcsmith.targets import TARGETS

_MAX_LISTED = 20


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_schema_options(parser)
    options.add_as_of(parser)
    parser.add_argument(
        "--target",
        action="append",
        metavar="T",
        help=f"one of {', '.join(TARGETS)}; repeatable (default: all)",
    )
    parser.add_argument(
        "--templates",
        type=Path,
        metavar="DIR",
        help="a folder laid out like templates/, whose files override the built-in ones",
    )
    parser.add_argument(
        "--out", type=Path, default=Path("generated"), metavar="DIR", help="default: ./generated"
    )
    parser.add_argument(
        "--check", action="store_true", help="write nothing; exit with 1 if DIR is out of date"
    )
    parser.add_argument(
        "--watch", action="store_true", help="run again whenever a file changes, until Ctrl-C"
    )
    parser.epilog = """\
examples:
  marcsmith generate
  marcsmith generate --check
  marcsmith generate --profile house.yaml --target html --target jsonschema --out public
"""


def run(arguments: argparse.Namespace) -> int:
    folder = options.schema_folder(arguments.schema)
    if not arguments.watch:
        return _run_once(folder, arguments)
    for _ in changes(folder, arguments.profile, arguments.templates):
        try:
            _run_once(folder, arguments)
        except MarcsmithError as error:
            print(f"marcsmith: {error}", file=sys.stderr)
        sys.stdout.flush()
        print("Watching for changes; Ctrl-C stops", file=sys.stderr)
    return 0


def _run_once(folder: Path, arguments: argparse.Namespace) -> int:
    try:
        outcome = generate(
            folder,
            arguments.out,
            profiles=arguments.profile,
            as_of=arguments.as_of,
            targets=arguments.target,
            templates=arguments.templates,
            check=arguments.check,
        )
    except SchemaError as error:
        problems = options.counted(len(error.problems), "problem")
        print(f"{error}\n{problems}; nothing was written", file=sys.stderr)
        return FAILED
    if arguments.check:
        return _report_drift(outcome, arguments.out)
    print(
        f"{len(outcome.written)} written, {len(outcome.unchanged)} unchanged, "
        f"{len(outcome.removed)} removed in {arguments.out}"
    )
    return 0


def _report_drift(outcome: Outcome, out: Path) -> int:
    drift = [f"out of date: {out / path}" for path in outcome.written]
    drift += [f"stale: {out / path}" for path in outcome.removed]
    for line in drift[:_MAX_LISTED]:
        print(line)
    if len(drift) > _MAX_LISTED:
        print(f"... and {len(drift) - _MAX_LISTED} more")
    verdict = "run marcsmith generate" if drift else "up to date"
    print(
        f"{len(outcome.written)} to write, {len(outcome.unchanged)} unchanged, "
        f"{len(outcome.removed)} to remove in {out}: {verdict}"
    )
    return 1 if drift else 0

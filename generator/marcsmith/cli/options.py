"""The flags and the exit status that several commands share."""

import argparse
import os
from typing import TYPE_CHECKING

from marcsmith.cli.telling import tell
from marcsmith.support.languages import LANGUAGES

if TYPE_CHECKING:
    from pathlib import Path

# The exit status of a job that could not be done
FAILED = 2


def add_schema_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--schema", type=path, metavar="DIR")
    parser.add_argument("--profile", action="append", default=[], metavar="P")


def add_as_of(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--as-of", type=year, metavar="YEAR")


def add_language(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lang", type=str.lower, choices=LANGUAGES, default="en")


def path(text: str) -> "Path":
    # Importing it takes a tenth of the time in which `validate` checks a record.
    from pathlib import Path

    return Path(text)


def year(text: str) -> int:
    if not (len(text) == 4 and text.isascii() and text.isdigit()):
        raise argparse.ArgumentTypeError(f'"{text}" is not a year of four digits')
    return int(text)


def own_schema() -> "Path | None":
    """`./schema`, if that is a marcsmith schema."""
    if not os.path.isdir("schema"):
        return None
    from marcsmith.spec.folders import is_schema

    return path("schema") if is_schema(path("schema")) else None


def schema_folder(arguments: argparse.Namespace, announce: bool = True) -> "Path":
    from marcsmith.support.locations import PACKAGED_SCHEMA

    chosen: Path | None = arguments.schema or own_schema()
    if announce:
        tell("own-schema" if chosen else "packaged-schema", arguments.lang, folder=chosen)
    return chosen or PACKAGED_SCHEMA

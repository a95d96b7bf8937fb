"""The flags and the exit status that several commands share."""

import argparse
import sys
from typing import TYPE_CHECKING

from marcsmith.support.languages import LANGUAGES

if TYPE_CHECKING:
    from pathlib import Path

# The exit status of a job that could not be done
FAILED = 2


def add_schema_options(
    parser: argparse.ArgumentParser,
    default: str = "./schema if it is one, else the packaged schema",
) -> None:
    parser.add_argument(
        "--schema", type=path, metavar="DIR", help=f"the schema folder (default: {default})"
    )
    parser.add_argument(
        "--profile",
        action="append",
        default=[],
        metavar="P",
        help="lay a profile over the schema: a file, or a shipped name such as oclc; repeatable",
    )


def add_as_of(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--as-of", type=year, metavar="YEAR", help="the standard as it stood at the end of YEAR"
    )


def add_language(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--lang", type=str.lower, choices=LANGUAGES, default="en", help="default: en"
    )


def path(text: str) -> "Path":
    # Importing it takes a tenth of the time in which `validate` checks a record.
    from pathlib import Path

    return Path(text)


def year(text: str) -> int:
    if not (len(text) == 4 and text.isascii() and text.isdigit()):
        raise argparse.ArgumentTypeError(f'"{text}" is not a year of four digits')
    return int(text)


def schema_folder(chosen: "Path | None", announce: bool = True) -> "Path":
    from marcsmith.spec.sources import is_schema
    from marcsmith.support.locations import PACKAGED_SCHEMA

    if chosen is None and is_schema(path("schema")):
        chosen = path("schema")
    if announce:
        which = f"the schema in {chosen}" if chosen else "the packaged schema"
        print(f"Using {which}", file=sys.stderr)
    return chosen or PACKAGED_SCHEMA


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"

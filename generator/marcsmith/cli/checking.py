"""What the commands that read files of records share."""

import argparse
import os
from collections.abc import Collection
from typing import TextIO

from marcsmith.cli.terminal import takes_colour
from marcsmith.reports.style import Style


def add_workers(parser: argparse.ArgumentParser) -> None:
    where = parser.add_mutually_exclusive_group().add_argument
    where("--jobs", type=_job_count, metavar="N")
    where("--scheduler", metavar="ADDRESS")


def _job_count(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 5 and int(text) > 0):
        raise argparse.ArgumentTypeError(f'"{text}" is not a number of processes, from 1 to 9999')
    return int(text)


def report_style(arguments: argparse.Namespace, out: TextIO, reports: Collection[str]) -> Style:
    ending = os.path.splitext((arguments.output or "").lower().removesuffix(".gz"))[1][1:]
    name = arguments.report or (ending if ending in reports else "text")
    summary = arguments.summary
    if name == "csv":
        from marcsmith.reports.csv import list_separator

        return Style(name, summary, separator=list_separator())
    return Style(name, summary, colour=name == "text" and takes_colour(out))

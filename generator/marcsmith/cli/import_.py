"""`marcsmith import`"""

import argparse
from collections.abc import Iterable
from pathlib import Path

from marcsmith.cli.options import counted
from marcsmith.importing import import_avram
from marcsmith.importing.source import Note
from marcsmith.spec.wording import printable


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("avram", type=Path, metavar="AVRAM.json", help="the Avram schema to read")
    parser.add_argument(
        "--format",
        required=True,
        type=str.lower,
        help="the name to give the format, such as authority or unimarc",
    )
    parser.add_argument(
        "--out",
        required=True,
        type=Path,
        metavar="DIR",
        help="the schema folder to make, or to add the format to; no file in it is replaced",
    )
    parser.epilog = """\
examples:
  marcsmith import unimarc.json --format unimarc --out schema
  marcsmith generate --schema schema
"""


def run(arguments: argparse.Namespace) -> int:
    result = import_avram(arguments.avram, arguments.format, arguments.out)
    _print_notes("Not carried over:", result.lost)
    _print_notes("Filled in:", result.supplied)
    fields, files = counted(result.fields, "field"), counted(result.files, "file")
    lost = counted(len(result.lost), "thing") if result.lost else "nothing"
    print(f"Imported {fields} into {arguments.out}: {files} written, {lost} left out")
    return 0


def _print_notes(heading: str, notes: Iterable[Note]) -> None:
    """One line for each message, with every place that it concerns."""
    places: dict[str, list[str]] = {}
    for note in notes:
        places.setdefault(note.message, []).append(note.place)
    if places:
        print(heading)
    for message, where in places.items():
        print(printable(f"  {message}: {', '.join(dict.fromkeys(where))}"))

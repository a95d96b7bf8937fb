"""`marcsmith import`"""

import argparse
from collections.abc import Iterable
from pathlib import Path

from marcsmith.cli.telling import counted, say
from marcsmith.importing import import_avram
from marcsmith.importing.source import Note
from marcsmith.spec.wording import printable


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("avram", type=Path, metavar="AVRAM.json")
    parser.add_argument("--format", required=True, type=str.lower)
    parser.add_argument("--out", required=True, type=Path, metavar="DIR")


def run(arguments: argparse.Namespace) -> int:
    result = import_avram(arguments.avram, arguments.format, arguments.out)
    lang = arguments.lang
    _print_notes(say("lost", lang), result.lost)
    _print_notes(say("supplied", lang), result.supplied)
    fields, files = counted(result.fields, "field", lang), counted(result.files, "file", lang)
    lost = counted(len(result.lost), "thing", lang) if result.lost else say("nothing", lang)
    print(say("imported", lang, fields=fields, out=arguments.out, files=files, lost=lost))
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

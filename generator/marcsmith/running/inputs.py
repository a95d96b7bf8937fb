"""From what was typed on the command line to the files to read."""

import os
import sys
from collections.abc import Iterable, Iterator
from typing import BinaryIO, NamedTuple

STANDARD_INPUT = "-"
# In a folder, a file of another name may be anything, and is passed over if it holds no records.
_PROMISING = (
    *(".mrc", ".marc", ".usmarc", ".marc8", ".marc21", ".iso", ".dat", ".mrk", ".mrk8"),
    *(".xml", ".marcxml", ".json", ".jsonl", ".ndjson", ".ndj", ".seq"),
    *(".gz", ".bz2", ".xz", ".zip", ".tar", ".tgz", ".tbz2", ".txz"),
)


class Input(NamedTuple):
    name: str
    # Where `name` is no path
    file: BinaryIO | None = None
    # Found in a folder, under a name that does not promise records
    incidental: bool = False


def find_inputs(names: Iterable[str]) -> list[Input]:
    """A name that matches nothing is kept, and refused when its turn comes."""
    found: dict[str, Input] = {}
    for name in names:
        if name == STANDARD_INPUT:
            found[name] = Input(name, sys.stdin.buffer)
            continue
        for path in _matches(name):
            inputs = [*_in_folder(path)] if os.path.isdir(path) else []
            for each in inputs or [Input(path)]:
                found.setdefault(os.path.normcase(os.path.abspath(each.name)), each)
    return [*found.values()]


def _matches(name: str) -> list[str]:
    """Windows shells leave wildcards to the program."""
    if os.path.lexists(name) or not ("*" in name or "?" in name):
        return [name]
    import glob

    # Brackets are ordinary characters of a name there.
    return sorted(glob.glob(name.replace("[", "[[]"), recursive=True)) or [name]


def _in_folder(folder: str) -> Iterator[Input]:
    unlisted: list[OSError] = []
    for parent, folders, files in os.walk(folder, onerror=unlisted.append):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for name in sorted(files):
            path = os.path.join(parent, name)
            # Opening a pipe or a device could wait for ever.
            if not name.startswith(".") and (os.path.isfile(path) or not os.path.exists(path)):
                yield Input(path, incidental=is_incidental(name))
    yield from (Input(error.filename) for error in unlisted)


def is_incidental(name: str) -> bool:
    return not name.lower().endswith(_PROMISING)


def total_size(inputs: Iterable[Input]) -> int | None:
    """None where some of it comes through a pipe."""
    sizes = [size_of(each) for each in inputs]
    return None if None in sizes else sum(filter(None, sizes))


def size_of(given: Input) -> int | None:
    if given.file is None and os.path.isfile(given.name):
        return os.path.getsize(given.name)
    return None if given.file is not None or os.path.exists(given.name) else 0

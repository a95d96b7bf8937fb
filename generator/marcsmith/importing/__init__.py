"""Turns an Avram schema into a schema folder."""

from dataclasses import dataclass
from pathlib import Path

from marcsmith.importing.folder import check_destination, checked, write
from marcsmith.importing.layout import files_of
from marcsmith.importing.source import Note, read_avram
from marcsmith.importing.translate import translate


@dataclass(frozen=True, slots=True)
class Imported:
    fields: int
    files: int
    # What could not be carried over
    lost: tuple[Note, ...]
    # What the Avram schema left unsaid, and how it was filled in
    supplied: tuple[Note, ...]


def import_avram(path: Path, format: str, out: Path) -> Imported:
    """Writes nothing unless the result lints, and replaces no file."""
    check_destination(out, format)
    root = read_avram(path)
    draft = translate(root, format, path)
    files = checked(files_of(draft, format, out, root.notes), out, path, root.notes)
    write(files, out)
    lost, supplied = root.notes.lost, root.notes.supplied
    return Imported(len(draft.fields), len(files), tuple(lost), tuple(supplied))

"""Finds a subfield that took its date along from the fields that had it first."""

from collections.abc import Iterator
from pathlib import Path

from marcsmith.spec.load import PathLike, load
from marcsmith.spec.model import Field, Schema, Subfield
from marcsmith.spec.problems import Slip
from marcsmith.support.cache import digest, recall, remember
from marcsmith.support.contents import folder_digest
from marcsmith.support.locations import PACKAGED_SCHEMA


def backdated_subfields(schema: Schema, folder: PathLike | None) -> Iterator[Slip]:
    """A schema alone cannot tell what has just been added, so it is held against the packaged one."""
    if folder is None or Path(folder).resolve() == PACKAGED_SCHEMA.resolve():
        return
    packaged = _packaged_codes(schema, folder)
    known: list[Subfield] = []
    added: list[tuple[Field, Subfield]] = []
    for name, field in _fields(schema):
        for subfield in field.subfields:
            if subfield.code in packaged.get(name, ""):
                known.append(subfield)
            elif name in packaged:
                added.append((field, subfield))
    old_entries = {change.source for subfield in known for change in subfield.history}
    for field, subfield in added:
        first = next(iter(subfield.history), None)
        if first and first.year and first.source in old_entries:
            details = {"element": f"{field.tag} ${subfield.code}", "year": str(first.year)}
            yield Slip(subfield.source, "backdated", tuple(details.items()))


def _fields(schema: Schema) -> Iterator[tuple[str, Field]]:
    for format in schema.formats.values():
        yield from ((f"{format.name}/{field.tag}", field) for field in format.fields)


def _packaged_codes(schema: Schema, folder: PathLike) -> dict[str, str]:
    packaged = folder_digest(PACKAGED_SCHEMA, ".yaml")
    memo = digest("subfield codes", packaged)
    if not (codes := recall(memo)):
        is_copy = folder_digest(folder, (".yaml", ".yml")) == packaged
        for name, field in _fields(schema if is_copy else load(None).plain):
            codes[name] = "".join(subfield.code for subfield in field.subfields)
        remember(memo, codes)
    return codes

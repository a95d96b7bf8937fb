"""Remembers the model of a schema folder, so that only the files that changed are read again."""

import os
import pickle
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from marcsmith.spec.model import CodeList, Family, Field, Schema
from marcsmith.spec.pickling import pickled
from marcsmith.spec.problems import Slip
from marcsmith.support.cache import digest, recall_bytes, remember_bytes
from marcsmith.support.contents import code_digest, content_of, files_under
from marcsmith.support.locations import METASCHEMA, PACKAGED_SCHEMA, shown

_YAML = (".yaml", ".yml")
_FEW_FILES = 10


@dataclass(frozen=True)
class Part:
    """What one file of fields, or one code list, came to. No format's rule has reached it yet."""

    fields: dict[str, Field] = field(default_factory=dict)
    family: Family | None = None
    codelist: CodeList | None = None

    def files_used(self) -> set[str]:
        return {file for each in self.fields.values() for file in _files_used(each)}


@dataclass(frozen=True)
class Kept:
    """What need not be worked out again. Files go by their names in a `Location`."""

    parts: dict[str, Part] = field(default_factory=dict)
    # By file and kind, the pickled trees of the files that every build reads
    trees: dict[tuple[str, str], bytes] = field(default_factory=dict)
    # By shipped profile and a name such as `authority/100`, the fields that the profile changes
    overlaid: dict[tuple[str, str], Field] = field(default_factory=dict)


@dataclass(frozen=True)
class Whole:
    """The model without any profile, and under each shipped one."""

    plain: Schema
    shipped: dict[str, Schema]
    slips: list[Slip]


class Snapshot:
    """What still holds of an earlier load that had no problem."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.files = _listing(folder)
        made_by = (code_digest("spec", "support"), content_of(METASCHEMA) or b"")
        # A warning on a year to come ends when that year nears.
        circumstances = (sys.version, str(date.today().year))
        places = (os.path.abspath(folder), shown(folder), shown(PACKAGED_SCHEMA))
        self.name = f"model-{digest(*made_by, *circumstances, *places)}"
        self.whole: Whole | None = None
        self.kept = Kept()
        if body := recall_bytes(self.name):
            self._take(*pickle.loads(body))

    def _take(self, files: dict[str, str], kept: Kept, whole: Whole) -> None:
        changed = {name for name, _ in files.items() ^ self.files.items()}
        if not changed:
            self.whole, self.kept = whole, kept
            return
        self.kept.trees.update((k, tree) for k, tree in kept.trees.items() if k[0] not in changed)
        # Any other file may bear on every field.
        if changed <= {name for name, part in kept.parts.items() if part.fields}:
            self.kept.parts.update(
                (name, part)
                for name, part in kept.parts.items()
                if name not in changed and changed.isdisjoint(part.files_used())
            )
            self.kept.overlaid.update(
                (key, each)
                for key, each in kept.overlaid.items()
                if changed.isdisjoint(_files_used(each))
            )

    def is_worth_renewing(self, parts_built: int) -> bool:
        """Writing it takes longer than reading a few files again, unless they stay as they are."""
        if parts_built > _FEW_FILES or not self.kept.parts:
            return True
        state, memo = digest(*self.files.values()).encode(), f"{self.name}-last"
        was_seen = recall_bytes(memo) == state
        remember_bytes(memo, state)
        return was_seen

    def renew(self, kept: Kept, whole: Whole, paths_read: set[Path]) -> None:
        # An edit during the load must not be filed under what was there before it.
        if set(map(shown, paths_read)) <= self.files.keys() and _listing(self.folder) == self.files:
            # Worked out once here, each digest is pickled with its field.
            for schema in (whole.plain, *whole.shipped.values()):
                all(each.digest for f in schema.formats.values() for each in f.by_tag.values())
            remember_bytes(self.name, pickled((self.files, kept, whole)))


def _files_used(field: Field) -> Iterator[str]:
    yield from (at.file for at in field.layers)
    for former in field.formerly:
        yield from _files_used(former)


def _listing(folder: Path) -> dict[str, str]:
    """Every file that a load may read, with its digest. Of the others, only the name can matter."""
    folders = (folder, PACKAGED_SCHEMA / "messages", PACKAGED_SCHEMA / "profiles")
    paths = [
        str(PACKAGED_SCHEMA / "schema.yaml"),
        *(path for each in folders for path in files_under(each)),
    ]
    contents = {
        shown(path): content_of(path) if path.lower().endswith(_YAML) else None
        for path in dict.fromkeys(paths)
    }
    return {name: "" if data is None else digest(data) for name, data in contents.items()}

"""From a folder and profiles to the model, with no more work than their changes call for."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from marcsmith.spec.as_of import as_it_stood
from marcsmith.spec.model import Schema
from marcsmith.spec.problems import Problem, SchemaError, Slip
from marcsmith.spec.snapshot import Kept, Snapshot, Whole
from marcsmith.support.collector import collector_paused
from marcsmith.support.errors import MarcsmithError
from marcsmith.support.locations import PACKAGED_SCHEMA

if TYPE_CHECKING:
    from marcsmith.spec.builder import Builder

PathLike = str | os.PathLike[str]


@dataclass(frozen=True)
class Loaded:
    """With problems, the models lack whatever was wrong, and serve only to find more."""

    schema: Schema
    # Before profiles and before going back in time: what the schema's own examples must fit.
    plain: Schema
    # Under the profiles asked for and under each shipped one, as they stand today.
    overlaid: list[Schema]
    problems: list[Problem]
    slips: list[Slip]
    profile_files: list[Path]


def load_schema(
    path: PathLike | None = None, *, profiles: Iterable[PathLike] = (), as_of: int | None = None
) -> Schema:
    """The resolved model. Raises `MarcsmithError` on any problem."""
    loaded = load(path, profiles, as_of)
    if loaded.problems:
        raise SchemaError(loaded.problems)
    return loaded.schema


@collector_paused()
def load(
    path: PathLike | None, profiles: Iterable[PathLike] = (), as_of: int | None = None
) -> Loaded:
    folder = PACKAGED_SCHEMA if path is None else Path(path)
    wanted = [profiles] if isinstance(profiles, str | os.PathLike) else [*profiles]
    if not isinstance(as_of, int | None):
        raise MarcsmithError(f"as_of takes a year as a number, not {as_of!r}")
    snapshot = Snapshot(folder)
    builder, whole = (None, snapshot.whole) if snapshot.whole else _built_anew(snapshot)
    schema, shipped, stack = whole.plain, whole.shipped, []
    overlaid = [*shipped.values()]
    if wanted:
        builder = builder or _builder(folder, snapshot.kept)
        stack = builder.stack(wanted)
        overlaid.append(schema := builder.schema(stack))
    shipped = {name: each for name, each in shipped.items() if len(each.profiles) == 1}
    if as_of is not None:
        schema = as_it_stood(schema, as_of)
        shipped = {name: as_it_stood(each, as_of) for name, each in shipped.items()}
    schema = replace(schema, shipped_profiles=shipped)
    found = sorted(builder.problems.found) if builder else []
    slips = sorted({*whole.slips, *(builder.problems.slips if builder else ())})
    return Loaded(schema, whole.plain, overlaid, found, slips, [each.path for each in stack])


def _built_anew(snapshot: Snapshot) -> tuple["Builder", Whole]:
    builder = _builder(snapshot.folder, snapshot.kept)
    whole = builder.whole()
    if builder.problems.found and snapshot.kept.parts:
        # How a problem is told can depend on the order in which the files are read.
        builder = _builder(snapshot.folder, Kept())
        whole = builder.whole()
    parts_built = len(builder.sound_parts) - len(snapshot.kept.parts)
    if not builder.problems.found and snapshot.is_worth_renewing(parts_built):
        snapshot.renew(builder.worth_keeping(), whole, builder.reader.paths_read)
    return builder, whole


def _builder(folder: Path, kept: Kept) -> "Builder":
    # Where nothing has changed, importing it would be a fifth of the work.
    from marcsmith.spec.builder import Builder

    return Builder(folder, kept)

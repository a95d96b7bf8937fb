"""Renders the targets and brings an output folder up to date."""

import os
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from marcsmith.generation.output import Outcome, synchronize
from marcsmith.generation.render import render_targets
from marcsmith.lint import checked_schema
from marcsmith.spec.problems import unknown
from marcsmith.spec.sources import shown
from marcsmith.support.collector import collector_paused
from marcsmith.support.errors import MarcsmithError
from marcsmith.support.locations import PACKAGED_SCHEMA
from marcsmith.targets import TARGETS
from marcsmith.targets.templates import Templates

PathLike = str | os.PathLike[str]


def generate(
    schema: PathLike | None = None,
    out: PathLike = "generated",
    *,
    profiles: Iterable[PathLike] = (),
    as_of: int | None = None,
    targets: Iterable[str] | None = None,
    templates: PathLike | None = None,
    check: bool = False,
) -> Outcome:
    """Render the schema folder, by default the packaged one, into `out`.

    With `check`, nothing is written, and the outcome says what would have been.
    Raises `MarcsmithError`, with nothing written, if the schema or a template has problems.
    """
    chosen = _chosen([targets] if isinstance(targets, str) else targets or TARGETS)
    overrides = None if templates is None else _overrides(Path(templates))
    with collector_paused():
        model = checked_schema(schema, profiles, as_of)
        if schema and Path(schema).resolve() not in (
            PACKAGED_SCHEMA.resolve(),
            Path.cwd() / "schema",
        ):
            model = replace(model, folder=Path(shown(Path(schema))).as_posix())
        files = render_targets(model, chosen, overrides, Path(out))
    return synchronize(Path(out), files, check)


def _chosen(targets: Iterable[str]) -> list[str]:
    wanted = {target.lower() for target in targets}
    for target in sorted(wanted - set(TARGETS)):
        raise MarcsmithError(f"{unknown('target', target, TARGETS)} ({', '.join(TARGETS)})")
    return [target for target in TARGETS if target in wanted]


def _overrides(folder: Path) -> Path:
    if not any((folder / target).is_dir() for target in TARGETS):
        raise MarcsmithError(
            f"{folder} holds no templates: they go in a folder named after their target, "
            f"such as {folder / 'html'}"
        )
    for target in TARGETS:
        Templates(target, folder).refuse_misplaced()
    return folder

"""Renders the targets and brings an output folder up to date."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from marcsmith.generation.job import Job
from marcsmith.generation.output import MANIFEST, Outcome, earlier_command, synchronize
from marcsmith.generation.own_templates import own_targets
from marcsmith.generation.render import render_targets
from marcsmith.lint import lint
from marcsmith.spec.model import Location
from marcsmith.spec.narrowing import narrowed, tags_in
from marcsmith.spec.problems import Problems, Slip, unknown
from marcsmith.support.collector import collector_paused
from marcsmith.support.errors import MarcsmithError
from marcsmith.targets import TARGETS

PathLike = str | os.PathLike[str]


def generate(
    schema: PathLike | None = None,
    out: PathLike = "generated",
    *,
    profiles: Iterable[PathLike] = (),
    as_of: int | None = None,
    targets: Iterable[str] | None = None,
    fields: Iterable[str] | None = None,
    templates: PathLike | None = None,
    check: bool = False,
) -> Outcome:
    """Render the schema folder, by default the packaged one, into `out`.

    `fields` are the only tags, or blocks such as `6XX`, that the artefacts know.
    With `check`, nothing is written, and the outcome says what would have been.
    Raises `MarcsmithError`, with nothing written, if the schema or a template has problems.
    """
    if isinstance(profiles, str | os.PathLike):
        profiles = [profiles]
    job = Job(
        schema=None if schema is None else Path(schema),
        out=Path(out),
        profiles=tuple(os.fspath(each) for each in profiles),
        as_of=as_of,
        targets=(targets,) if isinstance(targets, str) else tuple(targets or ()),
        fields=tags_in([fields] if isinstance(fields, str) else fields or ()),
        templates=None if templates is None else Path(templates),
        check=check,
    )
    return carry_out(job, warn=lambda slips: None)


def carry_out(job: Job, warn: Callable[[Iterable[Slip]], None]) -> Outcome:
    """`warn` hears of all that deserves a warning before any file is written."""
    problems = Problems()
    own = own_targets(job.templates, problems) if job.templates else {}
    problems.raise_any()
    warn(sorted(problems.slips))
    chosen = _chosen(job.targets, [*TARGETS, *own])
    commands = {target: job.command(target) for target in chosen}
    with collector_paused():
        model, slips = lint(job.schema, job.profiles, job.as_of)
        warn(slips)
        if job.fields:
            model = narrowed(model, job.fields, job.lang)
        files = render_targets(model, commands, job.templates, own, job.out)
    options = {target: job.options(target) for target in chosen}
    warn(_other_options(job.out, options))
    return synchronize(job.out, files, options, job.check)


def _chosen(targets: Iterable[str], known: Sequence[str]) -> list[str]:
    wanted = {target.lower() for target in targets}
    for target in sorted(wanted - set(map(str.lower, known))):
        raise MarcsmithError(f"{unknown('target', target, known)} ({', '.join(known)})")
    return [target for target in known if target.lower() in wanted or not wanted]


def _other_options(out: Path, commands: dict[str, str]) -> Iterator[Slip]:
    """One warning for all the targets that the same change concerns."""
    concerned: dict[tuple[str, str], list[str]] = {}
    for target, now in commands.items():
        if (before := earlier_command(out / target)) and before != now:
            concerned.setdefault((before, now), []).append(target)
    for (before, now), targets in concerned.items():
        details = {"targets": ", ".join(targets), "before": before, "now": now}
        at = Location(str(out / targets[0] / MANIFEST), 2)
        yield Slip(at, "other-options", tuple(details.items()))

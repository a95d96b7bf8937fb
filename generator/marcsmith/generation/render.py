"""Renders each artefact, unless the file on disk was made from the very same inputs."""

import traceback
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import partial
from importlib import import_module
from pathlib import Path

from jinja2 import TemplateNotFound

from marcsmith import targets as targets_package
from marcsmith.generation.forking import run_all
from marcsmith.generation.output import File, fingerprint_of, read_if_there
from marcsmith.spec.model import Schema
from marcsmith.spec.wording import printable
from marcsmith.support.cache import digest, recall, remember
from marcsmith.support.errors import MarcsmithError
from marcsmith.targets.artefact import Artefact
from marcsmith.targets.fingerprint import Fingerprint, Recipe
from marcsmith.targets.own import OwnTarget
from marcsmith.targets.templates import Templates

Maker = Callable[[Schema, Templates], Iterable[Artefact]]


def render_targets(
    schema: Schema,
    commands: Mapping[str, str],
    overrides: Path | None,
    own: Mapping[str, OwnTarget],
    out: Path,
) -> dict[str, dict[str, File]]:
    """`commands` has the targets to render, each with the command that its headers name."""
    fingerprint = Fingerprint(schema)
    # The site takes longest.
    in_order = sorted(commands, key=lambda target: target != "html")
    jobs = [
        partial(
            _render,
            own[each].artefacts if each in own else _built_in,
            replace(schema, command=commands[each]),
            Templates(each, overrides),
            fingerprint,
            out,
        )
        for each in in_order
    ]
    rendered = dict(zip(in_order, run_all(jobs), strict=True))
    return {target: rendered[target] for target in commands}


def _built_in(schema: Schema, templates: Templates) -> Iterable[Artefact]:
    maker: Maker = import_module(f"{targets_package.__name__}.{templates.target}").artefacts
    return maker(schema, templates)


def _render(
    maker: Maker, schema: Schema, templates: Templates, fingerprint: Fingerprint, out: Path
) -> dict[str, File]:
    folder = out / templates.target
    memo_name = digest(str(folder.resolve()))
    memo, new_memo, files = recall(memo_name), {}, {}
    recipe = Recipe(fingerprint, templates, schema.command)
    try:
        for artefact in maker(schema, templates):
            key = recipe.key(artefact)
            on_disk = read_if_there(folder, artefact.path)
            file = File(on_disk or b"", on_disk, fingerprint_of(on_disk or b""))
            if on_disk is None or memo.get(artefact.path) != _mark(key, file):
                wanted = recipe.render(artefact).encode()
                file = File(wanted, on_disk, fingerprint_of(wanted))
            new_memo[artefact.path], files[artefact.path] = _mark(key, file), file
    except MarcsmithError as error:
        # Its subclasses could not be sent back from another process.
        raise MarcsmithError(str(error)) from None
    except Exception as error:
        if templates.overrides is None:
            raise
        raise MarcsmithError(_template_fault(error, templates)) from error
    if new_memo != memo:
        remember(memo_name, new_memo)
    return files


def _mark(key: str, file: File) -> str:
    """The length tells line ends apart, which the fingerprint does not."""
    return f"{key} {file.fingerprint} {len(file.wanted)}"


def _template_fault(error: Exception, templates: Templates) -> str:
    """Jinja puts the template's own file and line into the traceback."""
    own = str(templates.folders[0])
    frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename.startswith(own)]
    place = f"{frames[-1].filename}:{frames[-1].lineno}" if frames else own
    cause = f"there is no template {error}" if isinstance(error, TemplateNotFound) else error
    return printable(f"{place}: template: {cause}")

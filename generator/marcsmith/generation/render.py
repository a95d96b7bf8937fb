"""Renders each artefact, unless the file on disk was made from the very same inputs."""

import traceback
from dataclasses import replace
from importlib import import_module
from importlib.metadata import version
from pathlib import Path

from jinja2 import TemplateNotFound

from marcsmith import targets as targets_package
from marcsmith.cache import digest, recall, remember
from marcsmith.errors import MarcsmithError
from marcsmith.generation.output import File, read_if_there
from marcsmith.spec.model import Field, Schema
from marcsmith.targets.artefact import Artefact
from marcsmith.targets.templates import Templates


def render_targets(
    schema: Schema, targets: list[str], overrides: Path | None, out: Path
) -> dict[str, dict[str, File]]:
    inputs = _Inputs(schema)
    return {
        target: _render(schema, Templates(target, overrides), inputs, out) for target in targets
    }


def _render(schema: Schema, templates: Templates, inputs: "_Inputs", out: Path) -> dict[str, File]:
    folder = out / templates.target
    memo_name = digest(str(folder.resolve()))
    memo, new_memo, files = recall(memo_name), {}, {}
    recipe = digest(inputs.outline, *map(_folder_digest, templates.folders))
    try:
        module = import_module(f"{targets_package.__name__}.{templates.target}")
        for artefact in module.artefacts(schema, templates):
            key = digest(recipe, inputs.of(artefact))
            on_disk = read_if_there(folder, artefact.path)
            if on_disk is not None and memo.get(artefact.path) == digest(key, on_disk):
                wanted = on_disk
            else:
                wanted = artefact.render().encode()
            new_memo[artefact.path] = digest(key, wanted)
            files[artefact.path] = File(wanted, on_disk)
    except Exception as error:
        if templates.overrides is None or isinstance(error, MarcsmithError):
            raise
        raise MarcsmithError(_template_fault(error, templates)) from error
    if new_memo != memo:
        remember(memo_name, new_memo)
    return files


def _template_fault(error: Exception, templates: Templates) -> str:
    """Jinja puts the template's own file and line into the traceback."""
    own = str(templates.folders[0])
    frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename.startswith(own)]
    place = f"{frames[-1].filename}:{frames[-1].lineno}" if frames else own
    cause = f"there is no template {error}" if isinstance(error, TemplateNotFound) else error
    return f"{place}: template: {cause}"


class _Inputs:
    """Digests of what an artefact is made from. The model's `repr` leaves out line numbers."""

    def __init__(self, schema: Schema) -> None:
        self._fields: dict[int, tuple[Field, str]] = {}
        self._everything = digest(
            *map(self._all_fields, [schema, *schema.shipped_profiles.values()])
        )
        formats = {
            name: (replace(each, leader=_tag_alone(each.leader), fields=()), list(each.by_tag))
            for name, each in schema.formats.items()
        }
        package = Path(targets_package.__file__).parent
        self.outline = digest(
            repr(replace(schema, formats={})),
            repr(formats),
            repr(
                [[field.tag for field in each.checked_fields] for each in schema.formats.values()]
            ),
            repr(list(schema.shipped_profiles)),
            _folder_digest(package),
            _folder_digest(package.parent / "spec"),
            (package.parent / "version.py").read_bytes(),
            version("black"),
            version("jinja2"),
        )

    def of(self, artefact: Artefact) -> str:
        if artefact.fields is None:
            return self._everything
        return digest(*map(self._field, artefact.fields))

    def _all_fields(self, schema: Schema) -> str:
        fields = (field for each in schema.formats.values() for field in each.by_tag.values())
        return digest(repr(schema.profiles), *map(self._field, fields))

    def _field(self, field: Field) -> str:
        # The field is kept beside its digest so that its id cannot go to another object.
        if id(field) not in self._fields:
            self._fields[id(field)] = (field, digest(repr(field)))
        return self._fields[id(field)][1]


def _tag_alone(field: Field) -> Field:
    return Field(tag=field.tag, file="", label=field.label)


def _folder_digest(folder: Path) -> str:
    files = sorted(p for p in folder.rglob("*") if p.is_file() and p.suffix != ".pyc")
    return digest(*(part for p in files for part in (str(p.relative_to(folder)), p.read_bytes())))

"""The package `marcsmith_rules`: the one validator."""

import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict, replace
from functools import partial

from marcsmith.checks.kinds import KINDS
from marcsmith.checks.repairs import triggers_by_name
from marcsmith.spec.model import LANGUAGES, Field, Format, Schema
from marcsmith.support.cache import digest
from marcsmith.support.errors import MarcsmithError
from marcsmith.targets import tables
from marcsmith.targets.artefact import Artefact
from marcsmith.targets.finding_words import format_labels, messages, names
from marcsmith.targets.pieces import piece
from marcsmith.targets.python.additions import profile_additions
from marcsmith.targets.python.source import comment, imports, python, shared_names
from marcsmith.targets.templates import Templates

PACKAGE = "marcsmith_rules"

_LINE_LENGTH = 100
_FILTERS: dict[str, Callable[..., object]] = {
    "python": python,
    "json": partial(json.dumps, ensure_ascii=False),
    "comment": comment,
    "lines": str.splitlines,
}


def artefacts(schema: Schema, templates: Templates) -> Iterator[Artefact]:
    for each in unformatted_artefacts(schema, templates):
        # The built-in fixed parts are kept formatted, and black is slow.
        fixed = is_fixed(each.path) and templates.overrides is None
        if each.path.endswith(".py") and not fixed:
            each = replace(each, render=partial(_formatted, each, templates.overrides is None))
        yield replace(each, path=f"{PACKAGE}/{each.path}")


def is_fixed(path: str) -> bool:
    return not path.startswith(("_formats/", "_data/"))


def _formatted(artefact: Artefact, is_built_in: bool) -> str:
    source = artefact.render()
    return piece(
        partial(_by_black, artefact.path, source, is_built_in), digest(source), is_costly=True
    )


def _by_black(path: str, source: str, is_built_in: bool) -> str:
    import black
    from black.mode import Mode, TargetVersion
    from black.parsing import InvalidInput

    mode = Mode({TargetVersion.PY311}, line_length=_LINE_LENGTH)
    # `format_str` goes over its own result once more, which changes nothing in these tables.
    once = getattr(black, "_format_str_once", None) if is_built_in else None
    try:
        return str((once or black.format_str)(source, mode=mode))
    except InvalidInput as error:
        raise MarcsmithError(f"the template of {path} is not Python: {error}") from None


def unformatted_artefacts(schema: Schema, templates: Templates) -> Iterator[Artefact]:
    """The files of the package, by their path within it."""
    view = _View(schema, templates)
    # A user's own modules may also lie beside the templates.
    sources = {
        path.relative_to(folder).as_posix().removeprefix("runtime/"): path.relative_to(folder)
        for folder in reversed(templates.folders)
        for path in (*folder.glob("runtime/**/*.py"), *folder.glob("*.py"))
        if not path.name.startswith(".")
    }
    for name in filter(is_fixed, sorted(sources)):
        render = partial(view.fixed_part, sources[name].as_posix())
        yield Artefact(name, render, (), reads_formats=False)
    yield Artefact("py.typed", partial(view.render, "header.jinja", "templates/python/"), ())
    leaders = tuple(format.leader for format in schema.formats.values())
    yield Artefact("_formats/__init__.py", view.summaries, leaders)
    for format in schema.formats.values():
        folder, blocks = f"_formats/{format.name.replace('-', '_')}", _blocks(format)
        yield Artefact(
            f"{folder}/__init__.py", partial(view.format, format, list(blocks)), format.fields
        )
        every_field = tuple(format.by_tag.values())
        yield Artefact(f"{folder}/repairs.py", partial(view.repairs, format), every_field)
        alternates = [each for each in format.fields if each.stands_for]
        for name, fields in blocks.items():
            render = partial(view.fields, format, fields)
            yield Artefact(
                f"{folder}/{name}.py", render, (*fields, *alternates), reads_formats=False
            )
        for language in LANGUAGES:
            labels = partial(format_labels, schema, format, language)
            made = view.data(f"{language}/labels/{format.name}", f"{format.name}/", labels)
            yield replace(made, fields=every_field)
    for language in LANGUAGES:
        yield view.data(f"{language}/messages", "messages/", partial(messages, schema, language))
        yield view.data(f"{language}/names", "", partial(names, schema, language))
        made = view.data(f"{language}/repairs", "", partial(_repair_words, schema, language))
        yield replace(made, fields=None)
    yield view.data("codelists", "codelists/", partial(tables.codelist_tables, schema))
    yield replace(
        view.data("profiles", "profiles/", partial(profile_additions, schema)), fields=None
    )


def _repair_words(schema: Schema, language: str) -> dict[str, object]:
    repairs = {
        name: {
            "label": alike[0].repair.label[language],
            "on_request": any(each.repair.on_request for each in alike),
            "on_notices": any(each.on_notices for each in alike),
        }
        for name, alike in triggers_by_name(schema).items()
    }
    return {"repairs": repairs}


def _blocks(format: Format) -> dict[str, list[Field]]:
    """The fields by module. Small modules keep black quick after an edit to one field."""
    blocks = {"leader": [format.leader]}
    for field in format.checked_fields:
        tag = field.tag
        # By the tag alone, as an edit to a field does not renew the list of modules.
        block = f"fields_{tag[0]}xx" if tag.isdigit() else "other"
        blocks.setdefault("control" if tag.startswith("00") else block, []).append(field)
    return blocks


class _View:
    """What each template is given."""

    def __init__(self, schema: Schema, templates: Templates) -> None:
        self.schema, self.templates = schema, templates
        self.environment = templates.environment(_FILTERS)

    def render(self, template: str, source: str, **context: object) -> str:
        return self.environment.get_template(template).render(
            command=self.schema.command, sources=f"Source: {source}", **context
        )

    def fixed_part(self, name: str) -> str:
        header = self.render("header.jinja", f"templates/python/{name}")
        return f"{header}\n{self.templates.read(name)}"

    def summaries(self) -> str:
        summaries = {name: tables.summary_table(each) for name, each in self.schema.formats.items()}
        source = "schema/schema.yaml and each format.yaml"
        records = {"name": self.schema.label.en, **asdict(self.schema.records)}
        used = imports(summaries, "Summary")
        return self.render(
            "formats.py.jinja",
            source,
            records=records,
            summaries=summaries,
            kinds=KINDS,
            imports=used,
        )

    def format(self, format: Format, modules: list[str]) -> str:
        checks = tables.format_checks(format)
        regradings = tables.regrading_tables(format)
        used = imports([checks, regradings], "Check", "Control", "Data", "Regrading")
        source = f"schema/{format.name}/format.yaml"
        return self.render(
            "format.py.jinja",
            source,
            modules=modules,
            checks=checks,
            regradings=regradings,
            imports=used,
        )

    def repairs(self, format: Format) -> str:
        repairs = tables.repair_tables(self.schema, format)
        source = f"schema/{format.name}/, schema/common/ and schema/codelists/"
        used = imports(repairs, "Repair")
        return self.render("repairs.py.jinja", source, repairs=repairs, imports=used)

    def fields(self, format: Format, fields: Sequence[Field]) -> str:
        by_tag = tables.field_tables(format, fields)
        constants = shared_names(by_tag)
        return self.render(
            "fields.py.jinja",
            _files(fields),
            shared=[(name, text) for text, name in constants.items()],
            fields=[
                (each.tag, each.label.en, python(by_tag[each.tag], constants)) for each in fields
            ],
            imports=imports(by_tag, "Control", "Data"),
        )

    def data(self, path: str, source: str, entries: Callable[[], object]) -> Artefact:
        def render() -> str:
            return self.render("data.json.jinja", f"schema/{source}", entries=entries())

        return Artefact(f"_data/{path}.json", render, ())


def _files(fields: Sequence[Field]) -> str:
    """Each file once, and a folder only where it changes."""
    files, last_folder = [], None
    for file in sorted({field.file for field in fields}):
        folder, _, name = file.rpartition("/")
        files.append(name if folder == last_folder else file)
        last_folder = folder
    return ", ".join(files)

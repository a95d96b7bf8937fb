"""A target of the user's own: a folder of templates, and a `target.yaml` that lists its files."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from jinja2 import FunctionLoader, StrictUndefined, pass_context
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment

from marcsmith.checks.stable import with_words
from marcsmith.spec.model import LANGUAGES, Location, Schema, Text
from marcsmith.spec.problems import Problem, Problems, SchemaError, unknown
from marcsmith.spec.sources import Reader
from marcsmith.spec.tree import Entries, listed
from marcsmith.support.locations import visible_files
from marcsmith.support.textfile import read_text
from marcsmith.targets.artefact import Artefact
from marcsmith.targets.templates import Templates

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
# What each loop gives a path
_PLACEHOLDERS = {"lang": ("lang",), "format": ("format",), "field": ("format", "tag")}
_UNFIT_PART = re.compile(
    r'|\.marcsmith.*|.*[. ]|.*[\\:*?"<>|{}\x00-\x1f].*|(aux|con|nul|prn|(com|lpt)[0-9])(\..*)?',
    re.IGNORECASE | re.DOTALL,
)
_MARKUP = re.compile(r"\.(html?|xhtml|xml|xsd|xslt?|sch|svg|rdf)(\.jinja|\.j2)?$", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Entry:
    template: str
    each: tuple[str, ...]
    path: str
    at: Location


@dataclass(frozen=True, slots=True)
class OwnTarget:
    # By their name within the folder. A template can reach no other file.
    templates: dict[str, Path]
    entries: tuple[Entry, ...]

    def artefacts(self, schema: Schema, _: Templates) -> Iterator[Artefact]:
        environment, schema = self._environment(), with_words(schema)

        def render(template: str, view: dict[str, Any]) -> str:
            return environment.get_template(template).render(view, schema=schema)

        files: set[str] = set()
        folders: set[str] = set()
        for entry in self.entries:
            for view, names in _views(schema, entry.each):
                path = entry.path.format_map(names)
                # As Windows and macOS compare them
                folded = path.casefold()
                parents = {parent.as_posix() for parent in Path(folded).parents}
                if folded in files or folded in folders or not parents.isdisjoint(files):
                    message = f'"{path}" is taken by another file of this target'
                    raise SchemaError([Problem(entry.at, "invalid-path", message)])
                files.add(folded)
                folders |= parents
                yield Artefact(path, partial(render, entry.template, view))

    def _environment(self) -> ImmutableSandboxedEnvironment:
        def source(name: str) -> tuple[str, str, None] | None:
            path = self.templates.get(name.removeprefix("./"))
            return (read_text(path), str(path), None) if path else None

        environment = ImmutableSandboxedEnvironment(
            loader=FunctionLoader(source),
            undefined=StrictUndefined,
            autoescape=lambda name: _MARKUP.search(name or "") is not None,
            finalize=_printed,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
        )
        environment.filters.update(sql=_sql, csv=_csv, json=_json)
        return environment


def read_target(path: Path, problems: Problems) -> OwnTarget:
    folder = path.parent
    templates = {
        each.relative_to(folder).as_posix(): each
        for each in visible_files(folder)
        if each != path and each.resolve().is_relative_to(folder.resolve())
    }
    nodes = Reader(problems).read(path, "target-file").get("files", ())
    entries = (_entry(node, templates, problems) for node in nodes if not node.damaged)
    return OwnTarget(templates, tuple(entries))


def _entry(node: Entries, templates: dict[str, Path], problems: Problems) -> Entry:
    template, path = (
        node[key].replace("\\", "/").removeprefix("./") for key in ("template", "path")
    )
    if template not in templates:
        problems.add(node["template"].at, "unknown-template", unknown("file", template, templates))
    each = tuple(map(str, listed(node.get("each"))))
    given = {name for loop in each for name in _PLACEHOLDERS[loop]}
    for name in sorted(set(_PLACEHOLDER.findall(path)) - given):
        message = f'{{{name}}} has no value here: "each: lang" gives {{lang}}, "each: format" {{format}}, and "each: field" {{format}} and {{tag}}'
        problems.add(node["path"].at, "invalid-path", message)
    if any(map(_UNFIT_PART.fullmatch, _PLACEHOLDER.sub("x", path).split("/"))):
        message = f'"{path}" must lie within the target\'s folder, with names that Windows can hold'
        problems.add(node["path"].at, "invalid-path", message)
    return Entry(template, each, path, node["path"].at)


def _views(schema: Schema, each: tuple[str, ...]) -> list[tuple[dict[str, Any], dict[str, str]]]:
    """For each file, the variables of its template and the placeholders of its path."""
    views: list[tuple[dict[str, Any], dict[str, str]]] = [({}, {})]
    if "format" in each or "field" in each:
        views = [({"format": one}, {"format": name}) for name, one in schema.formats.items()]
    if "field" in each:
        views = [
            (view | {"field": field}, names | {"tag": field.tag})
            for view, names in views
            for field in view["format"].fields
        ]
    if "lang" in each:
        langs = [{"lang": lang} for lang in LANGUAGES]
        views = [(view | lang, names | lang) for lang in langs for view, names in views]
    return views


def _plain(context: Context, value: object) -> object:
    """A text is in the language of its file. An undefined name fails here, as it does in print."""
    if isinstance(value, StrictUndefined):
        return str(value)
    return value[context.get("lang", LANGUAGES[0])] if isinstance(value, Text) else value


@pass_context
def _printed(context: Context, value: object) -> object:
    return "" if value is None else _plain(context, value)


@pass_context
def _sql(context: Context, value: object) -> str:
    value = _plain(context, value)
    if value is None:
        return "NULL"
    return str(value).upper() if isinstance(value, int) else _quoted(str(value), "'")


@pass_context
def _csv(context: Context, value: object) -> str:
    """A spreadsheet would take a text that starts with a sign for a formula."""
    text = str(_printed(context, value))
    return _quoted("'" * text.startswith(("=", "+", "-", "@", "\t", "\r")) + text, '"')


@pass_context
def _json(context: Context, value: object) -> str:
    def default(part: object) -> object:
        if isinstance(part, Text | StrictUndefined):
            return _plain(context, part)
        raise TypeError(f"json takes texts, numbers, lists and mappings, not {type(part).__name__}")

    return json.dumps(value, ensure_ascii=False, default=default)


def _quoted(text: str, quote: str) -> str:
    return quote + text.replace(quote, quote * 2) + quote

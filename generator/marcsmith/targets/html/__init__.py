"""The reference site, in English and French: static files that work from a folder."""

import json
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, partial
from typing import Any

from jinja2 import Environment
from markupsafe import Markup

from marcsmith.spec.model import LANGUAGES, Element, Field, Format, Schema
from marcsmith.targets.artefact import Artefact
from marcsmith.targets.html import (
    checker,
    decoder,
    family_page,
    field_page,
    format_pages,
    history,
    reference_pages,
    search,
)
from marcsmith.targets.html.checker import GAPS
from marcsmith.targets.html.page import Page
from marcsmith.targets.templates import Templates

__all__ = ["GAPS", "artefacts"]

_STATIC = ("site.css", "site.js", "search.js", "try.js", "decoder.js")

View = Callable[[Page], dict[str, Any]]


def artefacts(schema: Schema, templates: Templates) -> Iterator[Artefact]:
    site = _Site(schema, templates)
    yield Artefact("index.html", site.entrance, ())
    for path in (f"assets/{name}" for name in _STATIC):
        yield Artefact(path, partial(site.static, path), ())
    for language in LANGUAGES:
        words = partial(site.render, "try-words.js", page=Page(schema, language, ""))
        yield Artefact(f"assets/try.{language}.js", words, ())
    yield from site.search_indexes()
    yield from checker.artefacts(schema, templates)
    yield from site.general_pages()
    for format in schema.formats.values():
        yield from site.format_pages(format)
        yield from site.format_scripts(format)


class _Site:
    def __init__(self, schema: Schema, templates: Templates) -> None:
        self.schema, self.templates = schema, templates

    @cached_property
    def environment(self) -> Environment:
        environment = self.templates.environment({"script": _script}, autoescape=True)
        environment.globals.update(schema=self.schema, by_year=history.by_year)
        return environment

    def render(self, template: str, **view: object) -> str:
        return self.environment.get_template(f"{template}.jinja").render(
            {"source": "schema/", **view}
        )

    def entrance(self) -> str:
        pages = [Page(self.schema, language, "index.html") for language in LANGUAGES]
        return self.render("pages/entrance.html", pages=pages)

    def static(self, path: str) -> str:
        header = (
            f"/* Written by `{self.schema.command}` from templates/html/{path}. Do not edit. */"
        )
        return f"{header}\n{self.templates.read(path)}"

    def pages(
        self,
        path: str,
        template: str,
        view: View,
        fields: tuple[Field, ...] | None = (),
        format: Format | None = None,
    ) -> Iterator[Artefact]:
        def render(page: Page) -> str:
            return self.render(f"pages/{template}.html", page=page, format=format, **view(page))

        for language in LANGUAGES:
            page = Page(self.schema, language, path, format)
            yield Artefact(f"{language}/{path}", partial(render, page), fields)

    def general_pages(self) -> Iterator[Artefact]:
        for name in ("index", "try", "downloads"):
            yield from self.pages(f"{name}.html", name, partial(_titled, name))
        yield from self.pages("glossary.html", "glossary", reference_pages.glossary_view, None)
        yield from self.pages("codelists/index.html", "codelists", reference_pages.codelists_view)
        for name, codelist in self.schema.codelists.items():
            view = partial(reference_pages.codelist_view, codelist=codelist)
            yield from self.pages(f"codelists/{name}.html", "codelist", view)
        by_year = reference_pages.happenings_by_year(self.schema)
        view = partial(reference_pages.changes_view, by_year=by_year)
        yield from self.pages("changes.html", "changes", view, None)
        for year, happenings in by_year.items():
            view = partial(reference_pages.year_view, year=year, happenings=happenings)
            fields = tuple({id(field): field for _, field, _ in happenings if field}.values())
            yield from self.pages(f"changes-{year}.html", "year", view, fields)

    def format_pages(self, format: Format) -> Iterator[Artefact]:
        every = tuple(format.by_tag.values())
        view = partial(format_pages.index_view, format=format)
        yield from self.pages(f"{format.name}/index.html", "format", view, every, format)
        for family in format.families:
            members = tuple(format.by_tag[tag] for tag in family.tags if tag in format.by_tag)
            view = partial(family_page.family_view, format=format, family=family, members=members)
            path = f"{format.name}/family-{family.name}.html"
            yield from self.pages(path, "family", view, members, format) if members else ()
        for field, related in field_page.related_fields(self.schema, format):
            view = partial(field_page.field_view, format=format, field=field, related=related)
            path = f"{format.name}/{field.tag}.html"
            yield from self.pages(path, "field", view, (field, *related.fields), format)

    def format_scripts(self, format: Format) -> Iterator[Artefact]:
        """What the search in definitions and the decoder load."""

        def definitions(page: Page) -> str:
            rows = search.definition_rows(page, format)
            return self.render("definitions.js", page=page, format=format, rows=rows)

        def positions(page: Page, field: Field) -> str:
            return self.render("positions.js", source=field.file, **decoder.tables(page, field))

        fields = tuple(format.by_tag.values())
        for language in LANGUAGES:
            page = Page(self.schema, language, "")
            path = f"assets/definitions/{format.name}.{language}.js"
            yield Artefact(path, partial(definitions, page), fields)
            for field in (each for each in fields if each.control):
                if script := decoder.script_of(format, field, language):
                    yield Artefact(script, partial(positions, page, field), (field,))

    def search_indexes(self) -> Iterator[Artefact]:
        french = Page(self.schema, "fr", "")

        def render(folder: str, groups: Iterable[tuple[Element, Iterable[search.IndexRow]]]) -> str:
            named = [
                ([each.label.en, french.plain(each.label)], search.by_name(rows))
                for each, rows in groups
            ]
            return self.render("search-index.js", folder=folder, groups=named)

        def of_format(format: Format) -> str:
            return render(format.name, [(format, search.format_rows(french, format))])

        def of_codelists() -> str:
            lists = self.schema.codelists.values()
            return render(
                "codelists", [(each, search.codelist_rows(french, each)) for each in lists]
            )

        yield Artefact("assets/search/codelists.js", of_codelists, ())
        for name, format in self.schema.formats.items():
            fields = tuple(format.by_tag.values())
            yield Artefact(f"assets/search/{name}.js", partial(of_format, format), fields)


def _titled(name: str, page: Page) -> dict[str, Any]:
    return {"title": page.say(name)}


def _script(value: object) -> Markup:
    """The quoting filter of script files."""
    return Markup(json.dumps(value, ensure_ascii=False, separators=(",", ":")))

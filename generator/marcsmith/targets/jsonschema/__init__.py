"""JSON Schema for records in MARC-in-JSON: 2020-12, and a draft-07 form that cannot count.

The schema of every element and rule has a `title`, so that an error can be told in words.
"""

from collections.abc import Iterator, Mapping
from functools import cache, partial

from marcsmith.checks import errors_only
from marcsmith.spec.model import Format, Schema
from marcsmith.targets.artefact import Artefact
from marcsmith.targets.json_text import json_text
from marcsmith.targets.jsonschema.document import (
    DRAFT_07,
    DRAFT_2020_12,
    Dialect,
    Document,
    UsualSubfields,
)
from marcsmith.targets.jsonschema.records import any_record, format_record
from marcsmith.targets.templates import Templates

GAPS: Mapping[str, str] = {
    "checksum": "JSON Schema has no arithmetic",
    "first-occurrence": "JSON Schema cannot pick one; a condition holds if all occurrences meet it",
    "twin-pairing": "JSON Schema cannot compare one value with another",
    "comparison": "JSON Schema cannot compare one value with another",
    "subfield-order": "JSON Schema cannot say that one entry comes before another",
    **errors_only.GAPS,
}
DRAFT_07_GAPS: Mapping[str, str] = {
    **GAPS,
    "field-repeatability": "draft-07 cannot count",
    "subfield-repeatability": "draft-07 cannot count",
    "subfield-count": "draft-07 cannot count; it only tells none from some",
    "record-rule": "draft-07 cannot count; rules that require or forbid a field are checked",
}


def artefacts(schema: Schema, templates: Templates) -> Iterator[Artefact]:
    schema = errors_only.errors_only(schema)
    environment = templates.environment({"json": json_text})

    @cache
    def usual(name: str | None) -> UsualSubfields:
        return UsualSubfields([schema.formats[name]] if name else every)

    def render(dialect: Dialect, language: str, format: Format | None) -> str:
        document = Document(schema, usual(format and format.name), dialect, language)
        record = format_record(document, format) if format else any_record(document)
        text = environment.get_template("schema.json.jinja").render(
            dialect=dialect,
            source=f"schema/{format.name}" if format else "schema",
            command=schema.command,
            record=record,
            definitions=document.definitions,
        )
        # Patterns name these characters, and editors would take them for the ends of lines.
        for each in "\x85\u2028\u2029":
            text = text.replace(each, f"\\u{ord(each):04x}")
        return text

    every = list(schema.formats.values())
    for top, language in (("", schema.label.written_in or "en"), ("fr/", "fr")):
        for format in every:
            for folder, dialect in ((top, DRAFT_2020_12), (f"{top}draft-07/", DRAFT_07)):
                yield Artefact(
                    f"{folder}{format.name}.schema.json",
                    partial(render, dialect, language, format),
                    tuple(format.by_tag.values()),
                )
        # A format of that very name keeps its own file.
        if "marc21" not in schema.formats:
            yield Artefact(
                f"{top}marc21.schema.json",
                partial(render, DRAFT_2020_12, language, None),
                tuple(field for each in every for field in each.by_tag.values()),
            )

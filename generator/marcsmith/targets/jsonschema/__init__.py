"""JSON Schema for records in MARC-in-JSON: 2020-12, and a draft-07 form that cannot count.

The schema of every element and rule has a `title`, so that an error can be told in words.
"""

from collections.abc import Callable, Iterator, Mapping
from functools import partial

from marcsmith.spec.model import Schema
from marcsmith.targets.artefact import Artefact
from marcsmith.targets.json_text import Json, json_text
from marcsmith.targets.jsonschema.document import DRAFT_07, DRAFT_2020_12, Dialect, Document
from marcsmith.targets.jsonschema.records import any_record, format_record
from marcsmith.targets.templates import Templates

GAPS: Mapping[str, str] = {
    "checksum": "JSON Schema has no arithmetic",
    "first-occurrence": "JSON Schema cannot pick one; a condition holds if all occurrences meet it",
    "twin-pairing": "JSON Schema cannot compare one value with another",
}
DRAFT_07_GAPS: Mapping[str, str] = {
    **GAPS,
    "field-repeatability": "draft-07 cannot count",
    "subfield-repeatability": "draft-07 cannot count",
    "subfield-count": "draft-07 cannot count; it only tells none from some",
    "record-rule": "draft-07 cannot count; rules that require or forbid a field are checked",
}


def artefacts(schema: Schema, templates: Templates) -> Iterator[Artefact]:
    environment = templates.environment({"json": json_text})

    def render(dialect: Dialect, source: str, build: Callable[[Document], Json]) -> str:
        document = Document(schema, dialect)
        record = build(document)
        return environment.get_template("schema.json.jinja").render(
            dialect=dialect,
            source=source,
            command=schema.command,
            record=record,
            definitions=document.finish(),
        )

    for name, format in schema.formats.items():
        build = partial(format_record, format=format)
        for folder, dialect in (("", DRAFT_2020_12), ("draft-07/", DRAFT_07)):
            yield Artefact(
                f"{folder}{name}.schema.json",
                partial(render, dialect, f"schema/{name}", build),
                tuple(format.by_tag.values()),
            )
    # A format of that very name keeps its own file.
    if "marc21" not in schema.formats:
        yield Artefact(
            "marc21.schema.json",
            partial(render, DRAFT_2020_12, "schema", any_record),
            tuple(field for each in schema.formats.values() for field in each.by_tag.values()),
        )

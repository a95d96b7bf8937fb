"""Avram, the schema language that other MARC tools exchange: one file per format and language.

What Avram has no key for goes under a custom key, which starts with `_`, or into an external rule.
Other tools pass over both, and `marcsmith import` reads them back.
"""

from collections.abc import Iterator, Mapping
from functools import partial

from marcsmith.spec.model import LANGUAGES, LEADER, Field, Format, Schema
from marcsmith.targets.artefact import Artefact
from marcsmith.targets.avram.content import Export, codes_of
from marcsmith.targets.avram.fields import field_definition
from marcsmith.targets.avram.rules import rule_objects
from marcsmith.targets.json_text import Json, Written, json_text
from marcsmith.targets.pieces import piece
from marcsmith.targets.templates import Templates

_EXTERNAL = "Avram has no conditions or counts; these are external rules, which validators ignore"

GAPS: Mapping[str, str] = {
    "structure": "Avram describes records that have been read already",
    "record-rule": _EXTERNAL,
    "forbidden-subfield": f"a subfield that is always forbidden is left out; otherwise, {_EXTERNAL}",
    "subfield-count": _EXTERNAL,
    "variants": "variants are Avram's types, and it leaves the choice of type to the application",
    "checksum": "Avram has no arithmetic",
    "twin-content": "Avram cannot judge one field by the definition of another",
    "twin-pairing": "Avram cannot compare one value with another",
}


def artefacts(schema: Schema, templates: Templates) -> Iterator[Artefact]:
    environment = templates.environment({"json": json_text})

    def render(format: Format, language: str) -> str:
        export = Export(schema, language)
        kept = [each for each in format.by_tag.values() if not each.forbidden]
        pieces = {each.tag: piece(partial(_field, schema, each, language), each) for each in kept}
        fields = {tag: text for tag, (text, _) in pieces.items()}
        export.codelists.update(*(codelists for _, codelists in pieces.values()))
        head = _head(export, format, list(fields))
        return environment.get_template("schema.json.jinja").render(head=head, fields=fields)

    for name, format in schema.formats.items():
        for language in LANGUAGES:
            fields = tuple(format.by_tag.values())
            yield Artefact(f"{name}.{language}.json", partial(render, format, language), fields)


def _field(schema: Schema, field: Field, language: str) -> tuple[Written, set[str]]:
    """Also the code lists that it uses."""
    export = Export(schema, language)
    return Written(json_text(field_definition(export, field), 2)), export.codelists


def _head(export: Export, format: Format, tags: list[str]) -> Json:
    """To be called after the fields, which say what code lists they use."""
    schema, language = export.schema, export.language
    generated = export.say("generated", source=f"schema/{format.name}", command=schema.command)
    about = [text[language] for text in (schema.edition, format.definition) if text]
    head: Json = {
        "title": export.say("title", schema=schema.label[language], format=format.label[language]),
        "description": "\n".join([generated, *about]),
        "language": schema.label.written_in or language,
    }
    # The family allows no other tags.
    if all(tag == LEADER or tag.isdigit() for tag in tags):
        head["family"] = "marc"
    head["rules"] = [*rule_objects(export, format, tags), _settings(export, format, tags)]
    lists = [schema.codelists[name] for name in sorted(export.codelists)]
    if lists:
        head["codelists"] = {
            each.name: {"title": each.label[language], "codes": codes_of(export, each.codes)}
            for each in lists
        }
    return head


def _settings(export: Export, format: Format, tags: list[str]) -> Json:
    """The top level takes no custom keys."""
    schema, local = export.schema, format.local
    suffixes = {name: schema.codelists[name].suffix for name in sorted(export.codelists)}
    settings = {
        "class": "marcsmith:format",
        "standard": schema.label[export.language],
        "label": format.label[export.language],
        "definition": format.definition and format.definition[export.language],
        "identified_by": format.identified_by and str(format.identified_by),
        "named_by": [tag for tag in format.named_by if tag in tags],
        "local_tags": local.tags,
        "local_indicator_values": list(local.indicator_values),
        "local_subfield_codes": list(local.subfield_codes),
        "suffixes": {name: suffix for name, suffix in suffixes.items() if suffix},
    }
    return {key: value for key, value in settings.items() if value}

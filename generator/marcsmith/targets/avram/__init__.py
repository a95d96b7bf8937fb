"""Avram, the schema language that other MARC tools exchange: one file per format and language.

What Avram has no key for goes under a custom key, which starts with `_`, or into an external rule.
Other tools pass over both, and `marcsmith import` reads them back.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

from marcsmith.checks import errors_only
from marcsmith.spec.model import LANGUAGES, LEADER, Field, Format, Schema
from marcsmith.targets.artefact import Artefact
from marcsmith.targets.avram.content import Export, codes_of
from marcsmith.targets.avram.fields import field_definition
from marcsmith.targets.avram.rules import rule_objects
from marcsmith.targets.json_text import Json, Written, json_text
from marcsmith.targets.pieces import piece
from marcsmith.targets.templates import Templates

_EXTERNAL = "Avram has no conditions or counts; these are external rules, which validators ignore"
_BY_RULE = f"only where a rule asks for it: {_EXTERNAL}"

GAPS: Mapping[str, str] = {
    **errors_only.GAPS,
    "structure": "Avram describes records that have been read already",
    **dict.fromkeys(("record-rule", "selector", "first-occurrence", "across-fields"), _EXTERNAL),
    **dict.fromkeys(("subfield-count", "subfield-order", "comparison"), _EXTERNAL),
    **dict.fromkeys(("value-rule", "value-condition"), _EXTERNAL),
    **dict.fromkeys(("forbidden-subfield", "required-subfield", "pattern", "codes"), _BY_RULE),
    "length": "Avram has no lengths; one is a pattern, unless the value has a pattern already",
    "positions": "Avram's positions cannot overlap; only the narrower of two is checked",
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
        graded = _graded(export, format, kept)
        ungraded = {tag: field_definition(export, format.by_tag[tag]) for tag in graded}
        head = _head(export, format, list(fields), ungraded)
        fields |= {tag: Written(json_text(each, 2)) for tag, each in graded.items()}
        return environment.get_template("schema.json.jinja").render(head=head, fields=fields)

    for name, format in schema.formats.items():
        for language in LANGUAGES:
            fields = tuple(format.by_tag.values())
            yield Artefact(f"{name}.{language}.json", partial(render, format, language), fields)


def _field(schema: Schema, field: Field, language: str) -> tuple[Written, set[str]]:
    """Also the code lists that it uses."""
    export = Export(schema, language)
    return Written(json_text(field_definition(export, field), 2)), export.codelists


def _graded(export: Export, format: Format, fields: list[Field]) -> Json:
    """The definitions that differ for a validator, since it knows nothing of `severities`."""
    if not format.regradings:
        return {}
    strict, built = errors_only.strict_format(export.schema, format).by_tag, {}
    for field in fields:
        graded = replace(strict.get(field.tag, field), rules=field.rules)
        if graded != field and (own := field_definition(export, graded)) != field_definition(
            export, field
        ):
            built[field.tag] = own
    return built


def _head(export: Export, format: Format, tags: list[str], ungraded: Json) -> Json:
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
    head["rules"] = [*rule_objects(export, format), _settings(export, format, tags, ungraded)]
    lists = [schema.codelists[name] for name in sorted(export.codelists)]
    if lists:
        head["codelists"] = {
            each.name: {"title": each.label[language], "codes": codes_of(export, each.codes)}
            for each in lists
        }
    return head


def _settings(export: Export, format: Format, tags: list[str], ungraded: Json) -> Json:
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
        "severities": {each.key: each.severity for each in format.regradings},
        "before_severities": ungraded,
    }
    return {key: value for key, value in settings.items() if value}

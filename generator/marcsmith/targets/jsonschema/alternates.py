"""A field that stands for another, in a second script, is judged as the field that it names."""

from dataclasses import replace
from itertools import groupby

from marcsmith.checks.alternates import Alternate
from marcsmith.checks.lowering import field_checks
from marcsmith.spec.model import Field, Format
from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema import checks, data_fields, entries, regex, values
from marcsmith.targets.jsonschema.document import Document


def alternate_schema(document: Document, format: Format, alternate: Alternate) -> Json:
    # Two steps, so that a validator asks some thirty questions and not hundreds.
    by_original = [
        entries.when(
            [_link_starts(alternate.link.code, first)],
            entries.all_of([_when_named(document, format, alternate, each) for each in group]),
        )
        for first, group in groupby(alternate.originals, lambda each: each.tag[0])
    ]
    field, shape = alternate.field, data_fields.any_data_field(document)
    on_link = entries.member("subfields", entries.all_of(_link_rules(document, format, alternate)))
    title = f"{field.tag} {field.label[document.language]}"
    return document.with_rules(document.annotations(title, field) | shape, [on_link, *by_original])


def _link_rules(document: Document, format: Format, alternate: Alternate) -> list[Json]:
    link, name = alternate.link, f"${alternate.link.code}"
    tags = regex.any_of(tuple(each.tag for each in alternate.originals))
    choices = "|".join(filter(None, [tags, regex.local_tag(format)])) or regex.NOTHING
    readable = {
        "title": document.say("link", name=name),
        "type": "string",
        "pattern": f"^({choices})-[0-9]",
    }
    own = values.element_schema(document, name, link, link.content)
    occurs = checks.unconditional(document, field_checks(alternate.link_alone))
    return [*reversed(occurs), entries.each_entry([link.code], {"allOf": [own, readable]})]


def _link_starts(code: str, text: str) -> Json:
    value = {"type": "string", "pattern": f"^{text}"}
    return entries.having("subfields", {"type": "array", "contains": entries.having(code, value)})


def _when_named(document: Document, format: Format, alternate: Alternate, original: Field) -> Json:
    code, schema = alternate.link.code, document.reference(original.tag)
    if alternate.needs_view_of(original):
        others = data_fields.subfield_item(document, original, format.local, named=True)
        item = {"if": entries.having(code), "else": others}
        view = replace(alternate.view_of(original), definition=None)
        built = data_fields.data_field_schema(document, view, format.local, item)
        schema = document.define(f"{alternate.field.tag}_for_{original.tag}", built)
    return entries.when([_link_starts(code, f"{original.tag}-")], schema)

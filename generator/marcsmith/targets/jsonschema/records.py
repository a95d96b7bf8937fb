"""The schema of a whole record, in one format or in whichever its leader selects."""

from marcsmith.checks.alternates import alternate_of
from marcsmith.checks.lowering import ban_on, record_checks
from marcsmith.spec import accepted
from marcsmith.spec.model import LEADER, Field, Format, Text
from marcsmith.spec.wording import series, shown
from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema import checks, control_fields, data_fields, entries, regex
from marcsmith.targets.jsonschema.alternates import alternate_schema
from marcsmith.targets.jsonschema.document import Document


def format_record(document: Document, format: Format) -> Json:
    head = {"title": _title(document, format), "description": _about(document, format.label)}
    return head | _record(document, format)


def any_record(document: Document) -> Json:
    schema = document.schema
    title = document.say("record", schema=schema.label[document.language])
    built: Json = {"title": title, "description": _about(document, schema.label)}
    if len(schema.formats) == 1:
        return built | _named_record(document, *schema.formats.values())[1]
    choices, selections, words = [], [], []
    for format in schema.formats.values():
        reference = _named_record(document, format)[0]
        if place := format.identified_by:
            codes = accepted.identifying_values(format).all
            selections.append(regex.place_has(place, codes))
            leader = {"type": "string", "pattern": selections[-1]}
            choices.append(entries.when([entries.having("leader", leader)], reference))
            listed = series(schema, map(shown, codes), "or", document.language)
            words.append(f"{place} {listed} ({format.label[document.language]})")
    leader = {
        "title": document.say("selects-format", choices="; ".join(words)),
        "type": "string",
        "pattern": "|".join(selections) or regex.NOTHING,
    }
    built["description"] += " " + document.say("format-by-leader")
    return document.with_rules(built | entries.having("leader", leader), choices)


def _named_record(document: Document, format: Format) -> tuple[Json, Json]:
    """A reference to the record's schema, and the schema itself."""
    document.prefix = f"{format.name}."
    record = _record(document, format)
    return document.define("record", {"title": _title(document, format), **record}), record


def _title(document: Document, format: Format) -> str:
    """Short, as type generators name the record after it."""
    return document.say("format-record", format=format.name.capitalize())


def _about(document: Document, label: Text) -> str:
    schema = document.schema
    texts = [label, schema.edition, *schema.profiles.values()]
    standard = ", ".join(text[document.language] for text in texts if text)
    sentences = [document.say("about", standard=standard), document.say("unchecked")]
    return " ".join(
        sentences if document.dialect.counts else [*sentences, document.say("uncounted")]
    )


def _record(document: Document, format: Format) -> Json:
    leader = document.define(LEADER, _field(document, format, format.leader))
    own = record_checks(format)
    always = checks.unconditional(document, own)
    fields = {"title": document.say("fields"), "type": "array", "items": _item(document, format)}
    conditional = checks.conditional(document, own, format)
    for field in (format.leader, *format.usable_fields):
        conditional += control_fields.variants_by_record(document, format, field)
    built = {
        "type": "object",
        "required": ["leader", "fields"],
        "properties": {"leader": leader, "fields": document.with_rules(fields, always)},
    }
    return document.with_rules(built, conditional)


def _item(document: Document, format: Format) -> Json:
    properties = {
        field.tag: document.define(field.tag, _field(document, format, field))
        for field in format.checked_fields
    }
    built = {
        "title": document.say("field"),
        "description": document.say("one-field"),
        **data_fields.ONE_KEY,
        "properties": properties,
    }
    local = regex.local_tag(format), _local_field(document)
    return built | data_fields.other_keys(document, properties, *local, "undefined-field")


def _field(document: Document, format: Format, field: Field) -> Json:
    if field.forbidden:
        return entries.refusal(document.in_words(ban_on(field)))
    if field.control:
        return control_fields.control_field_schema(document, field)
    if alternate := alternate_of(format, field):
        return alternate_schema(document, format, alternate)
    return data_fields.data_field_schema(document, field, format.local)


def _local_field(document: Document) -> Json:
    title = document.say("local-field")
    data_field = {"title": title, **data_fields.any_data_field(document)}
    if document.dialect.for_types:
        return {"title": title, "anyOf": [{"title": title, "type": "string"}, data_field]}
    return document.share(title, {"title": title, "if": {"type": "string"}, "else": data_field})

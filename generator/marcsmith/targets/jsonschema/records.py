"""The schema of a whole record, in one format or in whichever its leader selects."""

from marcsmith.checks.alternates import alternate_of
from marcsmith.checks.lowering import ban_on, record_checks
from marcsmith.spec import accepted, notation, patterns
from marcsmith.spec.model import Field, Format, Text
from marcsmith.spec.wording import series, shown
from marcsmith.targets.json_text import Json, Written
from marcsmith.targets.jsonschema import checks, control_fields, data_fields, entries, regex
from marcsmith.targets.jsonschema.across import rules_across
from marcsmith.targets.jsonschema.alternates import alternate_schema
from marcsmith.targets.jsonschema.document import Document, written


def format_record(document: Document, format: Format) -> Json:
    head = {"title": _title(document, format), "description": _about(document, format.label)}
    return _at_the_root(document, f"{format.name} record", head, _record(document, format))


def _at_the_root(document: Document, name: str, head: Json, record: Json) -> Json:
    """openapi-typescript would take a `$defs` beside `properties` for one more of them."""
    if document.dialect.for_types:
        return head | record
    return head | document.shared(name, {"title": head["title"], **record})


def any_record(document: Document) -> Json:
    schema = document.schema
    title = document.say("record", schema=schema.label[document.language])
    head = {"title": title, "description": _about(document, schema.label)}
    if len(schema.formats) == 1:
        return head | _named_record(document, *schema.formats.values())
    choices, selections, words = [], [], []
    for format in schema.formats.values():
        reference = _named_record(document, format)
        if place := format.identified_by:
            codes = accepted.identifying_values(format).all
            selection = regex.piece(place.start, place.stop - place.start, patterns.one_of(codes))
            selections.append(selection or regex.NOTHING)
            leader = {"type": "string", "pattern": selections[-1]}
            choices.append(entries.when([entries.having("leader", leader)], reference))
            listed = series(schema, map(shown, codes), "or", document.language)
            words.append(f"{place} {listed} ({format.label[document.language]})")
    leader = {
        "title": document.say("selects-format", choices="; ".join(words)),
        "type": "string",
        "pattern": "|".join(selections) or regex.NOTHING,
    }
    head["description"] += " " + document.say("format-by-leader")
    record = entries.having("leader", document.shared("leader selects a format", leader))
    return _at_the_root(document, "any record", head, entries.with_rules(record, choices))


def _named_record(document: Document, format: Format) -> Json:
    document.prefix = f"{format.name}."
    record = _record(document, format)
    return document.define("record", written({"title": _title(document, format), **record}))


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
    leader = _defined(document, format, format.leader)
    fields = {"title": document.say("fields"), "type": "array", "items": _item(document, format)}
    rules = checks.record_rules(document, format, record_checks(format))
    rules += rules_across(document, format)
    built = {
        "type": "object",
        "required": ["leader", "fields"],
        "properties": {"leader": leader, "fields": fields},
    }
    # Ajv takes far longer over one long definition than over two short ones.
    named = [document.own("record rules", entries.all_of(rules))] if rules else []
    return entries.with_rules(built, named)


def _item(document: Document, format: Format) -> Json:
    properties = {field.tag: _defined(document, format, field) for field in format.checked_fields}
    built = {
        "title": document.say("field"),
        "description": document.say("one-field"),
        **data_fields.ONE_KEY,
        "properties": properties,
    }
    wrong, local = regex.other_tag(format), f"^{regex.one_of_or_local(format, ())}"
    content = _local_field(document)
    built = data_fields.with_other_keys(document, built, wrong, "undefined-field", local, content)
    return document.own("field entry", built)


def _defined(document: Document, format: Format, field: Field) -> Json:
    def make() -> Written:
        return written(_field(document, format, field))

    # An alternate reads every other field.
    return document.define(field.tag, make() if field.stands_for else document.piece(make, field))


def _field(document: Document, format: Format, field: Field) -> Json:
    if field.forbidden:
        return entries.refusal(document.in_words(ban_on(field)))
    examples = (each.text for each in field.examples_for(document.language))
    bodies = [_in_json(notation.as_meant(format, field, text)) for text in examples]
    return _content(document, format, field) | ({"examples": bodies} if bodies else {})


def _in_json(example: notation.WrittenField) -> Json | str:
    if not example.indicators:
        return example.data
    subfields = [{code: value} for code, value in example.subfields]
    return {"ind1": example.indicators[:1], "ind2": example.indicators[1:], "subfields": subfields}


def _content(document: Document, format: Format, field: Field) -> Json:
    if field.control:
        return control_fields.control_field_schema(document, field)
    if alternate := alternate_of(format, field):
        return alternate_schema(document, format, alternate)
    return data_fields.data_field_schema(document, field, format.local)


def _local_field(document: Document) -> Json:
    title = document.say("local-field")
    data_field = {"title": document.say("local-data-field"), **data_fields.any_data_field(document)}
    data_field = document.shared("local data field", data_field)
    return {"title": title, "if": {"type": "string"}, "else": data_field}

"""The schema of a whole record, in one format or in whichever its leader selects."""

from marcsmith.spec import accepted
from marcsmith.spec.model import LEADER, Condition, Field, Forbid, Format, Require, Rule, Text
from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema import control_fields, data_fields, entries, regex, values
from marcsmith.targets.jsonschema.document import Document
from marcsmith.targets.jsonschema.twins import twin_schema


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
            codes = accepted.identifying_values(format)
            selections.append(regex.place_has(place, codes))
            leader = {"type": "string", "pattern": selections[-1]}
            choices.append(entries.when([entries.having("leader", leader)], reference))
            label = format.label[document.language]
            words.append(f"{place} {values.one_of_in_words(document, codes)} ({label})")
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
    usable = [field for field in format.checked_fields if not field.forbidden]
    rules = [*(Require(of=(field.tag,)) for field in usable if field.required), *format.rules]
    once = [field.tag for field in usable if field.repeatable is False]
    always = entries.unrepeated(document, once, rules)
    always += [s for rule in rules if not rule.when for s in entries.rule_schemas(document, rule)]
    fields = {"title": document.say("fields"), "type": "array", "items": _item(document, format)}
    conditional = [s for rule in rules if rule.when for s in _conditional(document, format, rule)]
    for field in (format.leader, *usable):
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
        return entries.refusal(entries.in_words(document, Forbid(of=(field.tag,))))
    if field.control:
        return control_fields.control_field_schema(document, field)
    if field.stands_for:
        return twin_schema(document, format, field, field.stands_for.subfield)
    return data_fields.data_field_schema(document, field, format.local)


def _local_field(document: Document) -> Json:
    title = document.say("local-field")
    data_field = {"title": title, **data_fields.any_data_field(document)}
    if document.dialect.for_types:
        return {"title": title, "anyOf": [{"title": title, "type": "string"}, data_field]}
    return document.share(title, {"title": title, "if": {"type": "string"}, "else": data_field})


def _conditional(document: Document, format: Format, rule: Rule) -> list[Json]:
    demands = entries.rule_schemas(document, rule)
    if not demands:
        return []
    conditions = [_condition(format, each) for each in rule.when]
    return [entries.when(conditions, entries.member("fields", entries.all_of(demands)))]


def _condition(format: Format, condition: Condition) -> Json:
    if condition.kind == "position":
        return control_fields.on_position(format, condition)
    return entries.having("fields", entries.presence(condition.values, condition.negated))

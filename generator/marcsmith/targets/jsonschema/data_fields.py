"""The schema of a data field: its indicators, its subfields and the rules between them."""

from collections.abc import Iterable

from marcsmith.checks.lowering import field_checks
from marcsmith.spec import patterns
from marcsmith.spec.model import Field, Local, Subfield
from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema import checks, entries, regex, values
from marcsmith.targets.jsonschema.document import Document

ONE_KEY = {"type": "object", "minProperties": 1, "maxProperties": 1}


def data_field_schema(
    document: Document, field: Field, local: Local, item: Json | None = None
) -> Json:
    """`item` takes the place of the field's own schema for one subfield."""
    first, second = (values.indicator_schema(document, each, local) for each in field.indicators)
    own = field_checks(field)
    always = checks.unconditional(document, own)
    item = item or subfield_item(document, field, local, named=document.dialect.for_types)
    subfields = _subfields(document.say("subfields", tag=field.tag), item)
    built = document.annotations(f"{field.tag} {field.label[document.language]}", field)
    built |= _body(first, second, document.with_rules(subfields, always))
    return document.with_rules(built, checks.conditional(document, own, None))


def subfield_item(document: Document, field: Field, local: Local, named: bool) -> Json:
    key = document.prefix, field.tag
    if key not in document.subfield_items:
        document.subfield_items[key] = _item(document, field, local)
    item = document.subfield_items[key]
    return document.name(f"field {field.tag} subfield", item) if named else item


def any_data_field(document: Document) -> Json:
    """No more than the shape of a data field."""
    first, second = (
        {"title": document.say("indicator", number=number), "type": "string"}
        | values.length_keywords((1,))
        for number in (1, 2)
    )
    item = {"title": document.say("any-subfield"), **ONE_KEY, **_any_code(document)}
    return _body(first, second, _subfields(document.say("any-subfields"), item))


def _body(first: Json, second: Json, subfields: Json) -> Json:
    properties = {"ind1": first, "ind2": second, "subfields": subfields}
    return {"type": "object", "required": list(properties), "properties": properties}


def _subfields(title: str, item: Json) -> Json:
    return {"title": title, "type": "array", "minItems": 1, "items": item}


def _item(document: Document, field: Field, local: Local) -> Json:
    properties = {each.code: _subfield(document, each) for each in field.subfields}
    built = {"title": document.say("subfield", tag=field.tag), **ONE_KEY, "properties": properties}
    if field.open:
        return built | _any_code(document)
    local_codes = regex.any_of(tuple(c for c in local.subfield_codes if c not in properties))
    text = {"title": document.say("local-subfield"), "type": "string"}
    return built | other_keys(document, properties, local_codes, text, "undefined-subfield")


def other_keys(
    document: Document, defined: Iterable[str], local: str | None, content: Json, message: str
) -> Json:
    """Keys that match the `local` pattern hold `content`; `message` refuses any other."""
    title = document.say(message)
    if document.dialect.for_types:
        choices = "|".join([*map(patterns.literal, defined), *filter(None, [local])])
        names = {"title": title, "type": "string", "pattern": f"^({choices}){regex.END}"}
        return {"propertyNames": names, "additionalProperties": content}
    passing = {"patternProperties": {f"^{local}{regex.END}": content}} if local else {}
    return passing | {"additionalProperties": document.name(message, entries.refusal(title))}


def _any_code(document: Document) -> Json:
    return {
        "propertyNames": {"title": document.say("subfield-code"), "type": "string"}
        | values.length_keywords((1,)),
        "additionalProperties": {"title": document.say("any-subfield"), "type": "string"},
    }


def _subfield(document: Document, subfield: Subfield) -> Json:
    built = values.element_schema(document, f"${subfield.code}", subfield, subfield.content)
    # A named string would become a wrapper class.
    if document.dialect.for_types and "if" not in built:
        return built
    return document.share(f"subfield {subfield.code} {subfield.label[document.language]}", built)

"""The schema of a data field: its indicators, its subfields and the rules between them."""

from marcsmith.checks.lowering import field_checks
from marcsmith.spec.model import Field, Local, Subfield
from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema import checks, entries, regex, strings, values
from marcsmith.targets.jsonschema.document import Document

ONE_KEY = {"type": "object", "minProperties": 1, "maxProperties": 1}


def data_field_schema(document: Document, field: Field, local: Local) -> Json:
    tag = field.tag
    first, second = (values.indicator_schema(document, tag, i, local) for i in field.indicators)
    subfields = _subfields(
        document.say("subfields", tag=tag), subfield_item(document, field, local)
    )
    built = heading(document, field) | _body(first, second, subfields)
    return entries.with_rules(built, checks.field_rules(document, tag, field_checks(field)))


def heading(document: Document, field: Field) -> Json:
    title = document.type_title(f"{field.tag} {field.label[document.language]}")
    return document.annotations(title, field)


def subfield_item(document: Document, field: Field, local: Local) -> Json:
    def make() -> Json:
        return document.own(f"field{field.tag} subfield", _item(document, field, local))

    return document.subfield_item(field, make)


def any_data_field(document: Document) -> Json:
    """No more than the shape of a data field."""
    first, second = (
        strings.titled(document.say("indicator", number=number), [strings.of_lengths((1,))])
        for number in (1, 2)
    )
    item = _with_any_code(document, {"title": document.say("any-subfield"), **ONE_KEY})
    item = document.shared("any subfield", item)
    return _body(first, second, _subfields(document.say("any-subfields"), item))


def _body(first: Json, second: Json, subfields: Json) -> Json:
    properties = {"ind1": first, "ind2": second, "subfields": subfields}
    return {"type": "object", "required": list(properties), "properties": properties}


def _subfields(title: str, item: Json) -> Json:
    return {"title": title, "type": "array", "minItems": 1, "items": item}


def _item(document: Document, field: Field, local: Local) -> Json:
    properties = {each.code: subfield_schema(document, field, each) for each in field.subfields}
    built = {"title": document.say("subfield", tag=field.tag), **ONE_KEY, "properties": properties}
    if field.open:
        return _with_any_code(document, built)
    wrong = regex.other_code([*properties, *local.subfield_codes])
    text = {"title": document.say("local-subfield"), "type": "string"}
    return with_other_keys(document, built, wrong, "undefined-subfield", "^", text)


def with_other_keys(
    document: Document, entry: Json, wrong: str, message: str, local: str, content: Json
) -> Json:
    """`message` refuses the keys that match `wrong`. Those that match `local` hold `content`."""
    title = document.say(message)
    if not document.dialect.for_types:
        refused = document.shared(message, entries.refusal(title))
        return entry | {"patternProperties": {wrong: refused}, "additionalProperties": content}
    names = entries.refusing(title, {"type": "string", "pattern": wrong})
    return _open_to(entry | {"propertyNames": names}, local, content)


def _open_to(entry: Json, keys: str, content: Json) -> Json:
    """TypeScript refuses what quicktype makes of `additionalProperties` that have a type."""
    rule = {"patternProperties": {keys: content}}
    return entries.with_rules(entry | {"additionalProperties": True}, [rule])


def _with_any_code(document: Document, entry: Json) -> Json:
    code = strings.titled(document.say("subfield-code"), [strings.of_lengths((1,))])
    text = {"title": document.say("subfield-text"), "type": "string"}
    if document.dialect.for_types and "properties" in entry:
        return _open_to(entry | {"propertyNames": code}, "^", text)
    return entry | {"propertyNames": code, "additionalProperties": text}


def subfield_schema(document: Document, field: Field, subfield: Subfield) -> Json:
    name, for_types = f"${subfield.code}", document.dialect.for_types
    usual = f"{name} {subfield.label.en}" if subfield in document.usual else None
    owner = f"field{field.tag} {name}"
    built = values.element_schema(
        document, name if usual else owner, name, subfield, subfield.content
    )
    if usual and "pattern" in built:
        built = _compiled_once(document, usual, built)
        built["title"] = f"{name} {subfield.label[document.language]}"
    if for_types:
        built["title"] = document.type_title(f"{field.tag} {built['title']}")
        # A type generator wraps a named string in a class, but needs a name for an enumeration.
        return document.own(owner, built) if "enum" in built else built
    if usual:
        return document.shared(usual, built)
    return document.own(owner, built) if strings.can_fail(built) else built


def _compiled_once(document: Document, words: str, value: Json) -> Json:
    """Ajv copies a definition into each place that uses it, unless it holds a reference."""
    plain = {key: each for key, each in value.items() if key in strings.ANNOTATIONS}
    demands = {key: each for key, each in value.items() if key not in ("description", "deprecated")}
    rule = document.shared(f"{words} form", demands)
    if document.dialect.for_types:
        rule = document.shared(f"rule {words}", {"allOf": [rule]})
    return plain | {"if": {"type": "string"}, "then": rule}

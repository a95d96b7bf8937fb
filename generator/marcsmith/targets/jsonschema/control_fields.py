"""The leader and the control fields, with their variants, and conditions on their positions."""

from collections.abc import Iterable

from marcsmith.checks.conditions import OnPosition
from marcsmith.checks.lowering import variant_conditions
from marcsmith.spec.model import LEADER, Field, Format, Variant
from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema import entries, regex, values
from marcsmith.targets.jsonschema.document import Document


def control_field_schema(document: Document, field: Field) -> Json:
    """With the variants that the field's own value selects."""
    built = values.element_schema(document, field.tag, field, field.content)
    own = (each for each in field.variants if not _on_other_fields(field, each))
    variants = [each for variant in own if (each := _variant(document, field, variant))]
    if not variants:
        return built
    if "if" in built:
        built["then"]["allOf"] += variants
    else:
        built |= {"if": {"title": built["title"], "type": "string"}, "then": {"allOf": variants}}
    return built


def variants_by_record(document: Document, format: Format, field: Field) -> list[Json]:
    """Rules on the record, for the variants that another field or the leader selects."""
    built = []
    for variant in field.variants:
        conditions = [on_position(format, each) for each in _on_other_fields(field, variant)]
        if conditions and (content := _variant(document, field, variant)):
            reference = document.define(f"{field.tag}_{variant.name}", content)
            in_fields = entries.member("fields", entries.each_entry([field.tag], reference))
            in_record = entries.member("leader", reference) if field.tag == LEADER else in_fields
            built.append(entries.when(conditions, in_record))
    return built


def on_position(format: Format, condition: OnPosition) -> Json:
    """Holds for a record that meets the condition."""
    tag = condition.place.tag
    value = _value_meeting([condition])
    if lengths := values.length_keywords(format.by_tag[tag].content.lengths):
        value = {"allOf": [value, {"type": "string", **lengths}]}
    if tag == LEADER:
        return entries.having("leader", value)
    # JSON Schema cannot pick the first occurrence, so all of them must agree.
    return entries.having("fields", entries.containing([tag]) | entries.each_entry([tag], value))


def _on_other_fields(field: Field, variant: Variant) -> list[OnPosition]:
    return [each for each in variant_conditions(variant) if each.place.tag != field.tag]


def _variant(document: Document, field: Field, variant: Variant) -> Json | None:
    label = variant.label[document.language]
    content = values.content_schema(
        document, field.tag, f"{field.tag} {label}", variant.content, field.content.lengths
    )
    if not values.can_fail(content):
        return None
    own = [each for each in variant_conditions(variant) if each.place.tag == field.tag]
    return entries.when([_value_meeting(own)] if own else [], content)


def _value_meeting(conditions: Iterable[OnPosition]) -> Json:
    tests = (regex.place_has(each.place, each.values, each.negated) for each in conditions)
    return entries.all_of([{"type": "string", "pattern": test} for test in tests])

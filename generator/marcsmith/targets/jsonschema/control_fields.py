"""The leader and the control fields, with their variants."""

from marcsmith.checks.lowering import rule_checks, variant_conditions
from marcsmith.spec.model import Field, Format, Variant
from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema import checks, conditions, entries, strings, values
from marcsmith.targets.jsonschema.document import Document


def control_field_schema(document: Document, field: Field) -> Json:
    """With the rules and variants that need nothing but the field's own value."""
    built = values.element_schema(document, f"field{field.tag}", field.tag, field, field.content)
    built["title"] = document.type_title(built["title"])
    own = (v for v in field.variants if not conditions.split(variant_conditions(v), field.tag)[1])
    rules = [each for variant in own if (each := _variant(document, field, variant))]
    rules += checks.field_rules(document, field.tag, rule_checks(field))
    if rules and "if" in built:
        built["then"]["allOf"] += rules
    elif rules:
        built |= {"if": {"title": built["title"], "type": "string"}, "then": {"allOf": rules}}
    return built


def variants_by_record(document: Document, format: Format, field: Field) -> list[tuple[Json, Json]]:
    """The variants that another field or the leader selects: the condition, and the content."""
    built = []
    for variant in field.variants:
        others = conditions.split(variant_conditions(variant), field.tag)[1]
        if others and (content := _variant(document, field, variant)):
            met = entries.all_of(conditions.on_record(format, others))
            built.append((met, document.own(f"field{field.tag} {variant.name}", content)))
    return built


def _variant(document: Document, field: Field, variant: Variant) -> Json | None:
    owner, title = (
        f"field{field.tag} {variant.name}",
        f"{field.tag} {variant.label[document.language]}",
    )
    content = values.content_schema(
        document, owner, field.tag, title, variant.content, field.content.lengths
    )
    if not strings.can_fail(content):
        return None
    own = conditions.split(variant_conditions(variant), field.tag)[0]
    if own:
        return entries.when(conditions.on_field(own), document.own(f"{owner} content", content))
    return content

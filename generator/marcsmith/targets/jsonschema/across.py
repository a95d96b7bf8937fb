"""What is asked of a field only in some records. JSON Schema can say it only of the record."""

from marcsmith.checks.alternates import Alternate, alternates_of
from marcsmith.checks.lowering import rule_checks
from marcsmith.spec.model import LEADER, Field, Format
from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema import checks, conditions, control_fields, entries
from marcsmith.targets.jsonschema.alternates import naming
from marcsmith.targets.jsonschema.document import Document


def rules_across(document: Document, format: Format) -> list[Json]:
    built = []
    for field in (format.leader, *format.usable_fields):
        for chosen, content in control_fields.variants_by_record(document, format, field):
            built.append(entries.when([chosen], _in_record([field.tag], content)))
    plain = [each for each in format.usable_fields if not each.stands_for]
    for fields in ([format.leader], plain):
        for met, content, tags in _rules(document, format, fields):
            built.append(entries.when(met, _in_record(tags, content)))
    for alternate in alternates_of(format):
        built += _for_alternate(document, format, alternate)
    return built


def _for_alternate(document: Document, format: Format, alternate: Alternate) -> list[Json]:
    views = [alternate.view_of(each) for each in alternate.originals if each.rules]
    return [
        entries.when(
            met, _in_record([alternate.field.tag], entries.when([naming(alternate, tags)], content))
        )
        for met, content, tags in _rules(document, format, views)
    ]


def _rules(
    document: Document, format: Format, fields: list[Field]
) -> list[tuple[list[Json], Json, list[str]]]:
    """The conditions on the record, what a field must then be, and the tags that have this rule."""
    found: dict[object, tuple[list[Json], Json, list[str]]] = {}
    for field in fields:
        for check in rule_checks(field):
            others = conditions.split(check.when, field.tag)[1]
            if others and (content := checks.in_field(document, field.tag, check)):
                met = conditions.on_record(format, others)
                found.setdefault((*others, repr(content)), (met, content, []))[2].append(field.tag)
    return list(found.values())


def _in_record(tags: list[str], content: Json) -> Json:
    if tags == [LEADER]:
        return entries.member("leader", content)
    return entries.member("fields", entries.each_entry(tags, content))

"""A field that stands for another, in a second script, is judged as the field that it names."""

from collections.abc import Iterable
from functools import partial
from itertools import groupby

from marcsmith.checks.alternates import Alternate
from marcsmith.checks.lowering import field_checks
from marcsmith.spec import accepted
from marcsmith.spec.model import Field, Format
from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema import checks, data_fields, entries, regex, strings, values
from marcsmith.targets.jsonschema.document import Document


def alternate_schema(document: Document, format: Format, alternate: Alternate) -> Json:
    field, rules = alternate.field, _link_rules(document, format, alternate)
    rules += _by_original(document, format, alternate, alternate.originals)
    shape = data_fields.heading(document, field) | data_fields.any_data_field(document)
    return entries.with_rules(shape, rules)


def _by_original(
    document: Document,
    format: Format,
    alternate: Alternate,
    originals: Iterable[Field],
    known: int = 0,
) -> list[Json]:
    """A character of the tag at a time, so that a validator asks some twenty questions."""
    rules, link = [], alternate.link.code
    for start, group in groupby(originals, lambda each: each.tag[: known + 1]):
        fields = list(group)
        if len(fields) == 1:
            asked, rule = f"{fields[0].tag}-", _as(document, format, alternate, fields[0])
        else:
            make = partial(_block, document, format, alternate, fields, start)
            asked, rule = start, document.piece(make, alternate.field, *fields, name=start)
        question = _link_starts(alternate, asked)
        if known and document.dialect.counts and alternate.link.repeatable is False:
            # Cheaper to compile, and the same question now that there is one link.
            starts = {"type": "string", "pattern": f"^{asked}"}
            question = {"properties": {"subfields": entries.each_entry([link], starts)}}
        rules.append(entries.when([question], rule))
    return rules


def _block(
    document: Document, format: Format, alternate: Alternate, fields: list[Field], start: str
) -> Json:
    inner = _by_original(document, format, alternate, fields, len(start))
    words = f"rule for field{alternate.field.tag} as {start:x<3}"
    return document.own(words, {"type": "object", "allOf": inner})


def naming(alternate: Alternate, tags: Iterable[str]) -> Json:
    """Holds for the content of an alternate that stands for a field with one of these tags."""
    return _link_starts(alternate, f"{regex.any_of(tags)}-")


def _link_rules(document: Document, format: Format, alternate: Alternate) -> list[Json]:
    field, link = alternate.field, alternate.link
    tags = regex.one_of_or_local(format, (each.tag for each in alternate.originals))
    title = document.say("link", name=f"${link.code}")
    readable = strings.titled(title, [{"pattern": f"^{tags}-[0-9]"}])
    own = data_fields.subfield_schema(document, field, link)
    value = {"allOf": [own, document.own(f"field{field.tag} link names a field", readable)]}
    occurs = checks.field_rules(document, field.tag, field_checks(alternate.link_alone))
    return [*reversed(occurs), entries.member("subfields", entries.each_entry([link.code], value))]


def _link_starts(alternate: Alternate, pattern: str) -> Json:
    link = entries.having(alternate.link.code, {"type": "string", "pattern": f"^{pattern}"})
    return entries.having("subfields", entries.containing(link))


def _as(document: Document, format: Format, alternate: Alternate, original: Field) -> Json:
    if not alternate.needs_view_of(original):
        return document.reference(original.tag)
    # The alternate's own schema checks its shape, so this says only what the original adds.
    others = data_fields.subfield_item(document, original, format.local)
    item = {"if": entries.having(alternate.link.code), "else": others}
    properties = {"subfields": entries.each(item)}
    for each in original.indicators:
        if passing := accepted.passing_indicator_values(each, format.local):
            title = values.indicator_title(document, original.tag, each, passing)
            properties[f"ind{each.number}"] = {"title": title, "enum": list(passing)}
    rules = checks.field_rules(document, original.tag, field_checks(alternate.view_of(original)))
    return {"properties": properties} | ({"allOf": rules} if rules else {})

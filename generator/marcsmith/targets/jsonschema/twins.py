"""A field that stands for another, in a second script, is judged as the field that it names."""

from dataclasses import replace
from itertools import groupby

from marcsmith.spec.model import Check, Content, Field, Forbid, Format, Require, Subfield
from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema import entries, regex, values
from marcsmith.targets.jsonschema.data_fields import (
    any_data_field,
    data_field_schema,
    subfield_item,
)
from marcsmith.targets.jsonschema.document import Document


def twin_schema(document: Document, format: Format, twin: Field, code: str) -> Json:
    link = twin.subfield(code) or Subfield(code=code, label=twin.label, repeatable=False)
    originals = [
        each
        for each in format.checked_fields
        if not (each.control or each.forbidden or each.stands_for)
    ]
    # Two steps, so that a validator asks some thirty questions and not hundreds.
    by_original = [
        entries.when(
            [_link_starts(code, first)],
            entries.all_of([_when_named(document, format, twin, link, each) for each in group]),
        )
        for first, group in groupby(originals, lambda each: each.tag[0])
    ]
    shape = any_data_field(document)
    own_link = _link_rules(document, format, link, originals)
    rules = [entries.member("subfields", entries.all_of(own_link)), *by_original]
    title = f"{twin.tag} {twin.label[document.language]}"
    return document.with_rules(document.annotations(title, twin) | shape, rules)


def _link_rules(
    document: Document, format: Format, link: Subfield, originals: list[Field]
) -> list[Json]:
    name = f"${link.code}"
    tags = regex.any_of(tuple(each.tag for each in originals))
    choices = "|".join(filter(None, [tags, regex.local_tag(format)])) or regex.NOTHING
    readable = {
        "title": document.say("link", name=name),
        "type": "string",
        "pattern": f"^({choices})-[0-9]",
    }
    own = values.element_schema(document, name, link, link.content)
    return [
        *entries.rule_schemas(document, Require(of=(link.code,))),
        *entries.unrepeated(document, [link.code] if link.repeatable is False else [], ()),
        entries.each_entry([link.code], {"allOf": [own, readable]}),
    ]


def _link_starts(code: str, text: str) -> Json:
    value = {"type": "string", "pattern": f"^{text}"}
    return entries.having("subfields", {"type": "array", "contains": entries.having(code, value)})


def _when_named(
    document: Document, format: Format, twin: Field, link: Subfield, original: Field
) -> Json:
    if _judges_link_alike(original, link):
        judge = document.reference(original.tag)
    else:
        others = subfield_item(document, original, format.local, named=True)
        item = {"if": entries.having(link.code), "else": others}
        field = data_field_schema(document, _leaving_link_alone(original, link), format.local, item)
        judge = document.define(f"{twin.tag}_for_{original.tag}", field)
    return entries.when([_link_starts(link.code, f"{original.tag}-")], judge)


def _judges_link_alike(original: Field, link: Subfield) -> bool:
    """Whether the original's own schema lets pass every link that the twin's does."""
    if any(isinstance(rule, Check | Forbid) and link.code in rule.of for rule in original.rules):
        return False
    own = original.subfield(link.code)
    if own is None:
        return original.open
    repeats_alike = own.repeatable is not False or link.repeatable is False
    return repeats_alike and not own.forbidden and own.content in (Content(), link.content)


def _leaving_link_alone(original: Field, link: Subfield) -> Field:
    others = [each for each in original.subfields if each.code != link.code]
    rules = (
        (
            replace(rule, of=tuple(code for code in rule.of if code != link.code))
            if isinstance(rule, Check | Forbid)
            else rule
        )
        for rule in original.rules
    )
    kept = tuple(rule for rule in rules if rule.of)
    return replace(original, definition=None, subfields=tuple(others), rules=kept)

"""Schemas for strings: indicators, subfields, control fields and their positions."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from marcsmith.spec import accepted, patterns
from marcsmith.spec.model import Code, Content, Element, Indicator, Local
from marcsmith.spec.wording import content_in_words
from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema import regex
from marcsmith.targets.jsonschema.document import Document

# A title that lists more codes than this would hide the rule that it is there to tell.
_MOST_CODES_IN_A_TITLE = 40
_ANYTHING = Content()


def indicator_schema(document: Document, indicator: Indicator, local: Local) -> Json:
    label = indicator.label[document.language]
    title = document.say("indicator", number=indicator.number)
    title = document.say("takes", name=title, content=label)
    built = document.annotations(title, indicator, *_code_lines(document, indicator.codes))
    built["type"] = "string"
    values = accepted.indicator_values(indicator)
    if passing := accepted.passing_indicator_values(indicator, local):
        built["enum"] = list(passing)
    else:
        built |= length_keywords((1,))
    if values.obsolete and not document.dialect.for_types:
        built |= {"if": {"enum": list(values.obsolete)}, "then": {"deprecated": True}}
    return document.share(f"indicator{indicator.number} {label}", built)


def element_schema(document: Document, name: str, element: Element, content: Content) -> Json:
    """A subfield or a control field. `name` is `$a` or a tag."""
    title = f"{name} {element.label[document.language]}"
    if content == _ANYTHING:
        return {**document.annotations(title, element), "type": "string"}
    checks = content_schema(document, name, title, content)
    lines = _code_lines(document, content.codes)
    return document.annotations(checks["title"], element, *lines) | checks


def content_schema(
    document: Document, name: str, title: str, content: Content, lengths: Sequence[int] = ()
) -> Json:
    """`lengths` are those that the value must have anyway, by another schema."""
    keywords = _whole_keywords(content)
    told = _with_demands(document, title, content) if keywords else title
    built = {"title": told, "type": "string", **keywords}
    lengths = content.lengths or lengths
    if positions := _position_schemas(document, name, content, min(lengths, default=0)):
        # In a value of the wrong length the characters have shifted: one error says it all.
        # The title is here for editors, which show the first that applies.
        built["if"] = {"title": title, "type": "string", **length_keywords(lengths)}
        built["then"] = {"allOf": positions}
    return built


def can_fail(string_schema: Json) -> bool:
    return not string_schema.keys() <= {"title", "type"}


def length_keywords(lengths: Sequence[int]) -> Json:
    if not lengths:
        return {}
    keywords: Json = {"minLength": lengths[0], "maxLength": lengths[-1]}
    if lengths[-1] - lengths[0] >= len(lengths):
        choices = "|".join(f"{patterns.ANY}{{{length}}}" for length in lengths)
        return {"pattern": f"^({choices}){regex.END}"}
    return keywords


def _whole_keywords(content: Content) -> Json:
    keywords = length_keywords(content.lengths)
    wanted = [] if content.pattern is None else [content.pattern]
    values = accepted.code_values(content.codes)
    if content.codes and not (content.codelists or content.also):
        keywords["enum"] = list(values.all)
    elif codes := accepted.codes_pattern(content, values):
        wanted.append(codes)
    if wanted:
        on_length = f"(?={keywords['pattern']})" if "pattern" in keywords else ""
        keywords["pattern"] = on_length + regex.whole(wanted)
    if content.checksum and not keywords:
        keywords["minLength"] = 1
    return keywords


def _position_schemas(document: Document, name: str, content: Content, reach: int) -> list[Json]:
    built = []
    for position, values in accepted.checked_positions(content):
        own = position.content
        if wanted := accepted.value_patterns(own, values, position.width):
            title = f"{name}/{position.place} {position.label[document.language]}"
            pattern = regex.piece(position.start, position.stop, wanted, reach >= position.stop)
            built.append(
                {"title": _with_demands(document, title, own), "type": "string", "pattern": pattern}
            )
    return built


def _with_demands(document: Document, title: str, content: Content) -> str:
    """A code list only warns, so a title does not name it."""
    if content.codelists:
        content = replace(content, codes=(), codelists=(), also=None)
    few_codes = len(content.codes) <= _MOST_CODES_IN_A_TITLE
    phrases = content_in_words(document.schema, content, document.language, with_codes=few_codes)
    return document.say("takes", name=title, content="; ".join(phrases)) if phrases else title


def _code_lines(document: Document, codes: Iterable[Code]) -> list[str]:
    lines = []
    for code in codes:
        label = code.label[document.language]
        lines.append(
            f"{code.code} {document.say('obsolete', label=label) if code.obsolete else label}"
        )
    return lines

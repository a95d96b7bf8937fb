"""Schemas for strings: indicators, subfields, control fields and their positions."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import groupby

from marcsmith.spec import accepted
from marcsmith.spec.model import Code, Content, Element, Indicator, Local
from marcsmith.spec.wording import content_in_words, series
from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema import entries, strings
from marcsmith.targets.jsonschema.document import Document

# A title that lists more codes than this would hide the rule that it is there to tell.
_MOST_CODES_IN_A_TITLE = 40
_ANYTHING = Content()


def indicator_schema(document: Document, tag: str, indicator: Indicator, local: Local) -> Json:
    passing = accepted.passing_indicator_values(indicator, local)
    title = indicator_title(document, tag, indicator, passing)
    built = document.annotations(title, indicator, *_code_lines(document, indicator.codes))
    built["type"] = "string"
    if not passing:
        built |= strings.of_lengths((1,))
    elif document.dialect.for_types:
        # Ajv gives an error for each choice, so 2020-12 has a plain `enum`.
        built["oneOf"] = [_choice(document, indicator, value) for value in passing]
    else:
        built["enum"] = list(passing)
        if obsolete := accepted.indicator_values(indicator).obsolete:
            built |= {"if": {"enum": list(obsolete)}, "then": {"deprecated": True}}
    return document.own(f"field{tag} indicator{indicator.number}", built)


def indicator_title(
    document: Document, tag: str, indicator: Indicator, passing: Sequence[str]
) -> str:
    key = "indicator-of" if document.dialect.for_types else "indicator"
    title = document.say(key, number=indicator.number, tag=tag)
    title = document.say("takes", name=title, content=indicator.label[document.language])
    if not passing:
        return title
    # quicktype makes one type of all indicators that have the same values, and names it by what
    # their titles have in common. Without the values, it would take the name of one field.
    words = []
    for _, numbered in groupby(enumerate(sorted(passing)), lambda each: ord(each[1]) - each[0]):
        run = [document.say("blank") if each == " " else each for _, each in numbered]
        words += [document.say("range", first=run[0], last=run[-1])] if len(run) > 3 else run
    listed = series(document.schema, words, "or", document.language)
    return document.say("with-values", name=title, values=listed)


def _choice(document: Document, indicator: Indicator, value: str) -> Json:
    every = (code for each in (indicator, *indicator.formerly) for code in each.codes)
    code = min((c for c in every if value in c.values), key=lambda c: c.obsolete, default=None)
    if code is None:
        return {"const": value, "title": document.say("local-value")}
    label = code.label[document.language]
    label = document.say("takes", name=label, content=value) if len(code.values) > 1 else label
    if value in accepted.indicator_values(indicator).obsolete:
        return {"const": value, "title": document.say("obsolete", label=label), "deprecated": True}
    return {"const": value, "title": label}


def element_schema(
    document: Document, owner: str, name: str, element: Element, content: Content
) -> Json:
    """A subfield or a control field. Titles start with `name`, and definitions with `owner`."""
    title = f"{name} {element.label[document.language]}"
    if content == _ANYTHING:
        return {**document.annotations(title, element), "type": "string"}
    checks = content_schema(document, owner, name, title, content)
    lines = _code_lines(document, content.codes)
    return document.annotations(checks["title"], element, *lines) | checks


def content_schema(
    document: Document,
    owner: str,
    name: str,
    title: str,
    content: Content,
    lengths: Sequence[int] = (),
) -> Json:
    """`lengths` are those that the value must have anyway, by another schema."""
    demands = strings.fitting(content)
    built = strings.titled(_with_demands(document, title, content) if demands else title, demands)
    lengths = content.lengths or lengths
    if positions := _positions(document, owner, name, content, min(lengths, default=0)):
        # In a value of the wrong length the characters have shifted: one error says it all.
        # The title is here for editors, which show the first that applies.
        built["if"] = {"title": title, "type": "string", **strings.of_lengths(lengths)}
        built["then"] = {"allOf": positions}
    return built


def _positions(
    document: Document, owner: str, name: str, content: Content, reach: int
) -> list[Json]:
    built = []
    for position, values in accepted.checked_positions(content):
        own, start, stop = position.content, position.start, position.stop
        if not (wanted := accepted.value_patterns(own, values, position.width)):
            continue
        title = f"{name}/{position.place} {position.label[document.language]}"
        demands = (strings.at(start, stop, each) for each in wanted)
        rule = strings.titled(_with_demands(document, title, own), demands)
        rule = document.own(f"{owner} position {position.place} {position.label.en}", rule)
        if reach < stop:
            applies: Json = {"type": "string", "minLength": start + 1}
            if excused := strings.cut_short(start, stop, wanted):
                applies["not"] = entries.any_of(excused)
            rule = entries.when([applies], rule)
        built.append(rule)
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

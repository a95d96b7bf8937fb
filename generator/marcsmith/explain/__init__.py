"""All that the schema says of a field, as plain text."""

import re
import textwrap
from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import itemgetter

from marcsmith.checks.lowering import rules_naming, variant_conditions
from marcsmith.checks.wording import (
    check_in_words,
    conditions_in_words,
    regrading_in_words,
    severity_in_words,
)
from marcsmith.explain.sources import definitions
from marcsmith.spec import wording
from marcsmith.spec.model import LEADER, Code, Content, Element, Field, Format, Schema, Subfield
from marcsmith.spec.problems import suggestion
from marcsmith.support.errors import MarcsmithError

_WIDTH = 100
_INDENT = "  "
_MAX_SHARERS = 12


def find_field(schema: Schema, format_name: str, tag: str) -> tuple[Format, Field]:
    """Forgives letter case, a short format (`bib`), dropped zeros (`45`) and a part (`245$a`)."""
    wanted, tag = format_name.lower(), re.split(r"\s*[$‡/]", tag)[0]
    names = (
        [wanted]
        if wanted in schema.formats
        else [n for n in schema.formats if n.startswith(wanted)]
    )
    if len(names) != 1:
        hint = (
            suggestion(wanted, schema.formats) or f"; the formats are {', '.join(schema.formats)}"
        )
        raise MarcsmithError(f'there is no format "{format_name}"{hint}')
    format = schema.formats[names[0]]
    leader_names = (format.leader.label.en.upper(), format.leader.label.fr.upper())
    spellings = (tag, tag.upper().zfill(3), LEADER if tag.upper() in leader_names else tag)
    for spelling in spellings:
        if spelling in format.by_tag:
            return format, format.by_tag[spelling]
    elsewhere = [name for name, other in schema.formats.items() if tag in other.by_tag]
    families = [each.tags for each in format.families if each.name.upper() == tag.upper()]
    if families:
        hint = f"; it is the family of {', '.join(families[0])}"
    elif len(tag) == len(LEADER) and format.local.has_tag(tag):
        hint = "; the tag is left to local use, and a profile can define it"
    else:
        hint = f"; it is defined in: {', '.join(elsewhere)}" if elsewhere else ""
    year = f" in {schema.as_of}" if schema.as_of else ""
    raise MarcsmithError(f"the {format.name} format has no field {tag}{year}{hint}")


def explain(schema: Schema, format: Format, field: Field, language: str) -> Iterator[str]:
    return _laid_out(_Explanation(schema, language).field(format, field))


def explain_sources(schema: Schema, format: Format, field: Field, language: str) -> Iterator[str]:
    explanation = _Explanation(schema, language)
    return _laid_out(explanation.section("sources", explanation.sources(format, field)))


def _laid_out(lines: "Lines") -> Iterator[str]:
    for depth, line in lines:
        indent = _INDENT * depth
        for paragraph in line.split("\n"):
            yield textwrap.fill(
                wording.printable(paragraph),
                _WIDTH,
                initial_indent=indent,
                subsequent_indent=indent + (_INDENT * 2 if depth else ""),
                break_long_words=False,
                break_on_hyphens=False,
            )


Lines = Iterator[tuple[int, str]]


class _Explanation:
    def __init__(self, schema: Schema, language: str) -> None:
        self.schema, self.language = schema, language

    def say(self, key: str, **arguments: object) -> str:
        return self.schema.say(f"explain.{key}", self.language, **arguments)

    def field(self, format: Format, field: Field) -> Lines:
        yield 0, self.heading(field.tag, field)
        yield 0, format.label[self.language]
        if field.definition:
            yield 0, f"\n{field.definition[self.language]}"
        yield from self.section("content", self.content(field.content, 1))
        for variant in field.variants:
            when = conditions_in_words(self.schema, variant_conditions(variant), self.language)
            yield 0, "\n" + self.say("variant", label=variant.label[self.language], conditions=when)
            yield from self.content(variant.content, 1)
        for indicator in field.indicators:
            yield 0, ""
            yield from self.element(self.say(f"indicator{indicator.number}"), indicator, 0)
            yield from self.codes(indicator.codes, 1)
            yield from self.codes((c for each in indicator.formerly for c in each.codes), 1, True)
        yield from self.section("subfields", self.subfields(field))
        yield from self.section("rules", self.rules(format, field))
        conventions = (
            (1, self.say("titled", title=c.label[self.language], text=c.definition[self.language]))
            for c in field.conventions
            if c.definition
        )
        yield from self.section("conventions", conventions)
        yield from self.section("examples", self.examples(field))
        yield from self.section("history", self.history(field, 1))
        if field.official_page:
            yield 0, f"\n{field.official_page[self.language]}"

    def section(self, key: str, lines: Iterable[tuple[int, str]]) -> Lines:
        if body := list(lines):
            yield 0, "\n" + self.say(key)
            yield from body

    def heading(self, name: str, element: Element, obsolete: bool = False) -> str:
        marks = []
        if isinstance(element, Field | Subfield):
            if element.repeatable is not None:
                marks.append("(R)" if element.repeatable else "(NR)")
            marks += [f"[{self.say(k)}]" for k in ("required", "forbidden") if getattr(element, k)]
        if obsolete or element.obsolete:
            marks.append(f"[{self.say('obsolete')}]")
        if element.profile:
            marks.append(f"[{self.say('local', profile=element.profile)}]")
        return " ".join([f"{name} ", element.label[self.language], *marks])

    def element(self, name: str, element: Element, depth: int, obsolete: bool = False) -> Lines:
        yield depth, self.heading(name, element, obsolete)
        if element.definition:
            yield depth + 2, element.definition[self.language]
        yield from self.history(element, depth + 2)

    def history(self, element: Element, depth: int) -> Lines:
        for former in getattr(element, "formerly", ()):
            year = former.history[-1].year
            key = "formerly-until" if year else "formerly"
            yield depth, self.say(key, label=former.label[self.language], year=year)
        for change in element.history:
            words = wording.change_in_words(self.schema, change, self.language)
            yield depth, self.say("titled", title=change.year or self.say("undated"), text=words)

    def codes(self, codes: Iterable[Code], depth: int, obsolete: bool = False) -> Lines:
        for code in codes:
            yield from self.element(code.code, code, depth, obsolete)

    def content(self, content: Content, depth: int) -> Lines:
        if phrases := wording.content_in_words(self.schema, content, self.language):
            yield depth, self.say("takes", content="; ".join(phrases))
        yield from self.codes((*content.codes, *content.table), depth)
        for position in content.positions:
            yield from self.element(f"/{position.place}", position, depth)
            yield from self.content(position.content, depth + 2)

    def subfields(self, field: Field) -> Lines:
        for subfield in field.subfields:
            yield from self.element(f"${subfield.code}", subfield, 1)
            yield from self.content(subfield.content, 3)

    def sources(self, format: Format, field: Field) -> Lines:
        for name, at, sharers in definitions(self.schema, format, field):
            name = self.say(f"{name}-short") if name.startswith(("indicator", "rule")) else name
            shared = f" ({self.sharers(sharers)})" if sharers else ""
            yield 1, f"{name}  {at.file}:{at.line}{shared}"

    def sharers(self, sharers: list[tuple[str, str]]) -> str:
        by_format = groupby(sharers[:_MAX_SHARERS], itemgetter(0))
        named = "; ".join(f"{name} {', '.join(tag for _, tag in tags)}" for name, tags in by_format)
        more = len(sharers) - _MAX_SHARERS
        return self.say("shared-with-more" if more > 0 else "shared-with", fields=named, more=more)

    def examples(self, field: Field) -> Lines:
        for example in field.examples_for(self.language):
            yield from ((1, each.text) for each in example.fields)
            if example.comment:
                yield 3, example.comment[self.language]

    def rules(self, format: Format, field: Field) -> Lines:
        if field.stands_for:
            yield 1, self.say("stands-for", code=field.stands_for.subfield)
        for check in rules_naming(format, field):
            words = [check_in_words(self.schema, check, self.language)]
            words += filter(None, [severity_in_words(self.schema, check, self.language)])
            words += [check.note[self.language]] if check.note else []
            words += [f"[{self.say('local', profile=check.profile)}]"] if check.profile else []
            yield 1, " ".join(words)
        for each in (each for each in format.regradings if each.reaches(field.tag)):
            mark = f" [{self.say('local', profile=each.profile)}]" if each.profile else ""
            yield 1, regrading_in_words(self.schema, each, self.language) + mark

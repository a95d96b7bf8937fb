"""The sections that the page of a field and the page of a family both have."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from markupsafe import Markup

from marcsmith.checks.lowering import rules_naming
from marcsmith.checks.model import Check, Fits, FitsAt
from marcsmith.checks.wording import check_in_words, regrading_in_words, severity_in_words
from marcsmith.spec.model import Content, Field, Format, Regrading
from marcsmith.targets.html import entries, history
from marcsmith.targets.html.elements import walk
from marcsmith.targets.html.entries import Entry
from marcsmith.targets.html.examples import ShownExample, shown_example
from marcsmith.targets.html.page import Page

_NAMES = ("indicators", "subfields", "rules", "conventions", "examples", "history")


@dataclass(frozen=True, slots=True)
class Statement:
    words: Markup
    note: Markup | None
    marks: list[tuple[str, str]]
    tags: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Sections:
    indicators: list[Entry]
    subfields: list[Entry]
    # The codes of the subfields that mean the same throughout the format, and so fold away.
    control_codes: set[str]
    rules: list[Statement]
    conventions: list[Entry]
    examples: list[ShownExample]
    history: list[history.Line]
    # Whether a summary above names each subfield, so that one with no details needs no entry.
    summarized: bool = True

    def detailed_subfields(self, control: bool) -> list[Entry]:
        detailed = (each for each in self.subfields if each.has_details or not self.summarized)
        return [each for each in detailed if (each.code in self.control_codes) == control]

    @property
    def conventions_by_label(self) -> dict[Markup, list[Entry]]:
        grouped: dict[Markup, list[Entry]] = {}
        for each in self.conventions:
            grouped.setdefault(each.label, []).append(each)
        return grouped

    @property
    def names(self) -> list[str]:
        """Those that have something to show."""
        detailed = self.detailed_subfields(True) or self.detailed_subfields(False)
        return [n for n in _NAMES if (detailed if n == "subfields" else getattr(self, n))]


def sections_of(page: Page, format: Format, field: Field) -> Sections:
    events = history.events(field.tag, "", walk(field))
    return Sections(
        indicators=[entries.indicator_entry(page, each) for each in field.indicators],
        subfields=[entries.subfield_entry(page, each) for each in field.subfields],
        control_codes={f"${code}" for code in _control_codes(format, field)},
        rules=_alternate_statement(page, field)
        + statements(page, rules_naming(format, field))
        + severities(page, (each for each in format.regradings if each.reaches(field.tag))),
        conventions=[entries.element_entry(page, each, "") for each in field.conventions],
        examples=[shown_example(page, format, each) for each in field.examples_for(page.language)],
        history=[history.line(page, each, None) for each in events],
    )


def _control_codes(format: Format, field: Field) -> Iterator[str]:
    """One that the field needs, or that most of its examples have, is too important to fold."""
    general = {(each.code, each.label.en) for each in format.control_subfields}
    for each in field.subfields:
        uses = sum(f"${each.code}" in example.text for example in field.examples)
        important = each.required or each.profile or 2 * uses > len(field.examples)
        if (each.code, each.label.en) in general and not important:
            yield each.code


def statements(page: Page, checks: Iterable[Check]) -> list[Statement]:
    stated = []
    for check in checks:
        content = check.test.content if isinstance(check.test, Fits | FitsAt) else Content()
        said = (
            each(page.schema, check, page.language) for each in (check_in_words, severity_in_words)
        )
        words = " ".join(filter(None, said))
        html = entries.content_sentence(page, words, content)
        note = page.prose(check.note) if check.note else None
        stated.append(Statement(html, note, entries.local_marks(page, check.profile)))
    return stated


def severities(page: Page, regradings: Iterable[Regrading]) -> list[Statement]:
    return [
        Statement(
            page.sentence(regrading_in_words(page.schema, each, page.language)),
            None,
            entries.local_marks(page, each.profile),
        )
        for each in regradings
    ]


def _alternate_statement(page: Page, field: Field) -> list[Statement]:
    if field.stands_for is None:
        return []
    link = field.stands_for
    words = page.say("stands-for", code=link.subfield)
    if link.unpaired:
        words += " " + page.say("unpaired", number=link.unpaired)
    return [Statement(page.sentence(words), None, [])]

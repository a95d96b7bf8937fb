"""Indicators, subfields, positions and codes, all in the one shape that the templates print."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from markupsafe import Markup

from marcsmith.spec import wording
from marcsmith.spec.model import Code, Content, Element, Field, Indicator, Position, Subfield
from marcsmith.targets.html.elements import anchor, position_anchor, shown_place
from marcsmith.targets.html.page import Page


@dataclass(slots=True)
class Entry:
    code: str
    label: Markup
    anchor: str = ""
    obsolete: bool = False
    repeat: str = ""
    # Each is a class and its words: ("local", "Local: oclc").
    marks: list[tuple[str, str]] = field(default_factory=list)
    definition: Markup | None = None
    takes: Markup | None = None
    codes: list["Entry"] = field(default_factory=list)
    old_codes: list["Entry"] = field(default_factory=list)
    positions: list["Entry"] = field(default_factory=list)
    formerly: list["Entry"] = field(default_factory=list)
    # On a family's page, the tags that it holds for, unless that is all of them.
    tags: tuple[str, ...] = ()

    @property
    def has_details(self) -> bool:
        parts = self.codes or self.old_codes or self.positions or self.formerly
        return bool(self.definition or self.takes or parts)

    @property
    def has_one_bare_code(self) -> bool:
        """Its one code repeats its label, as in an undefined indicator."""
        return [(each.label, each.definition) for each in self.codes] == [(self.label, None)]

    @property
    def old_lines(self) -> int:
        """How many lines its obsolete codes and its former meanings take."""
        formers = (1 + len(each.codes) + each.old_lines for each in self.formerly)
        return len(self.old_codes) + sum(formers)


def element_entry(page: Page, element: Element, code: str, here: str = "") -> Entry:
    entry = Entry(code, page.label(element.label), here, element.obsolete)
    if element.definition:
        entry.definition = page.prose(element.definition)
    if isinstance(element, Field | Subfield):
        entry.repeat = {True: "R", False: "NR", None: ""}[element.repeatable]
        entry.marks += [(k, page.say(k)) for k in ("required", "forbidden") if getattr(element, k)]
    if entry.obsolete:
        year = element.history[-1].year
        words = page.say("obsolete-since", year=year) if year else page.say("obsolete")
        entry.marks.append(("obsolete", words))
        if successors := wording.successors_in_words(
            page.schema, element.history[-1], page.language
        ):
            entry.marks.append(("successor", page.say("successor", successors=successors)))
        repairs = dict.fromkeys(each.name for each in element.history[-1].repairs)
        entry.marks += [("successor", page.say("repair", name=name)) for name in repairs]
    entry.marks += local_marks(page, element.profile)
    return entry


def local_marks(page: Page, profile: str | None) -> list[tuple[str, str]]:
    return [("local", page.say("local", profile=profile))] if profile else []


def code_entries(page: Page, codes: Iterable[Code]) -> tuple[list[Entry], list[Entry]]:
    """The current codes, and the obsolete ones with the former meanings of the others."""
    entries = [
        element_entry(page, each, own.code) for own in codes for each in (own, *own.formerly)
    ]
    return [e for e in entries if not e.obsolete], [e for e in entries if e.obsolete]


def indicator_entry(page: Page, indicator: Indicator) -> Entry:
    name = page.say(f"indicator{indicator.number}")
    entry = element_entry(page, indicator, name, anchor(f"ind{indicator.number}"))
    entry.codes, entry.old_codes = code_entries(page, indicator.codes)
    entry.formerly = [without_anchors(indicator_entry(page, each)) for each in indicator.formerly]
    return entry


def subfield_entry(page: Page, subfield: Subfield) -> Entry:
    entry = element_entry(page, subfield, f"${subfield.code}", anchor("sub", subfield.code))
    entry.formerly = [without_anchors(subfield_entry(page, each)) for each in subfield.formerly]
    return with_content(page, entry, subfield.content)


def position_entry(page: Page, position: Position, owner: str) -> Entry:
    entry = element_entry(
        page, position, shown_place(owner, position), position_anchor(owner, position.place)
    )
    entry.formerly = [
        without_anchors(position_entry(page, each, owner)) for each in position.formerly
    ]
    return with_content(page, entry, position.content)


def with_content(page: Page, entry: Entry, content: Content) -> Entry:
    if phrases := wording.content_in_words(page.schema, content, page.language):
        words = page.schema.say("site.takes", page.language, content="; ".join(phrases))
        entry.takes = content_sentence(page, words, content)
    entry.codes, entry.old_codes = code_entries(page, (*content.codes, *content.table))
    entry.positions = [position_entry(page, each, entry.anchor) for each in content.positions]
    return entry


def content_sentence(page: Page, words: str, content: Content) -> Markup:
    """Words about `content`, with its patterns as they are and a link to each code list."""
    html = page.sentence(words, (content.pattern, content.also))
    for name in content.codelists:
        label = page.sentence(page.schema.codelists[name].label[page.language])
        link = Markup('<a href="%scodelists/%s.html">%s</a>') % (page.home, name, label)
        html = link.join(html.rsplit(label, 1))
    return html


def without_anchors(entry: Entry) -> Entry:
    """A place may have several meanings on a page, and its anchors belong to one."""
    return replace(entry, anchor="", positions=list(map(without_anchors, entry.positions)))

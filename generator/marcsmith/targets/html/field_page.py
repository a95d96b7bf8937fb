"""All that a field's page shows."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from marcsmith.checks.lowering import rules_naming, variant_conditions
from marcsmith.checks.model import Check, Fits
from marcsmith.checks.wording import check_in_words, conditions_in_words
from marcsmith.spec.model import Content, Field, Format, Position, Schema, Variant
from marcsmith.targets.html import entries, history
from marcsmith.targets.html.elements import anchor, position_anchor, walk
from marcsmith.targets.html.entries import Entry
from marcsmith.targets.html.examples import shown_example
from marcsmith.targets.html.page import Page


@dataclass(frozen=True, slots=True)
class Related:
    """The other fields that a field's page names."""

    previous: Field | None
    next: Field | None
    elsewhere: tuple[tuple[Format, Field], ...]

    @property
    def fields(self) -> tuple[Field, ...]:
        return (*filter(None, (self.previous, self.next)), *(each for _, each in self.elsewhere))


@dataclass(frozen=True, slots=True)
class Tile:
    """One position in the picture of a fixed field."""

    anchor: str
    cells: list[str]
    label: Markup
    common: bool


@dataclass(frozen=True, slots=True)
class Layout:
    entry: Entry
    when: Markup | None
    tiles: list[Tile]


@dataclass(frozen=True, slots=True)
class Statement:
    words: Markup
    note: Markup | None
    marks: list[tuple[str, str]]


def related_fields(schema: Schema, format: Format) -> Iterable[tuple[Field, Related]]:
    fields = list(format.by_tag.values())
    for previous, field, following in zip(
        [None, *fields], fields, [*fields[1:], None], strict=False
    ):
        others = (each for each in schema.formats.values() if each is not format)
        elsewhere = tuple((f, f.by_tag[field.tag]) for f in others if field.tag in f.by_tag)
        yield field, Related(previous, following, elsewhere)


def field_view(page: Page, format: Format, field: Field, related: Related) -> dict[str, Any]:
    subfields = [entries.subfield_entry(page, each) for each in field.subfields]
    indicators = [entries.indicator_entry(page, each) for each in field.indicators]
    view = {
        "title": f"{field.tag} {page.plain(field.label)}",
        "source": field.file,
        "field": field,
        "head": entries.element_entry(page, field, field.tag),
        "indicators": indicators,
        "detailed_indicators": [e for e in indicators if e.definition or e.old_codes or e.formerly],
        "subfields": [each for each in subfields if not each.obsolete],
        "old_subfields": [each for each in subfields if each.obsolete],
        "detailed_subfields": [each for each in subfields if each.has_details],
        "own_layout": _layout(page, field, None) if field.control else None,
        "layouts": [_layout(page, field, variant) for variant in field.variants],
        "rules": _alternate_statement(page, field) + statements(page, rules_naming(format, field)),
        "conventions": [entries.element_entry(page, each, "") for each in field.conventions],
        "examples": [shown_example(page, format, e) for e in field.examples_for(page.language)],
        "formerly": [_former_field(page, each) for each in field.formerly],
        "history": history.timeline(page, history.events(field.tag, "", walk(field))),
        "family": next((each for each in format.families if each.name == field.family), None),
        "related": related,
        "has_artefacts": field is format.leader or any(field is f for f in format.checked_fields),
    }
    return view | {"contents": _contents(page, view)}


def _contents(page: Page, view: dict[str, Any]) -> list[tuple[str, str]]:
    sections = [(each.entry.anchor, each.entry.label) for each in view["layouts"]]
    for name in ("indicators", "subfields", "rules", "conventions", "examples", "history"):
        if view.get(f"detailed_{name}", view[name]):
            sections.append((name, page.say(name)))
    return sections


def statements(page: Page, checks: Iterable[Check]) -> list[Statement]:
    stated = []
    for check in checks:
        content = check.test.content if isinstance(check.test, Fits) else Content()
        words = check_in_words(page.schema, check, page.language)
        html = entries.content_sentence(page, words, content)
        note = page.prose(check.note) if check.note else None
        stated.append(Statement(html, note, entries.local_marks(page, check.profile)))
    return stated


def _alternate_statement(page: Page, field: Field) -> list[Statement]:
    if field.stands_for is None:
        return []
    link = field.stands_for
    words = page.say("stands-for", code=link.subfield)
    if link.unpaired:
        words += " " + page.say("unpaired", number=link.unpaired)
    return [Statement(page.sentence(words), None, [])]


def _former_field(page: Page, former: Field) -> Entry:
    entry = entries.element_entry(page, former, former.tag)
    entry.codes = [entries.element_entry(page, each, f"${each.code}") for each in former.subfields]
    return entry


def _layout(page: Page, field: Field, variant: Variant | None) -> Layout:
    tiles = _tiles(page, field.content.positions, "", common=variant is not None)
    if variant is None:
        entry = entries.with_content(page, Entry("", Markup()), field.content)
        return Layout(entry, None, [tile for _, tile in tiles])
    entry = entries.element_entry(page, variant, "", anchor("type", variant.name))
    own = _tiles(page, variant.content.positions, entry.anchor, common=False)
    taken = {cell for _, tile in own for cell in tile.cells}
    tiles = own + [(start, tile) for start, tile in tiles if taken.isdisjoint(tile.cells)]
    conditions = conditions_in_words(page.schema, variant_conditions(variant), page.language)
    return Layout(
        entries.with_content(page, entry, variant.content),
        page.sentence(page.say("applies-when", conditions=conditions)),
        [tile for _, tile in sorted(tiles, key=lambda pair: pair[0])],
    )


def _tiles(
    page: Page, positions: tuple[Position, ...], owner: str, common: bool
) -> list[tuple[int, Tile]]:
    """Where positions overlap, the picture has the narrower ones."""
    current = [each for each in positions if not each.obsolete]
    return [
        (
            each.start,
            Tile(
                position_anchor(owner, each.place),
                [f"{index:02}" for index in range(each.start, each.stop)],
                page.label(each.label),
                common,
            ),
        )
        for each in current
        if not any(p is not each and each.start <= p.start and p.stop <= each.stop for p in current)
    ]

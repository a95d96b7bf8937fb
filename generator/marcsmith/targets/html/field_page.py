"""All that a field's page shows."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from marcsmith.checks.lowering import variant_conditions
from marcsmith.checks.wording import conditions_in_words
from marcsmith.spec.model import Field, Format, Position, Schema, Variant
from marcsmith.targets.html import decoder, entries
from marcsmith.targets.html.elements import anchor, position_anchor, shown_positions
from marcsmith.targets.html.entries import Entry
from marcsmith.targets.html.page import Page
from marcsmith.targets.html.sections import sections_of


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


def related_fields(schema: Schema, format: Format) -> Iterable[tuple[Field, Related]]:
    fields = list(format.by_tag.values())
    for previous, field, following in zip(
        [None, *fields], fields, [*fields[1:], None], strict=False
    ):
        others = (each for each in schema.formats.values() if each is not format)
        elsewhere = tuple((f, f.by_tag[field.tag]) for f in others if field.tag in f.by_tag)
        yield field, Related(previous, following, elsewhere)


def field_view(page: Page, format: Format, field: Field, related: Related) -> dict[str, Any]:
    layouts = [_layout(page, field, variant) for variant in field.variants]
    return {
        "title": f"{field.tag} {page.plain(field.label)}",
        "source": field.file,
        "field": field,
        "head": entries.element_entry(page, field, field.tag),
        "sections": sections_of(page, format, field),
        "own_layout": _layout(page, field, None) if field.control else None,
        "layouts": layouts,
        "places": [(each.entry.anchor, each.entry.label) for each in layouts],
        "decoder": decoder.script_of(format, field, page.language),
        "formerly": [_former_field(page, each) for each in field.formerly],
        "family": next((each for each in format.families if each.name == field.family), None),
        "related": related,
        "has_artefacts": field is format.leader or any(field is f for f in format.checked_fields),
    }


def _former_field(page: Page, former: Field) -> Entry:
    entry = entries.element_entry(page, former, former.tag)
    entry.codes = [entries.element_entry(page, each, f"${each.code}") for each in former.subfields]
    return entry


def _layout(page: Page, field: Field, variant: Variant | None) -> Layout:
    tiles = [
        _tile(page, position, owner, common=variant is not None and not owner)
        for position, owner in shown_positions(field, variant)
    ]
    if variant is None:
        return Layout(entries.with_content(page, Entry("", Markup()), field.content), None, tiles)
    entry = entries.element_entry(page, variant, "", anchor("type", variant.name))
    conditions = conditions_in_words(page.schema, variant_conditions(variant), page.language)
    when = page.sentence(page.say("applies-when", conditions=conditions))
    return Layout(entries.with_content(page, entry, variant.content), when, tiles)


def _tile(page: Page, position: Position, owner: str, common: bool) -> Tile:
    cells = [f"{index:02}" for index in range(position.start, position.stop)]
    return Tile(position_anchor(owner, position.place), cells, page.label(position.label), common)

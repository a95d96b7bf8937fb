"""History entries as the lines of a timeline."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import groupby

from markupsafe import Markup, escape

from marcsmith.spec import wording
from marcsmith.spec.model import Change
from marcsmith.targets.html.elements import Placed, place_in_words
from marcsmith.targets.html.page import Page


@dataclass(frozen=True, slots=True)
class Event:
    """`page` is a file beside the format's index."""

    tag: str
    page: str
    placed: Placed
    change: Change


@dataclass(frozen=True, slots=True)
class Line:
    link: str
    place: str
    label: Markup
    kind: str
    words: Markup
    year: int | None
    tags: tuple[str, ...] = ()


def events(tag: str, page: str, elements: Iterable[Placed]) -> list[Event]:
    return [Event(tag, page, each, change) for each in elements for change in each.element.history]


def by_year(lines: Iterable[Line]) -> list[tuple[int | None, list[Line]]]:
    """The latest year first, and undated entries last."""
    in_order = sorted(lines, key=lambda each: -(each.year or 0))
    return [(year, list(group)) for year, group in groupby(in_order, lambda each: each.year)]


def line(page: Page, event: Event, folder: str | None) -> Line:
    """`folder` leads to the event's format; it is None on the event's own page."""
    placed, change = event.placed, event.change
    label = page.label(placed.element.label)
    if placed.variant:
        label += Markup(" (%s)") % page.label(placed.variant.label)
    plain = (
        replace(change, label_was=None, note=None) if change.label_was or change.note else change
    )
    words = escape(page.typeset(wording.change_in_words(page.schema, plain, page.language)))
    if change.label_was:
        was = escape(page.typeset(page.schema.messages["words.was"][page.language]))
        words += "; " + was.format(label=page.label(change.label_was))
    if change.inferred:
        words += f" ({page.say('inferred')})"
    if change.note:
        words += ". " + page.label(change.note)
    link = f"{folder}{event.page}" if folder else ""
    link += f"#{placed.anchor}" if placed.anchor else ""
    tag = event.tag if folder or not (placed.place or placed.indicator) else ""
    place = place_in_words(page, tag, placed)
    return Line(link, place, label, change.change, words, change.year)

"""History entries as the lines of a timeline."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import groupby

from markupsafe import Markup, escape

from marcsmith.spec import wording
from marcsmith.spec.model import Change
from marcsmith.targets.html.elements import Placed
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


def events(tag: str, page: str, elements: Iterable[Placed]) -> list[Event]:
    return [Event(tag, page, each, change) for each in elements for change in each.element.history]


def timeline(page: Page, happened: list[Event]) -> list[tuple[int | None, list[Line]]]:
    """The latest year first, and undated entries last."""
    in_order = sorted(happened, key=lambda event: -(event.change.year or 0))
    by_year = groupby(in_order, lambda event: event.change.year)
    return [(year, [line(page, event, None) for event in group]) for year, group in by_year]


def line(page: Page, event: Event, folder: str | None) -> Line:
    """`folder` leads to the event's format; it is None on the event's own page."""
    placed, change = event.placed, event.change
    parts = [(event.tag if folder or not (placed.place or placed.indicator) else "") + placed.place]
    if placed.indicator:
        parts.append(page.say("indicator-short", number=placed.indicator))
        parts.append("=" if placed.code else "")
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
    place = " ".join(filter(None, (*parts, placed.code))).strip()
    return Line(link, place, label, change.change, words)

"""An example cut into its parts, and as a catalogue would display it."""

from dataclasses import dataclass
from itertools import groupby

from marcsmith.checks.lowering import variant_conditions
from marcsmith.spec.model import Example, Field, Format, Position, Text
from marcsmith.spec.notation import split
from marcsmith.targets.html.page import Page

_DASH = " – "


@dataclass(frozen=True, slots=True)
class Part:
    code: str
    data: str
    name: str


@dataclass(frozen=True, slots=True)
class ShownField:
    text: str
    tag: str
    indicators: str
    parts: list[Part]
    display: str


@dataclass(frozen=True, slots=True)
class ShownExample:
    fields: list[ShownField]
    comment: Text | None
    language: str | None


def shown_example(page: Page, format: Format, example: Example) -> ShownExample:
    fields = [
        _shown_field(page, format.by_tag[each.text[:3]], each.text)
        for each in example.fields
        if each.text[:3] in format.by_tag
    ]
    return ShownExample(fields, example.comment, example.language)


def _shown_field(page: Page, field: Field, text: str) -> ShownField:
    written = split(text, field.control)
    if field.control:
        return ShownField(text, written.tag, "", _by_position(page, field, written.data), "")
    parts = []
    for code, data in written.subfields:
        subfield = field.subfield(code)
        name = page.plain(subfield.label) if subfield else ""
        # Pasted anywhere, a bare dollar sign would start a subfield.
        parts.append(Part(f"${code}", data.replace("$", "{dollar}"), name))
    display = _display(field, written.subfields) if field.dash_before else ""
    return ShownField(text, written.tag, written.indicators, parts, display)


def _display(field: Field, subfields: tuple[tuple[str, str], ...]) -> str:
    display = ""
    for code, data in subfields:
        if code not in field.hidden_in_display:
            display += (_DASH if code in field.dash_before else " ") * bool(display) + data
    return display


def _by_position(page: Page, field: Field, data: str) -> list[Part]:
    positions = list(field.content.positions)
    for variant in field.variants:
        # Only a variant that the example itself selects can be known here.
        if all(
            each.place.tag == field.tag
            and (data[each.place.start : each.place.stop] in each.values) != each.negated
            for each in variant_conditions(variant)
        ):
            positions += variant.content.positions

    def owner(index: int) -> Position | None:
        holders = (p for p in reversed(positions) if p.start <= index < p.stop and not p.obsolete)
        return next(holders, None)

    return [
        Part("", "".join(data[i] for i in run), f"{p.place} {page.plain(p.label)}" if p else "")
        for p, run in groupby(range(len(data)), owner)
    ]

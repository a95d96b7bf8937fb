"""Every element of a field, with its anchor and its place as a cataloguer writes it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from marcsmith.spec.model import Code, Content, Element, Field, Position, Subfield, Variant
from marcsmith.targets.html.page import Page

_UNSAFE = re.compile("[^A-Za-z0-9-]")


def anchor(*parts: object) -> str:
    """Safe in an `id` and a URL, whatever symbol a profile takes for a code."""
    joined = "-".join([str(each) for each in parts if each != ""])
    return _UNSAFE.sub(lambda found: f"_{ord(found[0]):x}_", joined)


class Placed(NamedTuple):
    """A code has the anchor of what holds it. `place` follows the tag: ` $w/0`."""

    element: Element
    anchor: str
    place: str
    variant: Variant | None = None
    indicator: int | None = None
    code: str = ""
    former: bool = False


def walk(field: Field) -> Iterator[Placed]:
    yield from _with_formers(field, "", "")
    yield from _content(field.content, "", "", None)
    for variant in field.variants:
        yield Placed(variant, anchor("type", variant.name), "")
        yield from _content(variant.content, anchor("type", variant.name), "", variant)
    for indicator in field.indicators:
        here = anchor(f"ind{indicator.number}")
        for meaning in (*indicator.formerly, indicator):
            former = meaning is not indicator
            yield Placed(meaning, here, "", indicator=indicator.number, former=former)
            for code in (each for own in meaning.codes for each in (*own.formerly, own)):
                yield Placed(code, here, "", None, indicator.number, code.code, former)
    for subfield in field.subfields:
        yield from walk_subfield(subfield)


def walk_subfield(subfield: Subfield) -> Iterator[Placed]:
    here, place = anchor("sub", subfield.code), f" ${subfield.code}"
    yield from _with_formers(subfield, here, place)
    yield from _content(subfield.content, here, place, None)


def position_anchor(owner: str, place: str) -> str:
    return f"{owner or 'pos'}-{place}"


def shown_place(owner: str, position: Position) -> str:
    """The standard writes `008/06`, but `$w/0`."""
    if not owner.startswith("sub-"):
        return position.place
    return "-".join(str(int(end)) for end in position.place.split("-"))


def place_in_words(page: Page, tag: str, placed: Placed) -> str:
    """`245 ind. 2 = 0`, `008/06 s`. The tag may be empty."""
    parts = [tag + placed.place]
    if placed.indicator:
        parts.append(page.say("indicator-short", number=placed.indicator))
        parts.append("=" if placed.code else "")
    return " ".join(filter(None, (*parts, placed.code))).strip()


def shown_positions(field: Field, variant: Variant | None) -> list[tuple[Position, str]]:
    """The current positions from left to right, each with the anchor of its variant, if any."""
    own = _narrowest(variant.content.positions) if variant else []
    shown = [(each, anchor("type", variant.name)) for each in own] if variant else []
    shown += [
        (common, "")
        for common in _narrowest(field.content.positions)
        if not any(each.start < common.stop and common.start < each.stop for each in own)
    ]
    return sorted(shown, key=lambda pair: pair[0].start)


def _narrowest(positions: tuple[Position, ...]) -> list[Position]:
    """Where one position holds others, they stand for it."""
    current = [each for each in positions if not each.obsolete]
    return [
        each
        for each in current
        if not any(p is not each and each.start <= p.start and p.stop <= each.stop for p in current)
    ]


def _with_formers(element: Field | Subfield, here: str, place: str) -> Iterator[Placed]:
    yield from (Placed(former, here, place, former=True) for former in element.formerly)
    yield Placed(element, here, place)


def _content(content: Content, owner: str, place: str, variant: Variant | None) -> Iterator[Placed]:
    yield from _codes((*content.codes, *content.table), owner, place, variant)
    for position in content.positions:
        here, there = (
            position_anchor(owner, position.place),
            f"{place}/{shown_place(owner, position)}",
        )
        for meaning in (*position.formerly, position):
            yield Placed(meaning, here, there, variant, former=meaning is not position)
            yield from _codes(
                (*meaning.content.codes, *meaning.content.table), here, there, variant
            )


def _codes(
    codes: tuple[Code, ...], here: str, place: str, variant: Variant | None
) -> Iterator[Placed]:
    for own in codes:
        for code in (*own.formerly, own):
            yield Placed(code, here, place, variant, code=code.code, former=code is not own)

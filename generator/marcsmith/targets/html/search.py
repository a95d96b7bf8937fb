"""What the search box knows: a row for each thing that has a page or an anchor."""

from collections.abc import Iterable, Iterator
from functools import partial

from marcsmith.spec.model import Code, CodeList, Element, Field, Format
from marcsmith.targets.html.elements import anchor, place_in_words, walk
from marcsmith.targets.html.page import Page
from marcsmith.targets.pieces import piece

# The link, the place, the English and French names, and a rank: the lower, the sooner it is shown.
IndexRow = tuple[str, str, str, str, int]

_FIELD, _PART, _CODE, _OBSOLETE = 0, 1, 2, 3


def format_rows(french: Page, format: Format) -> Iterator[IndexRow]:
    for family in format.families:
        yield _row(french, f"family-{family.name}.html", family.name, family, _FIELD)
    for field in format.by_tag.values():
        yield from piece(partial(list, _field_rows(french, field)), field)


def _field_rows(french: Page, field: Field) -> Iterator[IndexRow]:
    for each in walk(field):
        # An indicator is found through its field, and a value through what holds it.
        if not (each.former or each.indicator or isinstance(each.element, Code)):
            link = f"{field.tag}.html#{each.anchor}" if each.anchor else f"{field.tag}.html"
            rank = (_PART if each.anchor else _FIELD) + _OBSOLETE * field.obsolete
            yield _row(french, link, field.tag + each.place, each.element, rank, each.variant)


def definition_rows(page: Page, format: Format) -> list[list[object]]:
    """Each text once, with the link, place, name and rank of the first element that has it."""
    found = [
        row
        for family in format.families
        for row in _definition(page, family, f"family-{family.name}.html", family.name, _FIELD)
    ]
    # Of the fields that share a text, a control field that repeats only echoes another.
    current = (each for each in format.by_tag.values() if not each.obsolete)
    for field in sorted(current, key=lambda each: bool(each.repeatable and each.control)):
        found += piece(partial(list, _field_definitions(page, field)), field)
    rows: dict[str, list[object]] = {}
    for key, row in found:
        rows.setdefault(key, row)
    return list(rows.values())


def _field_definitions(page: Page, field: Field) -> Iterator[tuple[str, list[object]]]:
    for each in (each for each in walk(field) if not each.former):
        link = f"{field.tag}.html#{each.anchor}" if each.anchor else f"{field.tag}.html"
        rank = _CODE if each.code else _PART if each.anchor else _FIELD
        place = place_in_words(page, field.tag, each)
        yield from _definition(page, each.element, link, place, rank, each.variant)
    for convention in field.conventions:
        yield from _definition(page, convention, f"{field.tag}.html#conventions", field.tag, _CODE)


def _definition(
    page: Page, element: Element, link: str, place: str, rank: int, within: Element | None = None
) -> Iterator[tuple[str, list[object]]]:
    # The index of names has no codes of fields, so a code is here even without a definition.
    if (element.definition or isinstance(element, Code)) and not element.obsolete:
        name = page.plain(element.label)
        text = page.plain(element.definition) if element.definition else ""
        full_name = f"{name} ({page.plain(within.label)})" if within else name
        yield text or name, [text, link, place, full_name, rank]


def codelist_rows(french: Page, codelist: CodeList) -> Iterator[IndexRow]:
    page = f"{codelist.name}.html"
    yield _row(french, page, "", codelist, _FIELD)
    for code in codelist.codes:
        yield _row(french, f"{page}#{anchor('code', code.code)}", code.code, code, _CODE)


def by_name(rows: Iterable[IndexRow]) -> list[list[object]]:
    """Most names recur, so each stands once, followed by its links, places and ranks."""
    places: dict[tuple[str, str], list[object]] = {}
    for link, place, en, fr, rank in rows:
        places.setdefault((en, fr), []).append((link, place, rank))
    return [[*names, *each] for names, each in places.items()]


def _row(
    french: Page, link: str, place: str, element: Element, rank: int, within: Element | None = None
) -> IndexRow:
    en, fr = element.label.en, french.plain(element.label)
    if within:
        en, fr = f"{en} ({within.label.en})", f"{fr} ({french.plain(within.label)})"
    return link, place, en, fr, rank + _OBSOLETE * element.obsolete

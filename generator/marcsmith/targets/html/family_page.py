"""A family's page: what its fields share is said once, and the rest with the tags that it is for."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any, TypeVar

from markupsafe import Markup

from marcsmith.spec.model import Family, Field, Format, Indicator, Subfield
from marcsmith.targets.html import entries
from marcsmith.targets.html.elements import anchor
from marcsmith.targets.html.entries import Entry
from marcsmith.targets.html.history import Line
from marcsmith.targets.html.page import Page
from marcsmith.targets.html.sections import Sections, Statement, sections_of

_Shared = TypeVar("_Shared", Entry, Statement, Line)


@dataclass(frozen=True, slots=True)
class Cell:
    link: str
    sign: str
    obsolete: bool


@dataclass(frozen=True, slots=True)
class Row:
    code: str
    label: Markup
    cells: list[Cell | None]

    @property
    def obsolete(self) -> bool:
        return all(cell.obsolete for cell in self.cells if cell)


def family_view(
    page: Page, format: Format, family: Family, members: tuple[Field, ...]
) -> dict[str, Any]:
    return {
        "title": f"{family.name} {page.plain(family.label)}",
        "source": members[0].file,
        "head": entries.element_entry(page, family, family.name),
        "members": [entries.element_entry(page, field, field.tag) for field in members],
        "rows": _rows(page, members),
        "sections": _joined({each.tag: sections_of(page, format, each) for each in members}),
    }


def _rows(page: Page, members: tuple[Field, ...]) -> list[Row]:
    rows: dict[tuple[int, str, str], Row] = {}
    for column, field in enumerate(members):
        parts: list[Indicator | Subfield] = [*field.indicators, *field.subfields]
        for part in parts:
            if isinstance(part, Indicator):
                code, order = page.say("indicator-short", number=part.number), 0
                here, sign = f"ind{part.number}", "●"
            else:
                code, order = f"${part.code}", 1 if part.code.isalpha() else 2
                here = anchor("sub", part.code)
                sign = {True: "R", False: "NR", None: "●"}[part.repeatable]
            empty = Row(code, page.label(part.label), [None] * len(members))
            row = rows.setdefault((order, code, part.label.en), empty)
            row.cells[column] = Cell(f"{field.tag}.html#{here}", sign, part.obsolete)
    return [rows[key] for key in sorted(rows, key=lambda key: key[:2])]


def _joined(by_tag: Mapping[str, Sections]) -> Sections:
    def merged(part: Callable[[Sections], Iterable[_Shared]]) -> list[_Shared]:
        distinct: list[_Shared] = []
        tags: list[tuple[str, ...]] = []
        for tag, sections in by_tag.items():
            for each in part(sections):
                if each not in distinct:
                    distinct.append(each)
                    tags.append((tag,))
                elif tag not in tags[at := distinct.index(each)]:
                    tags[at] += (tag,)
        pairs = zip(distinct, tags, strict=True)
        return [each if len(own) == len(by_tag) else replace(each, tags=own) for each, own in pairs]

    everywhere = by_tag.values()
    particular = {e.code for s in everywhere for e in s.subfields if e.code not in s.control_codes}
    subfields = _by_place(merged(lambda each: each.subfields))
    return Sections(
        indicators=_by_place(merged(lambda each: each.indicators)),
        subfields=subfields,
        control_codes={each.code for each in subfields} - particular,
        rules=merged(lambda each: each.rules),
        conventions=merged(lambda each: each.conventions),
        examples=[example for each in everywhere for example in each.examples],
        # A field's own entries already show its tag.
        history=[
            line if line.link else replace(line, tags=())
            for line in merged(lambda each: each.history)
        ],
        summarized=False,
    )


def _by_place(found: list[Entry]) -> list[Entry]:
    """Letters before digits. Of the entries for one place, the first keeps the anchors."""
    in_order = sorted(found, key=lambda each: (not each.code[-1].isalpha(), each.anchor))
    return [
        entries.without_anchors(each) if number else each
        for _, alike in groupby(in_order, lambda each: each.anchor)
        for number, each in enumerate(alike)
    ]

"""A format's index, and the table of a family."""

from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from marcsmith.checks.lowering import rule_checks
from marcsmith.spec.model import Family, Field, Format, Indicator, Subfield
from marcsmith.spec.resolve import tag_matches
from marcsmith.targets.html import entries, history
from marcsmith.targets.html.elements import anchor, walk_subfield
from marcsmith.targets.html.entries import Entry
from marcsmith.targets.html.field_page import statements
from marcsmith.targets.html.page import Page


@dataclass(frozen=True, slots=True)
class Block:
    name: str
    label: Markup
    current: list[Entry]
    obsolete: list[Entry]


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


def control_subfield_events(format: Format) -> list[history.Event]:
    placed = (each for subfield in format.control_subfields for each in walk_subfield(subfield))
    return history.events("", "index.html", placed)


def index_view(page: Page, format: Format) -> dict[str, Any]:
    grouped: dict[str, list[Entry]] = {}
    for field in format.fields:
        named = (name for name in format.blocks if tag_matches(name, field.tag))
        name = next(named, f"{field.tag[0]}XX")
        grouped.setdefault(name, []).append(entries.element_entry(page, field, field.tag))
    leader = entries.element_entry(page, format.leader, format.leader.tag)
    grouped.setdefault(next(iter(grouped), leader.code), []).insert(0, leader)
    blocks = [
        Block(
            name,
            page.label(format.blocks[name]) if name in format.blocks else Markup(),
            [each for each in members if not each.obsolete],
            [each for each in members if each.obsolete],
        )
        for name, members in grouped.items()
    ]
    return {
        "title": page.plain(format.label),
        "source": f"schema/{format.name}/",
        "blocks": blocks,
        "rules": statements(page, rule_checks(format)),
        "control_subfields": [entries.subfield_entry(page, s) for s in format.control_subfields],
        "timeline": history.timeline(page, control_subfield_events(format)),
    }


def family_view(page: Page, family: Family, members: tuple[Field, ...]) -> dict[str, Any]:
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
    return {
        "title": f"{family.name} {page.plain(family.label)}",
        "source": members[0].file,
        "head": entries.element_entry(page, family, family.name),
        "members": [entries.element_entry(page, field, field.tag) for field in members],
        "rows": [rows[key] for key in sorted(rows, key=lambda key: key[:2])],
    }

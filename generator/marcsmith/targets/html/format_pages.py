"""A format's index."""

from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from marcsmith.checks.lowering import rule_checks
from marcsmith.spec.model import Format
from marcsmith.spec.resolve import tag_matches
from marcsmith.targets.html import entries, history
from marcsmith.targets.html.elements import walk_subfield
from marcsmith.targets.html.entries import Entry
from marcsmith.targets.html.page import Page
from marcsmith.targets.html.sections import severities, statements


@dataclass(frozen=True, slots=True)
class Block:
    name: str
    label: Markup
    current: list[Entry]
    obsolete: list[Entry]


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
        "rules": statements(page, rule_checks(format)) + severities(page, format.regradings),
        "control_subfields": [entries.subfield_entry(page, s) for s in format.control_subfields],
        "history": [history.line(page, each, None) for each in control_subfield_events(format)],
    }

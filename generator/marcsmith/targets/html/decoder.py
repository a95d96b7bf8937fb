"""What the decoder knows of a fixed field: its positions in each layout, and their codes."""

from marcsmith.spec import wording
from marcsmith.spec.model import Code, Field, Format, Position, Variant
from marcsmith.targets.html.elements import position_anchor, shown_positions
from marcsmith.targets.html.page import Page


def script_of(format: Format, field: Field, language: str) -> str | None:
    """Its path from the site's root. None for a field that has nothing to decode."""
    checked = field is format.leader or any(field is each for each in format.usable_fields)
    if checked and any(shown_positions(field, each) for each in (None, *field.variants)):
        return f"assets/positions/{format.name}-{field.tag}.{language}.js"
    return None


def tables(page: Page, field: Field) -> dict[str, object]:
    """The layout of no variant has the empty name. Layouts name their positions by anchor."""
    layouts = {}
    positions: dict[str, Position] = {}
    for variant in (None, *field.variants):
        own = {position_anchor(owner, p.place): p for p, owner in shown_positions(field, variant)}
        positions |= own
        layouts[variant.name if variant else ""] = {
            "lengths": _lengths(field, variant, list(own.values())),
            "positions": list(own),
        }
    named = dict.fromkeys(name for each in positions.values() for name in each.content.codelists)
    return {
        "layouts": layouts,
        "positions": {here: _position(page, each) for here, each in positions.items()},
        "codelists": {name: _codes(page, page.schema.codelists[name].codes) for name in named},
    }


def _lengths(field: Field, variant: Variant | None, positions: list[Position]) -> tuple[int, ...]:
    stated = (variant.content.lengths if variant else ()) or field.content.lengths
    return stated or (max((each.stop for each in positions), default=0),)


def _position(page: Page, position: Position) -> dict[str, object]:
    content = position.content
    free = bool(content.pattern or content.also or not content.codes)
    hints = wording.content_in_words(page.schema, content, page.language) if content.form else []
    return {
        "place": position.place,
        "start": position.start,
        "stop": position.stop,
        "label": page.plain(position.label),
        "codes": _codes(page, content.codes),
        "codelists": content.codelists,
        "free": free,
        "hint": page.say("takes", content=page.typeset("; ".join(hints))) if hints else "",
    }


def _codes(page: Page, codes: tuple[Code, ...]) -> list[list[object]]:
    """Each is its values, its label, its definition, and whether it is obsolete."""
    return [
        [
            each.values,
            page.plain(each.label),
            page.plain(each.definition) if each.definition else "",
            int(each.obsolete),
        ]
        for each in codes
    ]

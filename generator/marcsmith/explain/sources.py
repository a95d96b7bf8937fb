"""Where each part of a field is written, and which other fields an edit there would change."""

from collections.abc import Iterator

from marcsmith.spec.model import Code, Element, Field, Format, Holder, Location, Schema


def definitions(
    schema: Schema, format: Format, field: Field
) -> Iterator[tuple[str, Location, list[tuple[str, str]]]]:
    """A part's name, a place where it is written, and the formats and tags that share that place."""
    own = list(dict.fromkeys(_places(field)))
    users: dict[Location, dict[tuple[str, str], None]] = {at: {} for _, at in own}
    # Those of its own format come first, as a long list is cut short.
    for each in sorted(schema.formats.values(), key=lambda each: each.name != format.name):
        for other in (other for other in each.by_tag.values() if other is not field):
            for _, at in _places(other):
                users.get(at, {})[each.name, other.tag] = None
    for name, at in own:
        yield name, at, list(users[at])


def _places(field: Field) -> Iterator[tuple[str, Location]]:
    yield from _of_holder(field.tag, field, "")
    for variant in field.variants:
        yield from _of_holder(variant.name, variant, variant.name)
    for indicator in field.indicators:
        yield from _of_element(f"indicator{indicator.number}", indicator, indicator.codes)
    for subfield in field.subfields:
        yield from _of_holder(f"${subfield.code}", subfield, f"${subfield.code}")
    yield from (("rule", rule.source) for rule in field.rules)


def _of_holder(name: str, holder: Holder, prefix: str) -> Iterator[tuple[str, Location]]:
    yield from _of_element(name, holder, holder.codes)
    for position in holder.positions:
        yield from _of_element(f"{prefix}/{position.place}", position, position.codes)


def _of_element(
    name: str, element: Element, codes: tuple[Code, ...]
) -> Iterator[tuple[str, Location]]:
    """Its codes are named only where they are written in a file of their own."""
    yield from ((name, at) for at in reversed(element.layers))
    files = {at.file for at in element.layers}
    for at in sorted(code.source for code in codes):
        if at.file not in files:
            files.add(at.file)
            yield name, at

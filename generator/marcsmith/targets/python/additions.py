"""What each shipped profile allows beyond the schema, so that a report can suggest it."""

from collections.abc import Iterator

from marcsmith.spec import accepted
from marcsmith.spec.model import Content, Field, Format, Schema


def profile_additions(schema: Schema) -> dict[str, dict[str, list[str]]]:
    """By format, then by `029`, `040$x`, `035 indicator1=9` or `LDR/17=I`: the profiles."""
    additions: dict[str, dict[str, list[str]]] = {}
    for profile, overlaid in schema.shipped_profiles.items():
        if profile in schema.profiles:
            continue
        for name, format in overlaid.formats.items():
            for key in sorted(_added(schema.formats[name], format)):
                additions.setdefault(name, {}).setdefault(key, []).append(profile)
    return additions


def _added(plain: Format, overlaid: Format) -> set[str]:
    added: set[str] = set()
    for tag, field in overlaid.by_tag.items():
        before = plain.by_tag.get(tag)
        if before is None or before.obsolete:
            added |= set() if field.obsolete or field.forbidden else {tag}
        elif before is not field:
            added |= set(_allowed(field)) - set(_allowed(before))
    return added


def _allowed(field: Field) -> Iterator[str]:
    for content in (field.content, *(variant.content for variant in field.variants)):
        yield from _codes(field.tag, content)
    for indicator in field.indicators:
        for value in accepted.indicator_values(indicator).current:
            yield f"{field.tag} indicator{indicator.number}={value}"
    for subfield in field.subfields:
        if not (subfield.obsolete or subfield.forbidden):
            yield f"{field.tag}${subfield.code}"
            yield from _codes(f"{field.tag}${subfield.code}", subfield.content)


def _codes(place: str, content: Content) -> Iterator[str]:
    yield from (f"{place}={value}" for value in accepted.code_values(content.codes).current)
    for position, values in accepted.checked_positions(content):
        yield from (f"{place}/{position.place}={value}" for value in values.current)

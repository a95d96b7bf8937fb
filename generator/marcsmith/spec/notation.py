"""Splits an example, written as a cataloguer writes a field, into its parts."""

from dataclasses import dataclass, replace

from marcsmith.spec.model import Field, Format


@dataclass(frozen=True, slots=True)
class WrittenField:
    """A control field has `data`; a data field has the rest."""

    tag: str
    data: str = ""
    indicators: str = ""
    subfields: tuple[tuple[str, str], ...] = ()


def split(text: str, control: bool) -> WrittenField:
    """`#` is left as written."""
    tag, rest = text[:3], text[4:]
    if control:
        return WrittenField(tag, data=rest.replace("{dollar}", "$"))
    pieces = rest[2:].split("$")[1:]
    subfields = tuple((piece[:1], piece[1:].replace("{dollar}", "$")) for piece in pieces)
    return WrittenField(tag, indicators=rest[:2], subfields=subfields)


def as_meant(format: Format, field: Field, text: str) -> WrittenField:
    """With a blank for each `#` that stands for one."""
    written = split(text, field.control)
    owners = [field]
    if field.stands_for:
        link = dict(written.subfields).get(field.stands_for.subfield, "")
        owners.append(format.by_tag.get(link[:3], field))
    padded = {
        subfield.code
        for owner in owners
        for subfield in owner.subfields
        if subfield.content.padded or subfield.content.positions
    }
    return replace(
        written,
        data=written.data.replace("#", " "),
        indicators=written.indicators.replace("#", " "),
        subfields=tuple(
            (code, value.replace("#", " ") if code in padded else value)
            for code, value in written.subfields
        ),
    )

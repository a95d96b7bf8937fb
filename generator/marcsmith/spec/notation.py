"""Splits an example, written as a cataloguer writes a field, into its parts."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class WrittenField:
    """`#` is left as written. A control field has `data`; a data field has the rest."""

    tag: str
    data: str = ""
    indicators: str = ""
    subfields: tuple[tuple[str, str], ...] = ()


def split(text: str, control: bool) -> WrittenField:
    tag, rest = text[:3], text[4:]
    if control:
        return WrittenField(tag, data=rest.replace("{dollar}", "$"))
    pieces = rest[2:].split("$")[1:]
    subfields = tuple((piece[:1], piece[1:].replace("{dollar}", "$")) for piece in pieces)
    return WrittenField(tag, indicators=rest[:2], subfields=subfields)

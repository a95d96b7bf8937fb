"""An alternate, such as 880, stands for an original field in a second script, and is its partner."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from .._tables import Data
from .fault import ERROR, Fault, fault
from .format import Field, Format, Subfields

LINK = re.compile("([0-9A-Za-z]{3})-([0-9]+)")


class Link(NamedTuple):
    subfield_index: int
    value: str
    # Both empty where the value cannot be read
    tag: str
    number: str


def link_in(code: str, subfields: Subfields) -> Link | None:
    for index, (each, value) in enumerate(subfields):
        if each == code:
            match = LINK.match(value)
            return Link(index, value, match[1], match[2]) if match else Link(index, value, "", "")
    return None


def can_be_stood_for(format: Format, tag: str) -> bool:
    table = format.fields.get(tag)
    return isinstance(table, Data) and not (table.forbidden or table.stands_for)


def stood_for(format: Format, tag: str, subfields: Subfields) -> str | None:
    """The tag whose definition judges this alternate."""
    link = link_in(format.alternates[tag][0], subfields)
    return link.tag if link and can_be_stood_for(format, link.tag) else None


def as_alternate(format: Format, tag: str, stands_for: str) -> Data:
    """The table that judges it. What its link holds is for its own table to say."""
    own, original = format.fields[tag], format.fields[stands_for]
    assert isinstance(own, Data) and isinstance(original, Data)
    contents = {**original.contents, **own.contents}
    return original._replace(**original.through.get(tag, {}), contents=contents, conventions=())


def link_fault(format: Format, tag: str, subfields: Subfields) -> list[Fault]:
    """Why an alternate stands for no defined field, unless that is because it is a local one."""
    code = format.alternates[tag][0]
    link = link_in(code, subfields)
    if link is None or (link.tag and format.is_local(link.tag)):
        return []
    kind = "impossible-link" if link.tag else "unreadable-link"
    return [_fault(kind, code, link, other=link.tag)]


def partner_faults(format: Format, fields: Sequence[Field], earlier: list[Fault]) -> list[Fault]:
    errors = {(each.field_index, each.subfield) for each in earlier if each.severity == ERROR}
    return [each for tag in format.alternates for each in _pair(format, tag, fields, errors)]


def _pair(
    format: Format,
    alternate_tag: str,
    fields: Sequence[Field],
    errors: set[tuple[int | None, str | None]],
) -> list[Fault]:
    code, unpaired = format.alternates[alternate_tag]
    # Each side: by field index, the tag of the original and the link
    alternates: dict[int, tuple[str, Link]] = {}
    originals: dict[int, tuple[str, Link]] = {}
    # A field whose link is already at fault explains why another lacks its partner.
    broken_alternate, broken_originals = False, set()
    for index, field in enumerate(fields):
        tag = field[0]
        link = link_in(code, field[3]) if len(field) == 4 else None
        faulty = (index, code) in errors or len(field) == 2
        if tag == alternate_tag:
            broken_alternate = broken_alternate or faulty or link is None
            if link and link.number != unpaired and can_be_stood_for(format, link.tag):
                alternates[index] = (link.tag, link)
        elif link and link.tag == alternate_tag and link.number != unpaired:
            originals[index] = (tag, link)
        if faulty:
            broken_originals.add(tag)
    lone_alternates = _without_partner(alternates, originals)
    found = [
        _fault("no-partner", code, link, other=tag, link=f"{alternate_tag}-{link.number}")._replace(
            field_index=index
        )
        for index, (tag, link) in lone_alternates.items()
        if (index, code) not in errors and tag not in broken_originals
    ]
    # A slip in the tag or the number leaves both sides alone, and is told once.
    told = {part for tag, link in lone_alternates.values() for part in (("tag", tag), link.number)}
    for index, (tag, link) in _without_partner(originals, alternates).items():
        excused = broken_alternate or (index, code) in errors or {("tag", tag), link.number} & told
        if not excused and can_be_stood_for(format, tag):
            each = _fault(
                "no-partner", code, link, other=alternate_tag, link=f"{tag}-{link.number}"
            )
            found.append(each._replace(field_index=index))
    return found


def _without_partner(
    side: dict[int, tuple[str, Link]], other_side: dict[int, tuple[str, Link]]
) -> dict[int, tuple[str, Link]]:
    offered = {(tag, link.number) for tag, link in other_side.values()}
    return {i: (tag, link) for i, (tag, link) in side.items() if (tag, link.number) not in offered}


def _fault(kind: str, code: str, found: Link, **details: str) -> Fault:
    where = {"subfield": code, "subfield_index": found.subfield_index}
    return fault(kind, value=found.value, details=details, **where)

"""A field as a cataloguer writes it, in three parts, of which the second is at fault."""

from functools import cache

from marcsmith.records.model import LEADER, Subfields
from marcsmith.records.raw import AnyRecord
from marcsmith.validation.verdict import AnyFault

_ELLIPSIS = "…"
# How many characters are kept before, within and after the faulty part
_BEFORE, _WITHIN, _AFTER = 44, 48, 32
_TAG_AND_INDICATORS = 6
# On either side. A field with a fault in each of its subfields would otherwise take for ever.
_MAX_SUBFIELDS = 200
_ON_THE_TAG = ("undefinedField", "nonrepeatableField", "deprecatedField", "localElement")


Excerpt = tuple[str, str, str]


def excerpt_of(fault: AnyFault, record: AnyRecord | None) -> Excerpt | None:
    """The whole field. None where it is missing or could not be read."""
    if record is None:
        return None
    index = fault.field_index
    if index is None:
        leader = record.leader if fault.tag == LEADER else None
        return None if leader is None else _fixed(LEADER, leader, fault)
    field = record.fields[index]
    if len(field) == 2:
        return None if field[1] is None else _fixed(field[0], field[1], fault)
    tag, first, second, subfields = field
    first, second = (first or "?").replace(" ", "#"), (second or "?").replace(" ", "#")
    index = fault.subfield_index
    if index is None:
        rest = _written(subfields[: 2 * _MAX_SUBFIELDS])
        if fault.indicator == 1:
            return f"{tag} ", first, second + rest
        if fault.indicator == 2:
            return f"{tag} {first}", second, rest
        return "", tag, f" {first}{second}{rest}"
    skipped = max(index - _MAX_SUBFIELDS, 0)
    before = (
        f"{tag} {first}{second}{_ELLIPSIS if skipped else ''}{_written(subfields[skipped:index])}"
    )
    after = _written(subfields[index + 1 : skipped + 2 * _MAX_SUBFIELDS])
    marked = _written(subfields[index : index + 1])
    if fault.position and "$" not in subfields[index][1]:
        return _at_position(before + marked[:2], marked[2:], after, fault.position)
    return before, marked, after


def shortened(excerpt: Excerpt) -> Excerpt:
    before, marked, after = excerpt
    if len(before) <= _BEFORE and len(marked) + len(after) <= _WITHIN:
        return excerpt
    if len(before) > _BEFORE + _TAG_AND_INDICATORS + 1:
        before = before[:_TAG_AND_INDICATORS] + _ELLIPSIS + before[-_BEFORE:]
    if len(marked) > _WITHIN:
        marked = marked[: _WITHIN // 2] + _ELLIPSIS + marked[1 - _WITHIN // 2 :]
    room = max(_AFTER, _BEFORE + _WITHIN - len(before) - len(marked))
    return before, marked, after if len(after) <= room else after[: room - 1] + _ELLIPSIS


def _written(subfields: Subfields) -> str:
    text = ""
    for code, value in subfields:
        text += f"${code}{value.replace('$', '{dollar}') if '$' in value else value}"
    return text


def _fixed(tag: str, value: str, fault: AnyFault) -> Excerpt:
    shown = value if "#" in value else value.replace(" ", "#")
    if fault.position:
        return _at_position(f"{tag} ", shown, "", fault.position)
    if fault.rule in _ON_THE_TAG or not shown:
        return "", tag, f" {shown}"
    return f"{tag} ", shown, ""


def _at_position(before: str, value: str, after: str, position: str) -> Excerpt:
    start, stop = _bounds(position)
    return before + value[:start], value[start:stop], value[stop:] + after


@cache
def _bounds(position: str) -> tuple[int, int]:
    first, _, last = position.partition("-")
    return int(first), int(last or first) + 1

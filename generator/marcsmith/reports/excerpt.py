"""A field as a cataloguer writes it, in three parts, of which the second is at fault."""

from typing import NamedTuple

from marcsmith.records.model import LEADER, Subfields
from marcsmith.records.outline import AnyRecord
from marcsmith.validation.outcome import Problem

_ELLIPSIS = "…"
# How many characters are kept before, within and after the faulty part
_BEFORE, _WITHIN, _AFTER = 44, 48, 32
_TAG_AND_INDICATORS = 6
# On either side. A field with a fault in each of its subfields would otherwise take for ever.
_MAX_SUBFIELDS = 200
_ON_THE_TAG = ("undefinedField", "nonrepeatableField", "deprecatedField", "localElement")


class Excerpt(NamedTuple):
    before: str
    marked: str
    after: str


def excerpt_of(problem: Problem, record: AnyRecord | None) -> Excerpt | None:
    """The whole field. None where it is missing or could not be read."""
    if record is None:
        return None
    if problem.field_index is None:
        has_leader = problem.tag == LEADER and record.leader is not None
        return _fixed(LEADER, record.leader or "", problem) if has_leader else None
    field = record.fields[problem.field_index]
    if len(field) == 2:
        return None if field[1] is None else _fixed(field[0], field[1], problem)
    tag, first, second, subfields = field
    indicators = ((first or "?").replace(" ", "#"), (second or "?").replace(" ", "#"))
    skipped = max((problem.subfield_index or 0) - _MAX_SUBFIELDS, 0)
    near = _written(subfields[skipped : skipped + 2 * _MAX_SUBFIELDS])
    parts = [tag, " ", *indicators, _ELLIPSIS if skipped else "", *near]
    if problem.subfield_index is not None:
        index = 5 + problem.subfield_index - skipped
        before, after = "".join(parts[:index]), "".join(parts[index + 1 :])
        if problem.position and "$" not in subfields[problem.subfield_index][1]:
            return _at_position(
                before + parts[index][:2], parts[index][2:], after, problem.position
            )
        return Excerpt(before, parts[index], after)
    if problem.indicator:
        index = 1 + problem.indicator
        return Excerpt("".join(parts[:index]), parts[index], "".join(parts[index + 1 :]))
    return Excerpt("", tag, "".join(parts[1:]))


def shortened(excerpt: Excerpt) -> Excerpt:
    before, marked, after = excerpt
    if len(before) <= _BEFORE and len(marked) + len(after) <= _WITHIN:
        return excerpt
    if len(before) > _BEFORE + _TAG_AND_INDICATORS + 1:
        before = before[:_TAG_AND_INDICATORS] + _ELLIPSIS + before[-_BEFORE:]
    if len(marked) > _WITHIN:
        marked = marked[: _WITHIN // 2] + _ELLIPSIS + marked[1 - _WITHIN // 2 :]
    room = max(_AFTER, _BEFORE + _WITHIN - len(before) - len(marked))
    return Excerpt(before, marked, after if len(after) <= room else after[: room - 1] + _ELLIPSIS)


def _written(subfields: Subfields) -> list[str]:
    return [f"${code}{value.replace('$', '{dollar}')}" for code, value in subfields]


def _fixed(tag: str, value: str, problem: Problem) -> Excerpt:
    shown = value if "#" in value else value.replace(" ", "#")
    if problem.position:
        return _at_position(f"{tag} ", shown, "", problem.position)
    if problem.rule in _ON_THE_TAG or not shown:
        return Excerpt("", tag, f" {shown}")
    return Excerpt(f"{tag} ", shown, "")


def _at_position(before: str, value: str, after: str, position: str) -> Excerpt:
    first, _, last = position.partition("-")
    start, stop = int(first), int(last or first) + 1
    return Excerpt(before + value[:start], value[start:stop], value[stop:] + after)

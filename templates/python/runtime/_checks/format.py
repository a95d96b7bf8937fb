"""A format's tables, imported when its first record is met."""

from collections.abc import Sequence
from functools import cache
from importlib import import_module
from operator import itemgetter

from .._formats import SUMMARIES
from .._tables import LEADER, Check, Control, Data, Regrading, span
from .content import matcher

Subfields = Sequence[tuple[str, str]]
# None stands for a part that could not be read, and that whoever read it has reported.
Field = tuple[str, str | None] | tuple[str, str | None, str | None, Subfields]


class Format:
    def __init__(self, name: str) -> None:
        self.name = name
        self.summary = SUMMARIES[name]
        tables = import_module(f".._formats.{name.replace('-', '_')}", __package__)
        self.fields: dict[str, Control | Data] = tables.FIELDS
        self.leader: Control = tables.FIELDS[LEADER]
        self.checks: list[Check] = tables.CHECKS
        self.regradings: list[Regrading] = tables.REGRADINGS
        self.raises_notices = any(
            each.rule in ("convention", "duplicateField") for each in self.regradings
        )
        usable = {tag: field for tag, field in self.fields.items() if not field.forbidden}
        del usable[LEADER]
        self.current = frozenset(tag for tag, field in usable.items() if not field.obsolete)
        self.unrepeatable = frozenset(tag for tag, field in usable.items() if not field.repeatable)
        self.alternates = {
            tag: field.stands_for
            for tag, field in usable.items()
            if isinstance(field, Data) and field.stands_for
        }
        self.link_codes = frozenset(code for code, _ in self.alternates.values())

    def is_local(self, tag: str) -> bool:
        pattern = self.summary.local_tags
        return tag not in self.fields and pattern is not None and bool(matcher(pattern)(tag))


@cache
def load_format(name: str) -> Format:
    if name not in SUMMARIES:
        raise ValueError(f"format is {name!r}; choose from {', '.join(SUMMARIES)}")
    return Format(name)


def _identities() -> dict[str, dict[str, str]]:
    found: dict[str, dict[str, str]] = {}
    for name, each in SUMMARIES.items():
        if each.identified_by:
            values = (*each.identifying_values, *each.obsolete_identifying_values)
            found.setdefault(each.identified_by, {}).update(dict.fromkeys(values, name))
    return found


# By place and value, the format that a leader selects.
IDENTITIES = _identities()
_SPANS = [(span(place), selected) for place, selected in IDENTITIES.items()]


def format_of(leader: str | None) -> str | None:
    if len(SUMMARIES) == 1:
        return next(iter(SUMMARIES))
    for where, selected in _SPANS:
        if leader and (name := selected.get(leader[where])):
            return name
    return None


def formats_of(leaders: Sequence[str]) -> list[str | None]:
    """Quicker than `format_of` for each."""
    pieces = [*map(itemgetter(*[where for where, _ in _SPANS] or [slice(0)]), leaders)]
    names = {
        piece: format_of(leader)
        for piece, leader in dict(zip(pieces, leaders, strict=True)).items()
    }
    return [*map(names.get, pieces)]

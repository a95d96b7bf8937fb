"""The fast path: checks many records at once, while their fields are still text."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache
from operator import itemgetter
from typing import Protocol

from ._control import control_checker
from ._engine import check_record, leader_faults, placed
from ._fault import Fault
from ._fields import control_field_faults, data_field_faults
from ._format import Field, Format, format_of, named_format
from ._linkage import partner_faults
from ._places import Places
from ._record_rules import record_rule_faults
from ._screens import control_screen
from ._shapes import MAX_SHAPES
from ._sieve import sieve_for
from ._tables import LEADER, Control, span

_MAX_REMEMBERED_LENGTH = 200


class Texts(Protocol):
    """A record whose tags have three characters each.

    A text is a field as ISO 2709 writes it, in UTF-8, with no control character but delimiters.
    Of `fields`, every one that no screen clears is read, and as a rule no other.
    """

    @property
    def leader(self) -> str: ...
    @property
    def tags(self) -> Sequence[str]: ...
    @property
    def texts(self) -> Sequence[bytes]: ...
    @property
    def fields(self) -> Sequence[Field]: ...


def check_texts(
    records: Sequence[Texts], format: str | None, report_local: bool, conventions: bool
) -> dict[int, list[Fault]]:
    """What `check_record` would find, by the index of each record in which it finds anything."""
    alike = defaultdict(list)
    for index, record in enumerate(records):
        leader = record.leader
        name = format or format_of(leader)
        alike[name, len(leader), name and _variant_pieces(name)(leader)].append(index)
    found = {}
    for (name, _, _), indexes in alike.items():
        group = [records[index] for index in indexes]
        if name is None:
            faults = {i: check_record(each.leader, [*each.fields]) for i, each in enumerate(group)}
        else:
            faults = _check_alike(named_format(name), group, report_local, conventions)
        found.update({indexes[index]: each for index, each in faults.items() if each})
    return found


def _check_alike(
    format: Format, records: Sequence[Texts], report_local: bool, conventions: bool
) -> dict[int, list[Fault]]:
    """For records whose leaders select the same variants."""
    first = records[0].leader
    tags, texts = [each.tags for each in records], [each.texts for each in records]
    doubtful, unpaired = sieve_for(format, report_local, conventions).sift(first, tags, texts)
    passes = control_screen(control_checker(LEADER, format.leader), Places(format, first, ()))
    odd_leader = {index for index, each in enumerate(records) if not passes(each.leader)}
    odd_tags = _tags_for(format).unsound(records)

    faults = {}
    for index in odd_leader.union(doubtful, odd_tags, unpaired):
        leader, fields = records[index].leader, records[index].fields
        places = Places(format, leader, fields)
        found = leader_faults(format, leader, places) if index in odd_leader else []
        for field_index in doubtful.get(index, ()):
            field = fields[field_index]
            if len(field) == 4:
                own = data_field_faults(format, field, places, report_local, conventions)[0]
            else:
                own = control_field_faults(format, field[0], field[1] or "", places)
            found += [each.in_field(field_index) for each in own]
        if index in odd_tags:
            found += record_rule_faults(format, tags[index], places)
        if index in unpaired:
            found += partner_faults(format, fields, found)
        if found:
            faults[index] = placed(found, format.name, tags[index], report_local)
    return faults


@cache
def _variant_pieces(format: str) -> Callable[[str], object]:
    """Reads the pieces of a leader that select the variants of control fields."""
    controls = (each for each in named_format(format).fields.values() if isinstance(each, Control))
    places = {on for table in controls for v in table.variants.values() for on, _, _ in v.when}
    return itemgetter(*[span(on) for on in sorted(places) if on[:3] == LEADER] or [slice(0)])


class _Tags:
    """Remembers the sequences that satisfy a format's rules, of the tags that those concern."""

    def __init__(self, format: Format) -> None:
        self.format = format
        conditions = [condition for rule, _ in format.rules for condition in rule.when]
        self.places = sorted({each.on for each in conditions if "/" in each.on})
        self.concerned = format.unrepeatable.union(
            format.required,
            *(named for _, named in format.rules),
            *(each.values for each in conditions if each.on == "field"),
        )
        self.sound: set[object] = set()

    def unsound(self, records: Sequence[Texts]) -> set[int]:
        is_concerned, found = self.concerned.__contains__, set()
        for index, record in enumerate(records):
            sequence = "".join(filter(is_concerned, record.tags))
            if sequence in self.sound:
                continue
            places = Places(self.format, record.leader, record.fields)
            key = (sequence, *[places[on] for on in self.places]) if self.places else sequence
            if key in self.sound:
                continue
            if record_rule_faults(self.format, record.tags, places):
                found.add(index)
            elif len(sequence) <= _MAX_REMEMBERED_LENGTH:
                if len(self.sound) >= MAX_SHAPES:
                    self.sound.clear()
                self.sound.add(key)
        return found


_tags_for = cache(_Tags)

"""Which repair answers a fault."""

from collections.abc import Collection, Iterable, Sequence
from functools import cache
from importlib import import_module

from .._checks.conditions import hold
from .._checks.fault import NOTICE, Fault
from .._checks.format import Field, Format, load_format
from .._checks.places import Places
from .._resources import data
from .._tables import LEADER, Repair
from .values import new_values

_MAX_REMEMBERED = 4096


def chosen(also: Iterable[str] = (), skip: Iterable[str] = ()) -> frozenset[str]:
    """The names of the repairs to make."""
    known, also, skip = data("en", "repairs")["repairs"], {*also}, {*skip}
    for name in sorted((also | skip) - known.keys()):
        raise ValueError(f"there is no repair {name!r}; choose from {', '.join(known)}")
    return frozenset({name for name in known if not known[name]["on_request"]} | also) - skip


class Repairs:
    """Those of one format."""

    def __init__(self, format: str) -> None:
        self.format = load_format(format)
        module = import_module(f".._formats.{format.replace('-', '_')}.repairs", __package__)
        self.repairs: list[Repair] = module.REPAIRS
        self.on_notices = {each.name for each in self.repairs if each.on_notices}
        self.by_place: dict[tuple[object, ...], list[Repair]] = {}

    def need_notices(self, names: Collection[str]) -> bool:
        """Whether any of these answers a fault that is looked for only on request."""
        return not self.on_notices.isdisjoint(names)

    def candidates(self, fault: Fault) -> list[Repair]:
        place = fault.tag, fault.stands_for, fault.indicator, fault.subfield, fault.position
        key = (fault.kind, fault.severity, fault.origin, place)
        candidates = self.by_place.get(key)
        if candidates is None:
            candidates = [each for each in self.repairs if _is_at(each, fault)]
            if len(self.by_place) < _MAX_REMEMBERED:
                self.by_place[key] = candidates
        return candidates

    def reads_record(self, fault: Fault) -> bool:
        """Whether the answer may differ for the same fault in another record."""
        return any(
            each.when or each.action == "remove" or (each.fields and not _takes_all(each))
            for each in self.candidates(fault)
        )

    def answer(
        self,
        fault: Fault,
        leader: str | None,
        fields: Sequence[Field],
        names: Collection[str] | None = None,
    ) -> Repair | None:
        """The first repair, among those named, that has something to do about this fault."""
        for repair in self.candidates(fault):
            if (names is None or repair.name in names) and _applies(
                self.format, repair, fault, fields
            ):
                if not repair.when:
                    return repair
                places = Places(self.format, leader, fields, [each[0] for each in fields])
                index = fault.field_index
                if hold(repair.when, places, (LEADER, leader) if index is None else fields[index]):
                    return repair
        return None


repairs_of = cache(Repairs)
_OF_THE_RECORD = ("undefinedField", "nonrepeatableField")


def _is_at(repair: Repair, fault: Fault) -> bool:
    # The rules of a format are numbered like those of a field.
    origin = f"record {fault.origin}" if fault.rule in _OF_THE_RECORD else fault.origin
    return (
        (not repair.rules or fault.rule in repair.rules)
        and (repair.on_notices or fault.severity != NOTICE)
        and _is_like(fault.stands_for or fault.tag or "", repair.tag)
        and repair.indicator in (0, fault.indicator)
        and repair.subfield in ("", fault.subfield)
        and repair.position in ("", fault.position)
        and repair.origin in ("", origin)
        # An alternate is converted with its partner.
        and not (repair.action == "convert" and fault.stands_for)
    )


def _is_like(tag: str, pattern: str) -> bool:
    return all(wanted in (found, "X") for wanted, found in zip(pattern, tag, strict=False))


def _applies(format: Format, repair: Repair, fault: Fault, fields: Sequence[Field]) -> bool:
    index, action = fault.field_index, repair.action
    if repair.codelist and not (fault.content and repair.codelist in fault.content.codelists):
        return False
    if repair.allows_only and not (fault.allowed and {*fault.allowed} <= {*repair.allows_only}):
        return False
    if action in ("replace", "set", "rewrite"):
        return (index is not None or fault.tag == LEADER) and bool(new_values(repair, fault))
    if index is None or (repair.values and fault.value not in repair.values):
        return False
    if action == "move" or repair.argument == "subfield":
        return fault.subfield_index is not None
    if repair.argument == "duplicate":
        return any(fields[index] == fields[other] for other in range(index))
    return action == "remove" or _can_convert(format, repair, fault, fields)


def _takes_all(repair: Repair) -> bool:
    last = repair.fields[-1]
    return not (last.subfields or last.without or last.start_with)


def _can_convert(format: Format, repair: Repair, fault: Fault, fields: Sequence[Field]) -> bool:
    """Whether it has a new home for the subfield at fault, or else for every one."""
    field, code = fields[fault.field_index or 0], fault.subfield
    if len(field) == 2 or not field[3] or None in field:
        return False
    if _takes_all(repair):
        return True
    codes = {code} if code else {each for each, _ in field[3]}
    for new in repair.fields:
        if new.start_with and not any(each[0] == new.start_with for each in fields):
            return False
        if new.subfields:
            codes -= new.subfields.keys()
        elif new.start_with:
            # The subfields of the other field take the place of those that are left out.
            codes.clear()
        else:
            codes.intersection_update(new.without)
    return codes <= format.link_codes

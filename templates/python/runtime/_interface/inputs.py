"""From what callers hand over, MARC-in-JSON and pymarc objects, to plain tuples and back."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from .._checks.fault import Fault, fault
from .._checks.format import Field, format_of, load_format
from .._checks.records import check_field, check_record, placed
from .._resources import check_language
from .._tables import LEADER

if TYPE_CHECKING:
    from .finding import Finding

_LISTS = (list, tuple)
_DATA_KEYS = {"ind1", "ind2", "subfields"}


class Read(NamedTuple):
    faults: list[Fault]
    leader: str | None = None
    fields: list[Field] = []
    # False where a part could not be read
    is_whole: bool = False


def worded(faults: list[Fault], lang: str) -> list["Finding"]:
    check_language(lang)
    if not faults:
        return []
    # `dataclasses` takes longer to import than all of this package.
    from .._messages.remembered import message
    from .finding import Finding

    return [
        Finding(
            rule=each.rule,
            severity=each.severity,
            format=each.format,
            tag=each.tag or None,
            occurrence=each.occurrence if each.tag else None,
            indicator=each.indicator,
            subfield=each.subfield,
            position=each.position,
            value=each.value,
            allowed=each.allowed,
            message=message(each, lang),
        )
        for each in faults
    ]


def read_record(record: Any, format: str | None, report_local: bool) -> Read:
    if format is not None:
        load_format(format)
    if isinstance(record, Mapping):
        leader, entries = record.get("leader"), record.get("fields")
    elif hasattr(record, "leader") and hasattr(record, "fields"):
        leader, entries = None if record.leader is None else str(record.leader), record.fields
    else:
        return Read([fault("malformed-record", format=format)])
    damage = []
    if not isinstance(leader, str):
        leader = None
        damage.append(fault("malformed-leader", tag=LEADER))
    format = format or format_of(leader)
    if format is None and leader is not None:
        return Read(check_record(leader, []))
    if not isinstance(entries, _LISTS):
        return Read(placed([*damage, fault("malformed-fields")], format, []))
    fields = [_field(entry, index, damage) for index, entry in enumerate(entries)]
    found = check_record(leader, fields, format, report_local)
    if not damage:
        return Read(found, leader, fields, is_whole=True)
    return Read(placed(damage + found, format, [field[0] for field in fields], report_local))


def field_faults(format: str, given: object) -> list[Fault]:
    tables = load_format(format)
    damage: list[Fault] = []
    if isinstance(given, str):
        from .notation import read_notation

        field = read_notation(tables, given)
        if field is None:
            return [fault("malformed-notation", format=format, value=given)]
    else:
        field = _field(given, 0, damage)
    return placed(damage + check_field(format, field), format, [field[0]])


def _field(entry: Any, index: int, damage: list[Fault]) -> Field:
    """The field, with None for each part that `damage` now tells of."""

    def report(kind: str, **where: object) -> None:
        damage.append(fault(kind, field_index=index, **where))

    if not isinstance(entry, (dict, Mapping)) and hasattr(entry, "is_control_field"):
        entry = _as_json(entry)
    pair = _only_pair(entry)
    if pair is None:
        report("malformed-entry", details={"number": index + 1})
        return ("", None)
    tag, body = pair
    if isinstance(body, str):
        return (tag, body)
    if not isinstance(body, (dict, Mapping)) or not isinstance(body.get("subfields"), _LISTS):
        report("malformed-field")
        return (tag, None)
    subfields = []
    for number, subfield in enumerate(body["subfields"]):
        pair = _only_pair(subfield)
        if pair is None or not isinstance(pair[1], str):
            report("malformed-subfield", subfield_index=number, details={"number": number + 1})
            return (tag, None)
        subfields.append(pair)
    indicators = [body.get("ind1"), body.get("ind2")]
    for number, value in enumerate(indicators):
        if not isinstance(value, str):
            indicators[number] = None
            report("absent-indicator", indicator=number + 1)
    # A misspelt key has been told as an absent indicator.
    if len(body) > len(_DATA_KEYS):
        for key in body:
            if key not in _DATA_KEYS:
                report("unknown-key", value=str(key))
    return (tag, indicators[0], indicators[1], subfields)


def _only_pair(entry: object) -> tuple[str, Any] | None:
    if isinstance(entry, (dict, Mapping)) and len(entry) == 1:
        (pair,) = entry.items()
        if isinstance(pair[0], str):
            return pair
    return None


def _as_json(field: Any) -> dict[str, object]:
    """A `pymarc.Field`, which this package knows without importing pymarc."""
    if field.is_control_field():
        return {field.tag: _text(field.data or "")}
    first, second = field.indicators or (None, None)
    subfields = [{code: _text(value)} for code, value in field.subfields]
    return {field.tag: {"ind1": first, "ind2": second, "subfields": subfields}}


def _text(value: object) -> object:
    """pymarc keeps bytes when it reads with `to_unicode=False`."""
    return value.decode("utf-8", "replace") if isinstance(value, bytes) else value

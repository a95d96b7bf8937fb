"""A finding before it is worded."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from .._formats import KINDS
from .._tables import Check, Content

ERROR, WARNING, NOTICE = "error", "warning", "notice"


class Fault(NamedTuple):
    rule: str
    severity: str
    kind: str
    indicator: int | None = None
    subfield: str | None = None
    position: str | None = None
    value: str | None = None
    allowed: tuple[str, ...] = ()
    # The tag by whose definition an alternate was judged
    stands_for: str | None = None
    # The variant, rule or convention that found it, as the label files name it
    origin: str | None = None
    format: str | None = None
    tag: str | None = None
    occurrence: int | None = None
    # From 0, among the fields of the record and the subfields of the field
    field_index: int | None = None
    subfield_index: int | None = None
    content: Content | None = None
    details: Mapping[str, Any] | None = None

    def placed(self, format: str | None, tag: str | None, occurrence: int | None) -> "Fault":
        """`_replace`, in a third of the time."""
        values: list[object] = [*self]
        values[_PLACE] = format, tag, occurrence
        return tuple.__new__(Fault, values)

    def in_field(self, index: int) -> "Fault":
        values: list[object] = [*self]
        values[_FIELD_INDEX] = index
        return tuple.__new__(Fault, values)


# What the faults of many records have in common
LIKENESS = slice(Fault._fields.index("occurrence"))
_PLACE = slice(Fault._fields.index("format"), Fault._fields.index("occurrence") + 1)
_FIELD_INDEX = Fault._fields.index("field_index")


def fault(kind: str, **where: Any) -> Fault:
    return Fault(*KINDS[kind], kind, **where)


def breach(check: Check, found: Fault) -> Fault:
    """The fault as that of a check, whose severity makes no error of an obsolete code."""
    keeps = check.severity is None or (check.severity == ERROR and found.kind == "obsolete-code")
    return found._replace(
        origin=check.origin, severity=found.severity if keeps else check.severity or ""
    )


def is_binding(check: Check) -> bool:
    """A breach is an error, and so may explain other faults away."""
    return check.severity in (None, ERROR)


def has_error(faults: list[Fault]) -> bool:
    return any(each.severity == ERROR for each in faults)

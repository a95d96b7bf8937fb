"""A finding before it is worded."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ._tables import Content

ERROR, WARNING, NOTICE = "error", "warning", "notice"

# By the key of its message, the rule and severity of each kind of fault.
KINDS = {
    "malformed-record": ("invalidStructure", ERROR),
    "malformed-leader": ("invalidStructure", ERROR),
    "malformed-fields": ("invalidStructure", ERROR),
    "malformed-entry": ("invalidStructure", ERROR),
    "malformed-field": ("invalidStructure", ERROR),
    "malformed-subfield": ("invalidStructure", ERROR),
    "malformed-notation": ("invalidStructure", ERROR),
    "malformed-tag": ("invalidStructure", ERROR),
    "malformed-indicator": ("invalidStructure", ERROR),
    "malformed-code": ("invalidStructure", ERROR),
    "absent-indicator": ("invalidStructure", ERROR),
    "unknown-key": ("invalidStructure", WARNING),
    "leader-as-field": ("invalidStructure", ERROR),
    "control-expected": ("invalidStructure", ERROR),
    "data-expected": ("invalidStructure", ERROR),
    "no-subfields": ("invalidStructure", ERROR),
    "empty": ("invalidStructure", WARNING),
    "value-needed": ("invalidStructure", ERROR),
    "unidentifiable": ("invalidStructure", ERROR),
    "unknown-format": ("undefinedCode", ERROR),
    "undefined-field": ("undefinedField", ERROR),
    "forbidden-field": ("undefinedField", ERROR),
    "obsolete-field": ("deprecatedField", WARNING),
    "repeated-field": ("nonrepeatableField", ERROR),
    "too-many-fields": ("nonrepeatableField", ERROR),
    "missing-field": ("missingField", ERROR),
    "too-few-fields": ("missingField", ERROR),
    "undefined-indicator": ("invalidIndicator", ERROR),
    "undefined-subfield": ("undefinedSubfield", ERROR),
    "forbidden-subfield": ("unexpectedSubfield", ERROR),
    "obsolete-subfield": ("deprecatedSubfield", WARNING),
    "repeated-subfield": ("nonrepeatableSubfield", ERROR),
    "missing-subfield": ("missingSubfield", ERROR),
    "subfield-count": ("subfieldCount", ERROR),
    "subfield-order": ("subfieldOrder", WARNING),
    "length": ("invalidLength", ERROR),
    "pattern": ("patternMismatch", ERROR),
    "check-digit": ("invalidChecksum", ERROR),
    "digit-count": ("invalidChecksum", ERROR),
    "undefined-code": ("undefinedCode", ERROR),
    "unlisted-code": ("undefinedCode", WARNING),
    "obsolete-code": ("deprecatedCode", WARNING),
    "unreadable-link": ("invalidLinkage", ERROR),
    "impossible-link": ("invalidLinkage", ERROR),
    "no-partner": ("invalidLinkage", ERROR),
    "convention": ("convention", NOTICE),
    "nonfiling-count": ("convention", NOTICE),
    "nonfiling-article": ("convention", NOTICE),
    "local-field": ("localElement", NOTICE),
    "local-indicator": ("localElement", NOTICE),
    "local-subfield": ("localElement", NOTICE),
}

_MAX_MESSAGES = 2048
_MAX_REMEMBERED_VALUE = 16
_messages: dict[object, str] = {}


class Fault(NamedTuple):
    rule: str
    severity: str
    kind: str
    format: str | None = None
    tag: str | None = None
    occurrence: int | None = None
    indicator: int | None = None
    subfield: str | None = None
    position: str | None = None
    value: str | None = None
    allowed: tuple[str, ...] = ()
    # From 0, among the fields of the record and the subfields of the field
    field_index: int | None = None
    subfield_index: int | None = None
    # The rest serves the wording. `stands_for` is the tag by whose definition a twin was judged.
    stands_for: str | None = None
    # The variant, rule or convention that found it, as the label files name it
    origin: str | None = None
    content: Content | None = None
    details: Mapping[str, Any] | None = None

    def message(self, lang: str = "en") -> str:
        """A file repeats a few faults very often, so those with a short value are worded once."""
        key = None
        if self.details is None and len(self.value or "") <= _MAX_REMEMBERED_VALUE:
            # The tables last as long as the package, so a content's identity is a safe key.
            key = (lang, self[2:5], self[6:11], self.stands_for, self.origin, id(self.content))
            if known := _messages.get(key):
                return known
        from ._wording import message

        text = message(self, lang)
        if key and len(self.tag or "") <= _MAX_REMEMBERED_VALUE:
            if len(_messages) >= _MAX_MESSAGES:
                _messages.clear()
            _messages[key] = text
        return text

    def placed(self, format: str | None, tag: str | None, occurrence: int | None) -> "Fault":
        """`_replace`, in a third of the time."""
        values: list[object] = [*self]
        values[3:6] = format, tag, occurrence
        return tuple.__new__(Fault, values)

    def in_field(self, index: int) -> "Fault":
        values: list[object] = [*self]
        values[11] = index
        return tuple.__new__(Fault, values)


def fault(kind: str, **where: Any) -> Fault:
    return Fault(*KINDS[kind], kind, **where)


def has_error(faults: list[Fault]) -> bool:
    return any(each.severity == ERROR for each in faults)

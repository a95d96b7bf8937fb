"""The words of faults, worked out once for all the faults that are alike."""

from operator import attrgetter

from .._checks.fault import Fault
from .wording import Wording

_MAX_MESSAGES = 2048
_MAX_REMEMBERED_VALUE = 16
_messages: dict[object, str] = {}
_years: dict[object, int | None] = {}
_what_is_said = attrgetter(
    *("kind", "format", "tag", "indicator", "subfield", "position", "value", "allowed"),
    *("stands_for", "origin", "severity"),
)


def message(fault: Fault, lang: str) -> str:
    """A file repeats a few faults very often, so those with a short value are worded once."""
    # The codes that were meant follow from the value; other details do not.
    has_details = fault.details is not None and "meant" not in fault.details
    if has_details or len(fault.value or "") > _MAX_REMEMBERED_VALUE:
        return Wording(fault, lang).message()
    # The tables last as long as the package, so a content's identity is a safe key.
    key = (lang, _what_is_said(fault), id(fault.content))
    text = _messages.get(key)
    if text is None:
        if len(_messages) >= _MAX_MESSAGES or len(fault.tag or "") > _MAX_REMEMBERED_VALUE:
            _messages.clear()
        text = _messages[key] = Wording(fault, lang).message()
    return text


def obsolete_since(fault: Fault, lang: str) -> int | None:
    """The year in which what the fault is about became obsolete, if it did and that is known."""
    if not (fault.rule.startswith("deprecated") or fault.kind == "joined-codes"):
        return None
    key = (_what_is_said(fault), id(fault.content))
    if key not in _years:
        if len(_years) >= _MAX_MESSAGES:
            _years.clear()
        _years[key] = Wording(fault, lang).retirement().get("year")
    return _years[key]

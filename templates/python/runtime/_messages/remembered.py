"""The words of faults, worked out once for all the faults that are alike."""

from .._checks.fault import LIKENESS, Fault
from .._checks.memo import kept
from .wording import Wording

_messages: dict[object, str] = {}
_years: dict[object, int | None] = {}


def message(fault: Fault, lang: str) -> str:
    # The tables last as long as the package, so a content's identity is a safe key.
    key = (lang, fault[LIKENESS], id(fault.content), fault.details and (*fault.details.items(),))
    return _messages.get(key) or kept(_messages, key, Wording(fault, lang).message(), _size(fault))


def obsolete_since(fault: Fault, lang: str) -> int | None:
    """The year in which what the fault is about became obsolete, if it did and that is known."""
    if not (fault.rule.startswith("deprecated") or fault.kind == "joined-codes"):
        return None
    key = (fault[LIKENESS], id(fault.content))
    try:
        return _years[key]
    except KeyError:
        return kept(_years, key, Wording(fault, lang).retirement().get("year"), _size(fault))


def _size(fault: Fault) -> int:
    """Of what comes from the record."""
    details = fault.details.values() if fault.details else ()
    parts = (fault.tag, fault.subfield, fault.value, *details)
    return sum(len(each) for each in parts if isinstance(each, str))

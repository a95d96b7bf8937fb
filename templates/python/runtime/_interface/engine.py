"""All that the `marcsmith` command uses of this package. It is not for other programs."""

from collections.abc import Collection, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any

from .._checks.fault import LIKENESS
from .._checks.fault import Fault as Fault
from .._checks.format import Field, format_of
from .._checks.lookalikes import is_invisible
from .._checks.records import check_field, check_record
from .._fast.batch import Record
from .._fast.records import check_texts
from .._formats import COMMAND, KINDS, RECORDS, SUMMARIES
from .._messages.display import character_name, visible, written
from .._messages.remembered import message, obsolete_since
from .._repairs.choosing import chosen, repairs_of
from .._resources import data, words
from .._tables import span

if TYPE_CHECKING:
    from .._repairs.mending import Mended as Mended
    from .._repairs.mending import Mending as Mending

# No record was entered before the 1960s.
_YEARS = {str(year)[2:]: year for year in range(1960, 2060)}


@cache
def _tags_of_profiles(format: str | None) -> set[str]:
    return {key[:3] for key in data("profiles").get(format, ())}


class Engine:
    command, formats, records = COMMAND, tuple(SUMMARIES), RECORDS
    likeness = LIKENESS
    rule_names = frozenset(rule for rule, _ in KINDS.values())

    check_field = staticmethod(check_field)
    check_record = staticmethod(check_record)
    check_texts = staticmethod(check_texts)
    format_of = staticmethod(format_of)

    character_name = staticmethod(character_name)
    is_invisible = staticmethod(is_invisible)
    message = staticmethod(message)
    obsolete_since = staticmethod(obsolete_since)
    visible = staticmethod(visible)
    written = staticmethod(written)

    chosen_repairs = staticmethod(chosen)
    repairs_of = staticmethod(repairs_of)

    def repairs(self, lang: str) -> dict[str, dict[str, Any]]:
        """By name, the `label` of each, and whether it is made only `on_request`."""
        found: dict[str, dict[str, Any]] = data(lang, "repairs")["repairs"]
        return found

    def begin_mending(
        self,
        leader: str | None,
        fields: Sequence[Field],
        faults: Sequence[Fault],
        names: Collection[str],
    ) -> "Mending | None":
        # `validate` seldom needs it.
        from .._repairs.mending import begin

        return begin(leader, fields, faults, names)

    def messages(self, lang: str) -> dict[str, str]:
        found: dict[str, str] = data(lang, "messages")
        return found

    def format_name(self, format: str | None, lang: str) -> str:
        return str(data(lang, "names")["formats"].get(format, ""))

    def named_by(self, format: str) -> tuple[str, ...]:
        """The tags whose text names a record in a report, best first."""
        return tuple(SUMMARIES[format].named_by)

    def year_entered(self, format: str | None, record: Record) -> int | None:
        place, tags = format and SUMMARIES[format].entered_on, record.tags
        if not place or place[:3] not in tags:
            return None
        return _YEARS.get((record.fields[tags.index(place[:3])][1] or "")[span(place)][:2])

    def label(self, format: str, tag: str, lang: str, subfield: str | None = None) -> str | None:
        return words(format, tag, "" if subfield is None else f"${subfield}", lang).get("label")

    def profiles_excusing(self, found: Fault) -> tuple[str, ...]:
        """The shipped profiles that allow what this fault is about."""
        key = found.stands_for or found.tag or ""
        if key not in _tags_of_profiles(found.format):
            return ()
        if found.indicator:
            key += f" indicator{found.indicator}"
        if found.subfield:
            key += f"${found.subfield}"
        if found.position:
            key += f"/{found.position}"
        if found.rule in ("invalidIndicator", "undefinedCode", "deprecatedCode"):
            key += f"={found.value}"
        elif not found.rule.startswith(("undefined", "deprecated")):
            return ()
        return tuple(data("profiles").get(found.format, {}).get(key, ()))

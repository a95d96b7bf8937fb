"""Which findings `fix` can mend. It has two repairs of its own, which concern bytes."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from marcsmith.records.model import ONCE_A_FILE, ReadFault
from marcsmith.records.raw import AnyRecord
from marcsmith.validation.verdict import ERROR, AnyFault, Mark

if TYPE_CHECKING:
    from marcsmith_rules._interface.engine import Engine, Fault

LENGTHS, UTF_8 = "lengths", "utf-8"
# By the kind of fault. After each of these, the reader still has every field and its true text.
OWN_REPAIRS = {
    **dict.fromkeys(
        ("length", "base", "field-misplaced", "field-in-characters", "no-terminator"), LENGTHS
    ),
    **dict.fromkeys(("utf8-as-marc8", "marc8-as-utf8", "encoded-twice"), UTF_8),
    **dict.fromkeys(("code-page-as-marc8", "code-page-as-utf8", "code-page-in-utf8"), UTF_8),
}
# The findings that a conversion answers
_OF_WHOLE_PARTS = ("deprecatedField", "deprecatedSubfield", "undefinedField", "undefinedSubfield")
_MAX_REMEMBERED, _MAX_VALUE = 4096, 40


def obstacle(record: AnyRecord) -> ReadFault | None:
    """The fault that shows that a record was not read whole."""
    for each in record.faults:
        loses_data = each.severity == ERROR or each.kind == "unknown-key"
        if loses_data and each.kind not in OWN_REPAIRS and each.kind not in ONCE_A_FILE:
            return each
    return None


class Marker:
    """It looks repairs up and does not make them, which would take too long."""

    def __init__(self, engine: "Engine") -> None:
        self.engine, self.by_default = engine, engine.chosen_repairs()
        self.marks = {
            name: Mark(name, name not in self.by_default) for name in engine.repairs("en")
        }
        self.marks |= {LENGTHS: Mark(LENGTHS, False), UTF_8: Mark(UTF_8, True)}
        self.known: dict[object, Mark | None] = {}

    def marks_of(self, faults: Sequence[AnyFault], record: AnyRecord) -> dict[int, Mark]:
        """By the index of the fault."""
        if record.faults and obstacle(record):
            return {}
        found = {}
        for index, fault in enumerate(faults):
            if isinstance(fault, ReadFault):
                mark = self.marks.get(OWN_REPAIRS.get(fault.kind, ""))
            else:
                key = fault[self.engine.likeness]
                try:
                    mark = self.known[key]
                except KeyError:
                    mark = self.mark_of(fault, record, key)
            if mark:
                found[index] = mark
        if found and len(found) < len(faults):
            wrong = {
                f.field_index
                for i, f in enumerate(faults)
                if f.severity == ERROR and i not in found
            }
            if wrong and any(
                faults[i].field_index in wrong and faults[i].rule in _OF_WHOLE_PARTS for i in found
            ):
                return {} if self.is_refused(faults, record) else found
        return found

    def mark_of(self, fault: "Fault", record: AnyRecord, key: object) -> Mark | None:
        if fault.format is None:
            return None
        repairs, asked = self.engine.repairs_of(fault.format), (fault, record.leader, record.fields)
        repair = repairs.answer(*asked, self.by_default) or repairs.answer(*asked)
        mark = self.marks[repair.name] if repair else None
        is_short = len(fault.value or "") <= _MAX_VALUE
        if is_short and len(self.known) < _MAX_REMEMBERED and not repairs.reads_record(fault):
            self.known[key] = mark
        return mark

    def is_refused(self, faults: Sequence[AnyFault], record: AnyRecord) -> bool:
        """A conversion may copy an error into two fields, and only trying it tells."""
        of_rules = [each for each in faults if not isinstance(each, ReadFault)]
        mending = self.engine.begin_mending(record.leader, record.fields, of_rules, self.by_default)
        return bool(mending and mending.finish().objection)

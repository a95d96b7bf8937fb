"""Which findings `fix` can mend. It has two repairs of its own, which concern bytes."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from marcsmith.records.model import ONCE_A_FILE, ReadFault
from marcsmith.records.raw import AnyRecord
from marcsmith.validation.verdict import ERROR, AnyFault, Mark

if TYPE_CHECKING:
    from marcsmith_rules._interface.engine import Engine

LENGTHS, UTF_8 = "lengths", "utf-8"
# By the kind of fault. After each of these, the reader still has every field and its true text.
OWN_REPAIRS = {
    **dict.fromkeys(
        ("length", "base", "field-misplaced", "field-in-characters", "no-terminator"), LENGTHS
    ),
    **dict.fromkeys(("utf8-as-marc8", "marc8-as-utf8", "encoded-twice"), UTF_8),
    **dict.fromkeys(("code-page-as-marc8", "code-page-as-utf8", "code-page-in-utf8"), UTF_8),
}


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

    def marks_of(self, faults: Sequence[AnyFault], record: AnyRecord) -> dict[int, Mark]:
        """By the index of the fault."""
        if record.faults and obstacle(record):
            return {}
        found, converted, wrong = {}, set(), set()
        for index, fault in enumerate(faults):
            if isinstance(fault, ReadFault):
                if fault.kind in OWN_REPAIRS:
                    found[index] = self.marks[OWN_REPAIRS[fault.kind]]
            elif fault.format:
                answer, asked = self.engine.repairs_of(fault.format).answer, (
                    fault,
                    record.leader,
                    record.fields,
                )
                if repair := answer(*asked, self.by_default) or answer(*asked):
                    found[index] = self.marks[repair.name]
                    if repair.fields:
                        converted.add(fault.field_index)
                elif fault.severity == ERROR:
                    wrong.add(fault.field_index)
        return {} if converted & wrong and self.is_refused(faults, record) else found

    def is_refused(self, faults: Sequence[AnyFault], record: AnyRecord) -> bool:
        """A conversion may copy an error into two fields, and only trying it tells."""
        of_rules = [each for each in faults if not isinstance(each, ReadFault)]
        mending = self.engine.begin_mending(record.leader, record.fields, of_rules, self.by_default)
        return bool(mending and mending.finish().objection)

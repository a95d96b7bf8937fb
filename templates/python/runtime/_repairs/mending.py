"""Makes repairs until none is left to make, and refuses a result that has a new error."""

from collections import Counter
from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from .._checks.fault import ERROR, Fault
from .._checks.format import Field
from .._checks.lookalikes import AS_BLANKS
from .._checks.records import check_record
from .._tables import LEADER, Repair, span
from .choosing import Repairs, repairs_of
from .converting import convert
from .draft import Draft, Edit
from .values import new_values

# One repair may uncover the need for another. More rounds than this mean that two undo each other.
_MAX_ROUNDS = 12


class Mended(NamedTuple):
    draft: Draft
    # Those of the draft
    faults: Sequence[Fault]
    # Why the draft must not be used: an error that is new, or a fault that keeps coming back
    objection: Fault | None = None
    is_settled: bool = True


class Mending:
    """A record after its first round of repairs, which many records may then be checked for at once."""

    def __init__(
        self,
        repairs: Repairs,
        draft: Draft,
        faults: Sequence[Fault],
        names: Collection[str],
        work: list[tuple[Fault, Repair]],
    ) -> None:
        self.repairs, self.draft, self.faults, self.names = repairs, draft, faults, names
        self.make(work)

    def make(self, work: list[tuple[Fault, Repair]]) -> None:
        draft = self.draft
        draft.checked_as = [*range(len(draft.fields))]
        for fault, repair in work:
            if edit := _make(draft, self.repairs, repair, fault):
                draft.edits.append(edit)

    def finish(
        self, counts: Callable[[Fault], bool] | None = None, found: Sequence[Fault] | None = None
    ) -> Mended:
        """`found` has the faults of the draft, where they are known.

        A fault that `counts` refuses is neither mended nor held against the result.
        """
        draft, repairs, names = self.draft, self.repairs, self.names
        for _ in range(_MAX_ROUNDS):
            if found is None:
                notices = repairs.need_notices(names)
                found = check_record(
                    draft.leader, draft.fields, repairs.format.name, False, notices
                )
            left, found = [*filter(counts, found)], None
            work = _work(repairs, draft.leader, draft.fields, left, names)
            if not work:
                return Mended(draft, left, _new_error(self.faults, left))
            self.make(work)
        return Mended(draft, left, work[0][0], is_settled=False)


def begin(
    leader: str | None, fields: Sequence[Field], faults: Sequence[Fault], names: Collection[str]
) -> Mending | None:
    """None if no repair of these names answers any of the record's faults."""
    format = faults[0].format if faults else None
    if format is None:
        return None
    repairs = repairs_of(format)
    work = _work(repairs, leader, fields, faults, names)
    return Mending(repairs, Draft(leader, fields), faults, names, work) if work else None


def _work(
    repairs: Repairs,
    leader: str | None,
    fields: Sequence[Field],
    faults: Sequence[Fault],
    names: Collection[str],
) -> list[tuple[Fault, Repair]]:
    work = [(f, repair) for f in faults if (repair := repairs.answer(f, leader, fields, names))]
    return sorted(work, key=_order) if len(work) > 1 else work


def _order(step: tuple[Fault, Repair]) -> tuple[int, bool, int]:
    """Field by field. Later subfields go first, so that the indexes of the others still hold."""
    fault, repair = step
    index = -1 if fault.field_index is None else fault.field_index
    return index, repair.action == "convert", -(fault.subfield_index or 0)


def _new_error(before: Sequence[Fault], after: Sequence[Fault]) -> Fault | None:
    """The tag is left out, since a converted field may carry its error along."""

    def key(each: Fault) -> object:
        tag = each.tag if each.field_index is None else None
        return each.rule, tag, each.indicator, each.subfield, each.position, each.value

    errors = [each for each in after if each.severity == ERROR]
    known = Counter(key(each) for each in before if each.severity == ERROR) if errors else Counter()
    for each in errors:
        known[key(each)] -= 1
        if known[key(each)] < 0:
            return each
    return None


def _make(draft: Draft, repairs: Repairs, repair: Repair, fault: Fault) -> Edit | None:
    """None where an earlier repair has changed what was at fault. It is then checked afresh."""
    if fault.field_index is None:
        leader = (LEADER, draft.leader)
        draft.leader = _rewritten(leader, repair, fault)[1]
        return (
            None
            if draft.leader == leader[1]
            else Edit(repair.name, (leader,), ((LEADER, draft.leader),))
        )
    if fault.field_index not in draft.checked_as:
        return None
    index = draft.checked_as.index(fault.field_index)
    if repair.action == "convert":
        return convert(draft, repairs.format, repair, index, whole=fault.subfield is None)
    old = draft.fields[index]
    is_removed = repair.action == "remove" and repair.argument != "subfield"
    new = old if is_removed else _rewritten(old, repair, fault)
    if is_removed or (len(new) == 4 and len(old) == 4 and old[3] and not new[3]):
        draft.delete(index)
        return Edit(repair.name, (old,), ())
    draft.fields[index] = new
    return None if new == old else Edit(repair.name, (old,), (new,))


def _rewritten(field: Field, repair: Repair, fault: Fault) -> Field:
    is_blanks = repair.action == "rewrite" and repair.argument == "blanks"
    if len(field) == 2:
        value = field[1] or ""
        # One finding stands for all the signs of a field.
        return field[0], value.translate(AS_BLANKS) if is_blanks else _put(value, repair, fault)[0]
    tag, first, second, subfields = field
    if fault.indicator:
        indicators = [first, second]
        indicators[fault.indicator - 1] = _put(
            indicators[fault.indicator - 1] or "", repair, fault
        )[0]
        return tag, indicators[0], indicators[1], subfields
    at = fault.subfield_index
    if at is None or at >= len(subfields) or subfields[at][0] != fault.subfield:
        return field
    code, value = subfields[at]
    others = [*subfields[:at], *subfields[at + 1 :]]
    if repair.action in ("move", "remove"):
        new = [(repair.argument, value)] if repair.action == "move" else []
    else:
        new = [(code, each) for each in _put(value, repair, fault)]
        # The field may have had the new code beside the old one.
        new = [] if len(new) == 1 and new[0][1] != value and new[0] in others else new
    return tag, first, second, [*others[:at], *new, *others[at:]]


def _put(value: str, repair: Repair, fault: Fault) -> list[str]:
    where = span(fault.position) if fault.position else slice(0, len(value))
    if value[where] != fault.value:
        return [value]
    return [value[: where.start] + new + value[where.stop :] for new in new_values(repair, fault)]

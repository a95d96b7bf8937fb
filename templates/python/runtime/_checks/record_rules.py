"""Which fields a record may have, and how many."""

from collections.abc import Sequence

from .._tables import Check
from .fault import Fault, fault
from .format import Format
from .places import Places, meet


def record_rule_faults(format: Format, tags: Sequence[str], places: Places) -> list[Fault]:
    present = set(tags)
    found = []
    checks = [
        each for each in format.checks if not each[0].when or _applies(each[0], present, places)
    ]
    # What a count leaves out: a field that is already reported is one fault.
    reported: set[int] = set()
    for check, named in checks:
        if check.test == "forbid" and not named.isdisjoint(present):
            for index, tag in enumerate(tags):
                if tag in named and index not in reported:
                    reported.add(index)
                    found.append(fault("forbidden-field", field_index=index, origin=check.origin))
    if len(present) < len(tags):
        once = [tag for tag in tags if tag in format.unrepeatable]
        if len(set(once)) < len(once):
            found += _repeat_faults(format, tags, reported)
    missing: dict[str, str | None] = {}
    for check, _ in checks:
        if check.test == "require":
            missing |= {t: check.origin for t in check.of if not (t in present or t in missing)}
    found += [fault("missing-field", tag=tag, origin=origin) for tag, origin in missing.items()]
    for check, named in checks:
        if check.test != "count":
            assert check.test in ("require", "forbid"), f"a record has no test {check.test}"
            continue
        indexes = [index for index, tag in enumerate(tags) if tag in named]
        counted = [index for index in indexes if index not in reported] if reported else indexes
        if check.max is not None and len(counted) > check.max:
            surplus = {"field_index": counted[check.max]}
            found.append(_count_fault("too-many-fields", check, len(indexes), **surplus))
        elif len(indexes) < check.min and named.isdisjoint(missing):
            tag = _common_tag(check.of)
            found.append(_count_fault("too-few-fields", check, len(indexes), tag=tag))
    return found


def _applies(check: Check, present: set[str], places: Places) -> bool:
    return all(
        (
            present.isdisjoint(condition.values) == condition.negated
            if condition.on == "field"
            else meet(places, [condition])
        )
        for condition in check.when
    )


def _repeat_faults(format: Format, tags: Sequence[str], reported: set[int]) -> list[Fault]:
    indexes: dict[str, list[int]] = {}
    for index, tag in enumerate(tags):
        if tag in format.unrepeatable and index not in reported:
            indexes.setdefault(tag, []).append(index)
    found = []
    for _, *repeats in indexes.values():
        if repeats:
            reported.update(repeats)
            details = {"count": len(repeats) + 1}
            found.append(fault("repeated-field", field_index=repeats[0], details=details))
    return found


def _count_fault(kind: str, check: Check, count: int, **where: object) -> Fault:
    details = {"count": count, "of": tuple(check.of), "min": check.min, "max": check.max}
    return fault(kind, origin=check.origin, allowed=tuple(check.of), details=details, **where)


def _common_tag(tags: Sequence[str]) -> str:
    """`1XX` for 100 and 111."""
    columns = zip(*tags, strict=True)
    return "".join(column[0] if len(set(column)) == 1 else "X" for column in columns)

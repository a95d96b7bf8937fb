"""Which fields a record may have, and how many."""

from collections.abc import Iterable, Sequence

from .._tables import Check
from .conditions import hold, picked, set_of
from .fault import Fault, breach, fault, is_binding
from .format import Field, Format
from .places import Places


def record_rule_faults(format: Format, checks: Sequence[Check], places: Places) -> list[Fault]:
    tags = places.tags or ()
    present = set(tags)
    found = []
    checks = [each for each in checks if not each.when or hold(each.when, places)]

    def indexes_of(check: Check) -> list[int]:
        if check.selectors:
            return picked(check.selectors, places)
        named = set_of(check.of)
        return [] if named.isdisjoint(present) else [i for i, t in enumerate(tags) if t in named]

    # What a count leaves out: a field that is already reported as an error is one fault.
    reported: set[int] = set()
    banned: set[int] = set()
    for check in (each for each in checks if each.test == "forbid"):
        for index in (each for each in indexes_of(check) if each not in banned):
            found.append(breach(check, fault("forbidden-field", field_index=index)))
            banned.add(index)
            reported.update([index] * is_binding(check))
    if len(present) < len(tags):
        once = [tag for tag in tags if tag in format.unrepeatable]
        if len(set(once)) < len(once):
            found += _repeat_faults(format, tags, reported)
    missing: dict[str, Check] = {}
    for check in (each for each in checks if each.test == "require"):
        missing |= {tag: check for tag in check.of if not (tag in present or tag in missing)}
    found += [breach(check, fault("missing-field", tag=tag)) for tag, check in missing.items()]
    for check in checks:
        if check.test != "count":
            assert check.test in ("require", "forbid"), f"a record has no test {check.test}"
            continue
        indexes = indexes_of(check)
        counted = [index for index in indexes if index not in reported] if reported else indexes
        if check.max is not None and len(counted) > check.max:
            surplus = {"field_index": counted[check.max]}
            found.append(_count_fault("too-many-fields", check, len(indexes), **surplus))
        elif len(indexes) < check.min:
            told = [missing[tag] for tag in check.of if tag in missing]
            if not any(is_binding(each) or not is_binding(check) for each in told):
                unlike = not indexes and any(
                    each.when and not present.isdisjoint(each.tags) for each in check.selectors
                )
                kind = "no-such-field" if unlike else "too-few-fields"
                found.append(_count_fault(kind, check, len(indexes), tag=_common_tag(check.of)))
    return found


def duplicate_faults(
    format: Format, fields: Sequence[Field], indexes: Iterable[int]
) -> list[Fault]:
    """For those of these fields that may be repeated, and are just like an earlier one."""
    seen, found = set(), []
    for index in indexes:
        field = fields[index]
        if field[0] in format.fields and field[0] not in format.unrepeatable and None not in field:
            key = (*field[:3], *field[3]) if len(field) == 4 else field
            if key in seen:
                found.append(fault("duplicate-field", field_index=index))
            seen.add(key)
    return found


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
    return breach(check, fault(kind, allowed=tuple(check.of), details=details, **where))


def _common_tag(tags: Sequence[str]) -> str:
    """`1XX` for 100 and 111."""
    columns = zip(*tags, strict=True)
    return "".join(column[0] if len(set(column)) == 1 else "X" for column in columns)

"""Which fields a record may have, and how many."""

from collections.abc import Sequence

from ._fault import Fault, fault
from ._format import Format
from ._places import Places, meet
from ._tables import Rule


def record_rule_faults(format: Format, tags: Sequence[str], places: Places) -> list[Fault]:
    present = set(tags)
    found = []
    rules = [
        (f"rule {number}", rule, named)
        for number, (rule, named) in enumerate(format.rules)
        if not rule.when or _applies(rule, present, places)
    ]
    # What a count leaves out: a field that is already reported is one fault.
    reported: set[int] = set()
    for origin, rule, named in rules:
        if rule.action == "forbid" and not named.isdisjoint(present):
            for index, tag in enumerate(tags):
                if tag in named and index not in reported:
                    reported.add(index)
                    found.append(fault("forbidden-field", field_index=index, origin=origin))
    if len(present) < len(tags):
        once = [tag for tag in tags if tag in format.unrepeatable]
        if len(set(once)) < len(once):
            found += _repeat_faults(format, tags, reported)
    missing: dict[str, str | None] = {tag: None for tag in format.required if tag not in present}
    for origin, rule, _ in rules:
        if rule.action == "require":
            missing |= {tag: origin for tag in rule.of if not (tag in present or tag in missing)}
    found += [fault("missing-field", tag=tag, origin=origin) for tag, origin in missing.items()]
    for origin, rule, named in rules:
        if rule.action != "count":
            continue
        indexes = [index for index, tag in enumerate(tags) if tag in named]
        counted = [index for index in indexes if index not in reported] if reported else indexes
        if rule.max is not None and len(counted) > rule.max:
            surplus = {"field_index": counted[rule.max]}
            found.append(_count_fault("too-many-fields", origin, rule, len(indexes), **surplus))
        elif len(indexes) < rule.min and named.isdisjoint(missing):
            tag = _common_tag(rule.of)
            found.append(_count_fault("too-few-fields", origin, rule, len(indexes), tag=tag))
    return found


def _applies(rule: Rule, present: set[str], places: Places) -> bool:
    return all(
        (
            present.isdisjoint(condition.values) == condition.negated
            if condition.on == "field"
            else meet(places, [condition])
        )
        for condition in rule.when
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


def _count_fault(kind: str, origin: str, rule: Rule, count: int, **where: object) -> Fault:
    details = {"count": count, "of": tuple(rule.of), "min": rule.min, "max": rule.max}
    return fault(kind, origin=origin, allowed=tuple(rule.of), details=details, **where)


def _common_tag(tags: Sequence[str]) -> str:
    """`1XX` for 100 and 111."""
    columns = zip(*tags, strict=True)
    return "".join(column[0] if len(set(column)) == 1 else "X" for column in columns)

"""What `severities` change, and what they make of other changes."""

from collections.abc import Iterator

from marcsmith.checks.kinds import KINDS
from marcsmith.diff.difference import Address
from marcsmith.spec.model import Check, CheckAt, Format, Regrading, Schema

_NEVER_ERRORS = (
    {rule for rule, _ in KINDS.values()}
    - {rule for rule, severity in KINDS.values() if severity == "error"}
    - {KINDS["subfield-order"][0]}
)


def changes(old: Format, new: Format) -> Iterator[tuple[Regrading, bool, bool]]:
    """Each that differs, whether it is gone, and whether that can make an error."""
    before, after = ({each.key: each for each in side.regradings} for side in (old, new))

    def overridden(side: dict[str, Regrading], each: Regrading) -> set[str]:
        keys = [key for key in side if key in before and key in after]
        earlier = (side[key] for key in keys[: keys.index(each.key)])
        return {r.key for r in earlier if r.rule == each.rule and r.severity != each.severity}

    for key, each in before.items():
        if key not in after:
            may_err = each.rule not in _NEVER_ERRORS or raises(new, None, each.rule)
            yield each, True, each.severity != "error" and may_err
    for key, each in after.items():
        is_same = key in before and before[key].severity == each.severity
        if not is_same or overridden(after, each) - overridden(before, each):
            yield each, False, each.severity == "error"


def raises(format: Format | None, tag: str | None, *rules: str) -> bool:
    """Whether findings of one of these rules, or else of any, may be made errors at this tag."""
    return any(
        each.severity == "error"
        and (not rules or each.rule in rules)
        and (tag is None or each.reaches(tag))
        for each in (format.regradings if format else ())
    )


def is_error(schema: Schema, at: Address, kind: str) -> bool:
    """Whether a finding that is a warning in the standard may be an error there."""
    formats = [schema.formats.get(at.format)] if at.format else schema.formats.values()
    if any(raises(each, at.tag, KINDS[kind][0]) for each in formats):
        return True
    rules = (r for f in schema.formats.values() for field in f.by_tag.values() for r in field.rules)
    return kind == "unlisted-code" and any(
        each.severity == "error" and at.codelist in each.content.codelists
        for each in (rules if at.codelist else ())
        if isinstance(each, Check | CheckAt)
    )

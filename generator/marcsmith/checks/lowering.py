"""From the rules and flags that people write to checks."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import assert_never

from marcsmith.checks.conditions import (
    OnIndicator,
    OnPosition,
    OnPresence,
    OnSelected,
    OnValue,
    Selector,
    When,
)
from marcsmith.checks.model import Check, Compares, Fits, FitsAt, InOrder, Occurs, Selects, Test
from marcsmith.spec import model as written
from marcsmith.spec.accepted import indicator_values
from marcsmith.spec.model import Condition, Field, Format, Rule, Subfield, Variant
from marcsmith.support.identity import once_for_each


@dataclass(frozen=True, slots=True, kw_only=True)
class Outdated(written.Forbid):
    """None of them is present, as they are obsolete and a profile makes an error of that."""


@dataclass(frozen=True, slots=True, kw_only=True)
class OutdatedCodes(written.CheckAt):
    """The same for the codes that it `avoids`."""


def field_checks(field: Field) -> list[Check]:
    """Those that the flags of its subfields imply, then those of its rules."""
    return _implied(field.subfields, "subfield") + rule_checks(field)


def record_checks(format: Format) -> list[Check]:
    """A forbidden field needs no check: it is not among the format's `usable_fields`."""
    return _implied(format.usable_fields, "field") + rule_checks(format)


def rule_checks(owner: Field | Format) -> list[Check]:
    return [*_rule_checks(owner)]


@once_for_each
def _rule_checks(owner: Field | Format) -> list[Check]:
    field = owner if isinstance(owner, Field) else None
    return [
        Check(
            f"rule {number}",
            *_test(rule, "subfield" if field else "field"),
            when=conditions(rule.when, field),
            note=rule.note,
            profile=rule.profile,
            graded=rule.severity,
        )
        for number, rule in enumerate(owner.rules)
        if rule.of
    ]


def rules_naming(format: Format, field: Field) -> list[Check]:
    """The field's own rules, and those of the format that name it or depend on it."""

    def named(check: Check) -> bool:
        selectors = (
            s for each in check.when if isinstance(each, OnSelected) for s in each.selectors
        )
        return field.tag in check.test.of or any(field.tag in each.written for each in selectors)

    return rule_checks(field) + [each for each in rule_checks(format) if named(each)]


def unrepeatable(checks: Iterable[Check]) -> tuple[str, ...]:
    return next((each.test.of for each in checks if each.kind.startswith("repeated")), ())


def without_repeats(checks: Iterable[Check]) -> list[Check]:
    """For a target that has a way of its own with what is `unrepeatable`."""
    return [each for each in checks if not each.kind.startswith("repeated")]


def ban_on(field: Field) -> Check:
    """What a field that is not usable breaks."""
    return Check(None, Occurs((field.tag,), max=0, each=True), "forbidden-field")


def variant_conditions(variant: Variant) -> list[OnPosition]:
    return [
        OnPosition(each.place, each.values, each.negated) for each in variant.when if each.place
    ]


def conditions(when: Iterable[Condition], field: Field | None = None) -> tuple[When, ...]:
    return tuple(_condition(each, field) for each in when)


def _implied(parts: Sequence[Field | Subfield], noun: str) -> list[Check]:
    named = [(each.tag if isinstance(each, Field) else each.code, each) for each in parts]
    once = tuple(name for name, each in named if each.repeatable is False and not each.forbidden)
    tests = {
        "repeated": Occurs(once, max=1, each=True),
        "missing": Occurs(tuple(name for name, each in named if each.required), 1, each=True),
        "forbidden": Occurs(tuple(name for name, each in named if each.forbidden), 0, 0, True),
    }
    return [Check(None, test, f"{kind}-{noun}") for kind, test in tests.items() if test.of]


def _test(rule: Rule, noun: str) -> tuple[Test, str, str | None]:
    match rule:
        case written.Require():
            return Occurs(rule.of, min=1, each=True), f"missing-{noun}", None
        case Outdated():
            return Occurs(rule.of, max=0, each=True), f"obsolete-{noun}", None
        case written.Forbid():
            return (
                Occurs(rule.of, max=0, each=True, written=rule.written),
                f"forbidden-{noun}",
                None,
            )
        case written.Count() if noun == "field":
            test = Occurs(rule.of, rule.min, rule.max, written=rule.written)
            return test, "too-few-fields", "too-many-fields"
        case written.Count():
            return Occurs(rule.of, rule.min, rule.max), "subfield-count", None
        case written.Order():
            return InOrder(rule.of), "subfield-order", None
        case written.Check():
            # The finding is that of the content; a pattern's stands for them all.
            return Fits(rule.of, rule.content), "pattern", None
        case written.CheckAt():
            kind = "obsolete-code" if isinstance(rule, OutdatedCodes) else "pattern"
            return FitsAt(rule.of, rule.place, rule.content, rule.avoids), kind, None
        case written.Select():
            selects = Selects(rule.of, _selectors(rule.selectors), rule.min, rule.max)
            if rule.max == 0:
                return selects, "forbidden-field", None
            return selects, "too-few-fields", "too-many-fields"
        case written.Compare(of=of, relation=relation, place=place, others=others):
            compares = Compares(of, relation, place, others, rule.part, rule.terms_of, rule.terms)
            return compares, f"not-{relation}", None
    assert_never(rule)


def _selectors(selectors: Iterable[written.Selector]) -> tuple[Selector, ...]:
    return tuple(Selector(s.tags, conditions(s.when), s.written, s.but) for s in selectors)


def _condition(condition: Condition, field: Field | None) -> When:
    values, negated = condition.values, condition.negated
    match condition.kind:
        case "subfield" | "field":
            return OnPresence(values, negated)
        case "position":
            assert condition.place is not None
            return OnPosition(condition.place, values, negated)
        case "value":
            assert condition.place is not None
            return OnValue(condition.place, values, condition.pattern, negated, condition.form)
        case "selected":
            return OnSelected(_selectors(condition.selectors), negated)
        case "indicator1" | "indicator2":
            number = int(condition.kind[-1])
            if not negated:
                return OnIndicator(number, values)
            # A wrong value has its own finding and a local one has none, so neither is "another".
            indicators = field.indicators[number - 1 : number] if field else ()
            if defined := [v for each in indicators for v in indicator_values(each).all]:
                others = tuple(each for each in defined if each not in values)
                return OnIndicator(number, others, unless=values)
            return OnIndicator(number, values, negated=True, unless=values)
    assert_never(condition.kind)

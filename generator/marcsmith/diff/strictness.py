"""Whether a change can turn a record without errors into one with. If that is not known, it can."""

from collections.abc import Hashable
from dataclasses import replace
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
from marcsmith.checks.lowering import field_checks, rule_checks
from marcsmith.checks.model import Check, Compares, Fits, FitsAt, InOrder, Occurs, Selects
from marcsmith.spec.accepted import code_values
from marcsmith.spec.model import Content, Field, Format, Position, Subfield


def _is_closed(content: Content) -> bool:
    """Beside a code list, an unknown value is only a warning."""
    return bool(content.codes) and not content.codelists


def demands(content: Content) -> Hashable:
    """All that content asks, apart from its single codes and positions."""
    return (
        content.lengths,
        content.pattern,
        content.checksum,
        content.codelists,
        content.also,
        _is_closed(content),
    )


def is_narrower(old: Content, new: Content) -> bool:
    lost_length = new.lengths and not (old.lengths and set(old.lengths) <= set(new.lengths))
    return bool(
        lost_length
        or new.pattern not in (None, old.pattern)
        or new.checksum not in (None, old.checksum)
        or (_is_closed(new) and (not _is_closed(old) or old.also not in (None, new.also)))
    )


def passing_values(content: Content) -> set[str] | None:
    return set(code_values(content.codes).all) if _is_closed(content) else None


def is_checked(position: Position | None) -> bool:
    return bool(position and not position.obsolete and is_narrower(Content(), position.content))


def limits(field: Field, subfield: Subfield) -> bool:
    """The subfield refuses something that an undefined, local one would let pass."""
    naming = (each for each in field_checks(field) if subfield.code in each.test.of)
    return _can_fail(subfield.content) or any(map(_refuses_presence, naming))


def is_counted(owner: Field | Format, name: str) -> bool:
    """The subfield or field helps to reach a minimum, which it no longer does once it is local."""
    tests = (each.test for each in rule_checks(owner) if name in each.test.of)
    return any(isinstance(test, Occurs) and test.min and not test.each for test in tests)


def binds_anew(old: Field, new: Field, number: int, value: str) -> bool:
    """A check now applies to this indicator value, as `unless` does to one that gets a code."""
    codes = {each.code for each in old.subfields} & {each.code for each in new.subfields}
    before, after = (
        {
            check_key(check, codes)
            for check in rule_checks(field)
            for each in check.when
            if isinstance(each, OnIndicator) and each.number == number
            if (value in each.values) != each.negated and can_refuse(check, set(check.test.of))
        }
        for field in (old, new)
    )
    return not after <= before


def check_key(check: Check, in_both: set[str]) -> tuple[Hashable, Hashable]:
    """What a check means, and how grave it is. An error of a code list is more than the default."""
    content = check.test.content if isinstance(check.test, Fits | FitsAt) else Content()
    return _meaning(check, in_both), (check.severity, bool(content.codelists and check.graded))


def _meaning(check: Check, in_both: set[str]) -> Hashable:
    """That a check covers a new subfield or field too does not make it another."""
    test, conditions = check.test, frozenset(map(_condition_key, check.when))
    names = tuple(name for name in test.of if name in in_both) or test.of
    match test:
        case Occurs(of, low, high, each):
            return frozenset(of if low and each else names), low, high, each, conditions
        case InOrder():
            return names, conditions
        case Fits():
            return frozenset(names), _signature(test.content), conditions
        case Selects():
            return _selectors_key(test.selectors), test.min, test.max, conditions
        case FitsAt():
            return test.place, _signature(test.content), test.avoids, conditions
        case Compares():
            # A new term is told of with its list, unless it can make an error.
            return test if check.severity == "error" else replace(test, terms=()), conditions
    assert_never(test)


def _selectors_key(selectors: tuple[Selector, ...]) -> Hashable:
    return frozenset((s.written, s.but, frozenset(map(_condition_key, s.when))) for s in selectors)


def _condition_key(condition: When) -> Hashable:
    match condition:
        case OnIndicator(number, values, _, unless):
            return number, frozenset(unless or values), bool(unless)
        case OnPosition(place, values, negated):
            return place, frozenset(values), negated
        case OnPresence(names, negated):
            return frozenset(names), negated
        case OnValue(place, values, pattern, negated):
            return place, frozenset(values), pattern, negated
        case OnSelected(selectors, negated):
            return _selectors_key(selectors), negated
    assert_never(condition)


def _signature(content: Content) -> Hashable:
    positions = tuple((each.place, _signature(each.content)) for each in content.positions)
    return demands(content), code_values(content.codes), positions


def can_refuse(check: Check, were_allowed: set[str]) -> bool:
    """A new check on what no valid record could hold refuses none, unless it asks for it."""
    test = check.test
    on_any_record = (
        isinstance(test, Selects) or isinstance(test, FitsAt | Compares) and not test.place.subfield
    )
    if on_any_record or isinstance(test, Occurs) and test.min:
        return check.severity == "error"
    return _refuses_presence(check) and not were_allowed.isdisjoint(check.test.of)


def _refuses_presence(check: Check) -> bool:
    if check.severity != "error":
        return False
    match check.test:
        case Occurs(max=most) | Selects(max=most):
            return most is not None
        case InOrder() | FitsAt() | Compares():
            return True
        case Fits(content=content):
            return _can_fail(content) or bool(content.codelists and check.graded)
    assert_never(check.test)


def _can_fail(content: Content) -> bool:
    return is_narrower(Content(), content) or any(map(is_checked, content.positions))

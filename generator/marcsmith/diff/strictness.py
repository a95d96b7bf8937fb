"""Whether a change can turn a record without errors into one with. In doubt, it can."""

from collections.abc import Hashable

from marcsmith.spec.accepted import code_values
from marcsmith.spec.model import Check, Content, Count, Order, Position, Require, Rule, Subfield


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


def limits(subfield: Subfield) -> bool:
    """The subfield refuses something that an undefined, local one would let pass."""
    return _can_fail(subfield.content) or subfield.repeatable is False or subfield.forbidden


def rule_key(rule: Rule, in_both: set[str]) -> Hashable:
    """What a rule means. That it covers a new subfield or field too does not make it another."""
    names = [name for name in rule.of if name in in_both or isinstance(rule, Require)] or rule.of
    conditions = frozenset((c.kind, frozenset(c.values), c.negated, c.place) for c in rule.when)
    detail: Hashable = None
    if isinstance(rule, Count):
        detail = (rule.min, rule.max)
    elif isinstance(rule, Check):
        detail = _signature(rule.content)
    return (
        type(rule).__name__,
        tuple(names if isinstance(rule, Order) else sorted(names)),
        conditions,
        detail,
    )


def _signature(content: Content) -> Hashable:
    positions = tuple((each.place, _signature(each.content)) for each in content.positions)
    return demands(content), code_values(content.codes), positions


def can_refuse(rule: Rule, were_allowed: set[str]) -> bool:
    """A new rule on what no valid record could hold refuses none, unless it asks for it."""
    if isinstance(rule, Require) or (isinstance(rule, Count) and rule.min):
        return True
    if isinstance(rule, Order) or (isinstance(rule, Check) and not _can_fail(rule.content)):
        return False
    return bool(were_allowed & set(rule.of))


def _can_fail(content: Content) -> bool:
    return is_narrower(Content(), content) or any(map(is_checked, content.positions))

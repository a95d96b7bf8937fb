"""Whether the conditions of a check hold, and which fields a selector picks."""

from collections.abc import Iterable, Sequence

from .._tables import Selector, When, once_a_table
from .content import matcher
from .format import Field
from .places import Places, Reading

NO_FIELD: Field = ("", None)

set_of = once_a_table(frozenset[str])


def is_on_shape(condition: When) -> bool:
    """The field's indicators and subfield codes answer it."""
    return condition.on in ("indicator1", "indicator2", "subfield")


def answers(condition: When, found: Reading) -> bool:
    """A condition on a place that has no value fails, negated or not. A subfield may have none."""
    if found is None:
        return False
    if condition.pattern is None and len(found) == 1 and isinstance(found, str):
        return (found in condition.values) != condition.negated
    values = (found,) if isinstance(found, str) else found
    if condition.pattern is not None:
        return any(map(matcher(condition.pattern), values)) != condition.negated
    return set_of(condition.values).isdisjoint(values) == condition.negated


def hold(conditions: Iterable[When], places: Places, field: Field = NO_FIELD) -> bool:
    for each in conditions:
        if each.on == "field":
            met = places.tags is not None and bool(picked(each.selectors, places)) != each.negated
        elif each.on == "subfield":
            met = answers(each, tuple(code for code, _ in field[3]) if len(field) == 4 else ())
        else:
            met = answers(each, places.read(each.on, field))
        if not met:
            return False
    return True


def picked(selectors: Sequence[Selector], places: Places) -> list[int]:
    """The indexes of the fields that any of them picks."""
    found: set[int] = set()
    for wanted, when in selectors:
        tags = set_of(wanted)
        if places.tags and not tags.isdisjoint(places.tags):
            indexes = (index for index, tag in enumerate(places.tags) if tag in tags)
            found.update(i for i in indexes if not when or hold(when, places, places.fields[i]))
    return sorted(found)

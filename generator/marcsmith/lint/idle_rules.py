"""Finds the rules whose conditions no valid record can meet."""

import re
from collections.abc import Iterator, Sequence

from marcsmith.checks.conditions import (
    OnIndicator,
    OnPosition,
    OnPresence,
    OnSelected,
    OnValue,
    When,
)
from marcsmith.checks.lowering import conditions
from marcsmith.spec.accepted import checked_positions, code_values, codes_pattern, indicator_values
from marcsmith.spec.load import Loaded
from marcsmith.spec.model import Field, Format, Location, Place, Subfield
from marcsmith.spec.problems import Slip


def idle_rules(loaded: Loaded) -> Iterator[Slip]:
    """A family's rule need apply to only one field, and a profile may leave the standard's idle."""
    applies: dict[Location, bool] = {}
    for schema in (loaded.plain, *loaded.overlaid):
        for format in schema.formats.values():
            for field in (None, *format.by_tag.values()):
                for rule in (field or format).rules:
                    if not applies.get(rule.source):
                        applies[rule.source] = _can_hold(
                            conditions(rule.when, field), format, field
                        )
    return (Slip(at, "idle-rule") for at, can in applies.items() if not can)


def _can_hold(when: Sequence[When], format: Format, field: Field | None) -> bool:
    """Each condition that names values needs one that is valid, and that the others allow too."""
    return all(
        any(_allows(when, each, value, format, field) for value in values)
        for each in when
        if (values := _wanted(each)) is not None
    )


def _wanted(condition: When) -> tuple[str, ...] | None:
    if isinstance(condition, OnIndicator | OnPosition) and not condition.negated:
        return condition.values
    if isinstance(condition, OnValue) and not (condition.negated or condition.pattern):
        return condition.values
    if isinstance(condition, OnSelected) and not condition.negated:
        return tuple(tag for selector in condition.selectors for tag in selector.tags)
    return condition.of if isinstance(condition, OnPresence) and not condition.negated else None


def _allows(
    when: Sequence[When], one: When, value: str, format: Format, field: Field | None
) -> bool:
    match one:
        case OnIndicator() if field and field.indicators:
            same = (c for c in when if isinstance(c, OnIndicator) and c.number == one.number)
            defined = indicator_values(field.indicators[one.number - 1]).all
            is_valid = not defined or value in (*defined, *format.local.indicator_values)
            return is_valid and all((value in each.values) != each.negated for each in same)
        case OnPosition():
            alike = (c for c in when if isinstance(c, OnPosition) and c.place == one.place)
            is_valid = _is_code(format, one.place, value)
            return is_valid and all((value in each.values) != each.negated for each in alike)
        case OnPresence():
            part = field.subfield(value) if field and len(value) == 1 else format.by_tag.get(value)
            absent = (each.of for each in when if isinstance(each, OnPresence) and each.negated)
            return not (part and part.forbidden) and not any(value in each for each in absent)
        case OnValue(place) if field and place.subfield and not place.place:
            subfield = field.subfield(place.subfield)
            banned = (c for c in when if isinstance(c, OnValue) and c.negated and c.place == place)
            absent = (each.of for each in when if isinstance(each, OnPresence) and each.negated)
            if any(value in c.values for c in banned) or any(place.subfield in c for c in absent):
                return False
            return subfield is None or _can_be(subfield, value)
        case OnSelected():
            unwanted = (c for c in when if isinstance(c, OnSelected) and c.negated)
            if any(value in s.tags and not s.when for c in unwanted for s in c.selectors):
                return False
            picked = format.by_tag.get(value)
            return picked is None or any(
                value in each.tags and not picked.forbidden and _can_hold(each.when, format, picked)
                for each in one.selectors
            )
    return True


def _can_be(subfield: Subfield, value: str) -> bool:
    content = subfield.content
    patterns = filter(None, (content.pattern, codes_pattern(content, code_values(content.codes))))
    return not subfield.forbidden and all(re.fullmatch(each, value, re.DOTALL) for each in patterns)


def _is_code(format: Format, place: Place, value: str) -> bool:
    owner = format.by_tag.get(place.tag)
    for position, values in checked_positions(owner.content) if owner else ():
        if (position.start, position.stop) == (place.start, place.stop):
            pattern = codes_pattern(position.content, values, position.width)
            return pattern is None or re.fullmatch(pattern, value, re.DOTALL) is not None
    return True

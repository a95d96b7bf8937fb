"""Checks of the values at a place: what they may be, and how they compare with others."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import Final

from .._tables import Check, span
from .content import checker_of, matcher
from .fault import ERROR, Fault, breach, fault
from .format import Field
from .places import Places, Reading, located

VALUE_TESTS: Final = ("fits-at", "equal", "different", "ascending", "among")

_start_of = cache(lambda pattern: re.compile(pattern, re.DOTALL).match)


def value_rule_faults(
    checks: Iterable[Check], field: Field, places: Places, earlier: Sequence[Fault]
) -> list[Fault]:
    """For checks whose conditions hold. A value that is already at fault is not told of again."""
    found: list[Fault] = []
    for check in checks:
        place = check.place
        own = located(place, field)
        others = [places.read(each, field) for each in check.others]
        for number, each in faults_of(check, tuple([value for _, value in own]), *others):
            where = {
                "indicator": int(place[-1]) if place.startswith("indicator") else None,
                "subfield": place[1] if place.startswith("$") else None,
            }
            position = _position(place) or each.position
            each = breach(check, each._replace(subfield_index=own[number][0], position=position, **where))  # type: ignore[arg-type]
            if not any(_explains(other, each) for other in (*earlier, *found)):
                found.append(each)
    return found


@cache
def _position(place: str) -> str:
    return place[2 * place.startswith("$") :].partition("/")[2]


def _explains(earlier: Fault, found: Fault) -> bool:
    if (earlier.indicator, earlier.subfield_index) != (found.indicator, found.subfield_index):
        return False
    if earlier.rule in ("deprecatedField", "deprecatedSubfield", "localElement"):
        return False
    if earlier.position and found.position:
        one, other = span(earlier.position), span(found.position)
        if one.stop <= other.start or other.stop <= one.start:
            return False
    return earlier.severity == ERROR or found.severity != ERROR


def faults_of(check: Check, own: Reading, *others: Reading) -> Iterator[tuple[int, Fault]]:
    """Each fault, after the number of its value among the `own` ones."""
    values = _listed(own)
    if check.test == "fits-at":
        return ((n, each) for n, value in enumerate(values) for each in _misfits(check, value))
    return _conflicts(check, values, others)


def _listed(found: Reading) -> tuple[str, ...]:
    return () if found is None else (found,) if isinstance(found, str) else found


def _misfits(check: Check, value: str) -> list[Fault]:
    on_indicator = check.place.startswith("indicator")
    width = len(value) if on_indicator or _position(check.place) else None
    found = checker_of(check.content, width).faults(value)
    if check.avoids is not None and matcher(check.avoids)(value):
        found = [fault("avoided", value=value, content=check.content)]
    elif on_indicator and found and found[0].kind == "undefined-code":
        found = [
            fault(
                "undefined-indicator", value=value, allowed=found[0].allowed, content=check.content
            )
        ]
    return found


def _compared(check: Check, value: str | None) -> str | None:
    if check.part is None or value is None:
        return value
    start = _start_of(check.part)(value)
    return start[0] if start else None


def _conflicts(
    check: Check, values: Sequence[str], others: Sequence[Reading]
) -> Iterator[tuple[int, Fault]]:
    meant = [_compared(check, check.terms.get(each) if check.terms else each) for each in values]
    left = [(number, each) for number, each in enumerate(meant) if each is not None]
    found = (_compared(check, value) for each in others for value in _listed(each))
    right = [each for each in found if each is not None]
    kind, wrong = f"not-{check.test}", []
    if check.test == "among":
        # Where a field is judged alone, its record may have the value.
        if not any(
            each is None and "$" in at for at, each in zip(check.others, others, strict=True)
        ):
            wrong = [(number, each) for number, each in left if each not in right]
        kind = "term-not-among" if check.terms else kind
    elif check.test == "different":
        itself, seen = check.others == (check.place,), set[str]()
        for number, each in left:
            wrong += [(number, each)] if each in (seen if itself else right) else []
            seen.add(each)
    elif left and right:
        (number, first), other = left[0], right[0]
        if first != other and (check.test == "equal" or _descends(first, other)):
            wrong = [(number, other)]
    for number, other in wrong:
        yield number, fault(
            kind, value=values[number], details={"found": other, "others": check.others}
        )


def _descends(first: str, second: str) -> bool:
    if not all(each.isascii() and each.isdigit() for each in (first, second)):
        return False
    width = max(len(first), len(second))
    return first.zfill(width) > second.zfill(width)

"""Screens: quick tests that clear what is certainly sound.

A screen may fail a sound value, which then only takes longer. It never passes a faulty one.
A data field is screened as text: both indicators, then each subfield after `DELIMITER`.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache

from ._checksums import checksum_fault
from ._content import Checker
from ._control import ControlChecker
from ._places import Places
from ._tables import LEADER, Data

DELIMITER = "\x1f"

Screen = Callable[[str], object]

_VALUE = r"[^\x1f]++"
# Two characters alone could be the indicators of a field without subfields.
_CONTROL_VALUE = r"(?=[^\x1f]++\Z)(?!..\Z)"


def never(text: str) -> bool:
    return False


@cache
def value_screen(checkers: tuple[Checker, ...], start: str = "") -> Screen:
    """One regular expression for all the checkers, then what it cannot say."""
    expression = start + "".join(f"(?={each.expression})" for each in checkers if each.expression)
    listed = [(at, own.passing) for each in checkers for _, at, own in each.listed_positions]
    listed += [(slice(None), each.passing) for each in checkers if each.coded]
    checksums = [each.content.checksum for each in checkers if each.content.checksum]
    match = re.compile(expression, re.DOTALL).match
    if not (listed or checksums):
        return match
    if not (expression or checksums) and len(listed) == 1:
        return listed[0][1].__contains__

    def screen(value: str) -> object:
        for where, codes in listed:
            if value[where] not in codes:
                return False
        for name in checksums:
            if checksum_fault(name, value):
                return False
        return match(value)

    return screen


def control_screen(checker: ControlChecker, places: Places) -> Screen:
    """For the records whose leader says what `places` says."""
    deciding = {on[:3] for on in checker.deciding} - {LEADER}
    screens: dict[str | None, Screen] = {}

    def screen_for(value: str) -> Screen:
        variant = checker.variant(value, places)
        if variant not in screens:
            layers = tuple(layer for layer, _ in checker.layers[variant])
            screens[variant] = value_screen(layers, _CONTROL_VALUE)
        return screens[variant]

    if deciding - {checker.tag}:
        return never
    return (lambda value: screen_for(value)(value)) if deciding else screen_for("")


def local_screen(link_codes: Iterable[str]) -> Screen:
    """For a field of which nothing is known."""
    code = rf"[^\x1f{re.escape(''.join(sorted(link_codes)))}]"
    return re.compile(rf"[^\x1f]{{2}}(?:\x1f{code}{_VALUE})++|[^\x1f]{{3,}}+").fullmatch


def data_screen(table: Data, link_codes: Iterable[str]) -> Screen:
    """Passes the commonest fields: those that no rule touches, with no value to check."""
    if table.stands_for or not all(table.indicators):
        return never
    allowed = {
        "indicator1": set(table.indicators[0]),
        "indicator2": set(table.indicators[1]),
        "subfield": set(table.once + table.many).difference(
            table.obsolete_subfields, table.forbidden_subfields, table.contents, link_codes
        ),
    }
    required = set(table.required_subfields)
    for rule in table.rules:
        if rule.action != "require":
            allowed["subfield"].difference_update(rule.of)
        if rule.action == "require" or rule.min:
            # It asks for something, so keep to the fields that do not meet its condition.
            condition = next((c for c in rule.when if c.on in allowed and not c.negated), None)
            if condition:
                allowed[condition.on].difference_update(condition.values)
            else:
                # A count has just lost its codes, so that no field passes.
                required.update(rule.of)
    first, second, codes = (sorted(each) for each in allowed.values())
    once = _one_of([code for code in codes if code in table.once])
    many = _one_of([code for code in codes if code not in table.once])
    present = "".join(rf"(?=.*?\x1f{re.escape(code)})" for code in sorted(required))
    # A code that may not repeat is looked for in the rest of the field.
    subfield = rf"\x1f(?:({once}){_VALUE}(?!.*\x1f\1)|{many}{_VALUE})"
    pattern = f"{_one_of(first)}{_one_of(second)}{present}(?:{subfield})+"
    return re.compile(pattern, re.DOTALL).fullmatch


def _one_of(characters: Sequence[str]) -> str:
    return f"[{re.escape(''.join(characters))}]" if characters else "(?!)"

"""Screens: quick tests that clear what is certainly sound.

A screen may fail a sound value, which then only takes longer. It never passes a faulty one.
"""

import re
from collections.abc import Callable
from functools import cache

from ._checksums import checksum_fault
from ._content import Checker
from ._control import ControlChecker
from ._places import Places
from ._tables import LEADER

Screen = Callable[[str], object]

# Two characters alone could be the indicators of a field without subfields.
_CONTROL_VALUE = r"(?=[^\x1f]++\Z)(?!..\Z)"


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
        return lambda value: False
    return (lambda value: screen_for(value)(value)) if deciding else screen_for("")

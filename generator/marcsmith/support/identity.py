"""Remembers what a function gave for the very same object, where hashing it would be slow."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

_MAX_REMEMBERED = 4000

_Given = TypeVar("_Given")
_Result = TypeVar("_Result")


def once_for_each(function: Callable[[_Given], _Result]) -> Callable[[_Given], _Result]:
    """For objects and results that nothing alters."""
    # The object is kept, so that its id stays its own.
    known: dict[int, tuple[_Given, _Result]] = {}

    @wraps(function)
    def remembering(given: _Given) -> _Result:
        if (found := known.get(id(given))) is None:
            if len(known) >= _MAX_REMEMBERED:
                known.clear()
            found = known[id(given)] = (given, function(given))
        return found[1]

    return remembering

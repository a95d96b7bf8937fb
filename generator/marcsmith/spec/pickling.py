"""Pickles the model. Left to itself, a frozen dataclass with slots is slow, and loses its digest."""

import io
import pickle
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from functools import cache
from operator import attrgetter
from typing import Any

from marcsmith.spec import model

# Plain assignments, to a subclass that allows them, take a fifth of the time of `object.__setattr__`.
_RESTORE = """def restore(*values):
    each = object.__new__(thawed)
    [{attributes}] = values
    each.__class__ = kind
    return each"""
_THAWED = {"__slots__": (), "__setattr__": object.__setattr__, "__delattr__": object.__delattr__}


def pickled(value: object) -> bytes:
    pickler = pickle.Pickler(file := io.BytesIO(), pickle.HIGHEST_PROTOCOL)
    pickler.dispatch_table = _reducers()
    pickler.dump(value)
    return file.getvalue()


@cache
def _reducers() -> dict[type, Callable[[Any], Any]]:
    kinds = (each for each in vars(model).values() if isinstance(each, type) and is_dataclass(each))
    return {each: _reducer(each) for each in kinds}


def _reducer(kind: type) -> Callable[[Any], Any]:
    names = tuple(each.name for each in fields(kind))
    restore, values = _Restorer(kind, names), attrgetter(*names)
    with_more = cache(lambda more: _Restorer(kind, (*names, *more)))

    def with_digests(each: Any) -> Any:
        digests = {name: value for name, value in vars(each).items() if "digest" in name}
        return with_more(tuple(digests)), (*values(each), *digests.values())

    if kind.__dictoffset__:
        return with_digests
    if len(names) == 1:
        return lambda each: (restore, (values(each),))
    return lambda each: (restore, values(each))


class _Restorer:
    """Stands in a pickle for the function that `_restorer` makes."""

    def __init__(self, kind: type, names: tuple[str, ...]) -> None:
        self.arguments = kind, names

    def __call__(self, *values: object) -> object:
        return _restorer(*self.arguments)(*values)

    def __reduce__(self) -> tuple[object, ...]:
        return _restorer, self.arguments


@cache
def _restorer(kind: type, names: tuple[str, ...]) -> Callable[..., object]:
    scope: dict[str, Any] = {"kind": kind, "thawed": type(kind.__name__, (kind,), dict(_THAWED))}
    exec(_RESTORE.format(attributes=", ".join(f"each.{name}" for name in names)), scope)
    restore: Callable[..., object] = scope["restore"]
    return restore

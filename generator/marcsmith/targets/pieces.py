"""Remembers what each field gave to a large file, so that an edit renews that field's piece alone."""

import pickle
from collections.abc import Callable
from contextvars import ContextVar
from functools import cached_property
from typing import Any, TypeVar

from marcsmith.spec.model import Field, Format
from marcsmith.spec.pickling import pickled
from marcsmith.support.cache import recall_bytes, remember_bytes

# Making fewer again takes less time than writing all of a file's pieces.
WORTH_WRITING = 30

_Piece = TypeVar("_Piece")
_Pieces = dict[tuple[str, ...], Any]

_at_hand: ContextVar["_OfAFile"] = ContextVar("pieces")


def piece(
    make: Callable[[], _Piece],
    *made_from: str | Field | Format,
    still_fits: Callable[[_Piece], bool] = lambda kept: True,
    is_costly: bool = False,
) -> _Piece:
    """What `make` gives, or gave when this file was last rendered. Nothing may alter it.

    `made_from` tells it from the file's other pieces, and names every field that it reads. Name a
    format if it reads the format's own keys or its list of tags. The rest of the schema counts
    for every piece.
    """
    if (file := _at_hand.get(None)) is None:
        return make()
    key = tuple(each if isinstance(each, str) else each.digest for each in made_from)
    made: _Piece | None = file.kept.get(key)
    if made is None or not still_fits(made):
        made = make()
        file.work += WORTH_WRITING if is_costly else 1
    file.used[key] = made
    return made


def with_pieces(render: Callable[[], str], recipe: str) -> str:
    """`recipe` is a digest of which file this is, and of all that counts for every piece."""
    token = _at_hand.set(file := _OfAFile(f"pieces-{recipe}"))
    try:
        text = render()
    finally:
        _at_hand.reset(token)
    if file.work >= WORTH_WRITING:
        remember_bytes(file.name, pickled(file.used))
    return text


class _OfAFile:
    def __init__(self, name: str) -> None:
        self.name, self.work = name, 0
        self.used: _Pieces = {}

    @cached_property
    def kept(self) -> _Pieces:
        body = recall_bytes(self.name)
        return pickle.loads(body) if body else {}

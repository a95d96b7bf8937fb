"""Remembers what each field gave to a large file, so that an edit renews that field's piece alone."""

import pickle
from collections.abc import Callable
from contextvars import ContextVar
from functools import cache
from typing import Any, TypeVar

from marcsmith.spec.model import Field, Format
from marcsmith.spec.snapshot import pickled
from marcsmith.support.cache import recall_bytes, remember_bytes

# Making fewer again takes less time than writing all of a file's pieces.
WORTH_WRITING = 30

_Piece = TypeVar("_Piece")
_Pieces = dict[tuple[str, ...], Any]

# Those that were kept, and those of the file that is being rendered
_at_hand: ContextVar[tuple[Callable[[], _Pieces], _Pieces]] = ContextVar("pieces")


def piece(
    make: Callable[[], _Piece],
    *made_from: str | Field | Format,
    still_fits: Callable[[_Piece], bool] = lambda kept: True,
) -> _Piece:
    """What `make` gives, or gave when this file was last rendered. Nothing may alter it.

    `made_from` tells it from the file's other pieces, and names every field that it reads. Name a
    format if it reads the format's own keys or its list of tags. The rest of the schema counts
    for every piece.
    """
    if (at_hand := _at_hand.get(None)) is None:
        return make()
    kept, used = at_hand
    key = tuple(each if isinstance(each, str) else each.digest for each in made_from)
    made: _Piece | None = kept().get(key)
    if made is None or not still_fits(made):
        made = make()
    used[key] = made
    return made


def with_pieces(render: Callable[[], str], recipe: str) -> str:
    """`recipe` is a digest of which file this is, and of all that counts for every piece."""
    name = f"pieces-{recipe}"

    @cache
    def kept() -> _Pieces:
        body = recall_bytes(name)
        return pickle.loads(body) if body else {}

    used: _Pieces = {}
    token = _at_hand.set((kept, used))
    try:
        text = render()
    finally:
        _at_hand.reset(token)
    if used and sum(kept().get(key) is not made for key, made in used.items()) >= WORTH_WRITING:
        remember_bytes(name, pickled(used))
    return text

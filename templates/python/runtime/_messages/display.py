"""Values as a message shows them."""

from collections.abc import Callable, Sequence
from itertools import groupby
from unicodedata import name

from .._checks.format import Field
from .._checks.lookalikes import is_invisible
from .._resources import say

_MAX_SHOWN = 72
_SHORTEST_RANGE = 4
_NAMED_CHARACTERS = {
    "\t": "tab",
    "\n": "line-break",
    "\r": "line-break",
    "\u00a0": "no-break-space",
    "\u202f": "no-break-space",
    "\u00ad": "soft-hyphen",
    "\u200b": "zero-width-space",
    "\u200e": "direction-mark",
    "\u200f": "direction-mark",
    "\ufeff": "byte-order-mark",
}


def visible(text: str, *, shorten: bool = False, prose: bool = False) -> str:
    """One line in which nothing hides. `prose` keeps the no-break spaces of French."""
    if shorten and len(text) > _MAX_SHOWN:
        text = f"{text[: _MAX_SHOWN // 2]}…{text[-_MAX_SHOWN // 2 :]}"
    if text.isprintable():
        return text
    kept = "\u00a0\u202f" if prose else ""
    return "".join(f"<U+{ord(c):04X}>" if is_invisible(c) and c not in kept else c for c in text)


def written(field: Field) -> str:
    """As a cataloguer writes it. Where `#` is a blank, a real one is `{num}`, as in MarcEdit."""
    if len(field) == 2:
        return f"{field[0]} {_with_blanks(field[1] or '')}"
    text = "".join([f"${code}{value.replace('$', '{dollar}')}" for code, value in field[3]])
    return f"{field[0]} {_with_blanks((field[1] or '?') + (field[2] or '?'))}{text}"


def _with_blanks(value: str) -> str:
    return value.replace("#", "{num}").replace(" ", "#")


def quoted(value: str, lang: str) -> str:
    return say("findings.quoted", lang, text=visible(value, shorten=True))


def ranges(values: Sequence[str], between: Callable[[str, str], str]) -> list[str]:
    """The values, with each long run of numbers given by its ends."""

    def run_of(numbered: tuple[int, str]) -> object:
        index, value = numbered
        return int(value) - index if value.isascii() and value.isdigit() else value

    shown = []
    for _, numbered in groupby(enumerate(values), run_of):
        run = [value for _, value in numbered]
        shown += run if len(run) < _SHORTEST_RANGE else [between(run[0], run[-1])]
    return shown


def character_name(character: str, lang: str) -> str:
    key = _NAMED_CHARACTERS.get(character)
    known = say(f"findings.{key}", lang) if key else name(character, "")
    if not known and character > "\xff":
        return f"U+{ord(character):04X}"
    return f"U+{ord(character):04X} ({known or say('findings.control-character', lang)})"

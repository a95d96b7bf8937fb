"""The regular expressions that Python, ECMAScript and XSD share.

A pattern matches a whole value, and `.` is any character, a line break too.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

ANY = r"[\s\S]"
MAX_DEPTH = 32
MAX_REPEAT = 1000

_CONTROL_ESCAPES = {"n": "\n", "r": "\r", "t": "\t"}
_ESCAPED_CONTROLS = {character: "\\" + letter for letter, character in _CONTROL_ESCAPES.items()}
_SPECIAL = "\\.?*+(){}[]|"
_SPECIAL_IN_CLASS = "\\[]^-"
_QUANTIFIERS = {"?": (0, 1), "*": (0, None), "+": (1, None)}
_BRACES = re.compile(r"\{([0-9]{1,9})(,([0-9]{0,9}))?\}")
_ADVICE = {"d": "[0-9]", "w": "[A-Za-z0-9_]", "s": "a space", "S": "[^ ]", "D": "[^0-9]"}


class PatternError(ValueError):
    """A pattern lies outside the portable subset."""


@dataclass(frozen=True, slots=True)
class Characters:
    """One character within the inclusive `ranges`, or outside them. `.` is outside none."""

    ranges: tuple[tuple[str, str], ...]
    negated: bool = False


@dataclass(frozen=True, slots=True)
class Repeat:
    item: "Node"
    min: int
    max: int | None


@dataclass(frozen=True, slots=True)
class Choice:
    """Alternatives, each a sequence."""

    branches: tuple[tuple["Node", ...], ...]


Node = Characters | Repeat | Choice
Items = tuple[Node, ...]


@lru_cache(maxsize=4096)
def parse(pattern: str) -> Choice:
    reader = _Reader(pattern)
    tree = reader.choice(depth=0)
    if reader.peek():
        raise PatternError('a ")" closes no group')
    return tree


class _Reader:
    def __init__(self, pattern: str) -> None:
        self.pattern = pattern
        self.index = 0

    def peek(self, ahead: int = 0) -> str:
        return self.pattern[self.index + ahead : self.index + ahead + 1]

    def take(self) -> str:
        self.index += 1
        return self.peek(-1)

    def choice(self, depth: int) -> Choice:
        if depth > MAX_DEPTH:
            raise PatternError(f"groups nest deeper than {MAX_DEPTH}")
        branches: list[list[Node]] = [[]]
        while self.peek() not in ("", ")"):
            if self.peek() == "|":
                self.take()
                branches.append([])
            else:
                branches[-1].append(self.quantified(self.atom(depth)))
        return Choice(tuple(tuple(branch) for branch in branches))

    def atom(self, depth: int) -> Node:
        character = self.take()
        if character == "(":
            if self.peek() == "?":
                raise PatternError('"(?" is not portable; write a plain group')
            group = self.choice(depth + 1)
            if self.take() != ")":
                raise PatternError('a "(" is never closed')
            return group
        if character == "[":
            return self.character_class()
        if character == ".":
            return Characters((), negated=True)
        if character in "^$":
            raise PatternError(
                f'a pattern matches the whole value, so "{character}" is not needed; '
                f'for the character itself, write "\\{character}"'
            )
        if character == "\\":
            character = self.escape()
        elif character in _SPECIAL:
            raise PatternError(f'"{character}" is misplaced; for itself, write "\\{character}"')
        return Characters(((character, character),))

    def escape(self) -> str:
        character = self.take()
        if not character:
            raise PatternError("it ends with a backslash")
        if character in _CONTROL_ESCAPES:
            return _CONTROL_ESCAPES[character]
        if character in _SPECIAL + "^$-":
            return character
        advice = f"; write {_ADVICE[character]}" if character in _ADVICE else ""
        raise PatternError(f'"\\{character}" does not mean the same everywhere{advice}')

    def character_class(self) -> Characters:
        negated = self.peek() == "^"
        self.index += negated
        ranges = []
        while self.peek() != "]":
            first = last = self.class_member()
            if self.peek() == "-" and self.peek(1) != "]":
                self.take()
                last = self.class_member()
            if first > last:
                raise PatternError(f'the range "{first}-{last}" runs backwards')
            ranges.append((first, last))
        self.take()
        if not ranges:
            raise PatternError("a character class is empty")
        return Characters(tuple(dict.fromkeys(ranges)), negated)

    def class_member(self) -> str:
        character = self.take()
        if not character:
            raise PatternError('a "[" is never closed')
        if character == "[":
            raise PatternError('inside a character class, write "\\["')
        return self.escape() if character == "\\" else character

    def quantified(self, item: Node) -> Node:
        low: int
        high: int | None
        if self.peek() in _QUANTIFIERS:
            low, high = _QUANTIFIERS[self.take()]
        elif braces := _BRACES.match(self.pattern, self.index):
            self.index = braces.end()
            low = int(braces[1])
            high = low if braces[2] is None else int(braces[3]) if braces[3] else None
            if max(low, high or 0) > MAX_REPEAT or (high is not None and high < low):
                raise PatternError(f'"{braces[0]}" must count upward, to {MAX_REPEAT} at most')
        else:
            return item
        if self.peek() in _QUANTIFIERS:
            raise PatternError("lazy and possessive quantifiers are not portable")
        return Repeat(item, low, high)


def widths(items: Items) -> tuple[int, int | None]:
    """The fewest and the most characters that a sequence matches."""
    each = [_widths(item) for item in items]
    highs = [high for _, high in each]
    return sum(low for low, _ in each), None if None in highs else sum(filter(None, highs))


def _widths(node: Node) -> tuple[int, int | None]:
    if isinstance(node, Characters):
        return 1, 1
    if isinstance(node, Repeat):
        low, high = _widths(node.item)
        if 0 in (high, node.max):
            return 0, 0
        return low * node.min, None if high is None or node.max is None else high * node.max
    each = [widths(branch) for branch in node.branches]
    highs = [high for _, high in each]
    return min(low for low, _ in each), None if None in highs else max(h or 0 for h in highs)


def fixed_width(*items: Node) -> int | None:
    low, high = widths(items)
    return low if low == high else None


def skip(count: int) -> str:
    """A pattern for this many characters, whatever they are."""
    return f"{ANY}{{{count}}}" if count > 1 else ANY * count


def write(node: Node, any_character: str = ".") -> str:
    """The text of a tree, unanchored. It may be an alternation: group it before adding to it."""
    if isinstance(node, Choice):
        return "|".join(
            "".join(_write_atom(item, any_character) for item in branch) for branch in node.branches
        )
    if isinstance(node, Repeat):
        shorthand = {bounds: sign for sign, bounds in _QUANTIFIERS.items()}
        upper = "" if node.max == node.min else f",{node.max or ''}"
        quantifier = shorthand.get((node.min, node.max), f"{{{node.min}{upper}}}")
        return _write_atom(node.item, any_character) + quantifier
    if not node.ranges:
        return any_character
    (first, last), *others = node.ranges
    if first == last and not others and not node.negated:
        return literal(first)
    members = "".join(
        _in_class(low) if low == high else f"{_in_class(low)}-{_in_class(high)}"
        for low, high in node.ranges
    )
    return f"[{'^' * node.negated}{members}]"


def _write_atom(node: Node, any_character: str) -> str:
    text = write(node, any_character)
    return f"({text})" if isinstance(node, Choice) else text


def _in_class(character: str) -> str:
    if character in _SPECIAL_IN_CLASS:
        return "\\" + character
    return _ESCAPED_CONTROLS.get(character, character)


def literal(text: str) -> str:
    """A pattern for exactly this text. `re.escape` writes escapes that Ajv and XSD refuse."""
    written = {"$": "[$]", "^": "\\^", **_ESCAPED_CONTROLS}
    return "".join("\\" + c if c in _SPECIAL else written.get(c, c) for c in text)


def one_of(values: Iterable[str]) -> str:
    """A short pattern for exactly these values. One-character values give a single class."""
    return _one_of(frozenset(values))


@lru_cache(maxsize=4096)
def _one_of(values: frozenset[str]) -> str:
    rests: dict[str, set[str]] = {}
    for value in sorted(filter(None, values)):
        rests.setdefault(value[0], set()).add(value[1:])
    firsts: dict[frozenset[str], list[str]] = {}
    for first, rest in rests.items():
        firsts.setdefault(frozenset(rest), []).append(first)
    branches = [
        write(class_of(characters)) + ("" if rest == {""} else _one_of(rest))
        for rest, characters in firsts.items()
    ]
    if "" in values:
        return f"({'|'.join(branches)})?" if branches else ""
    return branches[0] if len(branches) == 1 else f"({'|'.join(branches)})"


def class_of(characters: list[str]) -> Characters:
    ranges: list[tuple[str, str]] = []
    for _, numbered in groupby(enumerate(characters), lambda pair: ord(pair[1]) - pair[0]):
        run = [character for _, character in numbered]
        if len(run) > 3 and "".join(run).isalnum():
            ranges.append((run[0], run[-1]))
        else:
            ranges.extend((character, character) for character in run)
    return Characters(tuple(ranges))


@lru_cache(maxsize=4096)
def normalized(pattern: str) -> str:
    """The pattern as Python and XSD both read it, apart from `.` and a line break."""
    return write(parse(pattern))


@lru_cache(maxsize=4096)
def portable(pattern: str) -> str:
    """The pattern as Python, ECMAScript (with or without `u`) and XSD all read it, unanchored."""
    return write(parse(pattern), any_character=ANY)

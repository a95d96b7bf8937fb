"""Checks a value against what a control field, a subfield or a position may hold."""

import re
from collections.abc import Callable, Sequence
from functools import cache, cached_property

from ._checksums import checksum_fault
from ._fault import ERROR, Fault, fault
from ._resources import data
from ._tables import Content, span

Matcher = Callable[[str], object]

_MAX_REMEMBERED_FAULTS = 32


@cache
def matcher(pattern: str) -> Matcher:
    return re.compile(pattern, re.DOTALL).fullmatch


class CodeList:
    def __init__(self, name: str) -> None:
        table = data("codelists")[name]
        self.current = frozenset(table["current"])
        self.obsolete = frozenset(table["obsolete"])
        self.suffix: str | None = table["suffix"]
        self.longest = max(map(len, self.current | self.obsolete), default=0)

    def has(self, value: str, codes: frozenset[str]) -> bool:
        if value in codes:
            return True
        return self.suffix is not None and any(
            value[:end] in codes and matcher(self.suffix)(value[end:])
            for end in range(min(len(value), self.longest), 0, -1)
        )


codelist = cache(CodeList)


class Checker:
    """A `Content`, made ready. `width` is that of a position."""

    def __init__(self, content: Content, width: int | None = None) -> None:
        self.content = content
        self.width = width
        self.current = frozenset(content.codes)
        self.known = self.current.union(content.obsolete)
        self.coded = bool(self.known or content.codelists)
        self._faults: dict[str, Fault] = {}

    def whole_fault(self, value: str) -> Fault | None:
        """The first check that the value fails, its positions aside."""
        content = self.content
        if content.lengths and len(value) not in content.lengths:
            return fault("length", value=value, allowed=tuple(map(str, content.lengths)))
        if content.pattern is not None and not matcher(content.pattern)(value):
            return fault("pattern", value=value, allowed=(content.pattern,), content=content)
        if content.checksum and (found := checksum_fault(content.checksum, value)):
            return found
        if self.coded and value not in self.passing:
            return self._code_fault(value)
        return None

    @cached_property
    def passing(self) -> frozenset[str]:
        """Most of the values that the codes let pass, for one look-up."""
        listed = (code for name in self.content.codelists for code in codelist(name).current)
        if not self.width:
            return self.current.union(listed)
        # A one-character code fills its position: a piece that is cut short is no code.
        own = frozenset(code * self.width if len(code) == 1 else code for code in self.current)
        return own.union(code.ljust(self.width) for code in listed if not code.endswith(" "))

    @cached_property
    def enough(self) -> frozenset[str]:
        """The values that pass without any further check."""
        content = self.content
        further = content.lengths or content.pattern is not None or content.checksum
        return frozenset() if further else self.passing

    def _code_fault(self, value: str) -> Fault | None:
        content = self.content
        each_character = len(value) == self.width
        if each_character and self.current.issuperset(value):
            return None
        code = value.rstrip(" ") if self.width else value
        lists = [codelist(name) for name in content.codelists]
        for each in lists:
            if each.has(code, each.current):
                return None
        if content.also is not None and matcher(content.also)(value):
            return None
        if (
            (value in self.known and (each_character or not self.width))
            or (each_character and self.known.issuperset(value))
            or any(each.has(code, each.obsolete) for each in lists)
        ):
            kind = "obsolete-code"
        else:
            kind = "unlisted-code" if lists else "undefined-code"
        allowed = (*content.codes, *content.codelists)
        return fault(kind, value=value, allowed=allowed, content=content)

    def faults(self, value: str) -> list[Fault]:
        whole = self.whole_fault(value)
        found = [whole] if whole else []
        if self.content.positions and not (whole and whole.severity == ERROR):
            found += self.position_faults(value)
        return found

    def position_faults(self, value: str) -> list[Fault]:
        """One regular expression clears a sound value, of all but its code lists."""
        found = []
        wrong_until = 0
        for place, where, checker in (
            self.listed_positions if self._sound(value) else self._positions
        ):
            piece = value[where]
            if piece in checker.enough:
                continue
            # Positions may overlap, and one wrong character is one fault.
            if piece and where.start >= wrong_until and (each := checker.fault_at(place, piece)):
                found.append(each)
                if each.severity == ERROR:
                    wrong_until = where.stop
        return found

    def fault_at(self, place: str, piece: str) -> Fault | None:
        """As the checker of a position. A file tends to repeat the same few wrong codes."""
        found = self._faults.get(piece)
        if found is None and (found := self.whole_fault(piece)):
            found = found._replace(position=place)
            if len(self._faults) < _MAX_REMEMBERED_FAULTS:
                self._faults[piece] = found
        return found

    @cached_property
    def _positions(self) -> list[tuple[str, slice, "Checker"]]:
        spans = [(place, span(place), own) for place, own in self.content.positions.items()]
        return [(place, at, Checker(own, at.stop - at.start)) for place, at, own in spans]

    @cached_property
    def listed_positions(self) -> list[tuple[str, slice, "Checker"]]:
        return [each for each in self._positions if each[2].content.codelists]

    @cached_property
    def expression(self) -> str:
        """Matches at the start of a value whose length, pattern and positions are sound."""
        content = self.content
        wholes = ["|".join(f".{{{length}}}" for length in content.lengths) or None, content.pattern]
        tests = [rf"(?=(?:{whole})\Z)" for whole in wholes if whole is not None]
        return "".join(tests) + self._positions_expression

    @cached_property
    def _sound(self) -> Matcher:
        return re.compile(self._positions_expression, re.DOTALL).match

    @cached_property
    def _positions_expression(self) -> str:
        """Matches where each position is sound, or lies wholly beyond the value."""
        overlapping, in_turn, reached = "", "", 0
        for _, at, checker in self._positions:
            for piece in checker._piece_expressions(at):
                if at.start < reached:
                    overlapping += f"(?={_skip(at.start)}{piece})"
                else:
                    in_turn += _skip(at.start - reached) + piece
                    reached = at.stop
        return overlapping + in_turn

    def _piece_expressions(self, at: slice) -> list[str]:
        """Those that this position must match. Each takes exactly its width, or the value's end."""
        content, width = self.content, at.stop - at.start
        loose = [] if content.pattern is None else [content.pattern]
        exact: list[str] = []
        if self.coded and not content.codelists:
            fits = content.also is None and all(len(code) in (1, width) for code in content.codes)
            (exact if fits else loose).append(_current_codes(content, width))
        exact += [rf"(?:{each})(?<=\A.{{{at.stop}}})" for each in loose]
        return [rf"(?:{each}|\Z)" for each in exact]


def _skip(count: int) -> str:
    return f".{{0,{count}}}+" if count else ""


def _current_codes(content: Content, width: int) -> str:
    single = "".join(re.escape(code) for code in content.codes if len(code) == 1)
    choices = [f"[{single}]" + (f"{{{width}}}" if width > 1 else "")] if single else []
    wider: Sequence[str] = [code for code in content.codes if len(code) > 1]
    numbers = {code for code in wider if code.isascii() and code.isdigit()}
    if len(numbers) > 10**width // 2:
        # A range such as 001-999 compiles far faster when told by what it lacks.
        lacking = (str(number).zfill(width) for number in range(10**width))
        refusals = "".join(f"(?!{number})" for number in lacking if number not in numbers)
        choices.append(f"{refusals}[0-9]{{{width}}}")
        wider = [code for code in wider if code not in numbers]
    choices += map(re.escape, wider)
    if content.also is not None:
        choices.append(content.also)
    return "|".join(choices) or "(?!)"


_checkers: dict[tuple[int, int | None], Checker] = {}


def checker_of(content: Content, width: int | None = None) -> Checker:
    """The tables last as long as the package, so identity is a safe key."""
    key = (id(content), width)
    if key not in _checkers:
        _checkers[key] = Checker(content, width)
    return _checkers[key]


def empty_fault(found: list[Fault]) -> Fault:
    """What is said of an empty value, in place of the faults that its content `found`."""
    needed = any(each.severity == ERROR for each in found)
    return fault("value-needed" if needed else "empty", value="")

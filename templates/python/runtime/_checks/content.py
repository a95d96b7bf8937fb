"""Checks a value against what a control field, a subfield or a position may hold."""

import re
from collections.abc import Callable
from functools import cache, cached_property

from .._resources import data
from .._tables import Content, once_a_table, span
from .checksums import checksum_fault
from .fault import ERROR, Fault, fault
from .memo import Memo

Matcher = Callable[[str], object]

# Such as `[0-9 ]{5}`
_ONE_CLASS = re.compile(r"\[[\w |-]+\]\{[0-9]+\}")


@cache
def matcher(pattern: str) -> Matcher:
    return re.compile(pattern, re.DOTALL).fullmatch


class CodeList:
    def __init__(self, name: str) -> None:
        table = data("codelists")[name]
        self.current = frozenset(table["current"])
        self.obsolete = frozenset(table["obsolete"])
        self.suffix: str | None = table["suffix"]
        self.known = self.current | self.obsolete
        self.longest = max(map(len, self.known), default=0)

    def has(self, value: str, codes: frozenset[str]) -> bool:
        if value in codes:
            return True
        return self.suffix is not None and any(
            value[:end] in codes and matcher(self.suffix)(value[end:])
            for end in range(min(len(value), self.longest), 0, -1)
        )

    def mishap(self, value: str) -> tuple[str, list[str]] | None:
        """For a value that is no code, the kind of fault and the codes meant, if that is plain."""
        known, width = self.known, self.longest
        stem = value.rstrip("- ")
        if stem and (padded := stem.ljust(width, "-")) in known and "-" in padded:
            return "unpadded-code", [padded]
        pieces = [value[start : start + width] for start in range(0, len(value), width or 1)]
        if len(pieces) > 1 and known.issuperset(pieces) and len(pieces[-1]) == width:
            return "joined-codes", pieces
        return None


codelist = cache(CodeList)


class ContentChecker:
    """A `Content`, made ready. `width` is that of a position."""

    def __init__(self, content: Content, width: int | None = None) -> None:
        self.content = content
        self.width = width
        self.current = frozenset(content.codes)
        self.known = self.current.union(content.obsolete)
        self.coded = bool(self.known or content.codelists)
        self._code_faults = Memo(self._code_fault)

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
            return self._code_faults[value]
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

    @cached_property
    def fillers(self) -> bytes:
        """As the checker of a position, the characters of which any mixture passes."""
        content = self.content
        if content.pattern is None:
            codes = [code for code in self.current if len(code) == 1] if self.enough else []
        elif _ONE_CLASS.fullmatch(content.pattern) and content == Content(pattern=content.pattern):
            codes = [
                c for c in map(chr, range(128)) if matcher(content.pattern)(c * (self.width or 1))
            ]
        else:
            codes = []
        return "".join(codes).encode()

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
        if (
            kind == "unlisted-code"
            and not self.width
            and len(lists) == 1
            and (mishap := lists[0].mishap(value))
        ):
            return fault(
                mishap[0],
                value=value,
                allowed=allowed,
                content=content,
                details={"meant": tuple(mishap[1])},
            )
        return fault(kind, value=value, allowed=allowed, content=content)

    def faults(self, value: str) -> list[Fault]:
        whole = self.whole_fault(value)
        found = [whole] if whole else []
        if self.content.positions and not (whole and whole.severity == ERROR):
            found += self.position_faults(value)
        return found

    def position_faults(self, value: str) -> list[Fault]:
        found = []
        wrong_until = 0
        for place, where, checker in self.positions:
            piece = value[where]
            if piece in checker.enough:
                continue
            # Positions may overlap, and one wrong character is one fault.
            if piece and where.start >= wrong_until and (each := checker.whole_fault(piece)):
                found.append(each._replace(position=place))
                if each.severity == ERROR:
                    wrong_until = where.stop
        return found

    @cached_property
    def positions(self) -> list[tuple[str, slice, "ContentChecker"]]:
        spans = [(place, span(place), own) for place, own in self.content.positions.items()]
        return [(place, at, ContentChecker(own, at.stop - at.start)) for place, at, own in spans]


checker_of = once_a_table(ContentChecker)


def empty_fault(found: list[Fault]) -> Fault:
    """What is said of an empty value, in place of the faults that its content `found`."""
    needed = any(each.severity == ERROR for each in found)
    return fault("value-needed" if needed else "empty", value="")

"""The primitives. Whoever reads a `Test` matches on it and ends in `assert_never`."""

from dataclasses import dataclass, replace

from marcsmith.checks.conditions import Selector, When
from marcsmith.checks.kinds import KINDS
from marcsmith.spec.model import Content, Place, Relation, Severity, Text


@dataclass(frozen=True, slots=True)
class Occurs:
    """These subfields or fields occur this often: `each` by itself, or else all together."""

    of: tuple[str, ...]
    min: int = 0
    max: int | None = None
    each: bool = False
    # For its words, where that is shorter: `1XX`
    written: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class InOrder:
    """Those of these subfields that are present come in this order."""

    of: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Fits:
    """The values of these subfields fit `content`."""

    of: tuple[str, ...]
    content: Content


@dataclass(frozen=True, slots=True)
class Selects:
    """The fields that any of the selectors picks occur this often. `of` has all their tags."""

    of: tuple[str, ...]
    selectors: tuple[Selector, ...]
    min: int = 0
    max: int | None = None


@dataclass(frozen=True, slots=True)
class FitsAt:
    """Each value at a place of the field fits `content`, and does not match `avoids`.

    At a position or an indicator, `content` is that of a position. Where the value does not reach
    to the end of a position, nothing is asked. `of` has the subfield code, or else the place.
    """

    of: tuple[str, ...]
    place: Place
    content: Content
    avoids: str | None = None


@dataclass(frozen=True, slots=True)
class Compares:
    """The values at a place of the field stand in this relation to those at the `others`.

    `equal` and `ascending` take the first value of each side, and `ascending` only whole numbers.
    `different` takes every pair of two occurrences. These hold if a side has no value, and `among`
    holds if the first has none. A subfield of another tag is read in all its fields.

    A value that is not among the `terms`, if there are any and it is on the first side, is left
    out; one that is stands for its code. With `part`, a value stands for its start that matches,
    and is left out if there is none.
    """

    of: tuple[str, ...]
    relation: Relation
    place: Place
    others: tuple[Place, ...]
    part: str | None = None
    terms_of: str | None = None
    terms: tuple[tuple[str, str], ...] = ()


Test = Occurs | InOrder | Fits | Selects | FitsAt | Compares


@dataclass(frozen=True, slots=True)
class Check:
    """Where all of `when` holds, `test` holds. A name of one character is a subfield code."""

    # The key of its words. None for a check that the flags of elements imply.
    id: str | None
    test: Test
    # The kind of finding that a breach gives, and the kind for too many if that is another
    kind: str
    surplus_kind: str | None = None
    when: tuple[When, ...] = ()
    note: Text | None = None
    profile: str | None = None
    # The rule's own severity. It holds for every finding, but makes no error of an obsolete code.
    graded: Severity | None = None

    def by_name(self) -> list["Check"]:
        """The same check on each of its subfields or fields alone."""
        return [replace(self, test=replace(self.test, of=(name,))) for name in self.test.of]

    @property
    def rule(self) -> str:
        return KINDS[self.kind][0]

    @property
    def severity(self) -> Severity:
        return self.graded or KINDS[self.kind][1]

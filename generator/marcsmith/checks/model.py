"""The primitives. Whoever reads a `Test` matches on it and ends in `assert_never`."""

from dataclasses import dataclass, replace

from marcsmith.checks.conditions import When
from marcsmith.checks.kinds import KINDS, Severity
from marcsmith.spec.model import Content, Text


@dataclass(frozen=True, slots=True)
class Occurs:
    """These subfields or fields occur this often: `each` by itself, or else all together."""

    of: tuple[str, ...]
    min: int = 0
    max: int | None = None
    each: bool = False


@dataclass(frozen=True, slots=True)
class InOrder:
    """Those of these subfields that are present come in this order."""

    of: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Fits:
    """The values of these subfields fit `content`."""

    of: tuple[str, ...]
    content: Content


Test = Occurs | InOrder | Fits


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

    def by_name(self) -> list["Check"]:
        """The same check on each of its subfields or fields alone."""
        return [replace(self, test=replace(self.test, of=(name,))) for name in self.test.of]

    @property
    def rule(self) -> str:
        return KINDS[self.kind][0]

    @property
    def severity(self) -> Severity:
        return KINDS[self.kind][1]

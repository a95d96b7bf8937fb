"""Which findings end up as errors, and which of the others could hide one."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from sys import maxsize
from typing import Self, TypeVar, get_args

from marcsmith.checks.kinds import KINDS
from marcsmith.spec.model import Order, Regrading, Rule, Severity

_Rule = TypeVar("_Rule", bound=Rule)


def severity_of(rule: Rule) -> Severity:
    return rule.severity or ("warning" if isinstance(rule, Order) else "error")


def gravest_first(rules: Iterable[Rule]) -> list[Rule]:
    return sorted(rules, key=lambda each: get_args(Severity).index(severity_of(each)))


def binding(rule: _Rule, of: Iterable[str] | None = None) -> _Rule:
    """The rule as an error, on all of its names or on these."""
    rule = rule if severity_of(rule) == "error" else replace(rule, severity="error")
    names = rule.of if of is None else tuple(of)
    return rule if names == rule.of else replace(rule, of=names, written=())


@dataclass(frozen=True, slots=True)
class Spot:
    """Where a finding would be reported, and the profile's severities that reach that tag."""

    regradings: tuple[Regrading, ...]
    subfield: str = ""
    start: int | None = None
    stop: int = maxsize

    @classmethod
    def of(cls, regradings: Iterable[Regrading], tag: str) -> Self:
        return cls(tuple(each for each in regradings if each.reaches(tag)))

    def at(self, subfield: str) -> Self:
        return replace(self, subfield=subfield)

    def is_error(self, kind: str, graded: Severity | None = None) -> bool:
        rule, severity = KINDS[kind][0], own_severity(kind, graded)
        for each in (each for each in self.regradings if each.rule == rule):
            place = each.place
            if not place or (
                place.subfield in ("", self.subfield)
                and (not place.place or self.start in range(place.start, place.stop))
            ):
                severity = each.severity
        return severity == "error"


def own_severity(kind: str, graded: Severity | None) -> Severity:
    """That of a finding before a profile's `severities`, which is when it hides others."""
    return KINDS[kind][1] if not graded or (graded, kind) == ("error", "obsolete-code") else graded


@dataclass(slots=True)
class Trail:
    """The findings short of an error that one value may have got so far, in the engine's order.

    One that was an error before it was lowered hides all that follow. Any other hides its like.
    """

    # The characters of each, and whether it was an error
    passed: list[tuple[int, int, bool]] = field(default_factory=list)

    def copy(self) -> "Trail":
        return Trail([*self.passed])

    def note(self, was_error: bool, start: int | None = None, stop: int = maxsize) -> None:
        self.passed.append((start or 0, stop, was_error))

    def hides(self, spot: Spot, kind: str, graded: Severity | None = None) -> bool:
        is_mild = own_severity(kind, graded) != "error"
        return any(
            (was_error or is_mild) and start < spot.stop and (spot.start or 0) < stop
            for start, stop, was_error in self.passed
        )

    def refuses(self, spot: Spot, kind: str, graded: Severity | None = None) -> bool:
        """Whether such a fault is sure to give an error. If it gives none, that is noted."""
        if spot.is_error(kind, graded):
            return not self.hides(spot, kind, graded)
        self.note(own_severity(kind, graded) == "error", spot.start, spot.stop)
        return False

    def widen(self) -> None:
        """A fault in any part of a subfield keeps further contents from being tried."""
        self.passed = [(0, maxsize, was_error) for _, _, was_error in self.passed]

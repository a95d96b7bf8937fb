"""Counts records and findings, in memory that does not grow with the file."""

from collections import Counter
from typing import NamedTuple

from marcsmith.records.model import Flaw
from marcsmith.validation.outcome import ERROR, SEVERITIES, Outcome, Problem
from marcsmith.validation.wording import Wording, identifier, line_of

# Beyond this many kinds, new ones are counted by rule alone.
MAX_KINDS = 5000
_MAX_KEPT_TEXT = 40
# Here each value is a fault of its own, with a cure of its own.
_BY_VALUE = ("invalidIndicator", "undefinedCode", "deprecatedCode")
_MAX_VALUES = 20


class Kind(NamedTuple):
    """What findings have in common when a summary counts them together."""

    severity: str
    rule: str
    format: str | None = None
    tag: str | None = None
    indicator: int | None = None
    subfield: str | None = None
    position: str | None = None
    value: str | None = None
    # The key of the message, which tells apart the faults that one rule covers
    wording: str | None = None


class Sample(NamedTuple):
    file: str
    record: int | None
    id: str | None
    offset: int | None
    line: int | None
    message: str


class Count:
    __slots__ = ("findings", "records", "sample", "title")

    def __init__(self, sample: Sample, title: str) -> None:
        self.findings = self.records = 0
        self.sample, self.title = sample, title


class Tally:
    def __init__(self, wording: Wording, by_kind: bool) -> None:
        self.wording, self.by_kind = wording, by_kind
        self.records = self.records_with_errors = self.hidden = 0
        self.failed = False
        # The files that were checked
        self.names: list[str] = []
        # The message of each file that could not be checked
        self.refusals: list[str] = []
        self.severities: Counter[str] = Counter()
        # By shipped profile, the findings that it would do away with
        self.excused: Counter[str] = Counter()
        self.kinds: dict[Kind, Count] = {}
        self._values: Counter[Kind] = Counter()

    @property
    def files(self) -> int:
        return len(self.names)

    def add(self, outcome: Outcome) -> list[Kind]:
        """Gives the kind of each of its problems, where kinds are counted."""
        verdict = outcome.verdict
        if outcome.number == 1:
            self.names.append(outcome.file)
        self.records += outcome.number is not None
        self.failed |= verdict.failed
        self.hidden += verdict.hidden
        if not verdict.problems:
            return []
        severities = [each.severity for each in verdict.problems]
        self.severities.update(severities)
        self.records_with_errors += outcome.number is not None and ERROR in severities
        for each in verdict.problems:
            if not isinstance(each, Flaw):
                self.excused.update(self.wording.engine.profiles_excusing(each))
        if not self.by_kind:
            return []
        kinds = [self._count(each, outcome) for each in verdict.problems]
        for kind in set(kinds):
            self.kinds[kind].records += outcome.number is not None
        return kinds

    def most_frequent(self) -> list[tuple[Kind, Count]]:
        """Among equals, the more severe comes first, then the one that was met first."""
        return sorted(
            self.kinds.items(),
            key=lambda each: (-each[1].findings, SEVERITIES.index(each[0].severity)),
        )

    def helpful_profile(self) -> tuple[str, int] | None:
        """The shipped profile under which most of the findings would go away, and how many."""
        best = min(self.excused.items(), key=lambda each: (-each[1], each[0]), default=None)
        return best if best and 2 * best[1] > self.severities.total() else None

    def _count(self, problem: Problem, outcome: Outcome) -> Kind:
        kind = self._kind(problem, outcome.verdict.format)
        if kind not in self.kinds:
            place = (outcome.number, _short(identifier(outcome.verdict.record)), outcome.offset)
            message = self.wording.message(problem, outcome.verdict.format)
            sample = Sample(outcome.file, *place, line_of(problem, outcome), message)
            self.kinds[kind] = Count(sample, self.wording.title(outcome.verdict))
        self.kinds[kind].findings += 1
        return kind

    def _kind(self, problem: Problem, format: str | None) -> Kind:
        place = (_short(problem.tag), problem.indicator, _short(problem.subfield), problem.position)
        general = Kind(problem.severity, problem.rule, format, *place, None, problem.kind)
        kind = general
        if problem.rule in _BY_VALUE:
            kind = general._replace(value=_short(problem.value))
        if kind in self.kinds:
            return kind
        if len(self.kinds) >= MAX_KINDS:
            return general if general in self.kinds else Kind(problem.severity, problem.rule)
        self._values[general] += 1
        return kind if self._values[general] <= _MAX_VALUES else general


def _short(text: str | None) -> str | None:
    return text[:_MAX_KEPT_TEXT] if text else None

"""Counts records and findings, in memory that does not grow with the file."""

from collections import Counter
from typing import NamedTuple

from marcsmith.records.model import ReadFault
from marcsmith.validation.verdict import ERROR, SEVERITIES, AnyFault, PlacedVerdict
from marcsmith.validation.wording import Wording, line_of

# Beyond this many kinds, new ones are counted by rule alone.
MAX_KINDS = 5000
_MAX_KEPT_TEXT = 40
# Here each value is a fault of its own, with a cure of its own.
_BY_VALUE = ("invalidIndicator", "undefinedCode", "deprecatedCode")
# These kinds have one cause and one cure, wherever they are found.
BY_CAUSE = (
    "joined-codes",
    "unpadded-code",
    "signs-for-blanks",
    "sign-as-indicator",
    "empty-indicator",
)
_MAX_VALUES = 20
_MAX_NAMES = 5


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
    # The rule of the schema that was broken
    origin: str | None = None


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


class Counts:
    """The findings of some consecutive records. A `Tally` adds them up, in the file's order."""

    def __init__(self) -> None:
        self.records_with_errors = self.hidden = self.legacy = 0
        self.failed = False
        self.severities: Counter[str] = Counter()
        # The findings that `fix` can mend, by whether it must be asked to
        self.mendable = [0, 0]
        # By shipped profile, the findings that it would do away with
        self.excused: Counter[str] = Counter()
        # The first finding of each kind with its record's title, and the record of every finding
        self.kinds: dict[Kind, tuple[Sample, str, list[int | None]]] = {}

    def add(self, placed: PlacedVerdict, wording: Wording, by_kind: bool) -> None:
        verdict = placed.verdict
        self.failed |= verdict.failed
        self.hidden += verdict.hidden
        self.legacy += verdict.legacy
        for mark in verdict.marks.values():
            self.mendable[mark.on_request] += 1
        has_error = False
        for fault in verdict.faults:
            self.severities[fault.severity] += 1
            has_error |= fault.severity == ERROR
            if not isinstance(fault, ReadFault):
                for profile in wording.engine.profiles_excusing(fault):
                    self.excused[profile] += 1
            if by_kind:
                kind = kind_of(fault, verdict.format)
                if kind not in self.kinds:
                    sample = _sample(fault, placed, wording)
                    self.kinds[kind] = (sample, wording.title(verdict), [])
                self.kinds[kind][2].append(placed.number)
        self.records_with_errors += has_error and placed.number is not None


def kind_of(fault: AnyFault, format: str | None) -> Kind:
    """At its most precise. The tally may count it under a more general kind."""
    if fault.kind in BY_CAUSE:
        return Kind(fault.severity, fault.rule, wording=fault.kind)
    place = (_short(fault.tag), fault.indicator, _short(fault.subfield), fault.position)
    origin = None if isinstance(fault, ReadFault) or fault.rule == "convention" else fault.origin
    origin = (
        origin
        if origin
        and origin.startswith("rule")
        and not fault.kind.endswith(("listed-code", "obsolete-code"))
        else None
    )
    value = _short(fault.value) if fault.rule in _BY_VALUE and not origin else None
    return Kind(fault.severity, fault.rule, format, *place, value, fault.kind, origin)


def _sample(fault: AnyFault, placed: PlacedVerdict, wording: Wording) -> Sample:
    place = (placed.number, _short(wording.identifier(placed.verdict.record)), placed.offset)
    message = wording.message(fault, placed.verdict.format)
    return Sample(placed.file, *place, line_of(fault, placed), message)


class Tally:
    def __init__(self) -> None:
        self.records = self.records_with_errors = self.hidden = self.legacy = 0
        self.failed = False
        # The files that were checked, and the names of the first
        self.files = 0
        self.names: list[str] = []
        # The message of each file that could not be checked
        self.refusals: list[str] = []
        self.severities: Counter[str] = Counter()
        self.excused: Counter[str] = Counter()
        self.mendable = [0, 0]
        self.kinds: dict[Kind, Count] = {}
        self._values: Counter[Kind] = Counter()

    def add_file(self, name: str) -> None:
        self.files += 1
        if len(self.names) < _MAX_NAMES:
            self.names.append(name)

    def add(self, counts: Counts) -> dict[Kind, Kind]:
        """Gives the kind under which each of its kinds is counted."""
        self.failed |= counts.failed
        self.hidden += counts.hidden
        self.legacy += counts.legacy
        self.mendable = [*map(sum, zip(self.mendable, counts.mendable, strict=True))]
        self.records_with_errors += counts.records_with_errors
        self.severities.update(counts.severities)
        self.excused.update(counts.excused)
        counted_as = {}
        records: dict[Kind, set[int | None]] = {}
        for precise, (sample, title, numbers) in counts.kinds.items():
            kind = counted_as[precise] = self._admitted(precise)
            if kind not in self.kinds:
                self.kinds[kind] = Count(sample, title)
            self.kinds[kind].findings += len(numbers)
            records.setdefault(kind, set()).update(numbers)
        for kind, distinct in records.items():
            self.kinds[kind].records += len(distinct - {None})
        return counted_as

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

    def _admitted(self, kind: Kind) -> Kind:
        general = kind._replace(value=None)
        if kind in self.kinds:
            return kind
        if len(self.kinds) >= MAX_KINDS:
            return general if general in self.kinds else Kind(kind.severity, kind.rule)
        self._values[general] += 1
        return kind if self._values[general] <= _MAX_VALUES else general


def _short(text: str | None) -> str | None:
    return text[:_MAX_KEPT_TEXT] if text else None

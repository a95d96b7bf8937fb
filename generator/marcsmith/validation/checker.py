"""From frames to verdicts. No verdict depends on another frame than its own."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cached_property
from types import ModuleType
from typing import NamedTuple

from marcsmith.records.model import NOTE, ONCE_A_FILE, RULES, Dialect, Frame, ReadFault, Record
from marcsmith.records.raw import AnyRecord
from marcsmith.records.source import decode, raw_batch
from marcsmith.records.text import REPLACEMENT
from marcsmith.support.errors import MarcsmithError
from marcsmith.support.languages import LANGUAGES
from marcsmith.validation.ignoring import ignorer
from marcsmith.validation.mendable import Marker
from marcsmith.validation.rules import PathLike, engine_of, load_rules
from marcsmith.validation.verdict import ERROR, NOTICE, SEVERITIES, WARNING, AnyFault, Verdict
from marcsmith.validation.wording import Wording

_LOCAL = "localElement"
# Is given the index of a frame, and its record
Seer = Callable[[int, AnyRecord], None]


class Options(NamedTuple):
    """All that decides the findings, in a form that another process can be sent."""

    lang: str = "en"
    format: str | None = None
    # None is `warning`, and also the local elements that `report_local` asks for.
    level: str | None = None
    strict: bool = False
    ignore: tuple[str, ...] = ()
    report_local: bool = False
    schema: PathLike | None = None
    profiles: tuple[PathLike, ...] = ()
    as_of: int | None = None
    unique_ids: bool = False
    allow_legacy: bool = False


class Checker:
    def __init__(
        self, options: Options, rules: ModuleType | None = None, marks: bool = True
    ) -> None:
        """`rules` is the package that the options ask for, where it is already at hand."""
        _choose("language", options.lang, LANGUAGES)
        _choose("level", options.level or WARNING, SEVERITIES)
        self.rules = rules or load_rules(options.schema, options.profiles, options.as_of)
        self.options, self.marks = options, marks
        self.engine = engine_of(self.rules)
        if options.format is not None:
            _choose("format", options.format, self.engine.formats)
        self.wording = Wording(self.engine, options.lang)
        self.standard = self.wording.standard
        self.is_ignored = ignorer(options.ignore, {*RULES, *self.engine.rule_names})
        self.shown = SEVERITIES[: SEVERITIES.index(options.level or WARNING) + 1]
        self.failing = (ERROR, WARNING) if options.strict else (ERROR,)
        self.shown_rule = _LOCAL if options.level is None else None
        # Conventions are notices, and nothing counts a notice that is not shown.
        self.asked = (options.format, options.report_local, NOTICE in self.shown)

    def check(
        self, frames: Sequence[Frame], dialect: Dialect, see: Seer | None = None
    ) -> dict[int, Verdict]:
        """By index and in order. A sound record may be left out, but `see` is shown each one."""
        raw = raw_batch(frames, dialect)
        faults = self.engine.check_texts(raw, *self.asked)
        verdicts = {}
        unread = set(range(len(frames))).difference(raw.indexes)
        for number, record in raw.opened.items():
            if record.is_irregular:
                unread.add(raw.indexes[number])
            elif (found := faults.get(number, ())) or record.faults:
                verdicts[raw.indexes[number]] = self.judge(found, record, record.faults)
        if see:
            for number, index in enumerate(raw.indexes):
                see(index, raw.record(number))
        for index in unread:
            decoded = decode(frames[index], dialect)
            verdicts[index] = self.check_decoded(decoded)
            if see:
                see(index, decoded)
        return {index: verdicts[index] for index in sorted(verdicts)}

    def check_in_full(self, frame: Frame, dialect: Dialect) -> Verdict:
        """The plain path, for any record however damaged."""
        return self.check_decoded(decode(frame, dialect))

    def check_decoded(self, record: Record) -> Verdict:
        faults: Sequence[AnyFault] = ()
        if record.whole:
            faults = self.engine.check_record(record.leader, record.fields, *self.asked)
        of_file = [each for each in record.faults if each.kind in ONCE_A_FILE]
        if len(record.faults) > len(of_file):
            faults = _merged(record, faults)
        return self.judge(faults, record, of_file)

    def judge(
        self,
        faults: Sequence[AnyFault],
        record: AnyRecord | None = None,
        of_file: Sequence[ReadFault] = (),
    ) -> Verdict:
        if self.is_ignored:
            faults = [each for each in faults if not self.is_ignored(each)]
        legacy = self.legacy_among(faults, record) if faults and record is not None else []
        if legacy and self.options.allow_legacy:
            faults, legacy = [each for each in faults if each not in legacy], []
        shown, failed, hidden = [], False, 0
        for each in faults:
            severity = each.severity
            if severity in self.shown or each.rule == self.shown_rule:
                shown.append(each)
            elif severity == WARNING and self.options.strict:
                hidden += 1
            failed |= severity in self.failing
        if record is None or not shown:
            return Verdict(None, shown, None, failed, hidden, of_file)
        format = self.options.format or self.engine.format_of(record.leader)
        marks = self.marker.marks_of(shown, record) if self.marks else {}
        return Verdict(format, shown, record, failed, hidden, of_file, len(legacy), marks)

    @cached_property
    def marker(self) -> Marker:
        return Marker(self.engine)

    def legacy_among(self, faults: Sequence[AnyFault], record: AnyRecord) -> list[AnyFault]:
        """The warnings on what was not obsolete yet when the record was entered."""
        found: list[AnyFault] = []
        entered = None
        for each in faults:
            if each.severity == WARNING and not isinstance(each, ReadFault):
                since = self.engine.obsolete_since(each, self.options.lang)
                entered = entered or (since and self.engine.year_entered(each.format, record))
                if since and entered and entered < since:
                    found.append(each)
        return found


def _choose(what: str, given: str, choices: Sequence[str]) -> None:
    if given not in choices:
        raise MarcsmithError(f'there is no {what} "{given}"; choose from {", ".join(choices)}')


def _merged(record: Record, of_rules: Sequence[AnyFault]) -> list[AnyFault]:
    """The reader's faults among those of the rules, by field, with one finding for one fault."""
    faults = [
        each for each in record.faults if each.kind not in ONCE_A_FILE and each.severity != NOTE
    ]
    if any(each.rule == "invalidEncoding" and each.severity == ERROR for each in faults):
        of_rules = [
            each
            for each in of_rules
            if REPLACEMENT not in (each.value or "") + (each.subfield or "")
        ]
    # An error on a value names the invisible character that caused it.
    wrong = {(each.field_index, each.subfield_index) for each in of_rules if each.severity == ERROR}
    faults = [
        each
        for each in faults
        if each.kind != "control-character" or (each.field_index, each.subfield_index) not in wrong
    ]
    merged: list[AnyFault] = [*_with_occurrences(faults, record), *of_rules]
    return sorted(merged, key=lambda each: _order(each, len(record.fields)))


def _with_occurrences(faults: list[ReadFault], record: Record) -> list[ReadFault]:
    seen: Counter[str] = Counter()
    occurrences = []
    for field in record.fields:
        seen[field[0]] += 1
        occurrences.append(seen[field[0]])
    return [
        (
            each._replace(occurrence=occurrences[each.field_index])
            if each.tag and each.field_index is not None
            else each
        )
        for each in faults
    ]


def _order(fault: AnyFault, last: int) -> int:
    if fault.field_index is not None:
        return fault.field_index
    return last if fault.rule == "missingField" else -1

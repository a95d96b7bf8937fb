"""From frames to verdicts. No verdict depends on another frame than its own."""

from collections import Counter
from collections.abc import Sequence
from importlib import import_module
from types import ModuleType
from typing import Any, NamedTuple

from marcsmith.records.model import NOTE, ONCE_A_FILE, RULES, Dialect, Flaw, Frame, Record
from marcsmith.records.outline import AnyRecord
from marcsmith.records.source import decode, outlines
from marcsmith.records.text import REPLACEMENT
from marcsmith.support.errors import MarcsmithError
from marcsmith.validation.ignoring import ignorer
from marcsmith.validation.outcome import ERROR, NOTICE, SEVERITIES, WARNING, Problem, Verdict
from marcsmith.validation.rules import PathLike, load_rules
from marcsmith.validation.wording import LANGUAGES, Wording

_LOCAL = "localElement"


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


class Checker:
    def __init__(self, options: Options, rules: ModuleType | None = None) -> None:
        """`rules` is the package that the options ask for, where it is already at hand."""
        _choose("language", options.lang, LANGUAGES)
        _choose("level", options.level or WARNING, SEVERITIES)
        self.rules = rules or load_rules(options.schema, options.profiles, options.as_of)
        package = self.rules.__name__
        self.options = options
        self.engine: Any = import_module(f"{package}._engine")
        if options.format is not None:
            _choose("format", options.format, self.engine.FORMATS)
        self.wording = Wording(self.engine, options.lang)
        names = {*RULES, *(rule for rule, _ in import_module(f"{package}._fault").KINDS.values())}
        self.is_ignored = ignorer(options.ignore, names)
        self.shown = SEVERITIES[: SEVERITIES.index(options.level or WARNING) + 1]
        self.failing = (ERROR, WARNING) if options.strict else (ERROR,)
        self.shown_rule = _LOCAL if options.level is None else None
        # Conventions are notices, and nothing counts a notice that is not shown.
        self.asked = (options.format, options.report_local, NOTICE in self.shown)
        self.check_texts = import_module(f"{package}._texts").check_texts

    def check(self, frames: Sequence[Frame], dialect: Dialect) -> dict[int, Verdict]:
        """By index and in order. A sound record may be left out."""
        outlined = outlines(frames, dialect)
        faults = self.check_texts(outlined, *self.asked)
        verdicts = {}
        unread = set(range(len(frames))).difference(outlined.indexes)
        for number, record in outlined.opened.items():
            if record.is_irregular:
                unread.add(outlined.indexes[number])
            elif (found := faults.get(number, ())) or record.flaws:
                verdicts[outlined.indexes[number]] = self.judge(found, record, record.flaws)
        verdicts.update({index: self.check_in_full(frames[index], dialect) for index in unread})
        return {index: verdicts[index] for index in sorted(verdicts)}

    def check_in_full(self, frame: Frame, dialect: Dialect) -> Verdict:
        """The plain path, for any record however damaged."""
        record = decode(frame, dialect)
        problems: Sequence[Problem] = ()
        if record.whole:
            problems = self.engine.check_record(record.leader, record.fields, *self.asked)
        of_file = [each for each in record.flaws if each.kind in ONCE_A_FILE]
        if len(record.flaws) > len(of_file):
            problems = _merged(record, problems)
        return self.judge(problems, record, of_file)

    def judge(
        self,
        problems: Sequence[Problem],
        record: AnyRecord | None = None,
        of_file: Sequence[Flaw] = (),
    ) -> Verdict:
        if self.is_ignored:
            problems = [each for each in problems if not self.is_ignored(each)]
        shown, failed, hidden = [], False, 0
        for each in problems:
            severity = each.severity
            if severity in self.shown or each.rule == self.shown_rule:
                shown.append(each)
            elif severity == WARNING and self.options.strict:
                hidden += 1
            failed |= severity in self.failing
        if record is None or not shown:
            return Verdict(None, shown, None, failed, hidden, of_file)
        format = self.options.format or self.engine.format_of(record.leader)
        return Verdict(format, shown, record, failed, hidden, of_file)


def _choose(what: str, given: str, choices: Sequence[str]) -> None:
    if given not in choices:
        raise MarcsmithError(f'there is no {what} "{given}"; choose from {", ".join(choices)}')


def _merged(record: Record, faults: Sequence[Problem]) -> list[Problem]:
    """The reader's flaws among the rules' faults, by field, with one finding for one fault."""
    flaws = [
        each for each in record.flaws if each.kind not in ONCE_A_FILE and each.severity != NOTE
    ]
    if any(each.rule == "invalidEncoding" and each.severity == ERROR for each in flaws):
        faults = [
            each for each in faults if REPLACEMENT not in (each.value or "") + (each.subfield or "")
        ]
    # An error on a value names the invisible character that caused it.
    wrong = {(each.field_index, each.subfield_index) for each in faults if each.severity == ERROR}
    flaws = [
        each
        for each in flaws
        if each.kind != "control-character" or (each.field_index, each.subfield_index) not in wrong
    ]
    problems = [*_with_occurrences(flaws, record), *faults]
    return sorted(problems, key=lambda each: _order(each, len(record.fields)))


def _with_occurrences(flaws: list[Flaw], record: Record) -> list[Flaw]:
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
        for each in flaws
    ]


def _order(problem: Problem, last: int) -> int:
    if problem.field_index is not None:
        return problem.field_index
    return last if problem.rule == "missingField" else -1

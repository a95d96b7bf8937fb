"""Puts verdicts in their place in a file."""

from collections.abc import Iterable, Iterator

from marcsmith.records.limits import MAX_FINDINGS
from marcsmith.records.model import LEADER, NOTE, SLIM_VALUES, FileFault, ReadFault, fault
from marcsmith.running.batches import Batch, End, Step, is_first_mention
from marcsmith.support.errors import MarcsmithError
from marcsmith.validation.checker import Checker, Seer
from marcsmith.validation.verdict import ERROR, SEVERITIES, PlacedVerdict, Verdict


def check_steps(steps: Iterable[Step], checker: Checker) -> Iterator[PlacedVerdict]:
    """A verdict for each record with something to report, and each finding on the whole file."""
    said: set[str] = set()
    refused = None
    for step in steps:
        if isinstance(step, End):
            # One member of an archive does not keep the others from being checked.
            refused = refused or (step if step.refusal and not step.is_passed_over else None)
            said.clear()
            continue
        for each in check_batch(step, checker) if isinstance(step, Batch) else [step]:
            if isinstance(each, PlacedVerdict):
                yield each
            elif is_first_mention(each.fault, said) and each.fault.severity != NOTE:
                yield check_file_fault(each, checker)
    if refused:
        raise_refusal(refused, checker)


def raise_refusal(end: End, checker: Checker) -> None:
    if end.refusal:
        raise MarcsmithError(checker.wording.about_file(end.file, end.refusal))


def check_batch(
    batch: Batch, checker: Checker, see: Seer | None = None
) -> Iterator[PlacedVerdict | FileFault]:
    """Sound records give nothing. What a record shows of its whole file precedes it."""
    name, dialect = batch.file, batch.dialect
    said: set[str] = set()
    frames = [*batch.frames]
    for index, verdict in checker.check(frames, dialect, see).items():
        number, frame = batch.first + index, frames[index]
        for found in verdict.of_file:
            if found.kind in SLIM_VALUES:
                if _is_told(found, verdict):
                    continue
                found = found._replace(tag=None, field_index=None)
            if is_first_mention(found, said):
                yield FileFault(found, frame.offset, frame.line, name)
        if verdict.faults or verdict.failed:
            yield PlacedVerdict(name, number, frame.offset, frame.line, shortened(verdict))


def _is_told(found: ReadFault, verdict: Verdict) -> bool:
    """One fault gives one finding."""
    errors = [each for each in verdict.faults if each.severity == ERROR]
    if found.tag == LEADER:
        return any(each.tag == LEADER for each in errors)
    tag = verdict.record.tags[found.field_index or 0] if errors and verdict.record else None
    return any(
        each.tag == tag if each.field_index is None else each.field_index == found.field_index
        for each in errors
    )


def shortened(verdict: Verdict) -> Verdict:
    """The last finding stands for all the rest, and is as severe as the worst of them."""
    if len(verdict.faults) <= MAX_FINDINGS:
        return verdict
    kept, rest = verdict.faults[:MAX_FINDINGS], verdict.faults[MAX_FINDINGS:]
    severity = min({each.severity for each in rest}, key=SEVERITIES.index)
    last = fault("too-many-findings", limit=MAX_FINDINGS, count=len(rest))
    marks = {index: mark for index, mark in verdict.marks.items() if index < MAX_FINDINGS}
    return verdict._replace(faults=[*kept, last._replace(severity=severity)], marks=marks)


def check_file_fault(outside: FileFault, checker: Checker) -> PlacedVerdict:
    found, offset, line, file = outside
    return PlacedVerdict(file, None, offset, line, checker.judge([found]))

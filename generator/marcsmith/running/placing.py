"""Puts verdicts in their place in a file."""

from collections.abc import Iterable, Iterator

from marcsmith.records.model import NOTE, FileFault
from marcsmith.running.batches import Batch, End, Step, is_first_mention
from marcsmith.support.errors import MarcsmithError
from marcsmith.validation.checker import Checker
from marcsmith.validation.verdict import PlacedVerdict


def check_steps(steps: Iterable[Step], checker: Checker) -> Iterator[PlacedVerdict]:
    """A verdict for each record with something to report, and each finding on the whole file."""
    said: set[str] = set()
    for step in steps:
        if isinstance(step, End):
            raise_refusal(step, checker)
            return
        for each in check_batch(step, checker) if isinstance(step, Batch) else [step]:
            if isinstance(each, PlacedVerdict):
                yield each
            elif is_first_mention(each.fault, said) and each.fault.severity != NOTE:
                yield check_file_fault(each, checker)


def raise_refusal(end: End, checker: Checker) -> None:
    if end.refusal:
        raise MarcsmithError(checker.wording.about_file(end.file, end.refusal))


def check_batch(batch: Batch, checker: Checker) -> Iterator[PlacedVerdict | FileFault]:
    """Sound records give nothing. What a record shows of its whole file precedes it."""
    name, dialect = batch.file, batch.dialect
    said: set[str] = set()
    frames = [*batch.frames]
    for index, verdict in checker.check(frames, dialect).items():
        number, frame = batch.first + index, frames[index]
        for found in verdict.of_file:
            if is_first_mention(found, said):
                yield FileFault(found, frame.offset, frame.line, name)
        if verdict.faults or verdict.failed:
            yield PlacedVerdict(name, number, frame.offset, frame.line, verdict)


def check_file_fault(outside: FileFault, checker: Checker) -> PlacedVerdict:
    found, offset, line, file = outside
    return PlacedVerdict(file, None, offset, line, checker.judge([found]))

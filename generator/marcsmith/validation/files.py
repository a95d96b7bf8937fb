"""Puts verdicts in their place in a file."""

from collections.abc import Iterable, Iterator

from marcsmith.records.model import NOTE, Remark
from marcsmith.support.errors import MarcsmithError
from marcsmith.validation.batches import Aside, Batch, End, Step, is_news
from marcsmith.validation.checker import Checker
from marcsmith.validation.outcome import Outcome


def check_steps(steps: Iterable[Step], checker: Checker) -> Iterator[Outcome]:
    """An outcome for each record with something to report, and each finding on the whole file."""
    said: set[str] = set()
    for step in steps:
        if isinstance(step, End):
            raise_refusal(step, checker)
            return
        for each in check_batch(step, checker) if isinstance(step, Batch) else [step]:
            if isinstance(each, Outcome):
                yield each
            elif is_news(each.remark.flaw, said) and each.remark.flaw.severity != NOTE:
                yield check_aside(each, checker)


def raise_refusal(end: End, checker: Checker) -> None:
    if end.refusal:
        raise MarcsmithError(checker.wording.about_file(end.file, end.refusal))


def check_batch(batch: Batch, checker: Checker) -> Iterator[Outcome | Aside]:
    """Sound records give nothing. What a record shows of its whole file precedes it."""
    name, dialect = batch.file, batch.dialect
    said: set[str] = set()
    frames = [*batch.frames]
    for index, verdict in checker.check(frames, dialect).items():
        number, frame = batch.first + index, frames[index]
        for found in verdict.of_file:
            if is_news(found, said):
                yield Aside(name, Remark(found, frame.offset, frame.line))
        if verdict.problems or verdict.failed:
            yield Outcome(name, number, frame.offset, frame.line, verdict)


def check_aside(aside: Aside, checker: Checker) -> Outcome:
    found, offset, line = aside.remark
    return Outcome(aside.file, None, offset, line, checker.judge([found]))

"""Checks a whole file: numbers its records, and says once what concerns them all."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from typing import Any, BinaryIO, NamedTuple

from marcsmith.errors import MarcsmithError
from marcsmith.records.model import NOTE, ONCE_A_FILE, Dialect, Frame, Refusal, Remark
from marcsmith.records.source import Source
from marcsmith.validation.checker import Checker
from marcsmith.validation.outcome import Outcome, Verdict


class Input(NamedTuple):
    name: str
    # Where `name` is no path
    file: BinaryIO | None = None
    # Found in a folder, under a name that does not promise records
    incidental: bool = False


class RefusedFile(MarcsmithError):
    def __init__(self, message: str, kind: str = "") -> None:
        super().__init__(message)
        self.kind = kind


def check_input(
    given: Input,
    checker: Checker,
    on_note: Callable[[str], None] = lambda note: None,
    on_progress: Callable[[int], None] = lambda bytes_read: None,
) -> Iterator[Outcome]:
    """An outcome for every record, and one for each finding on the file as a whole."""
    try:
        with _opened(given) as file:
            source = Source(file)
            yield from placed(
                given.name, _checked(source, checker, on_progress), source.dialect, checker, on_note
            )
    except Refusal as refusal:
        message = checker.wording.about_file(given.name, refusal.flaw)
        raise RefusedFile(message, refusal.flaw.kind) from None


def _opened(given: Input) -> AbstractContextManager[Any]:
    if given.file is not None:
        return nullcontext(given.file)
    if os.path.isdir(given.name):
        raise Refusal("folder")
    try:
        return open(given.name, "rb")
    except FileNotFoundError:
        raise Refusal("missing") from None
    except (OSError, ValueError) as error:
        raise Refusal("unreadable", cause=getattr(error, "strerror", None) or str(error)) from None


def _checked(
    source: Source, checker: Checker, on_progress: Callable[[int], None]
) -> Iterator[tuple[Frame, Verdict] | Remark]:
    reported = 0
    for piece in source:
        if source.stream.bytes_read > reported:
            on_progress(reported)
            reported = source.stream.bytes_read
        yield piece if isinstance(piece, Remark) else (piece, checker.check(piece, source.dialect))


def placed(
    name: str,
    checked: Iterable[tuple[Frame, Verdict] | Remark],
    dialect: Dialect,
    checker: Checker,
    on_note: Callable[[str], None],
) -> Iterator[Outcome]:
    """The one step that must see a file's pieces in order, wherever they were checked."""
    said: set[str] = set()

    def on_file(remark: Remark) -> Iterator[Outcome]:
        found = remark.flaw
        if found.kind in said:
            return
        if found.kind in ONCE_A_FILE:
            said.add(found.kind)
        if found.severity == NOTE:
            on_note(checker.wording.about_file(name, found))
        else:
            yield Outcome(name, None, remark.offset, remark.line, checker.judge([found]), dialect)

    number = 0
    for piece in checked:
        if isinstance(piece, Remark):
            yield from on_file(piece)
            continue
        frame, verdict = piece
        for found in verdict.of_file:
            yield from on_file(Remark(found, frame.offset, frame.line))
        number += 1
        yield Outcome(name, number, frame.offset, frame.line, verdict, dialect, frame)

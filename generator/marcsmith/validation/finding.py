"""What `validate_file` gives."""

import os
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any, BinaryIO

from marcsmith.validation.batches import End, steps
from marcsmith.validation.checker import Checker
from marcsmith.validation.files import check_steps, raise_refusal
from marcsmith.validation.inputs import Input
from marcsmith.validation.rules import PathLike


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    """One line of `--report jsonl`. What does not apply to it is None."""

    file: str
    record: int | None
    id: str | None
    offset: int | None
    line: int | None
    format: str | None
    severity: str
    rule: str
    tag: str | None
    occurrence: int | None
    indicator: int | None
    subfield: str | None
    position: str | None
    value: str | None
    message: str

    def __str__(self) -> str:
        return self.message


def findings_of(file: PathLike | BinaryIO, checker: Checker) -> Iterator[Finding]:
    if isinstance(file, str | os.PathLike):
        given = Input(os.fspath(file))
    else:
        name: Any = getattr(file, "name", None)
        given = Input(name if isinstance(name, str) else "-", file)
    file_steps = steps(given)
    # Reading the first records now makes a refusal come from the call, not from the caller's loop.
    first = next(file_steps)
    if isinstance(first, End):
        raise_refusal(first, checker)
    outcomes = check_steps(chain([first], file_steps), checker)
    return (Finding(**row) for outcome in outcomes for row in checker.wording.rows(outcome))

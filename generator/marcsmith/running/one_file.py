"""`validate_file`: the findings of one file, in this process."""

import os
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any, BinaryIO

from marcsmith.running.batches import End, steps
from marcsmith.running.inputs import Input
from marcsmith.running.placing import check_steps, raise_refusal
from marcsmith.validation.checker import Checker, Options
from marcsmith.validation.finding import Finding
from marcsmith.validation.rules import PathLike


def validate_file(
    file: PathLike | BinaryIO,
    *,
    lang: str = "en",
    format: str | None = None,
    level: str | None = None,
    ignore: Iterable[str] = (),
    report_local: bool = False,
    schema: PathLike | None = None,
    profiles: Iterable[PathLike] = (),
    as_of: int | None = None,
) -> Iterator[Finding]:
    """The findings of a file of records, one at a time, as `marcsmith validate` reports them.

    `file` is a path, or a file that is open in binary mode. The other arguments are the command's
    flags. Raises `MarcsmithError` at once for a wrong argument, and for a file that cannot be read
    or holds no MARC 21 records.
    """
    options = Options(
        lang=lang,
        format=format,
        level=level,
        ignore=(ignore,) if isinstance(ignore, str) else tuple(ignore),
        report_local=report_local,
        schema=schema,
        profiles=(
            tuple(profiles)
            if isinstance(profiles, Iterable) and not isinstance(profiles, str)
            else (profiles,)
        ),
        as_of=as_of,
    )
    return _findings(file, Checker(options))


def _findings(file: PathLike | BinaryIO, checker: Checker) -> Iterator[Finding]:
    if isinstance(file, str | os.PathLike):
        given = Input(os.fspath(file))
    else:
        name: Any = getattr(file, "name", None)
        given = Input(name if isinstance(name, str) else "-", file)
    file_steps = steps(given, checker.standard)
    # Reading the first records now makes a refusal come from the call, not from the caller's loop.
    first = next(file_steps)
    while isinstance(first, End) and first.is_passed_over:
        first = next(file_steps)
    if isinstance(first, End) and not first.is_member:
        raise_refusal(first, checker)
    verdicts = check_steps(chain([first], file_steps), checker)
    return (Finding(**row) for placed in verdicts for row in checker.wording.rows(placed))

"""Records and the generated rules to findings."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, BinaryIO

from marcsmith.validation.rules import PathLike

if TYPE_CHECKING:
    from marcsmith.validation.finding import Finding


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
) -> Iterator["Finding"]:
    """The findings of a file of records, one at a time, as `marcsmith validate` reports them.

    `file` is a path, or a file that is open in binary mode. The other arguments are the command's
    flags. Raises `MarcsmithError` at once for a wrong argument, and for a file that cannot be read
    or holds no MARC 21 records.
    """
    # The command starts sooner without these.
    from marcsmith.validation.checker import Checker, Options
    from marcsmith.validation.finding import findings_of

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
    return findings_of(file, Checker(options))

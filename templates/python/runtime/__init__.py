"""Checks MARC records against the schema that this package was generated from.

It needs the standard library alone, and may be copied into any project.
"""

from __future__ import annotations

__all__ = ["Change", "Finding", "fix", "validate", "validate_field"]

# Each part is imported on first use, `typing` included, so that the import costs next to nothing.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import TypeVar

    from ._interface.finding import Finding
    from ._interface.fixing import Change

    _Record = TypeVar("_Record")
else:

    def __getattr__(name):
        if name == "Change":
            from ._interface.fixing import Change

            return Change
        if name != "Finding":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from ._interface.finding import Finding

        return Finding

    del TYPE_CHECKING


def validate(
    record: object, *, lang: str = "en", format: str | None = None, report_local: bool = False
) -> list[Finding]:
    """The errors, warnings and notices of a MARC-in-JSON dict or a `pymarc.Record`.

    The leader selects the format, unless `format` names one. `report_local` adds a notice for
    each local element. A malformed record gives findings; only an unknown `lang` or `format`
    raises, with a `ValueError`.
    """
    from ._interface.inputs import read_record, worded

    return worded(read_record(record, format, report_local).faults, lang)


def validate_field(format: str, text_or_field: object, *, lang: str = "en") -> list[Finding]:
    """The findings of one field, leaving out whatever depends on the rest of the record.

    The field is text as a cataloguer types it (`782 #0$wa$y20th century`), a MARC-in-JSON field
    or a `pymarc.Field`.
    """
    from ._interface.inputs import field_faults, worded

    return worded(field_faults(format, text_or_field), lang)


def fix(
    record: _Record,
    *,
    also: Iterable[str] = (),
    skip: Iterable[str] = (),
    lang: str = "en",
    format: str | None = None,
) -> tuple[_Record, list[Change]]:
    """A mended copy of a MARC-in-JSON dict or a `pymarc.Record`, and the changes.

    `also` names repairs that are made only on request, and `skip` those to leave out. The copy is
    unchanged if the record is malformed, or would get an error that it did not have. An unknown
    repair, `lang` or `format` raises a `ValueError`.
    """
    from ._interface.fixing import fixed

    return fixed(record, lang, format, also, skip)

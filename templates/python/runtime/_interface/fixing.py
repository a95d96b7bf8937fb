"""`fix`: from what the caller hands over to a mended copy of the same kind."""

from collections.abc import Iterable, Mapping
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from .._checks.format import Field
from .._messages.display import written
from .._repairs.choosing import chosen
from .._repairs.draft import Draft
from .._repairs.mending import begin
from .._resources import check_language, data
from .inputs import read_record


@dataclass(frozen=True, slots=True, kw_only=True)
class Change:
    """What one repair did about one finding. Fields are written as `100 1#$aPond, Alex.`"""

    repair: str
    before: tuple[str, ...]
    after: tuple[str, ...]
    # The label of the repair
    message: str

    def __str__(self) -> str:
        return self.message


def fixed(
    record: Any, lang: str, format: str | None, also: Iterable[str], skip: Iterable[str]
) -> tuple[Any, list[Change]]:
    check_language(lang)
    names = chosen(*([each] if isinstance(each, str) else each for each in (also, skip)))
    read, copy = read_record(record, format, report_local=False), deepcopy(record)
    mending = begin(read.leader, read.fields, read.faults, names) if read.is_whole else None
    mended = mending.finish() if mending else None
    if mended is None or mended.objection:
        return copy, []
    draft = mended.draft
    if isinstance(record, Mapping):
        copy = {**copy, "leader": draft.leader, "fields": [*map(_as_json, draft.fields)]}
    elif not _change_in_place(copy, draft, read.fields):
        return deepcopy(record), []
    labels = data(lang, "repairs")["repairs"]
    return copy, [
        Change(
            repair=name,
            before=tuple(map(written, before)),
            after=tuple(map(written, after)),
            message=labels[name]["label"],
        )
        for name, before, after in draft.edits
    ]


def _as_json(field: Field) -> dict[str, object]:
    if len(field) == 2:
        return {field[0]: field[1]}
    subfields = [{code: value} for code, value in field[3]]
    return {field[0]: {"ind1": field[1], "ind2": field[2], "subfields": subfields}}


def _change_in_place(record: Any, draft: Draft, old: list[Field]) -> bool:
    """A `pymarc.Record`. False if a field to change holds bytes that are not UTF-8."""
    entries, fields = record.fields, []
    for field, origin in zip(draft.fields, draft.origins, strict=True):
        if origin is not None and field == old[origin]:
            fields.append(entries[origin])
            continue
        # A field of the same kind serves as a model, so that pymarc need not be imported.
        model = next(e for e, read in zip(entries, old, strict=True) if len(read) == len(field))
        new, is_raw = deepcopy(model), type(model).__name__ == "RawField"
        if is_raw and "\ufffd" in written(field):
            return False
        new.tag = field[0]
        if len(field) == 2:
            new.data = (field[1] or "").encode() if is_raw else field[1]
        else:
            new.indicators, new.subfields = [field[1], field[2]], []
            for code, value in field[3]:
                new.add_subfield(code, value.encode() if is_raw else value)
        fields.append(new)
    record.leader, record.fields = type(record.leader)(draft.leader), fields
    return True

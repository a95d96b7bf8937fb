"""Which subfields a field may have, how many, and in what order."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import assert_never

from .._tables import Check, Data
from .fault import ERROR, Fault, breach, fault, is_binding
from .format import Format
from .lookalikes import lookalikes
from .value_rules import VALUE_TESTS


def code_faults(
    format: Format, table: Data, codes: Sequence[str], checks: Sequence[Check]
) -> Iterator[Fault]:
    """At most one error for each code, however often it occurs."""
    flags_last = sorted(filter(is_binding, checks), key=lambda each: each.origin is None)
    forbidden = {c: each.origin for each in flags_last if each.test == "forbid" for c in each.of}
    defined = table.once + table.many
    indexes: dict[str, list[int]] = {}
    for index, code in enumerate(codes):
        indexes.setdefault(code, []).append(index)
    for code, (index, *repeats) in indexes.items():
        where = {"subfield": code, "subfield_index": index}
        if len(code) != 1:
            yield fault("malformed-code", value=code, subfield_index=index)
        elif code in forbidden:
            yield fault("forbidden-subfield", origin=forbidden[code], **where)
        elif code in defined:
            if code in table.obsolete_subfields:
                yield fault("obsolete-subfield", **where)
            if repeats and code in table.once:
                where["subfield_index"] = repeats[0]
                yield fault("repeated-subfield", details={"count": len(repeats) + 1}, **where)
        elif table.open:
            continue
        elif code in format.summary.local_subfield_codes:
            yield fault("local-subfield", **where)
        else:
            usable = set(defined) - set(table.obsolete_subfields)
            allowed = tuple(sorted(usable, key=lambda each: (not each.isalpha(), each)))
            yield fault("undefined-subfield", allowed=allowed, **where)


def check_faults(
    codes: Sequence[str], checks: Sequence[Check], earlier: list[Fault]
) -> list[Fault]:
    """One fault gives one finding, so the checks see the field as if `earlier` were mended."""
    if not checks:
        return []
    counts = Counter(codes)
    mended = counts.copy()
    for each in earlier:
        if each.kind == "repeated-subfield" and each.subfield:
            mended[each.subfield] = 1
        elif each.kind == "forbidden-subfield" and each.subfield:
            mended[each.subfield] = 0
        elif each.kind in ("undefined-subfield", "malformed-code"):
            counts.update(lookalikes(each.subfield or each.value or ""))
    found = []
    told = {each.subfield for each in earlier if each.severity == ERROR}
    for check in checks:
        for code in check.of if check.test in ("require", "forbid") else ():
            if code in told or bool(counts[code] if check.test == "require" else code not in codes):
                continue
            told.add(code)
            if check.test == "require":
                counts[code] = int(is_binding(check))
                found.append(breach(check, fault("missing-subfield", subfield=code)))
            else:
                each = fault("forbidden-subfield", subfield=code, subfield_index=codes.index(code))
                found.append(breach(check, each))
    for check in checks:
        if check.test == "count":
            too_many = check.max is not None and sum(mended[code] for code in check.of) > check.max
            if too_many or sum(counts[code] for code in check.of) < check.min:
                found.append(breach(check, _count_fault(check, codes)))
        elif check.test == "order":
            left = [code if mended[code] else "" for code in codes]
            found += [breach(check, each) for each in _order_faults(check, left)]
        elif check.test not in ("require", "forbid", "fits") and check.test not in VALUE_TESTS:
            assert_never(check.test)
    return found


def _count_fault(check: Check, codes: Sequence[str]) -> Fault:
    indexes = [index for index, code in enumerate(codes) if code in tuple(check.of)]
    surplus = indexes[check.max] if check.max is not None and len(indexes) > check.max else None
    alone = check.of[0] if len(check.of) == 1 else None
    return fault(
        "subfield-count",
        subfield=alone if surplus is None else codes[surplus],
        subfield_index=surplus,
        details={"count": len(indexes), "of": tuple(check.of), "min": check.min, "max": check.max},
    )


def _order_faults(check: Check, codes: Sequence[str]) -> list[Fault]:
    ranks = {code: rank for rank, code in enumerate(check.of)}
    latest = None
    for index, code in enumerate(codes):
        if code not in ranks:
            continue
        if latest is not None and ranks[code] < ranks[latest]:
            where = {"subfield": code, "subfield_index": index}
            details = {"other": f"${latest}"}
            return [fault("subfield-order", allowed=tuple(check.of), details=details, **where)]
        latest = code
    return []

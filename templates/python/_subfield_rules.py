"""Which subfields a field may have, how many, and in what order."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ._fault import Fault, fault
from ._format import Format
from ._hints import lookalikes
from ._tables import Data, Rule


def code_faults(
    format: Format, table: Data, codes: Sequence[str], rules: Sequence[tuple[str, Rule]]
) -> Iterator[Fault]:
    """At most one error for each code, however often it occurs."""
    forbidden: dict[str, str | None] = {
        code: origin for origin, rule in rules if rule.action == "forbid" for code in rule.of
    }
    forbidden.update(dict.fromkeys(table.forbidden_subfields))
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
            usable = set(defined) - set(table.obsolete_subfields + table.forbidden_subfields)
            allowed = tuple(sorted(usable, key=lambda each: (not each.isalpha(), each)))
            yield fault("undefined-subfield", allowed=allowed, **where)


def rule_faults(
    table: Data, codes: Sequence[str], rules: Sequence[tuple[str, Rule]], earlier: list[Fault]
) -> list[Fault]:
    """One fault gives one finding, so the rules see the field as if `earlier` were mended."""
    if not (rules or table.required_subfields):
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
    required: list[tuple[str | None, Sequence[str]]] = [(None, table.required_subfields)]
    for origin, wanted in required + [(o, r.of) for o, r in rules if r.action == "require"]:
        for code in wanted:
            if not counts[code]:
                counts[code] = 1
                found.append(fault("missing-subfield", subfield=code, origin=origin))
    for origin, rule in rules:
        if rule.action == "count":
            too_many = rule.max is not None and sum(mended[code] for code in rule.of) > rule.max
            if too_many or sum(counts[code] for code in rule.of) < rule.min:
                found.append(_count_fault(origin, rule, codes))
        elif rule.action == "order":
            found += _order_faults(origin, rule, [code if mended[code] else "" for code in codes])
    return found


def _count_fault(origin: str, rule: Rule, codes: Sequence[str]) -> Fault:
    indexes = [index for index, code in enumerate(codes) if code in tuple(rule.of)]
    surplus = indexes[rule.max] if rule.max is not None and len(indexes) > rule.max else None
    alone = rule.of[0] if len(rule.of) == 1 else None
    return fault(
        "subfield-count",
        subfield=alone if surplus is None else codes[surplus],
        subfield_index=surplus,
        origin=origin,
        details={"count": len(indexes), "of": tuple(rule.of), "min": rule.min, "max": rule.max},
    )


def _order_faults(origin: str, rule: Rule, codes: Sequence[str]) -> list[Fault]:
    ranks = {code: rank for rank, code in enumerate(rule.of)}
    latest = None
    for index, code in enumerate(codes):
        if code not in ranks:
            continue
        if latest is not None and ranks[code] < ranks[latest]:
            where = {"subfield": code, "subfield_index": index, "origin": origin}
            details = {"other": f"${latest}"}
            return [fault("subfield-order", allowed=tuple(rule.of), details=details, **where)]
        latest = code
    return []

"""Checks a record or a field that is given as plain tuples."""

from collections import Counter
from collections.abc import Sequence

from .._formats import SUMMARIES
from .._tables import LEADER, span
from .alternates import partner_faults
from .conditions import picked
from .content import matcher
from .fault import ERROR, Fault, breach, fault
from .fields import control_field_faults, control_value_faults, data_field_faults
from .format import IDENTITIES, Field, Format, format_of, load_format
from .places import Places, piece_at
from .record_rules import duplicate_faults, record_rule_faults


def check_record(
    leader: str | None,
    fields: Sequence[Field],
    format: str | None = None,
    report_local: bool = False,
    conventions: bool = True,
) -> list[Fault]:
    """The faults of a record, in the order of its fields."""
    name = format_of(leader) if format is None else format
    if name is None:
        return [] if leader is None else [_unknown_format(leader)]
    tables = load_format(name)
    tags = [field[0] for field in fields]
    places = Places(tables, leader, fields, tags)
    conventions = conventions or tables.raises_notices
    found = [] if leader is None else leader_faults(tables, leader, places)
    linked = False
    for index, field in enumerate(fields):
        if len(field) == 4:
            own, has_link = data_field_faults(tables, field, places, report_local, conventions)
            linked = linked or has_link
        elif field[1] is None:
            continue
        else:
            own = control_field_faults(tables, field[0], field[1], places)
        if own:
            found += [each.in_field(index) for each in own]
    found += record_rule_faults(tables, tables.checks, places)
    if conventions and len(set(tags)) < len(tags):
        found += duplicate_faults(tables, fields, range(len(fields)))
    if linked:
        found += partner_faults(tables, fields, found)
    return placed(found, name, tags, report_local) if found else found


def check_field(format: str, field: Field, variant: str | None = None) -> list[Fault]:
    """The faults that a field has whatever record it is in, or in one that selects `variant`."""
    tables = load_format(format)
    places = Places(tables, None, [field])
    tag = field[0]
    if len(field) == 4:
        found = data_field_faults(tables, field, places, report_local=False)[0]
    elif field[1] is None:
        found = []
    elif tag == LEADER:
        return placed(leader_faults(tables, field[1], places), format, [])
    else:
        found = control_field_faults(tables, tag, field[1], places, variant)
    alone = Places(tables, None, [field], [tag])
    for check in (each for each in tables.checks if each.test == "forbid" and not each.when):
        if picked(check.selectors, alone) if check.selectors else tag in check.of:
            found.append(breach(check, fault("forbidden-field")))
            break
    return placed([each.in_field(0) for each in found], format, [tag])


def leader_faults(format: Format, leader: str, places: Places) -> list[Fault]:
    found = control_value_faults(format.leader, LEADER, leader, places)
    return [each.placed(None, LEADER, None) for each in found]


def _unknown_format(leader: str) -> Fault:
    if not IDENTITIES:
        return fault("unidentifiable", tag=LEADER, allowed=tuple(SUMMARIES))
    place, selected = next(iter(IDENTITIES.items()))
    piece = piece_at(place, leader)
    lengths = load_format(next(iter(selected.values()))).leader.content.lengths
    if piece is None and lengths:
        return fault("length", tag=LEADER, value=leader, allowed=tuple(map(str, lengths)))
    where = {"tag": LEADER, "position": place.partition("/")[2], "value": piece or ""}
    current = {value for each in SUMMARIES.values() for value in each.identifying_values}
    return fault("unknown-format", allowed=tuple(sorted(current)), **where)


def placed(
    faults: list[Fault], format: str | None, tags: Sequence[str], report_local: bool = False
) -> list[Fault]:
    """The faults in order, each with its format, tag and occurrence."""
    if format and load_format(format).regradings:
        faults = [_regraded(each, load_format(format), tags) for each in faults]
    if len(faults) == 1 and (report_local or faults[0].rule != "localElement"):
        # The usual case, in which there is nothing to sort or to leave out
        (only,), index = faults, faults[0].field_index
        if index is None:
            return [only.placed(format, only.tag, only.occurrence)]
        return [only.placed(format, tags[index], tags[: index + 1].count(tags[index]))]
    wrong = {
        each.field_index for each in faults if each.severity == ERROR and each.rule != "convention"
    }
    ruled_out: dict[int | None, Fault] = {}
    for each in faults:
        if each.kind == "forbidden-field" and each.severity == ERROR:
            ruled_out.setdefault(each.field_index, each)
    seen: Counter[str] = Counter()
    occurrences: list[int] = []
    kept = []
    for each in sorted(faults, key=_order):
        index = each.field_index
        if (
            ruled_out.get(index, each) is not each
            or (each.rule == "convention" and index in wrong)
            or (each.rule == "localElement" and not report_local)
        ):
            continue
        if index is None:
            kept.append(each.placed(format, each.tag, each.occurrence))
            continue
        for tag in tags[len(occurrences) : index + 1]:
            seen[tag] += 1
            occurrences.append(seen[tag])
        kept.append(each.placed(format, tags[index], occurrences[index]))
    return kept


def _regraded(found: Fault, format: Format, tags: Sequence[str]) -> Fault:
    own = found.tag if found.field_index is None else tags[found.field_index]
    for rule, severity, tag, subfield, position in reversed(format.regradings):
        if (
            rule == found.rule
            and (tag is None or any(map(matcher(tag), filter(None, [own, found.stands_for]))))
            and subfield in (None, found.subfield)
            and (position is None or _starts_within(found.position, position))
        ):
            return found._replace(severity=severity)
    return found


def _starts_within(position: str | None, other: str) -> bool:
    return position is not None and span(other).start <= span(position).start < span(other).stop


def _order(each: Fault) -> tuple[int, int, int, int]:
    if each.field_index is None:
        return (2 if each.rule == "missingField" else 0, 0, 0, 0)
    if each.subfield_index is not None:
        return (1, each.field_index, 3, each.subfield_index)
    absent = each.rule in ("missingSubfield", "subfieldCount")
    return (1, each.field_index, 4 if absent else each.indicator or 0, 0)

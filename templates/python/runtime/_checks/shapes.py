"""All that follows from a data field's shape: its tag, indicators and subfield codes.

Thousands of records share a few hundred shapes, so each is judged once.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .._tables import LEADER, Check, Control, Data, When
from .alternates import as_alternate
from .content import ContentChecker, checker_of
from .conventions import Applied, applied
from .fault import ERROR, Fault, fault, has_error
from .format import Format
from .subfield_rules import check_faults, code_faults

MAX_SHAPES = 8192
MAX_REMEMBERED_SUBFIELDS = 48

# The format, the tag, both indicators, the subfield codes, and the tag that an alternate stands for
Shape = tuple[Format, str, str | None, str | None, tuple[str, ...], str | None]

_ANYTHING = Data(open=True)
_REFUSALS = ("undefined-subfield", "forbidden-subfield", "repeated-subfield")


class Judgement(NamedTuple):
    faults: tuple[Fault, ...]
    local: tuple[Fault, ...]
    # By subfield index, the checks of its value, each with the rule that it comes from
    contents: tuple[tuple[int, tuple[tuple[ContentChecker, str | None], ...]], ...] = ()
    conventions: tuple[Applied, ...] = ()
    # The subfields whose value no longer matters, as they should not be there
    rejected: frozenset[int] = frozenset()
    # Whether a subfield may link the field to an alternate
    linked: bool = False


JUDGEMENTS: dict[Shape, Judgement] = {}


def judgement_of(shape: Shape) -> Judgement:
    """For one that is not among the `JUDGEMENTS` yet."""
    judgement = _judge(shape)
    well_formed = all(each.rule != "invalidStructure" for each in judgement.faults)
    if well_formed and len(shape[-2]) <= MAX_REMEMBERED_SUBFIELDS:
        if len(JUDGEMENTS) >= MAX_SHAPES:
            JUDGEMENTS.clear()
        JUDGEMENTS[shape] = judgement
    return judgement


def tag_fault(format: Format, tag: str) -> Fault | None:
    """What there is to say of a tag, whatever the field holds."""
    if not (len(tag) == 3 and tag.isascii() and tag.isalnum()):
        return fault("malformed-tag", value=tag)
    if tag == LEADER:
        return fault("leader-as-field")
    table = format.fields.get(tag)
    if table is None:
        return fault("local-field" if format.is_local(tag) else "undefined-field")
    if table.forbidden:
        return fault("forbidden-field")
    return fault("obsolete-field") if table.obsolete else None


def _judge(shape: Shape) -> Judgement:
    format, tag, first, second, codes, stands_for = shape
    table = format.fields.get(tag, _ANYTHING)
    on_tag = tag_fault(format, tag)
    if on_tag and on_tag.severity == ERROR:
        if on_tag.rule == "invalidStructure":
            return Judgement((on_tag,), (), rejected=frozenset(range(len(codes))))
        table = _ANYTHING
    if isinstance(table, Control):
        return Judgement((fault("control-expected"),), (), rejected=frozenset(range(len(codes))))
    if stands_for:
        table = as_alternate(format, tag, stands_for)
    indicators = (first, second)
    checks = [check for check in table.checks if _hold(check.when, indicators, codes)]
    found = [on_tag] if on_tag else []
    found += _indicator_faults(format, table, indicators)
    if codes:
        found += code_faults(format, table, codes, checks)
        found += check_faults(codes, checks, found)
    else:
        found.append(fault("no-subfields"))
    rejected = _rejected(codes, found)
    contents = (
        (index, _contents(table, code, checks))
        for index, code in enumerate(codes)
        if index not in rejected
    )
    conventions = (
        applied(convention, f"convention {number}", indicators, codes)
        for number, convention in enumerate(() if has_error(found) else table.conventions)
        if _hold(convention.when, indicators, codes)
    )
    return Judgement(
        faults=tuple(each for each in found if each.rule != "localElement"),
        local=tuple(each for each in found if each.rule == "localElement"),
        contents=tuple(each for each in contents if each[1]),
        conventions=tuple(each for each in conventions if each),
        rejected=rejected,
        linked=not format.link_codes.isdisjoint(codes),
    )


def _rejected(codes: Sequence[str], found: Sequence[Fault]) -> frozenset[int]:
    """The subfields that should not be there, a forbidden repeat among them."""
    since = {each.subfield: each.subfield_index or 0 for each in found if each.kind in _REFUSALS}
    return frozenset(
        index
        for index, code in enumerate(codes)
        if len(code) != 1 or index >= since.get(code, len(codes))
    )


def _hold(when: Sequence[When], indicators: Sequence[str | None], codes: Sequence[str]) -> bool:
    """Conditions on a position are left for the record to answer."""
    for on, values, negated in when:
        if on == "subfield":
            if set(values).isdisjoint(codes) != negated:
                return False
        elif on.startswith("indicator"):
            value = indicators[int(on[-1]) - 1] or ""
            if len(value) != 1 or (value in values) == negated:
                return False
    return True


def _indicator_faults(format: Format, table: Data, found: Sequence[str | None]) -> Iterator[Fault]:
    for number, (value, current, obsolete) in enumerate(
        zip(found, table.indicators, table.obsolete_indicators, strict=True), 1
    ):
        if value is None:
            continue
        if len(value) != 1:
            kind = "malformed-indicator"
        elif value in current or not (current or obsolete):
            continue
        elif value in obsolete:
            kind = "obsolete-code"
        elif value in format.summary.local_indicator_values:
            kind = "local-indicator"
        else:
            kind = "undefined-indicator"
        yield fault(kind, indicator=number, value=value, allowed=tuple(current))


def _contents(
    table: Data, code: str, checks: Sequence[Check]
) -> tuple[tuple[ContentChecker, str | None], ...]:
    own = [(checker_of(table.contents[code]), None)] if code in table.contents else []
    fitting = (each for each in checks if each.test == "fits" and code in each.of)
    return (*own, *((checker_of(each.content), each.origin) for each in fitting))

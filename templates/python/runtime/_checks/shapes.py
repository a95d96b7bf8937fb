"""All that follows from a data field's shape: its tag, indicators and subfield codes.

Thousands of records share a few hundred shapes, so each is judged once.
"""

from collections.abc import Iterator, Sequence
from itertools import filterfalse
from typing import NamedTuple

from .._tables import LEADER, Check, Control, Data, When
from .alternates import as_alternate
from .conditions import answers, is_on_shape
from .content import ContentChecker, checker_of
from .conventions import Applied, applied
from .fault import ERROR, Fault, fault, has_error, is_binding
from .format import Format
from .lookalikes import AS_BLANKS, lookalikes
from .subfield_rules import check_faults, code_faults
from .value_rules import VALUE_TESTS

MAX_SHAPES = 8192
MAX_REMEMBERED_SUBFIELDS = 48

# The format, the tag, both indicators, the subfield codes, the tag that an alternate stands for,
# and which of the pending checks apply
Shape = tuple[Format, str, str | None, str | None, tuple[str, ...], str | None, tuple[int, ...]]

_ANYTHING = Data(open=True)
_NO_CHECK = Check("require")
_REFUSALS = ("undefined-subfield", "forbidden-subfield", "repeated-subfield")


class Judgement(NamedTuple):
    faults: tuple[Fault, ...]
    local: tuple[Fault, ...]
    # By subfield index, the checks of its value, each with the rule that it comes from
    contents: tuple[tuple[int, tuple[tuple[ContentChecker, Check | None], ...]], ...] = ()
    conventions: tuple[Applied, ...] = ()
    # The subfields whose value no longer matters, as they should not be there
    rejected: frozenset[int] = frozenset()
    # Whether a subfield may link the field to an alternate
    linked: bool = False
    # By number, the conditions of each check that the shape alone cannot answer
    pending: tuple[tuple[int, tuple[When, ...]], ...] = ()
    value_checks: tuple[Check, ...] = ()


JUDGEMENTS: dict[Shape, Judgement] = {}


def judgement_of(shape: Shape) -> Judgement:
    """For one that is not among the `JUDGEMENTS` yet."""
    judgement = _judge(shape)
    well_formed = all(each.rule != "invalidStructure" for each in judgement.faults)
    if well_formed and len(shape[4]) <= MAX_REMEMBERED_SUBFIELDS:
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
        if not format.is_local(tag):
            return fault("undefined-field")
        mixed = not (tag.isdigit() or tag.isalpha())
        meant = (each for each in lookalikes(tag) if each.isdigit() and each in format.current)
        return fault("mistyped-tag" if mixed and any(meant) else "local-field")
    if table.forbidden:
        return fault("forbidden-field")
    return fault("obsolete-field") if table.obsolete else None


def _judge(shape: Shape) -> Judgement:
    format, tag, first, second, codes, stands_for, met = shape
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
    on_indicators, indicators = _signs_as_blanks(format, table, (first, second))
    # Whoever gives an indicator a local value gives the field a meaning of their own.
    if any(each.kind == "local-indicator" for each in on_indicators):
        binding = [
            each if is_binding(each) or format.regradings else _NO_CHECK for each in table.checks
        ]
        table = table._replace(checks=tuple(binding), conventions=())
    possible = {
        n: each for n, each in enumerate(table.checks) if _hold(each.when, indicators, codes)
    }
    beyond = {n: tuple(filterfalse(is_on_shape, each.when)) for n, each in possible.items()}
    checks = [each for n, each in possible.items() if n in met or not beyond[n]]
    found = [on_tag] if on_tag else []
    found += on_indicators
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
        pending=tuple((number, when) for number, when in beyond.items() if when),
        value_checks=tuple(each for each in checks if each.test in VALUE_TESTS and codes),
    )


def _rejected(codes: Sequence[str], found: Sequence[Fault]) -> frozenset[int]:
    """The subfields that should not be there, a forbidden repeat among them."""
    refusals = (each for each in found if each.kind in _REFUSALS and each.severity == ERROR)
    since = {each.subfield: each.subfield_index or 0 for each in refusals}
    return frozenset(
        index
        for index, code in enumerate(codes)
        if len(code) != 1 or index >= since.get(code, len(codes))
    )


def _hold(when: Sequence[When], indicators: Sequence[str | None], codes: tuple[str, ...]) -> bool:
    """Conditions that are not on the shape are left for the field and its record to answer."""
    first, second = (each if each and len(each) == 1 else None for each in indicators)
    found = {"indicator1": first, "indicator2": second, "subfield": codes}
    return all(answers(each, found[each.on]) for each in when if is_on_shape(each))


def _signs_as_blanks(
    format: Format, table: Data, indicators: Sequence[str | None]
) -> tuple[list[Fault], Sequence[str | None]]:
    """The faults of the indicators, with one for all signs that stand for a blank, and those meant."""
    found = [*_indicator_faults(format, table, indicators)]
    meant, signs = [*indicators], []
    for each in found:
        if (
            each.kind == "undefined-indicator"
            and " " in each.allowed
            and (each.value or "").translate(AS_BLANKS) == " "
        ):
            meant[(each.indicator or 1) - 1] = " "
            signs.append(each)
    told = [each._replace(kind="sign-as-indicator") for each in signs[:1]]
    return told + [each for each in found if each not in signs], meant


def _indicator_faults(format: Format, table: Data, found: Sequence[str | None]) -> Iterator[Fault]:
    for number, (value, current, obsolete) in enumerate(
        zip(found, table.indicators, table.obsolete_indicators, strict=True), 1
    ):
        if value is None:
            continue
        if len(value) != 1:
            kind = "malformed-indicator" if value else "empty-indicator"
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
) -> tuple[tuple[ContentChecker, Check | None], ...]:
    own = [(checker_of(table.contents[code]), None)] if code in table.contents else []
    fitting = (each for each in checks if each.test == "fits" and code in each.of)
    return (*own, *((checker_of(each.content), each) for each in fitting))

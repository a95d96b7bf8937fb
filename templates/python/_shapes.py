"""All that follows from a data field's shape: its tag, indicators and subfield codes.

Thousands of records share a few hundred shapes, so each is judged once.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ._content import Checker, checker_of
from ._conventions import Advice, advice_for
from ._fault import ERROR, Fault, fault, has_error
from ._format import Format
from ._subfield_rules import code_faults, rule_faults
from ._tables import LEADER, Control, Data, Rule, When

MAX_SHAPES = 8192
MAX_REMEMBERED_SUBFIELDS = 48

# The tag, both indicators, the subfield codes, and the tag that a twin stands for
Shape = tuple[str, str | None, str | None, tuple[str, ...], str | None]

_ANYTHING = Data(open=True)
_REFUSALS = ("undefined-subfield", "forbidden-subfield", "repeated-subfield")


class Verdict(NamedTuple):
    faults: tuple[Fault, ...]
    local: tuple[Fault, ...]
    # By subfield index, the checks of its value, each with the rule that it comes from
    checks: tuple[tuple[int, tuple[tuple[Checker, str | None], ...]], ...] = ()
    advice: tuple[Advice, ...] = ()
    # The subfields whose value no longer matters, as they should not be there
    rejected: frozenset[int] = frozenset()
    # Whether a subfield may link the field to a twin
    linked: bool = False


def verdict_of(format: Format, shape: Shape) -> Verdict:
    verdict = format.verdicts.get(shape)
    if verdict is None:
        verdict = _judge(format, shape)
        well_formed = all(each.rule != "invalidStructure" for each in verdict.faults)
        if well_formed and len(shape[3]) <= MAX_REMEMBERED_SUBFIELDS:
            if len(format.verdicts) >= MAX_SHAPES:
                format.verdicts.clear()
            format.verdicts[shape] = verdict
    return verdict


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


def _judge(format: Format, shape: Shape) -> Verdict:
    tag, first, second, codes, stands_for = shape
    table = format.fields.get(tag, _ANYTHING)
    on_tag = tag_fault(format, tag)
    if on_tag and on_tag.severity == ERROR:
        if on_tag.rule == "invalidStructure":
            return Verdict((on_tag,), (), rejected=frozenset(range(len(codes))))
        table = _ANYTHING
    if isinstance(table, Control):
        return Verdict((fault("control-expected"),), (), rejected=frozenset(range(len(codes))))
    if table.stands_for:
        table = as_twin(table, table.stands_for[0], format.fields.get(stands_for or ""))
    indicators = (first, second)
    rules = [
        (f"rule {number}", rule)
        for number, rule in enumerate(table.rules)
        if _hold(rule.when, indicators, codes)
    ]
    found = [on_tag] if on_tag else []
    found += _indicator_faults(format, table, indicators)
    if codes:
        found += code_faults(format, table, codes, rules)
        found += rule_faults(table, codes, rules, found)
    else:
        found.append(fault("no-subfields"))
    rejected = _rejected(codes, found)
    checks = (
        (index, _checks(table, code, rules))
        for index, code in enumerate(codes)
        if index not in rejected
    )
    advice = (
        advice_for(convention, f"convention {number}", indicators, codes)
        for number, convention in enumerate(() if has_error(found) else table.conventions)
        if _hold(convention.when, indicators, codes)
    )
    return Verdict(
        faults=tuple(each for each in found if each.rule != "localElement"),
        local=tuple(each for each in found if each.rule == "localElement"),
        checks=tuple(each for each in checks if each[1]),
        advice=tuple(each for each in advice if each),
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


def as_twin(twin: Data, link: str, original: Control | Data | None) -> Data:
    """The definition of `original`, but for the linking subfield, which is the twin's own."""
    table = original if isinstance(original, Data) else _ANYTHING
    repeats = link in twin.many
    contents = {code: content for code, content in table.contents.items() if code != link}
    if link in twin.contents:
        contents[link] = twin.contents[link]
    return table._replace(
        once=table.once.replace(link, "") + ("" if repeats else link),
        many=table.many.replace(link, "") + (link if repeats else ""),
        required_subfields=table.required_subfields.replace(link, "") + link,
        forbidden_subfields=table.forbidden_subfields.replace(link, ""),
        obsolete_subfields=table.obsolete_subfields.replace(link, ""),
        contents=contents,
        rules=tuple(
            (
                rule._replace(of=[code for code in rule.of if code != link])
                if rule.action in ("check", "forbid")
                else rule
            )
            for rule in table.rules
        ),
        conventions=(),
    )


def _hold(when: Sequence[When], indicators: Sequence[str | None], codes: Sequence[str]) -> bool:
    """Conditions on a position are left for the record to answer."""
    for on, values, negated in when:
        if on == "subfield":
            if set(values).isdisjoint(codes) != negated:
                return False
        elif on.startswith("indicator") and indicators[int(on[-1]) - 1] not in set(values):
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


def _checks(
    table: Data, code: str, rules: Sequence[tuple[str, Rule]]
) -> tuple[tuple[Checker, str | None], ...]:
    own = [(checker_of(table.contents[code]), None)] if code in table.contents else []
    checks = (each for each in rules if each[1].action == "check" and code in each[1].of)
    return (*own, *((checker_of(rule.content), origin) for origin, rule in checks))

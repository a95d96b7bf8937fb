"""The model as the tables of the generated package: see `templates/python/_tables.py`."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from itertools import groupby

from marcsmith.spec import accepted, patterns
from marcsmith.spec.model import (
    Check,
    Condition,
    Content,
    Convention,
    Count,
    Element,
    Field,
    Format,
    Rule,
    Subfield,
)
from marcsmith.targets.finding_words import checked_conventions
from marcsmith.targets.python.source import Call, Name, call, python

_SHORTEST_NUMBER_RANGE = 10
_SHORTEST_SHARED = 40

# Gives a table back, or the name under which several fields share it.
Share = Callable[[Call, Element], Call | Name]


def field_tables(fields: Sequence[Field]) -> tuple[list[tuple[str, Call]], list[tuple[str, Call]]]:
    """What several of the fields share, by name, and each field's table, by tag."""
    uses: Counter[str] = Counter()
    names: dict[str, Name] = {}
    shared: dict[str, Call] = {}

    def count(table: Call, _: Element) -> Call:
        uses[python(table)] += 1
        return table

    def share(table: Call, element: Element) -> Call | Name:
        text = python(table)
        if uses[text] < 2 or len(text) < _SHORTEST_SHARED:
            return table
        if text not in names:
            names[text] = Name(_constant_name(element, shared))
            shared[names[text].name] = table
        return names[text]

    for field in fields:
        _field(field, count)
    tables = [(field.tag, _field(field, share)) for field in fields]
    return list(shared.items()), tables


def _constant_name(element: Element, taken: Iterable[str]) -> str:
    plain = unicodedata.normalize("NFKD", element.label.en).encode("ascii", "ignore").decode()
    name = "_" + "_".join(re.findall("[A-Z0-9]+", plain.upper())[:4] or ["SHARED"])
    taken = set(taken)
    numbered = (name, *(f"{name}_{number}" for number in range(2, len(taken) + 2)))
    return next(each for each in numbered if each not in taken)


def _field(field: Field, share: Share) -> Call:
    flags = {
        "repeatable": field.repeatable is not False,
        "required": field.required,
        "forbidden": field.forbidden,
        "obsolete": field.obsolete,
    }
    if field.control:
        variants = {
            each.name: call("Variant", _when(each.when), _content(each.content))
            for each in field.variants
        }
        return call("Control", **flags, content=_checking(field.content), variants=variants)

    def codes(wanted: Callable[[Subfield], bool]) -> str:
        return "".join(each.code for each in field.subfields if wanted(each))

    values = [accepted.Values(), accepted.Values()]
    for indicator in field.indicators:
        values[indicator.number - 1] = accepted.indicator_values(indicator)
    current = tuple("".join(each.current) for each in values)
    obsolete = tuple("".join(each.obsolete) for each in values)
    twin = field.stands_for
    return call(
        "Data",
        **flags,
        indicators=any(current) and current,
        obsolete_indicators=any(obsolete) and obsolete,
        once=codes(lambda each: each.repeatable is False),
        many=codes(lambda each: each.repeatable is not False),
        open=field.open or not field.subfields,
        required_subfields=codes(lambda each: each.required),
        forbidden_subfields=codes(lambda each: each.forbidden),
        obsolete_subfields=codes(lambda each: each.obsolete),
        contents={
            each.code: share(table, each)
            for each in field.subfields
            if (table := _checking(each.content))
        },
        rules=tuple(rule_table(rule, field) for rule in field.rules),
        conventions=tuple(share(_convention(c, field), c) for c in checked_conventions(field)),
        stands_for=twin and (twin.subfield, twin.unpaired),
    )


def _convention(convention: Convention, field: Field) -> Call:
    when = _when(convention.when, field)
    if check := convention.check:
        matches, avoids = pattern_text(check.matches), pattern_text(check.avoids)
        of = "".join(check.of)
        return call("TextCheck", check.look_at, of, when=when, matches=matches, avoids=avoids)
    nonfiling = convention.nonfiling
    assert nonfiling is not None
    return call(
        "Nonfiling",
        nonfiling.indicator,
        nonfiling.subfield,
        when=when,
        language=nonfiling.language and str(nonfiling.language),
        articles=dict(nonfiling.articles),
        exceptions=nonfiling.exceptions,
    )


def rule_table(rule: Rule, field: Field | None = None) -> Call:
    keywords: dict[str, object] = {"when": _when(rule.when, field)} if rule.when else {}
    if isinstance(rule, Count):
        keywords |= {"min": rule.min} if rule.min else {}
        keywords |= {} if rule.max is None else {"max": rule.max}
    elif isinstance(rule, Check):
        keywords["content"] = _content(rule.content)
    return Call("Rule", (type(rule).__name__.lower(), _values(rule.of)), keywords)


def _when(conditions: Iterable[Condition], field: Field | None = None) -> tuple[Call, ...]:
    def table(each: Condition) -> Call:
        if field and each.kind.startswith("indicator"):
            return call("When", each.kind, _values(accepted.values_meeting(each, field)))
        on = str(each.place) if each.place else each.kind
        return call("When", on, _values(each.values), negated=each.negated)

    return tuple(map(table, conditions))


def _checking(content: Content) -> Call | None:
    table = _content(content)
    return table if table.keywords else None


def _content(content: Content, values: accepted.Values | None = None) -> Call:
    values = values or accepted.code_values(content.codes)
    lengths: object = content.lengths
    if len(content.lengths) > 2 and content.lengths == tuple(
        range(content.lengths[0], content.lengths[-1] + 1)
    ):
        lengths = call("range", content.lengths[0], content.lengths[-1] + 1)
    return call(
        "Content",
        lengths=lengths,
        pattern=pattern_text(content.pattern),
        checksum=content.checksum,
        codes=_values(values.current),
        obsolete=_values(values.obsolete),
        codelists=content.codelists,
        also=pattern_text(content.also),
        positions={
            position.place: _content(position.content, own)
            for position, own in accepted.checked_positions(content)
        },
        padded=content.padded,
    )


def pattern_text(pattern: str | None) -> str | None:
    """Rewritten from its tree, as Python reads a few things in a class in its own way."""
    return None if pattern is None else patterns.normalized(pattern) or "()"


def _values(values: Sequence[str]) -> str | tuple[object, ...]:
    if all(len(value) == 1 for value in values):
        return "".join(values)

    def run_of(numbered: tuple[int, str]) -> object:
        index, value = numbered
        return (len(value), int(value) - index) if re.fullmatch("[0-9]{1,9}", value) else value

    items: list[object] = []
    for _, numbered in groupby(enumerate(values), run_of):
        run = [value for _, value in numbered]
        long = len(run) >= _SHORTEST_NUMBER_RANGE
        items += [Call("numbers", (run[0], run[-1]), starred=True)] if long else run
    return tuple(items)


def summary_table(format: Format) -> Call:
    place = format.identified_by
    values = accepted.Values()
    for position, own in accepted.checked_positions(format.leader.content):
        if place and (position.start, position.stop) == (place.start, place.stop):
            values = own
    return call(
        "Summary",
        module_name(format),
        identified_by=place and str(place),
        identifying_values=_values(values.current),
        obsolete_identifying_values=_values(values.obsolete),
        named_by=_values(format.named_by),
        local_tags=pattern_text(format.local.tags),
        local_indicator_values=_values(format.local.indicator_values),
        local_subfield_codes=_values(format.local.subfield_codes),
    )


def module_name(format: Format) -> str:
    return format.name.replace("-", "_")

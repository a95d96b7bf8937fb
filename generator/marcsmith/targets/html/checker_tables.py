"""The model as the tables that templates/html/check/ reads.

They leave out what one field cannot decide, and every key that is false, empty or None.
An `origin` names a variant, rule or convention as the labels of messages do.
"""

from collections.abc import Iterable, Iterator

from marcsmith.spec import accepted, patterns
from marcsmith.spec.model import (
    Check,
    Condition,
    Content,
    Count,
    Field,
    Forbid,
    Format,
    Rule,
    Schema,
)
from marcsmith.targets.finding_words import checked_conventions

Table = dict[str, object]


def format_tables(format: Format) -> Table:
    """By tag. What holds for the whole format is under the empty one."""
    ruled_out: dict[str, str] = {}
    for number, rule in enumerate(format.rules):
        if isinstance(rule, Forbid) and not rule.when:
            ruled_out = dict.fromkeys(rule.of, f"rule {number}") | ruled_out
    own = _table(
        leader=format.leader.tag,
        localTags=_pattern(format.local.tags),
        localIndicators=format.local.indicator_values,
        localSubfields=format.local.subfield_codes,
        ruledOut=ruled_out,
    )
    return {"": own} | {each.tag: _field(each) for each in (format.leader, *format.checked_fields)}


def codelist_tables(schema: Schema) -> Table:
    tables: Table = {}
    for name, each in schema.codelists.items():
        values, suffix = accepted.code_values(each.codes), _pattern(each.suffix)
        tables[name] = _table(current=values.current, obsolete=values.obsolete, suffix=suffix)
    return tables


def _table(**entries: object) -> Table:
    return {key: value for key, value in entries.items() if value}


def _pattern(pattern: str | None) -> str | None:
    return None if pattern is None else patterns.normalized(pattern) or "()"


def _field(field: Field) -> Table:
    status = _table(forbidden=field.forbidden, obsolete=field.obsolete)
    if field.control:
        variants = list(_variants(field))
        return status | _table(control=True, content=_content(field.content), variants=variants)
    indicators = {
        f"indicator{each.number}": _codes(accepted.indicator_values(each))
        for each in field.indicators
    }
    subfields = {
        each.code: _table(
            once=each.repeatable is False,
            forbidden=each.forbidden,
            obsolete=each.obsolete,
            content=_content(each.content),
        )
        for each in field.subfields
    }
    return status | _table(
        **indicators,
        subfields=subfields,
        open=field.open or not field.subfields,
        required=[each.code for each in field.subfields if each.required],
        rules=[_rule(field, number, rule) for number, rule in enumerate(field.rules)],
        conventions=list(_conventions(field)),
        link=field.stands_for and field.stands_for.subfield,
    )


def _codes(values: accepted.Values) -> Table:
    return _table(codes=values.current, obsolete=values.obsolete)


def _content(content: Content, values: accepted.Values | None = None) -> Table:
    positions = [
        _table(place=each.place, start=each.start, width=each.width) | _content(each.content, own)
        for each, own in accepted.checked_positions(content)
    ]
    return _codes(values or accepted.code_values(content.codes)) | _table(
        lengths=content.lengths,
        pattern=_pattern(content.pattern),
        checksum=content.checksum,
        codelists=content.codelists,
        also=_pattern(content.also),
        positions=positions,
        padded=content.padded,
    )


def _variants(field: Field) -> Iterator[Table]:
    for variant in field.variants:
        when = [
            _table(start=place.start, stop=place.stop, values=each.values, negated=each.negated)
            for each in variant.when
            if (place := each.place) and place.tag == field.tag
        ]
        if len(when) == len(variant.when):
            origin = f"variant {variant.name}"
            yield _table(origin=origin, when=when, content=_content(variant.content))


def _when(field: Field, conditions: Iterable[Condition]) -> list[Table]:
    return [
        (
            _table(values=each.values, negated=each.negated)
            if each.kind == "subfield"
            else _table(indicator=int(each.kind[-1]), values=accepted.values_meeting(each, field))
        )
        for each in conditions
    ]


def _rule(field: Field, number: int, rule: Rule) -> Table:
    table = _table(
        origin=f"rule {number}",
        action=type(rule).__name__.lower(),
        when=_when(field, rule.when),
        content=isinstance(rule, Check) and _content(rule.content),
    )
    if isinstance(rule, Count):
        table |= _table(min=rule.min) | ({} if rule.max is None else {"max": rule.max})
    return table | {"of": rule.of}


def _conventions(field: Field) -> Iterator[Table]:
    for number, convention in enumerate(checked_conventions(field)):
        if any(each.place for each in convention.when):
            continue
        table = _table(origin=f"convention {number}", when=_when(field, convention.when))
        if check := convention.check:
            matches, avoids = _pattern(check.matches), _pattern(check.avoids)
            yield table | _table(lookAt=check.look_at, of=check.of, matches=matches, avoids=avoids)
        elif count := convention.nonfiling:
            articles = sorted({each for own in count.articles.values() for each in own})
            yield table | _table(
                indicator=count.indicator, subfield=count.subfield, articles=articles
            )

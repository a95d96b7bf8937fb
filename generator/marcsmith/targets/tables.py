"""The model and its checks as the tables that both the Python and the JavaScript engine read.

`templates/python/runtime/_tables.py` says what each key means.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict, dataclass, replace
from functools import partial
from typing import assert_never, get_args

from marcsmith.checks.alternates import Alternate, alternates_of, originals_of
from marcsmith.checks.conditions import (
    OnIndicator,
    OnPosition,
    OnPresence,
    OnSelected,
    OnValue,
    Selector,
    When,
)
from marcsmith.checks.lowering import (
    conditions,
    field_checks,
    record_checks,
    unrepeatable,
    without_repeats,
)
from marcsmith.checks.model import Check, Compares, Fits, FitsAt, InOrder, Occurs, Selects, Test
from marcsmith.checks.repairs import Trigger, triggers
from marcsmith.spec import accepted, patterns
from marcsmith.spec.model import Content, Convention, Field, Format, Place, Schema, Severity
from marcsmith.targets.finding_words import checked_conventions
from marcsmith.targets.pieces import piece


class Codes(tuple[str, ...]):
    """Values that are only looked through, which Python may write as one string."""


@dataclass(frozen=True, slots=True)
class Table:
    type: str
    entries: Mapping[str, object]
    # What to call it, if several fields share it
    name: str = ""


def _table(type: str, name: str = "", /, **entries: object) -> Table:
    """Without what is false or empty, which is the default. A `max` of 0 is neither."""
    kept = {k: v for k, v in entries.items() if v or (k == "max" and v is not None)}
    return Table(type, kept, name)


def field_tables(format: Format, fields: Iterable[Field]) -> dict[str, Table]:
    alternates = {each.field.tag: each for each in alternates_of(format)}
    originals = {each.tag for each in originals_of(format)}

    def table(field: Field) -> Table:
        if field.tag in alternates:
            return _field(alternates[field.tag].link_alone)
        through = list(alternates.values()) if field.tag in originals else []
        return piece(partial(_field, field, through), field, *(each.field for each in through))

    return {field.tag: table(field) for field in fields}


def _field(field: Field, alternates: Iterable[Alternate] = ()) -> Table:
    flags = {
        "repeatable": field.repeatable is not False,
        "forbidden": field.forbidden,
        "obsolete": field.obsolete,
    }
    if field.control:
        variants = {
            each.name: _table(
                "Variant", when=_when(conditions(each.when)), content=_content(each.content)
            )
            for each in field.variants
        }
        checks = tuple(_checks(field_checks(field), field.tag))
        content = _content(field.content)
        return _table("Control", **flags, content=content, variants=variants, checks=checks)
    values = [accepted.indicator_values(each) for each in field.indicators]
    own, through, link = _subfields(field), {}, field.stands_for
    for each in alternates:
        view = _subfields(each.view_of(field, replace(each.link, required=False)))
        through[each.field.tag] = {key: view[key] for key in own if view[key] != own[key]}
    return _table(
        "Data",
        **flags,
        indicators=any(v.current for v in values) and tuple(Codes(v.current) for v in values),
        obsolete_indicators=any(v.obsolete for v in values)
        and tuple(Codes(v.obsolete) for v in values),
        open=field.open or not field.subfields,
        **own,
        contents={
            each.code: replace(content or Table("Content", {}), name=each.label.en)
            for each in field.subfields
            if (content := _content(each.content)) or link
        },
        conventions=tuple(_convention(each, field) for each in checked_conventions(field)),
        stands_for=link and (link.subfield, link.unpaired),
        through={tag: changes for tag, changes in through.items() if changes},
    )


def _subfields(field: Field) -> dict[str, object]:
    checks = field_checks(field)
    once = unrepeatable(checks)
    usable = [each for each in field.subfields if not each.forbidden]
    return {
        "once": Codes(once),
        "many": Codes(each.code for each in usable if each.code not in once),
        "obsolete_subfields": Codes(each.code for each in usable if each.obsolete),
        "checks": tuple(_checks(checks)),
    }


def format_checks(format: Format) -> list[Table]:
    return list(_checks(record_checks(format)))


def regrading_tables(format: Format) -> list[Table]:
    return [
        _table(
            "Regrading",
            rule=each.rule,
            severity=each.severity,
            tag=each.place and re.sub("[Xx]", ".", each.place.tag),
            subfield=each.place and each.place.subfield,
            position=each.place and each.place.place,
        )
        for each in format.regradings
    ]


def repair_tables(schema: Schema, format: Format) -> list[Table]:
    """The codes of one place that one repair replaces share a table."""
    tables: dict[str, Table] = {}
    for each in triggers(schema, format):
        repair, replacements = each.repair, dict(each.repair.replacements)
        if repair.action == "set" and each.values:
            replacements = {value.replace(" ", "#"): repair.argument for value in each.values}
            each = replace(each, repair=replace(repair, action="replace", argument=""), values=())
        table = _repair(each)
        key = repr(table)
        if replacements:
            earlier = tables.get(key, table).entries.get("replacements", {})
            assert isinstance(earlier, dict)
            table = replace(
                table, entries={**table.entries, "replacements": replacements | earlier}
            )
        tables[key] = table
    return [*tables.values()]


def _repair(trigger: Trigger) -> Table:
    repair = trigger.repair
    fields = tuple(
        _table(
            "NewField",
            **asdict(each) | {"subfields": dict(each.subfields), "copy": dict(each.copy)},
        )
        for each in repair.fields
    )
    where = ("rules", "tag", "indicator", "subfield", "position", "origin", "codelist", "values")
    return _table(
        "Repair",
        name=repair.name,
        action=repair.action,
        argument=repair.argument,
        fields=fields,
        **{key: getattr(trigger, key) for key in where},
        on_notices=trigger.on_notices,
        allows_only=repair.allows_only,
        when=_when(trigger.when, trigger.tag),
    )


def _checks(checks: Iterable[Check], host: str = "") -> Iterator[Table]:
    """The gravest first. Each field's table says what may not be repeated."""
    ranks = get_args(Severity)
    for check in sorted(without_repeats(checks), key=lambda each: ranks.index(each.severity)):
        shared = {"origin": check.id, "severity": check.graded, "when": _when(check.when, host)}
        for name, of, own in _tests(check.test, host):
            yield _table("Check", test=name, of=Codes(of), **own, **shared)


def _tests(test: Test, host: str) -> Iterator[tuple[str, Iterable[str], dict[str, object]]]:
    own: dict[str, object]
    match test:
        case Occurs(min=1, max=None, each=True):
            yield "require", test.of, {}
        case Occurs(max=0, each=True):
            yield "forbid", test.of, {}
        case Occurs():
            for names in [(each,) for each in test.of] if test.each else [test.of]:
                yield "count", names, {"min": test.min, "max": test.max}
        case InOrder():
            yield "order", test.of, {}
        case Fits():
            yield "fits", test.of, {"content": _content(test.content)}
        case Selects():
            # Its `of` only names the fields in a message.
            written = [
                tag.upper() if tag not in s.tags else tag
                for s in test.selectors
                for tag in s.written
            ]
            limits = {"min": test.min, "max": test.max} if test.max != 0 else {}
            own = {"selectors": _selectors(test.selectors), **limits}
            yield "count" if limits else "forbid", dict.fromkeys(written), own
        case FitsAt(_, place, content, avoids):
            own = {"content": _content(content), "avoids": _pattern(avoids)}
            yield "fits-at", (), {"place": _place(place, host), **own}
        case Compares():
            others = tuple(_place(each, host) for each in test.others)
            own = {"others": others, "part": _pattern(test.part), "terms": dict(test.terms)}
            yield test.relation, (), {"place": _place(test.place, host), **own}
        case _:
            assert_never(test)


def _place(place: Place, host: str) -> str:
    """In the field that is being judged, it has no tag."""
    return str(place).removeprefix(host) if place.tag == host else str(place)


def _selectors(selectors: Iterable[Selector]) -> tuple[Table, ...]:
    return tuple(
        _table("Selector", tags=Codes(each.tags), when=_when(each.when, each.written[0]))
        for each in selectors
        if each.tags
    )


def _when(when: Iterable[When], host: str = "") -> tuple[Table, ...]:
    def table(each: When) -> Table:
        match each:
            case OnIndicator(number, values):
                own: dict[str, object] = {"on": f"indicator{number}", "values": Codes(values)}
            case OnPosition(place, values):
                own = {"on": _place(place, host), "values": Codes(values)}
            case OnValue(place, values, pattern):
                own = {"on": _place(place, host), "values": values, "pattern": _pattern(pattern)}
            case OnPresence(names) if all(len(name) == 1 for name in names):
                own = {"on": "subfield", "values": Codes(names)}
            case OnPresence(names):
                own = {"on": "field", "selectors": _selectors([Selector(names, (), names)])}
            case OnSelected(selectors):
                own = {"on": "field", "selectors": _selectors(selectors)}
            case _:
                assert_never(each)
        return _table("When", **own, negated=each.negated)

    return tuple(map(table, when))


def _convention(convention: Convention, field: Field) -> Table:
    name, when = convention.label.en, _when(conditions(convention.when, field))
    if check := convention.check:
        wanted = {"matches": _pattern(check.matches), "avoids": _pattern(check.avoids)}
        of = Codes(check.of)
        wanted["last_avoided"] = None if check.matches else _last_character(check.avoids)
        return _table("TextCheck", name, look_at=check.look_at, of=of, when=when, **wanted)
    nonfiling = convention.nonfiling
    assert nonfiling is not None
    return _table(
        "Nonfiling",
        name,
        indicator=nonfiling.indicator,
        subfield=nonfiling.subfield,
        when=when,
        language=nonfiling.language and str(nonfiling.language),
        articles=dict(nonfiling.articles),
        exceptions=nonfiling.exceptions,
    )


def _content(content: Content, values: accepted.Values | None = None) -> Table | None:
    values = values or accepted.code_values(content.codes)
    table = _table(
        "Content",
        lengths=content.lengths,
        pattern=_pattern(content.pattern),
        checksum=content.checksum,
        codes=Codes(values.current),
        obsolete=Codes(values.obsolete),
        codelists=content.codelists,
        also=_pattern(content.also),
        positions={
            position.place: _content(position.content, own)
            for position, own in accepted.checked_positions(content)
        },
        padded=content.padded,
    )
    return table if table.entries else None


def _last_character(pattern: str | None) -> str | None:
    """The class of the character with which every match ends, if that is plain to see."""
    branches = patterns.parse(pattern).branches if pattern else ()
    last = branches[0][-1] if len(branches) == 1 and branches[0] else None
    return patterns.write(last) if isinstance(last, patterns.Characters) else None


def _pattern(pattern: str | None) -> str | None:
    """Rewritten from its tree, as each language reads a few things in a class in its own way."""
    return None if pattern is None else patterns.normalized(pattern) or "()"


def summary_table(format: Format) -> Table:
    place, values = format.identified_by, accepted.identifying_values(format)
    return _table(
        "Summary",
        identified_by=place and str(place),
        entered_on=format.entered_on and str(format.entered_on),
        identifying_values=Codes(values.current),
        obsolete_identifying_values=Codes(values.obsolete),
        named_by=Codes(format.named_by),
        local_tags=_pattern(format.local.tags),
        local_indicator_values=Codes(format.local.indicator_values),
        local_subfield_codes=Codes(format.local.subfield_codes),
    )


def codelist_tables(schema: Schema) -> dict[str, object]:
    lists: dict[str, object] = {}
    for name, each in schema.codelists.items():
        values, suffix = accepted.code_values(each.codes), _pattern(each.suffix)
        lists[name] = {"current": values.current, "obsolete": values.obsolete, "suffix": suffix}
    return lists

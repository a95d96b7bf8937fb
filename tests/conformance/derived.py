"""Right and wrong records for every field of a model, and for every rule on the record."""

from itertools import zip_longest
from string import ascii_letters, digits
from typing import NamedTuple

from marcsmith.spec.model import LEADER, Check, Count, Forbid, Require
from tests.conformance.drafts import RecordDrafts, present_for
from tests.conformance.values import near_values, right_values, wrong_values

RIGHT = frozenset()
# For a value near a right one: whatever Python says, the other targets must say too.
EITHER = None
NEAR_VALUES = 12


class Derived(NamedTuple):
    format: str
    # None for a rule on the whole record
    tag: str | None
    # Python finds one of these errors, or none if there are none.
    rules: frozenset[str] | None
    record: dict


def derived_cases(schema):
    cases, seen = [], set()
    for name, format in schema.formats.items():
        records = RecordDrafts(format)
        for field in (records.format.leader, *records.format.checked_fields):
            cases += (Derived(name, field.tag, *each) for each in _field(records, field, seen))
        cases += (Derived(name, None, *each) for each in _record_rules(records))
    return [each for each in cases if each.record]


def _breaks(*rules):
    return frozenset(rules)


def _field(records, field, seen):
    tag = field.tag
    if tag != LEADER and records.record([records.plain_field(tag)]) is None:
        yield _breaks("undefinedField"), _with(records.record(), records.plain_field(tag))
        return
    if field.stands_for:
        yield from _alternate(records, field)
        return
    own = list(_control(records, field, seen) if field.control else _data(records, field, seen))
    yield from own
    if tag == LEADER:
        return
    right = own[0][1]
    occurrence = right["fields"][-1]
    counted = any(isinstance(r, Count) and tag in r.of for r in records.format.rules)
    if field.repeatable is False:
        yield _breaks("nonrepeatableField"), _with(right, occurrence)
    else:
        yield EITHER if counted else RIGHT, _with(right, occurrence)
    other_shape = {"ind1": " ", "ind2": " ", "subfields": [{"a": "x"}]} if field.control else "x"
    yield _breaks("invalidStructure"), _with(_without(right, [tag]), {tag: other_shape})
    if field.required:
        yield _breaks("missingField"), _without(right, [tag])


def _control(records, field, seen):
    tag = field.tag
    for conditions in [each.when for each in field.variants] or [()]:
        controls = {**records.plain_field(tag), **records.meeting(conditions)}
        contents = records.contents(tag, controls)

        def record(value, conditions=conditions):
            if tag == LEADER:
                return {**records.record(conditions=conditions), "leader": value}
            whole = records.record([records.plain_field(tag)], [], records.meeting(conditions))
            return whole and _with(_without(whole, [tag]), {tag: value})

        right = [records.meeting(conditions, {tag: v})[tag] for v in right_values(contents)]
        right = list(dict.fromkeys(right))
        for value in right:
            fields, leader = ([], {tag: value}) if tag == LEADER else ([{tag: value}], None)
            yield RIGHT, records.record(fields, conditions, leader)
        deciding = {c.place.place for c in conditions if c.place.tag == tag}
        for (rule, place), value in wrong_values(contents, right[0]).items():
            yield EITHER if place in deciding else _breaks(rule), record(value)
        yield from ((EITHER, record(value)) for value in _near(contents, right, seen))


def _data(records, field, seen):
    """The first is right."""
    drafts = records.fields[field.tag]
    for rules, *draft in _data_drafts(drafts, records.format.local, seen):
        yield rules, records.record([drafts.written(*draft)])


def _data_drafts(drafts, local, seen):
    field, (firsts, seconds) = drafts.field, drafts.indicator_values
    pair, codes = drafts.first()
    covered = drafts.fullest(pair, codes)[1]
    yield RIGHT, pair, covered
    for first, second in list(zip_longest(firsts, seconds))[1:]:
        if draft := drafts.first(pairs=[(first or pair[0], second or pair[1])]):
            yield RIGHT, *draft
    for indicator, defined in zip(field.indicators, drafts.indicator_values, strict=True):
        other = _unused([*defined, *local.indicator_values])
        wrong = (other, pair[1]) if indicator.number == 1 else (pair[0], other)
        yield _breaks("invalidIndicator") if indicator.codes else RIGHT, wrong, codes
    stray = _unused([*drafts.parts, *local.subfield_codes])
    is_open = field.open or not field.subfields
    yield RIGHT if is_open else _breaks("undefinedSubfield"), pair, [*codes, stray]
    for subfield in field.subfields:
        if subfield.forbidden:
            yield _breaks("unexpectedSubfield"), pair, [*codes, subfield.code]
            continue
        draft = drafts.first([subfield.code])
        assert draft, f"the rules of {field.tag} never allow ${subfield.code}"
        if subfield.code not in covered:
            yield RIGHT, *draft
        yield from _subfield(drafts, subfield, *draft, seen)
    for rule in field.rules:
        yield from _field_rule(drafts, rule, seen)


def _subfield(drafts, subfield, pair, codes, seen):
    code = subfield.code
    if subfield.repeatable is False:
        yield _breaks("nonrepeatableSubfield"), pair, [*codes, code]
    if subfield.required:
        yield from _lacking(drafts, "missingSubfield", pair, codes, [code])
    yield from _values(drafts, pair, codes, code, seen)


def _values(drafts, pair, codes, code, seen):
    contents = drafts.contents(pair, codes, code)
    right = drafts.values(contents)
    assert right, f"no value was found for {drafts.field.tag} ${code}"
    for (rule, _), value in wrong_values(contents, right[0]).items():
        yield _breaks(rule), pair, codes, {code: value}
    if near := _near(contents, right, seen):
        # A link that is right in itself still needs its partner.
        verdict = EITHER if code in drafts.links else RIGHT
        yield from ((verdict, pair, codes, {code: value}) for value in right[1:])
        yield from ((EITHER, pair, codes, {code: value}) for value in near)


def _near(contents, right, seen):
    """Once for each content, however many fields share it; never without `seen`."""
    key = tuple(right), *((c.lengths, c.pattern, c.checksum, c.codelists) for c in contents)
    if seen is None or key in seen:
        return []
    seen.add(key)
    return list(near_values(right, NEAR_VALUES))


def _field_rule(drafts, rule, seen):
    draft = drafts.first(conditions=rule.when)
    # A shared rule may never apply to one of its fields.
    if draft is None:
        return
    pair, codes = draft
    yield RIGHT, pair, codes
    match rule:
        case Require():
            for code in rule.of:
                if other := _still_meeting(drafts, rule, code):
                    yield from _lacking(drafts, "missingSubfield", *other, [code])
        case Forbid():
            for code in rule.of:
                yield _breaks("unexpectedSubfield"), pair, [*codes, code]
        case Count():
            if rule.min:
                yield from _lacking(drafts, "subfieldCount", pair, codes, rule.of)
                short = [code for code in codes if code in rule.of][: rule.min - 1]
                others = [code for code in codes if code not in rule.of]
                yield EITHER, pair, [*others, *short]
            if rule.max is not None:
                lacking = rule.max + 1 - sum(code in rule.of for code in codes)
                surplus = [*codes, *[rule.of[-1]] * lacking]
                yield _breaks("subfieldCount", "nonrepeatableSubfield"), pair, surplus
        case Check():
            for code in rule.of:
                if other := drafts.first([code], rule.when):
                    yield from _values(drafts, *other, code, seen)


def _still_meeting(drafts, rule, code):
    """A draft that would meet the rule's conditions without this code."""
    starts = (each for each in present_for(rule.when) if code not in each)
    return next(filter(None, (drafts.first(each, rule.when) for each in starts)), None)


def _lacking(drafts, rule, pair, codes, dropped):
    kept = [code for code in codes if code not in dropped]
    # A field with no subfield at all has another fault.
    kept = kept or [code for code in drafts.fullest(pair, codes)[1] if code not in dropped][:1]
    if kept:
        yield _breaks(rule), pair, kept


def _alternate(records, alternate):
    """As each field that it can stand for, then with its partner and without."""
    code, unpaired = alternate.stands_for.subfield, alternate.stands_for.unpaired
    base = records.record()
    for tag, drafts in records.fields.items():
        if drafts.field.forbidden or drafts.field.stands_for:
            continue
        link = {code: f"{tag}-{unpaired}"}
        for rules, draft in _one_of_each(drafts, records.format.local, code).items():
            pair, codes, given = (*draft, {})[:3]
            codes = [code, *(each for each in codes if each != code)]
            yield rules, _with(base, drafts.written(pair, codes, given | link, alternate.tag))
    drafts, linked = next(
        (each, draft)
        for each in records.fields.values()
        if code in each.parts and not each.field.stands_for and (draft := each.first([code]))
    )
    original = drafts.written(*linked, {code: f"{alternate.tag}-01"})
    own = drafts.written(*linked, {code: f"{drafts.field.tag}-01"}, alternate.tag)
    yield RIGHT, records.record([original, own])
    yield _breaks("invalidLinkage"), records.record([original])
    yield _breaks("invalidLinkage"), records.record([own])


def _one_of_each(drafts, local, link):
    """A right draft, and a wrong one for each rule that the field can break, its link aside."""
    (_, *right), *others = _data_drafts(drafts, local, seen=None)
    return {RIGHT: right} | {rules: d for rules, *d in others if rules and link not in d[1]}


def _record_rules(records):
    for rule in records.format.rules:
        right = records.record(conditions=rule.when)
        assert right, f"no right record meets the conditions of {rule}"
        yield RIGHT, right
        usable = [tag for tag in rule.of if tag in records.parts]
        if isinstance(rule, Require):
            yield from ((_breaks("missingField"), _without(right, [tag])) for tag in rule.of)
        elif isinstance(rule, Forbid):
            for tag in usable:
                yield _breaks("undefinedField"), _with(right, records.plain_field(tag))
        elif isinstance(rule, Count):
            bare = _without(right, rule.of)
            if rule.min:
                yield _breaks("missingField"), bare
            if rule.max is not None:
                surplus = map(records.plain_field, (usable * (rule.max + 1))[: rule.max + 1])
                yield _breaks("nonrepeatableField"), _with(bare, *surplus)


def _unused(taken):
    return next(each for each in digits + ascii_letters if each not in taken)


def _with(record, *fields):
    return {**record, "fields": [*record["fields"], *fields]}


def _without(record, tags):
    return {**record, "fields": [each for each in record["fields"] if each.keys().isdisjoint(tags)]}

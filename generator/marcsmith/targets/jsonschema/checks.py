"""Checks as schemas, for a record and a field alike.

A check fails through `not`, on the very entries at fault. `contains` and `maxContains` only ask
questions: as assertions they point at the whole list, and Ajv adds an error for each entry.
"""

from collections.abc import Sequence
from functools import partial
from typing import assert_never

from marcsmith.checks.lowering import unrepeatable, without_repeats
from marcsmith.checks.model import Check, Compares, Fits, FitsAt, InOrder, Occurs, Selects
from marcsmith.spec import accepted
from marcsmith.spec.model import Format
from marcsmith.spec.wording import name_of
from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema import conditions, entries, strings, values
from marcsmith.targets.jsonschema.document import Document
from marcsmith.targets.jsonschema.entries import containing, each_entry, member, refusal

# One pass for several tags costs as much as this many passes for one.
_FEW_TAGS = 4


def record_rules(document: Document, format: Format, checks: list[Check]) -> list[Json]:
    built = _unconditional(document, checks, "fields")
    for check in (each for each in checks if each.when):
        if demands := _demands(document, check, "fields"):
            met = conditions.on_record(format, check.when)
            built.append(entries.when(met, entries.all_of(demands)))
    return built


def field_rules(document: Document, tag: str, checks: list[Check]) -> list[Json]:
    """Schemas for the content of a field, but for the checks that need its record."""
    own = (each for each in checks if each.when and not conditions.split(each.when, tag)[1])
    rules = (in_field(document, tag, each) for each in own)
    return [*_unconditional(document, checks, "subfields"), *filter(None, rules)]


def in_field(document: Document, tag: str, check: Check) -> Json | None:
    """What a check asks of a field's content, once its conditions on the record hold."""
    if not (demands := _demands(document, check, "subfields")):
        return None
    met = conditions.on_field(conditions.split(check.when, tag)[0])
    rule = entries.when(met, entries.all_of(demands))
    # Many fields have the same rule, and Ajv compiles a definition once.
    return document.shared(f"rule {document.name_for(check)}", rule)


def _unconditional(document: Document, checks: list[Check], key: str) -> list[Json]:
    always = [each for each in without_repeats(checks) if not each.when]
    # A count that allows one at most tells of a repeat already.
    counts = (each.test for each in always if isinstance(each.test, Occurs) and not each.test.each)
    counted = {name for test in counts if test.max in (0, 1) for name in test.of}
    once = [name for name in unrepeatable(checks) if name not in counted]
    built = []
    if once and document.dialect.counts and key == "fields":
        built.append(member(key, _fields_once(document, once)))
    elif once and document.dialect.counts:
        rule = member(key, entries.all_of([_once(document, name) for name in once]))
        built.append(document.shared(f"{key} once {' '.join(map(_spelt, once))}", rule))
    for check in always:
        # A flag belongs to one element, so its title names no other.
        for each in [check] if check.id else check.by_name():
            built += _demands(document, each, key)
    return built


def _demands(document: Document, check: Check, key: str) -> list[Json]:
    """What the check asks once its conditions hold, of the record or field that has the `key`."""
    test, title = check.test, document.in_words(check)
    name = partial(document.shared, document.name_for(check))
    match test:
        case Occurs():
            groups = [(one,) for one in test.of] if test.each and test.max != 0 else [test.of]
            counted = (_count(document, check, test, entries.named(g), [(g, [])]) for g in groups)
            return [member(key, each) for rules in counted for each in rules]
        case Selects():
            picks = [(each.tags, conditions.on_field(each.when)) for each in test.selectors]
            rules = _count(document, check, test, conditions.picked(test.selectors), picks)
            return [member(key, each) for each in rules]
        case Fits():
            found = [(code, _fitting(document, check, code, test)) for code in test.of]
            return [member(key, each_entry([code], name(each))) for code, each in found if each]
        case FitsAt(place=place):
            if not (value := _fitting_at(document, check, title, test)):
                return []
            if place.subfield:
                return [member(key, each_entry([place.subfield], value))]
            return [member(f"ind{place.indicator}", value) if place.indicator else value]
        case InOrder() | Compares():
            return []
    assert_never(test)


def _spelt(name: str) -> str:
    return name if name.isalnum() else f"code{ord(name)}"


def _fields_once(document: Document, tags: list[str]) -> Json:
    """Each tag costs a pass over the record. Beyond the first block, one pass mostly clears all."""
    later = [tag for tag in tags if tag[0] != tags[0][0]]
    later = later if len(later) > _FEW_TAGS else []
    rules = [_once(document, tag) for tag in tags if tag not in later]
    if later:
        each = entries.all_of([_once(document, tag) for tag in later])
        rules.append(_at_most(entries.named(later), 1, each))
    return entries.all_of(rules)


def _once(document: Document, name: str) -> Json:
    words = f"{'subfield' if len(name) == 1 else 'field'} {_spelt(name)}"
    title = document.say("repeated", name=name_of(name))
    repeats = each_entry([name], document.shared(f"{words} is not repeatable", refusal(title)))
    return document.shared(f"{words} once", _at_most(entries.having(name), 1, repeats))


def _count(
    document: Document,
    check: Check,
    test: Occurs | Selects,
    item: Json,
    picks: Sequence[tuple[Sequence[str], list[Json]]],
) -> list[Json]:
    """`item` holds for the entries that count: those with the names and conditions of `picks`."""
    title, words = document.in_words(check), document.name_for(check)
    built = []
    if test.min:
        counts = test.min > 1 and document.dialect.counts
        enough = containing(item) | ({"minContains": test.min} if counts else {})
        built.append(document.shared(words, entries.refusing(title, {"not": enough})))
    if test.max == 0 or (test.max and document.dialect.counts):
        refused = document.shared(words, refusal(title))
        bans = [entries.entry(names, entries.when(met, refused)) for names, met in picks if names]
        if bans:
            none = entries.each(entries.all_of(bans))
            built.append(_at_most(item, test.max, none) if test.max else none)
    return built


def _at_most(item: Json, most: int, surplus: Json) -> Json:
    """A validator that cannot count takes `else` only where there is nothing to refuse."""
    return {"if": {**containing(item), "minContains": 0, "maxContains": most}, "else": surplus}


def _fitting(document: Document, check: Check, code: str, test: Fits | FitsAt) -> Json:
    """Empty where nothing is an error."""
    name = name_of(code)
    value = values.content_schema(document, f"rule {name}", name, name, test.content)
    return value | {"title": document.in_words(check)} if strings.can_fail(value) else {}


def _fitting_at(document: Document, check: Check, title: str, test: FitsAt) -> Json:
    place, content = test.place, test.content
    start, stop = (0, 1) if place.indicator else (place.start, place.stop)
    name = partial(document.shared, document.name_for(check))
    rules = []
    if stop:
        wanted = accepted.value_patterns(content, accepted.code_values(content.codes), stop - start)
        demands = [strings.at(start, stop, each) for each in wanted]
        rules += [strings.titled(title, demands)] if demands else []
    elif value := _fitting(document, check, place.subfield or place.tag, test):
        rules.append(value)
    if test.avoids is not None:
        avoided = strings.meeting(place, (), test.avoids, negated=False)
        rules.append(entries.refusing(title, avoided))
    if not rules:
        return {}
    reached = [{"type": "string", "minLength": stop}] if stop else []
    return entries.when(reached, entries.all_of([name(each) for each in rules]))

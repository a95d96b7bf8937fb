"""Rules as Avram's external rules: in words for people, and in our own language for `import`."""

from collections.abc import Iterable
from dataclasses import replace
from typing import assert_never

from marcsmith.checks.conditions import (
    OnIndicator,
    OnPosition,
    OnPresence,
    OnSelected,
    OnValue,
    Selector,
    When,
)
from marcsmith.checks.lowering import rule_checks
from marcsmith.checks.model import Compares, Fits, FitsAt, InOrder, Occurs, Selects, Test
from marcsmith.checks.wording import check_in_words
from marcsmith.spec.model import Content, Field, Format
from marcsmith.spec.wording import shown
from marcsmith.targets.avram.content import Export, content_keys
from marcsmith.targets.json_text import Json


def rule_objects(export: Export, owner: Field | Format) -> list[Json]:
    """What a profile forbids is not exported, so no rule names it."""
    if isinstance(owner, Field):
        left_out = {each.code for each in owner.subfields if each.forbidden}
    else:
        left_out = {each.tag for each in owner.fields if each.forbidden}
    built = []
    for check in rule_checks(owner):
        if names := [name for name in check.test.of if name not in left_out]:
            words = check_in_words(export.schema, check, export.language)
            rule = {"class": "marcsmith:rule", "description": words}
            rule |= conditions(export, check.when) | _action(export, check.test, names)
            own = {"severity": check.graded, "note": check.note and check.note[export.language]}
            built.append(rule | {key: value for key, value in own.items() if value})
    return built


def _action(export: Export, test: Test, names: list[str]) -> Json:
    match test:
        case Occurs(min=1, max=None, each=True):
            return {"require": names}
        case Occurs(max=0, each=True):
            return {"forbid": names}
        case Occurs():
            return _count(names, test)
        case InOrder():
            return {"order": names}
        case Fits():
            return {"check": {"of": names, **_content(export, test.content, None)}}
        case Selects():
            return _count(_selectors(export, test.selectors), test)
        case FitsAt(_, place, content, avoids):
            width = 1 if place.indicator else (place.stop - place.start) or None
            check = {"of": [str(place)], **_content(export, content, width)}
            return {"check": check if avoids is None else check | {"avoids": avoids}}
        case Compares():
            export.codelists.update(filter(None, [test.terms_of]))
            own = {"part": test.part, "terms_of": test.terms_of}
            places = [str(each) for each in (test.place, *test.others)]
            return {test.relation: places} | {key: value for key, value in own.items() if value}
    assert_never(test)


def _content(export: Export, content: Content, width: int | None) -> Json:
    """A rule's `values` are codes without a label."""
    values = [each.code for each in content.codes if not each.label.en]
    labelled = replace(content, codes=tuple(each for each in content.codes if each.label.en))
    return content_keys(export, labelled, width) | ({"values": values} if values else {})


def _count(of: object, test: Occurs | Selects) -> Json:
    count = {"of": of, "min": test.min or None, "max": test.max}
    return {"count": {key: value for key, value in count.items() if value is not None}}


def _selectors(export: Export, selectors: Iterable[Selector]) -> list[Json]:
    built = []
    for each in selectors:
        own = conditions(export, each.when)
        unless = own.get("unless", {}) | ({"tag": list(each.but)} if each.but else {})
        picks = {"tag": list(each.written), **own.get("when", {})}
        built.append(picks | ({"unless": unless} if unless else {}))
    return built


def conditions(export: Export, when: Iterable[When]) -> Json:
    """`when` and `unless`. Each is a list where one object cannot hold all of its conditions."""
    sides: dict[str, list[Json]] = {}
    for negated, key, value in (_condition(export, each) for each in when):
        parts = sides.setdefault("unless" if negated else "when", [{}])
        held = parts[-1].setdefault(key, value)
        if isinstance(held, dict) and isinstance(value, dict) and held.keys().isdisjoint(value):
            held |= value
        elif held is not value:
            parts.append({key: value})
    return {side: parts if parts[1:] else parts[0] for side, parts in sides.items()}


def _condition(export: Export, condition: When) -> tuple[bool, str, object]:
    match condition:
        case OnIndicator(number, values, _, unless):
            return bool(unless), f"indicator{number}", list(map(shown, unless or values))
        case OnPosition(place, values, negated):
            return negated, "position", {str(place): list(map(shown, values))}
        case OnPresence(names, negated):
            return negated, "subfield" if len(names[0]) == 1 else "field", list(names)
        case OnValue(place, values, pattern, negated, form):
            matching = {"pattern": pattern} | ({"form": form[export.language]} if form else {})
            wanted = {place.subfield or str(place): list(values) if pattern is None else matching}
            return negated, "subfield" if place.subfield else "position", wanted
        case OnSelected(selectors, negated):
            return negated, "field", _selectors(export, selectors)
    assert_never(condition)

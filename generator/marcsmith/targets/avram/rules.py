"""Rules as Avram's external rules: in words for people, and in our own language for `import`."""

from collections.abc import Container, Iterable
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
from marcsmith.spec.model import Field, Format
from marcsmith.spec.wording import shown
from marcsmith.targets.avram.content import Export, content_keys
from marcsmith.targets.json_text import Json


def rule_objects(export: Export, owner: Field | Format, defined: Container[str]) -> list[Json]:
    """What a profile forbids is not exported, so no rule names it."""
    noun, built = "subfield" if isinstance(owner, Field) else "field", []
    for check in rule_checks(owner):
        test = check.test
        names = [
            name
            for name in test.of
            if name in defined or len(name) > 1 and isinstance(owner, Field)
        ]
        if names or isinstance(test, Selects):
            words = check_in_words(export.schema, check, export.language)
            rule = {"class": "marcsmith:rule", "description": words, **conditions(check.when, noun)}
            rule |= _action(export, test, names) | (
                {"severity": check.graded} if check.graded else {}
            )
            built.append(rule | {"note": check.note[export.language]} if check.note else rule)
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
            return {"check": {"of": names, **content_keys(export, test.content)}}
        case Selects():
            return _count(_selectors(test.selectors), test)
        case FitsAt(_, place, content, avoids):
            check = {"of": [str(place)], **content_keys(export, content)}
            return {"check": check if avoids is None else check | {"avoids": avoids}}
        case Compares():
            own = {test.relation: [*map(str, (test.place, *test.others))], "part": test.part}
            return {
                key: value for key, value in (own | {"terms_of": test.terms_of}).items() if value
            }
    assert_never(test)


def _count(of: object, test: Occurs | Selects) -> Json:
    count = {"of": of, "min": test.min or None, "max": test.max}
    return {"count": {key: value for key, value in count.items() if value is not None}}


def _selectors(selectors: Iterable[Selector]) -> list[Json]:
    built = []
    for each in selectors:
        own = conditions(each.when, "subfield")
        unless = own.get("unless", {}) | ({"tag": list(each.but)} if each.but else {})
        built.append(
            {"tag": list(each.written), **own.get("when", {})}
            | ({"unless": unless} if unless else {})
        )
    return built


def conditions(when: Iterable[When], noun: str = "field") -> Json:
    built: dict[str, Json] = {}

    def side(negated: object) -> Json:
        return built.setdefault("unless" if negated else "when", {})

    for condition in when:
        match condition:
            case OnIndicator(number, values, _, unless):
                side(unless)[f"indicator{number}"] = list(map(shown, unless or values))
            case OnPosition(place, values, negated):
                side(negated).setdefault("position", {})[str(place)] = list(map(shown, values))
            case OnPresence(names, negated):
                side(negated)[noun] = list(names)
            case OnValue(place, values, pattern, negated):
                wanted = list(values) if pattern is None else {"pattern": pattern}
                key = "subfield" if place.subfield else "position"
                side(negated).setdefault(key, {})[place.subfield or str(place)] = wanted
            case OnSelected(selectors, negated):
                side(negated)["field"] = _selectors(selectors)
            case _:
                assert_never(condition)
    return built

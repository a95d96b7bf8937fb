"""Rules as Avram's external rules: in words for people, and in our own language for `import`."""

from collections.abc import Container, Iterable
from typing import assert_never

from marcsmith.checks.conditions import OnIndicator, OnPosition, OnPresence, When
from marcsmith.checks.lowering import rule_checks
from marcsmith.checks.model import Fits, InOrder, Occurs, Test
from marcsmith.checks.wording import check_in_words
from marcsmith.spec.model import Field, Format
from marcsmith.spec.wording import shown
from marcsmith.targets.avram.content import Export, content_keys
from marcsmith.targets.json_text import Json


def rule_objects(export: Export, owner: Field | Format, defined: Container[str]) -> list[Json]:
    """What a profile forbids is not exported, so no rule names it."""
    noun, built = "subfield" if isinstance(owner, Field) else "field", []
    for check in rule_checks(owner):
        if names := [name for name in check.test.of if name in defined]:
            words = check_in_words(export.schema, check, export.language)
            rule = {"class": "marcsmith:rule", "description": words, **conditions(check.when, noun)}
            rule |= _action(export, check.test, names)
            built.append(rule | {"note": check.note[export.language]} if check.note else rule)
    return built


def _action(export: Export, test: Test, names: list[str]) -> Json:
    match test:
        case Occurs(min=1, max=None, each=True):
            return {"require": names}
        case Occurs(max=0, each=True):
            return {"forbid": names}
        case Occurs():
            count = {"of": names, "min": test.min or None, "max": test.max}
            return {"count": {key: value for key, value in count.items() if value is not None}}
        case InOrder():
            return {"order": names}
        case Fits():
            return {"check": {"of": names, **content_keys(export, test.content)}}
    assert_never(test)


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
            case _:
                assert_never(condition)
    return built

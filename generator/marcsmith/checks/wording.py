"""Checks as a cataloguer would say them, for every target to quote."""

from collections.abc import Iterable
from typing import assert_never

from marcsmith.checks.conditions import OnIndicator, OnPosition, OnPresence, When
from marcsmith.checks.model import Check, Fits, InOrder, Occurs, Test
from marcsmith.spec.model import Schema
from marcsmith.spec.wording import content_in_words, name_of, series, shown


def conditions_in_words(schema: Schema, conditions: Iterable[When], language: str) -> str:
    """A clause without its "when": `the second indicator is 7`."""
    return series(schema, (_clause(schema, each, language) for each in conditions), "and", language)


def _clause(schema: Schema, condition: When, language: str) -> str:
    def say(key: str, negated: object, values: Iterable[str], place: object = "") -> str:
        listed = series(schema, values, "or", language)
        key = f"words.{key}-not" if negated else f"words.{key}"
        return schema.say(key, language, values=listed, place=str(place))

    match condition:
        case OnIndicator(number, values, _, unless):
            return say(f"indicator{number}", unless, map(shown, unless or values))
        case OnPosition(place, values, negated):
            return say("position", negated, map(shown, values), place)
        case OnPresence(of, negated):
            return say("present", negated, map(name_of, of))
    assert_never(condition)


def check_in_words(schema: Schema, check: Check, language: str) -> str:
    """One sentence. The check's `note` is not part of it."""
    demand = _demand(schema, check.test, language)
    if not check.when:
        return f"{demand[:1].upper()}{demand[1:]}."
    conditions = conditions_in_words(schema, check.when, language)
    return schema.say("words.when", language, conditions=conditions, demand=demand)


def _demand(schema: Schema, test: Test, language: str) -> str:
    def say(key: str, conjunction: str = "and", **arguments: object) -> str:
        names = series(schema, map(name_of, test.of), conjunction, language)
        return schema.say(f"words.{key}", language, names=names, **arguments)

    several = "-several" if len(test.of) > 1 else ""
    match test:
        case Occurs(min=1, max=None, each=True):
            return say(f"require{several}")
        case Occurs(max=0, each=True):
            return say(f"forbid{several}")
        case Occurs():
            return say(f"count{several}", times=_times(schema, test, language))
        case InOrder():
            return say("order", "then")
        case Fits():
            phrases = content_in_words(schema, test.content, language, with_codes=True)
            return say(f"check{several}", content="; ".join(phrases))
    assert_never(test)


def _times(schema: Schema, test: Occurs, language: str) -> str:
    if test.min == test.max:
        key, number = "exactly", test.min
    elif test.max is None:
        key, number = "at-least", test.min
    elif test.min == 0:
        key, number = "at-most", test.max
    else:
        return schema.say("words.between", language, min=test.min, max=test.max)
    times = schema.say("words.once" if number == 1 else "words.times", language, number=number)
    return schema.say(f"words.{key}", language, times=times)

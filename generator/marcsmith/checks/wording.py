"""Checks as a cataloguer would say them, for every target to quote."""

from collections.abc import Iterable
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
from marcsmith.checks.model import Check, Compares, Fits, FitsAt, InOrder, Occurs, Selects, Test
from marcsmith.spec.model import Place, Regrading, Schema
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
        case OnValue(place, values, pattern, negated, form):
            if pattern is not None:
                values = (
                    (
                        form[language]
                        if form
                        else schema.say("words.pattern", language, pattern=pattern)
                    ),
                )
            return say("value" if place.subfield else "position", negated, values, place)
        case OnSelected(selectors, negated):
            return say(
                "selected", negated, (_selector(schema, each, language) for each in selectors)
            )
    assert_never(condition)


def _selector(schema: Schema, selector: Selector, language: str) -> str:
    def say(key: str, **arguments: object) -> str:
        return schema.say(f"words.{key}", language, **arguments)

    words = say("selector", tags=series(schema, selector.written, "or", language))
    if selector.but:
        words = say("selector-but", field=words, tags=series(schema, selector.but, "or", language))
    if conditions := conditions_in_words(schema, selector.when, language):
        words = say("selector-where", field=words, conditions=conditions)
    return words


def place_in_words(schema: Schema, place: Place, language: str) -> str:
    return schema.say(f"words.place-{place}", language) if place.indicator else str(place)


def severity_in_words(schema: Schema, check: Check, language: str) -> str:
    """A sentence, if the rule has a severity of its own."""
    return schema.say(f"words.breach-{check.graded}", language) if check.graded else ""


def regrading_in_words(schema: Schema, regrading: Regrading, language: str) -> str:
    key = "words.findings-at" if regrading.place else "words.findings"
    findings = schema.say(key, language, rule=regrading.rule, place=regrading.place)
    return schema.say(f"words.graded-{regrading.severity}", language, findings=findings)


def check_in_words(schema: Schema, check: Check, language: str) -> str:
    """One sentence. The check's `note` is not part of it."""
    demand = _demand(schema, check.test, language)
    if not check.when:
        return f"{demand[:1].upper()}{demand[1:]}."
    conditions = conditions_in_words(schema, check.when, language)
    return schema.say("words.when", language, conditions=conditions, demand=demand)


def _demand(schema: Schema, test: Test, language: str) -> str:
    names = test.written if isinstance(test, Occurs) and test.written else test.of

    def say(key: str, conjunction: str = "and", **arguments: object) -> str:
        arguments.setdefault("names", series(schema, map(name_of, names), conjunction, language))
        return schema.say(f"words.{key}", language, **arguments)

    several = "-several" if len(names) > 1 else ""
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
        case FitsAt(_, place, content, avoids):
            phrases = content_in_words(schema, content, language, with_codes=True)
            if avoids is not None and not (content.form and content.pattern):
                phrases.append(
                    content.form[language] if content.form else say("avoids", pattern=avoids)
                )
            return say(
                "check", names=place_in_words(schema, place, language), content="; ".join(phrases)
            )
        case Selects():
            picked = series(
                schema, (_selector(schema, s, language) for s in test.selectors), "or", language
            )
            key = {(1, None): "some", (0, 0): "none"}.get((test.min, test.max), "count")
            return say(f"select-{key}", names=picked, times=_times(schema, test, language))
        case Compares():
            first, *others = (
                place_in_words(schema, p, language) for p in (test.place, *test.others)
            )
            first = say("code-of-term", place=first) if test.terms_of else first
            demand = say(test.relation, first=first, others=series(schema, others, "or", language))
            return demand if test.part is None else say("part", demand=demand, pattern=test.part)
    assert_never(test)


def _times(schema: Schema, test: Occurs | Selects, language: str) -> str:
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

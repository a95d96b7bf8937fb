"""Rules, content and history as a cataloguer would say them, for every target to quote."""

from collections.abc import Iterable

from marcsmith.spec.model import (
    Change,
    Check,
    Condition,
    Content,
    Count,
    Forbid,
    Order,
    Require,
    Rule,
    Schema,
)


def shown(value: str) -> str:
    """A coded value as it is printed: `#` for a blank."""
    return value.replace(" ", "#")


def printable(text: str) -> str:
    """One line for a terminal: no character of a schema can move the cursor or hide text."""
    return "".join(c if c.isprintable() or c in "\xa0\u202f" else ascii(c)[1:-1] for c in text)


def name_of(code_or_tag: str) -> str:
    """`$a` for a subfield code; a tag as it is."""
    return f"${code_or_tag}" if len(code_or_tag) == 1 else code_or_tag


def series(schema: Schema, words: Iterable[str], joint: str, language: str) -> str:
    """`a, b or c`, where `joint` is `and`, `or` or `then`."""
    *first, last = list(words) or [""]
    if not first:
        return last
    return schema.say(f"words.{joint}", language, first=", ".join(first), last=last)


def conditions_in_words(schema: Schema, conditions: Iterable[Condition], language: str) -> str:
    """A clause without its "when": `the second indicator is 7`."""
    clauses = []
    for condition in conditions:
        present = condition.kind in ("subfield", "field")
        values = map(name_of if present else shown, condition.values)
        kind = "present" if present else condition.kind
        clauses.append(
            schema.say(
                f"words.{kind}-not" if condition.negated else f"words.{kind}",
                language,
                values=series(schema, values, "or", language),
                place=str(condition.place),
            )
        )
    return series(schema, clauses, "and", language)


def rule_in_words(schema: Schema, rule: Rule, language: str) -> str:
    """One sentence, for a field's rule or a format's. The rule's `note` is not part of it."""
    demand = _demand(schema, rule, language)
    if not rule.when:
        return f"{demand[:1].upper()}{demand[1:]}."
    conditions = conditions_in_words(schema, rule.when, language)
    return schema.say("words.when", language, conditions=conditions, demand=demand)


def _demand(schema: Schema, rule: Rule, language: str) -> str:
    def say(key: str, joint: str, **arguments: object) -> str:
        names = series(schema, map(name_of, rule.of), joint, language)
        return schema.say(f"words.{key}", language, names=names, **arguments)

    several = "-several" if len(rule.of) > 1 else ""
    match rule:
        case Require():
            return say(f"require{several}", "and")
        case Forbid():
            return say(f"forbid{several}", "and")
        case Order():
            return say("order", "then")
        case Count():
            return say(f"count{several}", "and", times=_times(schema, rule, language))
        case Check():
            phrases = content_in_words(schema, rule.content, language, with_codes=True)
            return say(f"check{several}", "and", content="; ".join(phrases))


def _times(schema: Schema, rule: Count, language: str) -> str:
    if rule.min == rule.max:
        key, number = "exactly", rule.min
    elif rule.max is None:
        key, number = "at-least", rule.min
    elif rule.min == 0:
        key, number = "at-most", rule.max
    else:
        return schema.say("words.between", language, min=rule.min, max=rule.max)
    times = schema.say("words.once" if number == 1 else "words.times", language, number=number)
    return schema.say(f"words.{key}", language, times=times)


def content_in_words(
    schema: Schema, content: Content, language: str, with_codes: bool = False
) -> list[str]:
    """Phrases that say what a value holds. Its own codes are left to a table unless asked for."""

    def say(key: str, **arguments: object) -> str:
        return schema.say(f"words.{key}", language, **arguments)

    def form(pattern: str) -> str:
        return content.form[language] if content.form else say("pattern", pattern=pattern)

    phrases = []
    if lengths := content.lengths:
        if len(lengths) > 2 and lengths[-1] - lengths[0] == len(lengths) - 1:
            phrases.append(say("length-range", min=lengths[0], max=lengths[-1]))
        else:
            numbers = series(schema, map(str, lengths), "or", language)
            phrases.append(say("length-one" if lengths == (1,) else "length", numbers=numbers))
    if content.pattern:
        phrases.append(form(content.pattern))
    if content.checksum:
        phrases.append(say("checksum", name=content.checksum.upper()))
    choices = [
        say("codelist", label=schema.codelists[n].label[language]) for n in content.codelists
    ]
    if content.codes and with_codes:
        choices += [code.code for code in content.codes if not code.obsolete]
    elif content.codes and (choices or content.also):
        choices.insert(0, say("own-code"))
    if content.also:
        choices.append(
            say("pattern", pattern=content.also) if content.pattern else form(content.also)
        )
    if choices:
        phrases.append(series(schema, choices, "or", language))
    return phrases


def change_in_words(schema: Schema, change: Change, language: str) -> str:
    """A history entry without its year: `renamed; was "Relator code"`."""
    words = schema.say(f"words.{change.change}", language)
    if change.repeatable_was is not None:
        key = "made-not-repeatable" if change.repeatable_was else "made-repeatable"
        made = schema.say(f"words.{key}", language)
        words = made if change.change == "changed" else f"{words}, {made}"
    if change.scopes:
        words += f" ({', '.join(scope[language] for scope in change.scopes)})"
    if change.label_was:
        words += "; " + schema.say("words.was", language, label=change.label_was[language])
    return f"{words}. {change.note[language]}" if change.note else words

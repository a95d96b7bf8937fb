"""Content and history as a cataloguer would say them, for every target to quote."""

from collections.abc import Iterable

from marcsmith.spec.model import Change, Content, Listed, Schema


def shown(value: str) -> str:
    """A coded value as it is printed: `#` for a blank."""
    return value.replace(" ", "#")


def printable(text: str) -> str:
    """One line for a terminal: no character of a schema can move the cursor or hide text."""
    return "".join(c if c.isprintable() or c in "\xa0\u202f" else ascii(c)[1:-1] for c in text)


def name_of(code_or_tag: str) -> str:
    """`$a` for a subfield code; a tag as it is."""
    return f"${code_or_tag}" if len(code_or_tag) == 1 else code_or_tag


def series(schema: Schema, words: Iterable[str], conjunction: str, language: str) -> str:
    """`a, b or c`, where `conjunction` is `and`, `or` or `then`."""
    *first, last = list(words) or [""]
    if not first:
        return last
    return schema.say(f"words.{conjunction}", language, first=", ".join(first), last=last)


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
    closed = [each.code for each in content.codes if isinstance(each, Listed)]
    codes = [each for each in content.codes if not isinstance(each, Listed)]
    lists = (schema.codelists[name] for name in (*content.codelists, *closed))
    choices = [say("codelist", label=each.label[language]) for each in lists]
    if codes and with_codes:
        choices += [code.code for code in codes if not code.obsolete]
    elif codes and (choices or content.also):
        choices.insert(0, say("own-code"))
    if content.also and not closed:
        choices.append(
            say("pattern", pattern=content.also) if content.pattern else form(content.also)
        )
    if choices:
        phrases.append(series(schema, choices, "or", language))
    return phrases


def successors_in_words(schema: Schema, change: Change, language: str) -> str:
    """`490 and 830`, or `bn, ci or xv`."""

    def name(written: str) -> str:
        is_blank = written == "#"
        return (
            schema.say("findings.blank", language)
            if is_blank
            else written.replace("$", " $").strip()
        )

    choices = (
        series(schema, map(name, each.split(" + ")), "and", language) for each in change.successors
    )
    return series(schema, choices, "or", language)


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
    if change.successors:
        successors = successors_in_words(schema, change, language)
        words += "; " + schema.say("words.successor", language, successors=successors)
    return f"{words}. {change.note[language]}" if change.note else words

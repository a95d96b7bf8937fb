"""What the text of a leader, a control field or a subfield must be."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from marcsmith.spec import accepted
from marcsmith.spec.model import Content, Listed, Text
from marcsmith.spec.wording import content_in_words
from marcsmith.targets.xml_rules import checksums
from marcsmith.targets.xml_rules.assertion import Assertion, Setting, in_both
from marcsmith.targets.xml_rules.xpath import FALSE, TRUE, any_of, implies, negation

ANYTHING = Content()


def value_assertions(
    setting: Setting, name: str, label: Text, content: Content, lengths: tuple[int, ...] = ()
) -> Iterator[Assertion]:
    """`lengths` are those that another assertion demands of the same value."""
    xpath, value = setting.xpath, setting.xpath.here

    def takes(part: Content, place: str = name, words: Text = label) -> Text:
        in_words = partial(content_in_words, setting.schema, part, with_codes=True)
        phrases = in_both(lambda language: "; ".join(in_words(language)))
        return setting.say("takes", name=place, label=words, content=phrases)

    if content.lengths:
        test = implies(xpath.has_length(value, lengths), xpath.has_length(value, content.lengths))
        yield Assertion("length", test, takes(Content(lengths=content.lengths)), found=value)
    # One fault gives one finding: in a value of the wrong length, all else has shifted.
    lengths = content.lengths or lengths
    sized = xpath.has_length(value, lengths)
    if content.checksum:
        yield Assertion(
            "check-digit",
            implies(sized, checksums.test(xpath, content.checksum)),
            takes(Content(checksum=content.checksum)),
            found=value,
            variables=checksums.variables(xpath),
        )
    codes = accepted.code_values(content.codes)
    # Each test comes before what excuses it, so that a right value is spared the latter.
    for kind, test, part in _tests(setting, value, content, codes, lengths):
        yield Assertion(kind, any_of([test, negation(sized)]), takes(part), found=value)
    for position, codes in accepted.checked_positions(content):
        part_of_value = xpath.piece(value, position.start, position.width)
        reached = bool(lengths) and min(lengths) >= position.stop
        reach = (position.width,) if reached else tuple(range(1, position.width + 1))
        absent = [] if reached else [xpath.sized(value, 0, position.start)]
        for kind, test, part in _tests(
            setting, part_of_value, position.content, codes, reach, position.width
        ):
            message = takes(part, f"{name}/{position.place}", position.label)
            yield Assertion(
                kind, any_of([test, *absent, negation(sized)]), message, found=part_of_value
            )


def piece_tests(
    setting: Setting, value: str, content: Content, width: int
) -> Iterator[tuple[str, str]]:
    """For a position or an indicator that is there in full: each kind of finding, and its test."""
    codes = accepted.code_values(content.codes)
    return (each[:2] for each in _tests(setting, value, content, codes, (width,), width))


def _tests(
    setting: Setting,
    value: str,
    content: Content,
    codes: accepted.Values,
    lengths: tuple[int, ...],
    width: int | None = None,
) -> Iterator[tuple[str, str, Content]]:
    """The kind of finding, its test, and the part of `content` that it checks."""
    xpath = setting.xpath

    def matches(pattern: str) -> str:
        return xpath.matches(value, pattern, lengths) or TRUE

    if content.pattern is not None and (test := matches(content.pattern)) != TRUE:
        yield "pattern", test, Content(pattern=content.pattern, form=content.form)
    if (pattern := accepted.codes_pattern(content, codes, width)) is None:
        return
    if width == 1 and not content.also:
        test = f"contains({xpath.literal(''.join(codes.all))}, {value})"
    elif width is None or (width > 1 and min(map(len, codes.all)) == width):
        also = [matches(content.also)] if content.also else []
        test = any_of([xpath.is_one_of(value, codes.all), *also])
    elif any(isinstance(each, Listed) for each in content.codes):
        # As a pattern, a whole code list would be too long to say.
        own = replace(content, codes=tuple(c for c in content.codes if not isinstance(c, Listed)))
        listed = (v for each in content.codes if isinstance(each, Listed) for v in each.values)
        others = accepted.codes_pattern(own, accepted.code_values(own.codes), width) or own.also
        test = any_of([xpath.is_one_of(value, listed), matches(others) if others else FALSE])
    else:
        test = matches(pattern)
    if test != TRUE:
        part = Content(codes=content.codes, also=content.also)
        yield "undefined-code", test, part if content.pattern else replace(part, form=content.form)

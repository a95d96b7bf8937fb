"""What the text of a leader, a control field or a subfield must be."""

from collections.abc import Iterator
from dataclasses import replace

from marcsmith.spec import accepted
from marcsmith.spec.model import Content, Text
from marcsmith.spec.wording import content_in_words
from marcsmith.targets.xml_rules import checksums
from marcsmith.targets.xml_rules.assertion import Assertion, Setting, in_both
from marcsmith.targets.xml_rules.xpath import TRUE, any_of, implies

ANYTHING = Content()


def value_assertions(
    setting: Setting, name: str, label: Text, content: Content, lengths: tuple[int, ...] = ()
) -> Iterator[Assertion]:
    """`lengths` are those that another assertion demands of the same value."""
    dialect, value = setting.dialect, setting.dialect.here

    def takes(part: Content, place: str = name, words: Text = label) -> Text:
        phrases = in_both(
            lambda lang: "; ".join(content_in_words(setting.schema, part, lang, True))
        )
        return setting.say("takes", name=place, label=words, content=phrases)

    if content.lengths:
        test = implies(
            dialect.has_length(value, lengths), dialect.has_length(value, content.lengths)
        )
        yield Assertion("invalidLength", test, takes(Content(lengths=content.lengths)), found=value)
    # One fault gives one finding: in a value of the wrong length, all else has shifted.
    lengths = content.lengths or lengths
    sized = dialect.has_length(value, lengths)
    if content.checksum:
        yield Assertion(
            "invalidChecksum",
            implies(sized, checksums.test(dialect, content.checksum)),
            takes(Content(checksum=content.checksum)),
            found=value,
            variables=checksums.variables(dialect),
        )
    codes = accepted.code_values(content.codes)
    for rule, test, part in _tests(setting, value, content, codes, lengths):
        yield Assertion(rule, implies(sized, test), takes(part), found=value)
    for position, codes in accepted.checked_positions(content):
        part_of_value = dialect.piece(value, position.start, position.width)
        reached = bool(lengths) and min(lengths) >= position.stop
        reach = (position.width,) if reached else tuple(range(1, position.width + 1))
        absent = [] if reached else [dialect.sized(value, 0, position.start)]
        for rule, test, part in _tests(
            setting, part_of_value, position.content, codes, reach, position.width
        ):
            message = takes(part, f"{name}/{position.place}", position.label)
            yield Assertion(
                rule, implies(sized, any_of([*absent, test])), message, found=part_of_value
            )


def _tests(
    setting: Setting,
    value: str,
    content: Content,
    codes: accepted.Values,
    lengths: tuple[int, ...],
    width: int | None = None,
) -> Iterator[tuple[str, str, Content]]:
    """The rule, its test, and the part of `content` that it checks."""
    dialect = setting.dialect

    def matches(pattern: str) -> str:
        return dialect.matches(value, pattern, lengths) or TRUE

    if content.pattern is not None and (test := matches(content.pattern)) != TRUE:
        yield "patternMismatch", test, Content(pattern=content.pattern, form=content.form)
    if (pattern := accepted.codes_pattern(content, codes, width)) is None:
        return
    if width == 1 and not content.also:
        test = f"contains({dialect.literal(''.join(codes.all))}, {value})"
    elif width is None:
        also = [matches(content.also)] if content.also else []
        test = any_of([dialect.is_one_of(value, codes.all), *also])
    else:
        test = matches(pattern)
    if test != TRUE:
        part = Content(codes=content.codes, also=content.also)
        yield "undefinedCode", test, part if content.pattern else replace(part, form=content.form)

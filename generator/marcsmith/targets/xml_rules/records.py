"""Which fields a `record` element may have, and how many."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from marcsmith.spec.model import Condition, Count, Field, Forbid, Format, Require, Rule, Text
from marcsmith.spec.wording import rule_in_words
from marcsmith.targets.xml_rules.assertion import Assertion, Setting, in_both
from marcsmith.targets.xml_rules.fields import place_test
from marcsmith.targets.xml_rules.xpath import FALSE, TRUE, all_of, between, negation


def usable_fields(format: Format) -> list[Field]:
    return [each for each in format.checked_fields if not each.forbidden]


def taken_tags(format: Format) -> list[str]:
    """Those that look local, but that the format defines."""
    defined = (format.leader, *format.checked_fields)
    return [each.tag for each in defined if format.local.has_tag(each.tag)]


def is_among(tag: str, tags: Iterable[str]) -> str:
    """Tags hold letters and digits alone, so they need no quoting."""
    match list(tags):
        case []:
            return FALSE
        case [only]:
            return f"{tag} = '{only}'"
        case several:
            return f"contains(' {' '.join(several)} ', concat(' ', {tag}, ' '))"


def is_local(setting: Setting, tag: str) -> str:
    """For an expression that gives three characters."""
    pattern = setting.format.local.tags
    if pattern is None:
        return FALSE
    tests = (
        setting.dialect.matches(tag, each, (3,)) or TRUE for each in ("[0-9A-Za-z]{3}", pattern)
    )
    return all_of([*tests, negation(is_among(tag, taken_tags(setting.format)))])


def record_assertions(setting: Setting) -> Iterator[Assertion]:
    usable = usable_fields(setting.format)
    if once := [each.tag for each in usable if each.repeatable is False]:
        yield Assertion(
            "nonrepeatableField",
            "not(@tag = preceding-sibling::*/@tag)",
            setting.say("repeated-field"),
            on=_fields(once),
            found="@tag",
        )
    required = Require(of=tuple(each.tag for each in usable if each.required))
    for rule in (required, *setting.format.rules):
        yield from _rule_assertions(setting, rule)


def _rule_assertions(setting: Setting, rule: Rule) -> Iterator[Assertion]:
    when = all_of(_condition(setting, each) for each in rule.when)
    named = _fields(rule.of)

    def words(part: Rule) -> Text:
        return in_both(lambda language: rule_in_words(setting.schema, part, language))

    match rule:
        case Require():
            for tag in rule.of:
                yield Assertion(
                    "missingField", _fields([tag]), words(replace(rule, of=(tag,))), when
                )
        case Forbid():
            yield Assertion("undefinedField", f"not({named})", words(rule), when)
        case Count():
            bounds = {"missingField": (rule.min, None), "nonrepeatableField": (0, rule.max)}
            for name, (low, high) in bounds.items():
                if (test := between(f"count({named})", low, high)) != TRUE:
                    yield Assertion(name, test, words(rule), when)


def _condition(setting: Setting, condition: Condition) -> str:
    if condition.kind == "position":
        return place_test(setting, condition, record="")
    present = _fields(condition.values)
    return negation(present) if condition.negated else present


def _fields(tags: Iterable[str]) -> str:
    return f"*[{is_among('@tag', tags)}]"

"""Sorts a format's assertions into Schematron's patterns and rules.

Within a pattern an element is judged by the first rule that matches it, and by no other.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain

from marcsmith.checks.alternates import alternates_of
from marcsmith.spec.model import LEADER
from marcsmith.targets.schematron.data_fields import data_rules
from marcsmith.targets.schematron.rule import Rule
from marcsmith.targets.xml_rules import alternates, checks, paths
from marcsmith.targets.xml_rules.assertion import Assertion, Setting
from marcsmith.targets.xml_rules.xpath import TRUE, any_of, implies

_STRUCTURE = "malformed-record"


def patterns(setting: Setting) -> dict[str, list[Rule]]:
    """By the id of each pattern, its rules."""
    all_alternates = alternates_of(setting.format)
    controls = list(_control_rules(setting))
    data, numbers = data_rules(setting, all_alternates)
    found = {
        "structure": list(_structure(setting)),
        "fields": [*map(_without_variables, controls), data],
        "check-digits": _with_variables([*controls, *numbers]),
    }
    for alternate in all_alternates:
        own = Rule(
            paths.element_of(alternate.field), tuple(alternates.link_assertions(setting, alternate))
        )
        pairs = Rule("marc:record", tuple(alternates.pairing_assertions(setting, alternate)))
        found[f"links-{alternate.field.tag}"] = [_without_variables(own), *_with_variables([own])]
        found[f"partners-{alternate.field.tag}"] = _with_variables([pairs])
    filled = {name: [rule for rule in rules if rule.assertions] for name, rules in found.items()}
    return {name: rules for name, rules in filled.items() if rules}


def _structure(setting: Setting) -> Iterator[Rule]:
    def structure(
        key: str, test: str, on: str | None = None, found: str | None = None
    ) -> Assertion:
        return Assertion(_STRUCTURE, test, setting.say(key), on=on, found=found)

    def holds(*names: str) -> Assertion:
        allowed = any_of(f"self::marc:{name}" for name in names)
        return structure("stray-element", allowed, on="*", found="name(.)")

    # Without this, a file in another namespace would match no rule, and pass.
    yield Rule("/", (structure("no-record", "marc:collection or //marc:record"),))
    children = holds("leader", "controlfield", "datafield")
    leader = structure("one-leader", "count(marc:leader) = 1")
    no_text = structure("stray-text", "not(normalize-space())", "text()", "normalize-space(.)")
    yield Rule("marc:record", (leader, children, no_text, *checks.record_assertions(setting)))
    yield Rule("marc:leader", (holds(),))
    yield Rule("marc:controlfield", (*_tag_assertions(setting, control=True), holds()))
    yield Rule(
        "marc:datafield",
        (
            *_tag_assertions(setting, control=False),
            structure("indicators", "string-length(@ind1) = 1 and string-length(@ind2) = 1"),
            structure("no-subfields", "marc:subfield"),
            structure("code", "string-length(@code) = 1", on="marc:subfield", found="@code"),
            holds("subfield"),
            no_text,
            replace(holds(), on="marc:subfield/*"),
        ),
    )


def _tag_assertions(setting: Setting, control: bool) -> Iterator[Assertion]:
    usable = setting.format.usable_fields
    well_formed = setting.xpath.matches("@tag", "[0-9A-Za-z]{3}", ()) or TRUE
    is_tag = f"{well_formed} and @tag != '{LEADER}'"
    known = any_of(
        [paths.is_among("@tag", (f.tag for f in usable)), paths.is_local(setting, "@tag")]
    )
    yield Assertion(_STRUCTURE, is_tag, setting.say("tag"), found="@tag")
    yield Assertion("undefined-field", known, setting.say("undefined-field"), is_tag, found="@tag")
    if others := [each.tag for each in usable if each.control != control]:
        message = setting.say("data-expected" if control else "control-expected")
        yield Assertion(_STRUCTURE, f"not({paths.is_among('@tag', others)})", message, found="@tag")


def _control_rules(setting: Setting) -> Iterator[Rule]:
    for field in (setting.format.leader, *setting.format.usable_fields):
        if field.control:
            parts = (
                checks.control_assertions(setting, field, each) for each in (None, *field.variants)
            )
            yield Rule(paths.element_of(field), tuple(chain.from_iterable(parts)))


def _without_variables(rule: Rule) -> Rule:
    kept = (each for each in rule.assertions if not each.variables and each.whole_test != TRUE)
    return Rule(rule.context, tuple(kept))


def _with_variables(rules: Iterable[Rule]) -> list[Rule]:
    """A variable belongs to a rule, so a child that needs some becomes the context of its own."""
    found: dict[str, list[Assertion]] = {}
    for rule in rules:
        for each in rule.assertions:
            if each.variables and each.on:
                test = (
                    each.test
                    if each.when == TRUE
                    else implies(f"parent::*[{each.when}]", each.test)
                )
                moved = replace(each, test=test, when=TRUE, on=None)
                found.setdefault(f"{rule.context}/{each.on}", []).append(moved)
            elif each.variables:
                found.setdefault(rule.context, []).append(each)
    return [Rule(context, tuple(own), own[0].variables) for context, own in found.items()]

"""Sorts a format's assertions into Schematron's rules.

A processor walks the whole document once for each pattern, so there is only one. In it, an element
is judged by the first rule that matches it, and by no other.
"""

from collections.abc import Iterator
from dataclasses import replace

from marcsmith.checks.lowering import variant_conditions
from marcsmith.spec.model import LEADER
from marcsmith.targets.schematron.data_fields import data_rules
from marcsmith.targets.schematron.designators import Tables
from marcsmith.targets.schematron.rule import Rule
from marcsmith.targets.xml_rules import checks, paths
from marcsmith.targets.xml_rules.assertion import Assertion, Setting
from marcsmith.targets.xml_rules.conditions import Standpoint
from marcsmith.targets.xml_rules.xpath import TRUE, all_of, any_of, negation, where

_STRUCTURE = "malformed-record"
_INDICATORS = "string-length(@ind1) = 1 and string-length(@ind2) = 1"
# All that is asked of the shape of a data field, in fewer steps
_WELL_FORMED = (
    f"string-length(@tag) = 3 and not(contains(@tag, ' ')) and {_INDICATORS} and count(*) > 0"
    " and count(descendant::*) = count(marc:subfield[string-length(@code) = 1])"
    " and not(text()[normalize-space()])"
)


def patterns(setting: Setting, tables: Tables) -> dict[str, list[Rule]]:
    """By the id of each pattern, its rules."""
    other_field = Rule("marc:datafield", tuple(_tag_assertions(setting, control=False)))
    rules = (*_structure(setting), *_control_rules(setting), *data_rules(tables), other_field)
    return {"record": [each for each in rules if each.assertions]}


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
    yield Rule("marc:leader[*]", (holds(),))

    # A field that is well formed goes on to the rule for its tag, if it has one.
    controls = (each.tag for each in setting.format.usable_fields if each.control)
    sound = all_of([paths.is_among("@tag", controls), "string-length(@tag) = 3", "not(*)"])
    on_tag = tuple(_tag_assertions(setting, control=True))
    yield Rule(f"marc:controlfield[{negation(sound)}]", (*on_tag, holds()))
    on_shape = (
        structure("indicators", _INDICATORS),
        structure("no-subfields", "marc:subfield"),
        structure("code", "string-length(@code) = 1", on="marc:subfield", found="@code"),
        holds("subfield"),
        no_text,
        replace(holds(), on="marc:subfield/*"),
    )
    on_tag = tuple(_tag_assertions(setting, control=False))
    yield Rule(f"marc:datafield[not({_WELL_FORMED})]", (*on_tag, *on_shape))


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
    """One for each variant, so that no assertion of another is tried, and one for the rest."""
    controls = (each for each in setting.format.usable_fields if each.control)
    # Rules are tried in turn, and most records have the fields that do not repeat.
    for field in (
        setting.format.leader,
        *sorted(controls, key=lambda f: f.repeatable is not False),
    ):
        name, _, on_tag = paths.element_of(field).removesuffix("]").partition("[")
        at = Standpoint(setting, True, field.tag)
        for variants in (*((each,) for each in field.variants), ()):
            chosen = all_of(at.meets(variant_conditions(each)) for each in variants)
            own = checks.control_assertions(setting, replace(field, variants=variants))
            own = iter(setting.piece(own, field, *(each.name for each in variants)))
            assertions = (replace(a, when=TRUE) if a.when == chosen else a for a in own)
            context = where(name, all_of([on_tag or TRUE, chosen]))
            yield Rule(context, tuple(each for each in assertions if each.whole_test != TRUE))

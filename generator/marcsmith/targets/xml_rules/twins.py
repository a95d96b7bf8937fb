"""A field that stands for another, in a second script: judged as that one, and paired with it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from marcsmith.spec.model import Check, Field, Forbid, Format, Subfield
from marcsmith.targets.xml_rules.assertion import Assertion, Setting
from marcsmith.targets.xml_rules.fields import (
    element_of,
    repeat_assertions,
    subfield_assertions,
    subfields,
)
from marcsmith.targets.xml_rules.records import is_among, is_local, usable_fields
from marcsmith.targets.xml_rules.xpath import DIGITS, TRUE, all_of, any_of, implies


@dataclass(frozen=True, slots=True)
class Twin:
    field: Field
    link: Subfield
    unpaired: str
    originals: tuple[Field, ...]

    def link_text(self, setting: Setting) -> str:
        return f"string({subfields(setting, self.link.code)}[1])"

    def names(self, setting: Setting, tag: str) -> str:
        return f"starts-with({self.link_text(setting)}, '{tag}-')"

    def view_of(self, original: Field) -> Field:
        """The original, with no say over the link: that is the twin's own subfield."""
        code = self.link.code
        free = Subfield(code=code, label=self.link.label)
        rules = (
            (
                replace(rule, of=tuple(each for each in rule.of if each != code))
                if isinstance(rule, Check | Forbid)
                else rule
            )
            for rule in original.rules
        )
        others = (each for each in original.subfields if each.code != code)
        return replace(original, subfields=(*others, free), rules=tuple(rules))


def originals_of(format: Format) -> tuple[Field, ...]:
    """The fields that a twin can stand for."""
    return tuple(each for each in usable_fields(format) if not (each.control or each.stands_for))


def twins_of(format: Format) -> list[Twin]:
    twins = []
    for field in usable_fields(format):
        if field.stands_for:
            code = field.stands_for.subfield
            link = field.subfield(code) or Subfield(code=code, label=field.label, repeatable=False)
            twins.append(Twin(field, link, field.stands_for.unpaired, originals_of(format)))
    return twins


def link_assertions(setting: Setting, twin: Twin) -> Iterator[Assertion]:
    """For the twin's element, whichever field it stands for."""
    link = replace(twin.link, required=True, forbidden=False)
    alone = replace(twin.field, subfields=(link,), rules=())
    yield from repeat_assertions(setting, alone)
    yield from subfield_assertions(setting, alone)
    dialect, here = setting.dialect, setting.dialect.here
    tag = dialect.piece(here, 0, 3)
    known = any_of([is_among(tag, (each.tag for each in twin.originals)), is_local(setting, tag)])
    numbered = dialect.matches(here, ".{3}-[0-9].*", ()) or TRUE
    yield Assertion(
        "invalidLinkage",
        all_of([numbered, known]),
        setting.say("link", tag=twin.field.tag, name=f"${link.code}"),
        on=f"{subfields(setting, link.code)}[1]",
        found=here,
    )


def pairing_assertions(setting: Setting, twin: Twin) -> Iterator[Assertion]:
    """For the record: one from each side."""
    dialect, link, own_tag = setting.dialect, twin.link_text(setting), twin.field.tag

    def number_in(text: str) -> str:
        return dialect.leading(dialect.piece(text, 4, None), DIGITS)

    paired = [
        "$number != ''",
        f"$number != {dialect.literal(twin.unpaired)}",
        f"{dialect.piece('$link', 3, 1)} = '-'",
        is_among("$original", (each.tag for each in twin.originals)),
    ]
    originals = f"marc:datafield[@tag != '{own_tag}'][{twin.names(setting, own_tag)}]"
    sides = (
        (element_of(twin.field), dialect.piece("$link", 0, 3), "$original", f"'{own_tag}'"),
        (originals, "string(@tag)", f"'{own_tag}'", "$original"),
    )
    for on, original, partner_tag, named_back in sides:
        names_back = f"starts-with({link}, concat({named_back}, '-'))"
        partner = (
            f"../marc:datafield[@tag = {partner_tag}][{names_back}][{number_in(link)} = $number]"
        )
        yield Assertion(
            "invalidLinkage",
            implies(all_of(paired), partner),
            setting.say("partner", name=f"${twin.link.code}"),
            on=on,
            found="$link",
            variables=(("link", link), ("original", original), ("number", number_in("$link"))),
        )

"""A field that stands for another, in a second script: judged as that one, and paired with it."""

from collections.abc import Iterator

from marcsmith.checks.alternates import Alternate
from marcsmith.targets.xml_rules.assertion import Assertion, Setting
from marcsmith.targets.xml_rules.checks import subfield_assertions
from marcsmith.targets.xml_rules.paths import element_of, is_among, is_local, subfields
from marcsmith.targets.xml_rules.xpath import DIGITS, TRUE, all_of, any_of, implies


def link_text(setting: Setting, alternate: Alternate) -> str:
    return f"string({subfields(setting, alternate.link.code)}[1])"


def links_to(setting: Setting, alternate: Alternate, tag: str) -> str:
    return f"starts-with({link_text(setting, alternate)}, '{tag}-')"


def link_assertions(setting: Setting, alternate: Alternate) -> Iterator[Assertion]:
    """For the alternate's element, whichever field it stands for."""
    yield from subfield_assertions(setting, alternate.link_alone)
    xpath, here, code = setting.xpath, setting.xpath.here, alternate.link.code
    tag = xpath.piece(here, 0, 3)
    known = any_of(
        [is_among(tag, (each.tag for each in alternate.originals)), is_local(setting, tag)]
    )
    numbered = xpath.matches(here, ".{3}-[0-9].*", ()) or TRUE
    yield Assertion(
        "impossible-link",
        all_of([numbered, known]),
        setting.say("link", tag=alternate.field.tag, name=f"${code}"),
        on=f"{subfields(setting, code)}[1]",
        found=here,
    )


def pairing_assertions(setting: Setting, alternate: Alternate) -> Iterator[Assertion]:
    """For the record: one from each side."""
    if not (alternate.field.stands_for and alternate.field.stands_for.paired):
        return
    xpath, link, own_tag = setting.xpath, link_text(setting, alternate), alternate.field.tag

    # The variables of several alternates may share a rule of Schematron.
    link_is, original_is, number_is = (f"${n}-{own_tag}" for n in ("link", "original", "number"))

    def number_in(text: str) -> str:
        return xpath.leading(xpath.piece(text, 4, None), DIGITS)

    paired = [
        f"{number_is} != ''",
        f"{number_is} != {xpath.literal(alternate.unpaired)}",
        f"{xpath.piece(link_is, 3, 1)} = '-'",
        is_among(original_is, (each.tag for each in alternate.originals)),
    ]
    originals = f"marc:datafield[@tag != '{own_tag}'][{links_to(setting, alternate, own_tag)}]"
    sides = (
        (element_of(alternate.field), xpath.piece(link_is, 0, 3), original_is, f"'{own_tag}'"),
        (originals, "string(@tag)", f"'{own_tag}'", original_is),
    )
    for on, original, partner_tag, named_back in sides:
        names_back = f"starts-with({link}, concat({named_back}, '-'))"
        partner = f"../marc:datafield[@tag = {partner_tag}][{names_back}][{number_in(link)} = {number_is}]"
        yield Assertion(
            "no-partner",
            implies(all_of(paired), partner),
            setting.say("partner", name=f"${alternate.link.code}"),
            on=on,
            found=link_is,
            variables=(
                (link_is[1:], link),
                (original_is[1:], original),
                (number_is[1:], number_in(link_is)),
            ),
        )

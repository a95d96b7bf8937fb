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
    xpath, link, own_tag = setting.xpath, link_text(setting, alternate), alternate.field.tag

    def number_in(text: str) -> str:
        return xpath.leading(xpath.piece(text, 4, None), DIGITS)

    paired = [
        "$number != ''",
        f"$number != {xpath.literal(alternate.unpaired)}",
        f"{xpath.piece('$link', 3, 1)} = '-'",
        is_among("$original", (each.tag for each in alternate.originals)),
    ]
    originals = f"marc:datafield[@tag != '{own_tag}'][{links_to(setting, alternate, own_tag)}]"
    sides = (
        (element_of(alternate.field), xpath.piece("$link", 0, 3), "$original", f"'{own_tag}'"),
        (originals, "string(@tag)", f"'{own_tag}'", "$original"),
    )
    for on, original, partner_tag, named_back in sides:
        names_back = f"starts-with({link}, concat({named_back}, '-'))"
        partner = (
            f"../marc:datafield[@tag = {partner_tag}][{names_back}][{number_in(link)} = $number]"
        )
        yield Assertion(
            "no-partner",
            implies(all_of(paired), partner),
            setting.say("partner", name=f"${alternate.link.code}"),
            on=on,
            found="$link",
            variables=(("link", link), ("original", original), ("number", number_in("$link"))),
        )

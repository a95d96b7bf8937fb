"""A field that stands for another, in a second script: judged as that one, and paired with it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from marcsmith.spec.model import Check, Content, Field, Forbid, Format, Subfield
from marcsmith.targets.xml_rules.assertion import Assertion, Setting
from marcsmith.targets.xml_rules.fields import element_of, subfield_assertions, subfields
from marcsmith.targets.xml_rules.records import is_among, is_local, usable_fields
from marcsmith.targets.xml_rules.xpath import DIGITS, all_of, any_of, implies, leading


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

    def can_share(self, original: Field) -> bool:
        """Whether the original's own assertions let pass every link that the twin's do."""
        own = original.subfield(self.link.code)
        if any(isinstance(r, Check | Forbid) and self.link.code in r.of for r in original.rules):
            return False
        if own is None:
            return original.open
        stricter = own.repeatable is False and self.link.repeatable is not False
        return not (stricter or own.forbidden) and own.content in (Content(), self.link.content)


def twins_of(format: Format) -> list[Twin]:
    data_fields = [each for each in usable_fields(format) if not each.control]
    originals = tuple(each for each in data_fields if not each.stands_for)
    twins = []
    for field in data_fields:
        if field.stands_for:
            code = field.stands_for.subfield
            link = field.subfield(code) or Subfield(code=code, label=field.label, repeatable=False)
            twins.append(Twin(field, link, field.stands_for.unpaired, originals))
    return twins


def link_assertions(setting: Setting, twin: Twin) -> Iterator[Assertion]:
    """For the twin's element, whichever field it stands for."""
    link = replace(twin.link, required=True, forbidden=False)
    yield from subfield_assertions(setting, replace(twin.field, subfields=(link,), rules=()))
    here = setting.dialect.here
    tag = f"substring({here}, 1, 3)"
    known = any_of([is_among(tag, (each.tag for each in twin.originals)), is_local(setting, tag)])
    numbered = f"translate(substring({here}, 4, 2), '123456789', '000000000') = '-0'"
    yield Assertion(
        "invalidLinkage",
        all_of([numbered, known]),
        setting.say("link", tag=twin.field.tag, name=f"${link.code}"),
        on=f"{subfields(setting, link.code)}[1]",
        found=here,
    )


def pairing_assertions(setting: Setting, twin: Twin) -> Iterator[Assertion]:
    """For the record: one from each side."""
    link, own_tag = twin.link_text(setting), twin.field.tag
    unpaired = setting.dialect.literal(twin.unpaired)
    paired = all_of(
        [
            "$number != ''",
            f"$number != {unpaired}",
            "substring($link, 4, 1) = '-'",
            is_among("$original", (each.tag for each in twin.originals)),
        ]
    )
    ends = (
        f"not(contains('{DIGITS}', substring(concat({link}, ' '), string-length($number) + 5, 1)))"
    )
    originals = f"marc:datafield[@tag != '{own_tag}'][{twin.names(setting, own_tag)}]"
    sides = (
        (element_of(twin.field), "substring($link, 1, 3)", "$original", f"'{own_tag}'"),
        (originals, "string(@tag)", f"'{own_tag}'", "$original"),
    )
    for on, original, partner_tag, named_back in sides:
        names_back = f"starts-with({link}, concat({named_back}, '-', $number))"
        partner = f"../marc:datafield[@tag = {partner_tag}][{names_back} and {ends}]"
        yield Assertion(
            "invalidLinkage",
            implies(paired, partner),
            setting.say("partner", name=f"${twin.link.code}"),
            on=on,
            found="$link",
            variables=(
                ("link", link),
                ("original", original),
                ("number", leading("substring($link, 5)", f"'{DIGITS}'")),
            ),
        )

"""How an alternate, a field such as 880 that repeats another in a second script, is judged."""

from dataclasses import dataclass, replace

from marcsmith.spec.model import Check, Field, Forbid, Format, Subfield


@dataclass(frozen=True, slots=True)
class Alternate:
    field: Field
    # The subfield that names the original, and the number in it that needs no partner
    link: Subfield
    unpaired: str
    # The fields that it can stand for
    originals: tuple[Field, ...]

    @property
    def link_alone(self) -> Field:
        """What is asked of it whichever field it stands for."""
        return replace(
            self.field, indicators=(), subfields=(self.link,), open=True, rules=(), conventions=()
        )

    def view_of(self, original: Field, link: Subfield | None = None) -> Field:
        """The original with no say over the link, which is `link` or else free."""
        code = self.link.code
        rules = (
            (
                replace(rule, of=tuple(each for each in rule.of if each != code))
                if isinstance(rule, Check | Forbid)
                else rule
            )
            for rule in original.rules
        )
        link = link or Subfield(code=code, label=self.link.label)
        subfields = [link if each.code == code else each for each in original.subfields]
        subfields += [] if original.subfield(code) else [link]
        return replace(original, subfields=tuple(subfields), rules=tuple(rules), conventions=())


def originals_of(format: Format) -> tuple[Field, ...]:
    return tuple(each for each in format.usable_fields if not (each.control or each.stands_for))


def alternates_of(format: Format) -> list[Alternate]:
    found = []
    for field in format.usable_fields:
        if field.stands_for:
            code = field.stands_for.subfield
            link = field.subfield(code) or Subfield(code=code, label=field.label, repeatable=False)
            link = replace(link, required=True, forbidden=False, history=())
            found.append(Alternate(field, link, field.stands_for.unpaired, originals_of(format)))
    return found

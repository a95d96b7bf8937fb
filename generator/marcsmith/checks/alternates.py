"""How an alternate, a field such as 880 that repeats another in a second script, is judged."""

from dataclasses import dataclass, replace

from marcsmith.spec.model import Check, CheckAt, Compare, Content, Field, Forbid, Format, Subfield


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
                if code in rule.of and isinstance(rule, Check | CheckAt | Compare | Forbid)
                else rule
            )
            for rule in original.rules
        )
        link = link or Subfield(code=code, label=self.link.label)
        subfields = [link if each.code == code else each for each in original.subfields]
        subfields += [] if original.subfield(code) else [link]
        return replace(original, subfields=tuple(subfields), rules=tuple(rules), conventions=())

    def needs_view_of(self, original: Field) -> bool:
        """Whether the original's own definition might refuse a link that is right."""
        own = original.subfield(self.link.code)
        if self.view_of(original).rules != original.rules:
            return True
        if own is None:
            return not original.open
        repeats_less = own.repeatable is False and self.link.repeatable is not False
        return repeats_less or own.forbidden or own.content not in (Content(), self.link.content)


def originals_of(format: Format) -> tuple[Field, ...]:
    return tuple(each for each in format.usable_fields if not (each.control or each.stands_for))


def alternate_of(format: Format, field: Field) -> Alternate | None:
    if not field.stands_for:
        return None
    code = field.stands_for.subfield
    link = field.subfield(code) or Subfield(code=code, label=field.label, repeatable=False)
    link = replace(link, required=True, forbidden=False, history=())
    return Alternate(field, link, field.stands_for.unpaired, originals_of(format))


def alternates_of(format: Format) -> list[Alternate]:
    return [each for field in format.usable_fields if (each := alternate_of(format, field))]

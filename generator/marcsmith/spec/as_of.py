"""The standard as its history says it stood at the end of a year."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import TypeVar

from marcsmith.spec import model
from marcsmith.spec.model import Code, Content, Field, Format, Indicator, Position, Schema, Subfield

_Any = TypeVar("_Any", bound=model.Element)
_Reusable = TypeVar("_Reusable", Code, Field, Indicator, Position, Subfield)


def as_it_stood(schema: Schema, year: int) -> Schema:
    past = _Past(year)
    return replace(
        schema,
        formats={name: past.format(each) for name, each in schema.formats.items()},
        codelists={
            name: replace(each, codes=past.codes(each.codes))
            for name, each in schema.codelists.items()
        },
        as_of=year,
    )


class _Past:
    def __init__(self, year: int) -> None:
        self.year = year

    def rewound(self, element: _Any) -> _Any | None:
        """The element without its later changes; None if it was not defined yet."""
        dated_later = (i for i, c in enumerate(element.history) if c.year and c.year > self.year)
        cut = next(dated_later, None)
        if cut is None:
            return element
        earlier, later = element.history[:cut], element.history[cut:]
        if not earlier and later[0].change == "new":
            return None
        label = next((change.label_was for change in later if change.label_was), element.label)
        element = replace(element, history=earlier, label=label)
        repeatable = [
            change.repeatable_was for change in later if change.repeatable_was is not None
        ]
        if repeatable and isinstance(element, Field | Subfield):
            return replace(element, repeatable=repeatable[0])
        return element

    def meaning(self, element: _Reusable) -> _Reusable | None:
        """What the tag, code or place meant that year, with what it had meant before."""
        if not element.formerly:
            return self.rewound(element)
        meanings = [each for each in map(self.rewound, (*element.formerly, element)) if each]
        in_force = [each for each in meanings if not each.obsolete]
        if not meanings:
            return None
        # A meaning with no date of birth gives way to one that is known to have been in force.
        dated = [each for each in in_force if any(c.change == "new" for c in each.history)]
        chosen = (dated[-1:] or in_force[:1] or meanings[-1:])[0]
        chosen = replace(
            chosen, formerly=tuple(m for m in meanings if m.obsolete and m is not chosen)
        )
        return self._with_values_of(chosen, in_force)

    def _with_values_of(self, chosen: _Reusable, in_force: list[_Reusable]) -> _Reusable:
        """Where several meanings may have held, the values of each one pass."""
        if isinstance(chosen, Indicator):
            return replace(chosen, codes=_united([chosen.codes, *(e.codes for e in in_force)]))
        if isinstance(chosen, Position):
            codes = _united([chosen.content.codes, *(e.content.codes for e in in_force)])
            return replace(chosen, content=replace(chosen.content, codes=codes))
        return chosen

    def each(
        self, elements: Iterable[_Reusable], descend: Callable[[_Reusable], _Reusable]
    ) -> tuple[_Reusable, ...]:
        return tuple(descend(each) for each in map(self.meaning, elements) if each)

    def codes(self, codes: tuple[Code, ...]) -> tuple[Code, ...]:
        return self.each(codes, lambda code: code)

    def content(self, content: Content) -> Content:
        if not (content.codes or content.positions):
            return content
        positions = self.each(
            content.positions, lambda p: replace(p, content=self.content(p.content))
        )
        codes = self.codes(content.codes)
        also = content.also if codes or content.codelists else None
        return replace(content, codes=codes, also=also, positions=positions)

    def indicator(self, indicator: Indicator) -> Indicator:
        if then := self.meaning(indicator):
            return replace(then, codes=self.codes(then.codes))
        # History seldom says what an indicator held before it was defined, so anything passes.
        return replace(indicator, codes=(), history=(), formerly=())

    def field(self, field: Field) -> Field:
        subfields = self.each(
            field.subfields, lambda s: replace(s, content=self.content(s.content))
        )
        gone = {each.code for each in field.subfields} - {each.code for each in subfields}
        variants = (variant for variant in map(self.rewound, field.variants) if variant)
        return replace(
            field,
            content=self.content(field.content),
            variants=tuple(replace(each, content=self.content(each.content)) for each in variants),
            indicators=tuple(map(self.indicator, field.indicators)),
            subfields=subfields,
            rules=self.rules(field.rules, gone),
        )

    def rules(self, rules: Iterable[model.Rule], gone: set[str]) -> tuple[model.Rule, ...]:
        """Rules carry no dates: they hold as far as what they name existed."""
        kept = []
        for rule in rules:
            rule = replace(rule, of=tuple(name for name in rule.of if name not in gone))
            if isinstance(rule, model.Check | model.CheckAt):
                rule = replace(rule, content=self.content(rule.content))
            elif isinstance(rule, model.Select):
                left = tuple(s for each in rule.selectors if (s := _picking(each, gone)).tags)
                rule = replace(rule, selectors=left, of=rule.of if left else ())
            elif isinstance(rule, model.Compare):
                others = (
                    p for p in rule.others if gone.isdisjoint({p.tag, str(p), p.tag or p.subfield})
                )
                rule = replace(rule, others=tuple(others))
                rule = rule if rule.others else replace(rule, of=())
            # What could not be there then cannot excuse a record now.
            excuses = (t for c in rule.when if c.negated for s in c.selectors for t in s.written)
            unread = (each.place.tag for each in rule.when if each.place)
            if rule.of and gone.isdisjoint(excuses) and gone.isdisjoint(unread):
                kept.append(rule)
        return tuple(kept)

    def among(self, field: Field, gone: set[str]) -> Field:
        """Its rules and examples may use what did not exist then, in another field too."""

        def existed(example: model.Example) -> bool:
            tag, codes = example.text[:3], (part[:1] for part in example.text.split("$")[1:])
            return gone.isdisjoint([tag, *(f"{tag}${code}" for code in codes)])

        examples = tuple(each for each in field.examples if all(map(existed, each.fields)))
        return replace(field, rules=self.rules(field.rules, gone), examples=examples)

    def format(self, format: Format) -> Format:
        fields = self.each(format.fields, self.field)
        gone = {each.tag for each in format.fields} - {each.tag for each in fields}
        kept = {each.tag: {s.code for s in each.subfields} for each in fields}
        gone |= {
            f"{each.tag}${s.code}"
            for each in format.fields
            for s in each.subfields
            if s.code not in kept.get(each.tag, ())
        }
        fields = tuple(self.among(each, gone) for each in fields)
        families = (
            replace(family, tags=tuple(tag for tag in family.tags if tag not in gone))
            for family in format.families
        )
        return replace(
            format,
            leader=self.among(self.field(self.rewound(format.leader) or format.leader), gone),
            fields=fields,
            families=tuple(family for family in families if family.tags),
            rules=self.rules(format.rules, gone),
            named_by=tuple(tag for tag in format.named_by if tag not in gone),
            control_subfields=self.each(format.control_subfields, lambda each: each),
        )


def _picking(selector: model.Selector, gone: set[str]) -> model.Selector:
    """Without the tags that did not exist, or that lacked a subfield which it looks for."""
    wanted = [
        (each.place.subfield,) if each.place else each.values
        for each in selector.when
        if not each.negated and (each.kind == "subfield" or (each.place and each.place.subfield))
    ]
    tags = (
        tag
        for tag in selector.tags
        if tag not in gone and not any(gone.issuperset(f"{tag}${c}" for c in own) for own in wanted)
    )
    return replace(selector, tags=tuple(tags))


def _united(code_sets: Iterable[tuple[Code, ...]]) -> tuple[Code, ...]:
    by_code: dict[str, Code] = {}
    for code in (code for codes in code_sets for code in codes):
        by_code.setdefault(code.code, code)
    return tuple(sorted(by_code.values(), key=lambda code: code.values))

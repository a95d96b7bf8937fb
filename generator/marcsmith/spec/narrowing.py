"""The schema for some fields alone. All others pass as local ones do, and decide nothing."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from marcsmith.spec import model, patterns
from marcsmith.spec.build.conditions import every_tag
from marcsmith.spec.messages import packaged_message
from marcsmith.spec.model import LEADER, Condition, Content, Field, Format, Rule, Schema, Selector
from marcsmith.support.errors import MarcsmithError

_Conditional = TypeVar("_Conditional", bound=Rule | model.Variant | model.Convention)


def tags_in(lists: Iterable[str]) -> tuple[str, ...]:
    """From texts such as `245,6xx`: the tags and blocks, each once and in order."""
    words = (word for each in lists for word in re.split(r"[,;\s]+", each) if word)
    return tuple(
        sorted({w.upper() if re.fullmatch("[0-9Xx]{3}|(?i:ldr)", w) else w for w in words})
    )


def narrowed(schema: Schema, names: Sequence[str], language: str = "en") -> Schema:
    """`names` are tags and blocks. The leader is always kept."""
    defined = {tag for each in schema.formats.values() for tag in _known_tags(each)}
    # A block also takes in the tags that nobody has defined, so that they stay errors.
    tags = {LEADER}
    for name in names:
        named = {tag for tag in defined if tag.upper() == name.upper()} or set(every_tag((name,)))
        if defined.isdisjoint(named):
            raise MarcsmithError(packaged_message("commands.no-such-field", language, tag=name))
        tags |= named
    return _Narrowing(frozenset(tags)).schema(schema)


def _known_tags(format: Format) -> Iterator[str]:
    """A rule may name a local tag that nobody has defined."""
    yield from format.by_tag
    yield from (tag for rule in format.rules for tag in rule.of)
    for rule in (*format.rules, *(each for field in format.fields for each in field.rules)):
        yield from (tag for each in rule.when for s in each.selectors for tag in s.tags)


class _Narrowing:
    def __init__(self, tags: frozenset[str]) -> None:
        self.tags = tags

    def schema(self, schema: Schema) -> Schema:
        formats = {name: self.format(each) for name, each in schema.formats.items()}
        fields = (field for each in formats.values() for field in each.by_tag.values())
        used = {name for field in fields for name in _codelists_of(field)}
        return replace(
            schema,
            formats=formats,
            codelists={name: each for name, each in schema.codelists.items() if name in used},
            shipped_profiles={n: self.schema(each) for n, each in schema.shipped_profiles.items()},
        )

    def format(self, format: Format) -> Format:
        others = "|".join(_other_than(sorted(self.tags)))
        families = (replace(each, tags=self.among(each.tags)) for each in format.families)
        return replace(
            format,
            leader=self.field(format.leader),
            fields=tuple(self.field(each) for each in format.fields if each.tag in self.tags),
            families=tuple(each for each in families if each.tags),
            rules=self.applying(filter(None, map(self.record_rule, format.rules))),
            regradings=tuple(filter(None, map(self.regrading, format.regradings))),
            local=replace(format.local, tags="|".join(filter(None, [format.local.tags, others]))),
        )

    def regrading(self, regrading: model.Regrading) -> model.Regrading | None:
        """A profile that frowns on local fields does not mean those that are only left out."""
        if regrading.rule != "localElement":
            return regrading
        tags = every_tag((regrading.place.tag,)) if regrading.place else ()
        return regrading if tags and self.tags.issuperset(tags) else None

    def field(self, field: Field) -> Field:
        rules = (
            each
            for each in field.rules
            if not isinstance(each, model.Compare) or all(map(self.has, each.others))
        )
        return replace(
            field,
            rules=self.applying(rules),
            variants=self.applying(field.variants),
            conventions=self.applying(field.conventions),
        )

    def record_rule(self, rule: Rule) -> Rule | None:
        """A ban holds for the fields that are left. A minimum needs all that could meet it."""
        if self.tags.issuperset(rule.of):
            return rule
        rule = replace(rule, of=self.among(rule.of), written=())
        if isinstance(rule, model.Select):
            rule = replace(rule, selectors=self.selectors(rule.selectors))
        if isinstance(rule, model.Count | model.Select):
            return replace(rule, min=0) if rule.of and rule.max is not None else None
        return rule if rule.of else None

    def applying(self, parts: Iterable[_Conditional]) -> tuple[_Conditional, ...]:
        """Those whose conditions the chosen fields can answer."""
        kept = []
        for each in parts:
            when = tuple(filter(None, map(self.condition, each.when)))
            if len(when) == len(each.when):
                kept.append(replace(each, when=when))
        return tuple(kept)

    def condition(self, condition: Condition) -> Condition | None:
        """One chosen field shows that some is present. That none is, only all of them can show."""
        if condition.kind == "field":
            left = replace(condition, values=self.among(condition.values))
        elif condition.kind == "selected":
            left = replace(condition, selectors=self.selectors(condition.selectors))
        else:
            return condition if self.has(condition.place) else None
        is_answered = left == condition if condition.negated else left.values or left.selectors
        return left if is_answered else None

    def selectors(self, selectors: Iterable[Selector]) -> tuple[Selector, ...]:
        return tuple(
            each if tags == each.tags else replace(each, tags=tags, written=tags, but=())
            for each in selectors
            if (tags := self.among(each.tags))
        )

    def among(self, tags: Iterable[str]) -> tuple[str, ...]:
        return tuple(each for each in tags if each in self.tags)

    def has(self, place: model.Place | None) -> bool:
        return place is None or not place.tag or place.tag in self.tags


def _other_than(tags: Sequence[str]) -> Iterator[str]:
    """Patterns for all other texts of the same length."""
    rests: dict[str, list[str]] = {}
    for tag in tags:
        rests.setdefault(tag[0], []).append(tag[1:])
    firsts = replace(patterns.class_of(sorted(rests)), negated=True)
    yield patterns.write(firsts) + "." * (len(tags[0]) - 1)
    # First characters that the same texts follow share a class.
    alike: dict[tuple[str, ...], list[str]] = {}
    for first, rest in rests.items():
        alike.setdefault(tuple(rest), []).append(first)
    for following, characters in alike.items():
        if following[0]:
            yield from (patterns.one_of(characters) + each for each in _other_than(following))


def _codelists_of(field: Field) -> Iterator[str]:
    def within(content: Content) -> Iterator[str]:
        yield from content.codelists
        for position in content.positions:
            yield from (n for each in (position, *position.formerly) for n in within(each.content))

    subfields = (meaning for each in field.subfields for meaning in (each, *each.formerly))
    for part in (field, *field.variants, *subfields):
        yield from within(part.content)
    for rule in field.rules:
        if isinstance(rule, model.Check | model.CheckAt):
            yield from within(rule.content)
        elif isinstance(rule, model.Compare) and rule.terms_of:
            yield rule.terms_of
    for former in field.formerly:
        yield from _codelists_of(former)

"""A format, with all that is not sure to give an error left out."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from string import ascii_letters, digits

from marcsmith.checks.alternates import alternate_of, originals_of
from marcsmith.checks.errors_only.fields import strict_field
from marcsmith.checks.errors_only.grading import Spot, binding, severity_of
from marcsmith.checks.lowering import Outdated
from marcsmith.spec import patterns
from marcsmith.spec.model import (
    Compare,
    Count,
    Field,
    Forbid,
    Format,
    Require,
    Rule,
    Schema,
    Select,
    Variant,
)


def strict_format(schema: Schema, format: Format) -> Format:
    fields = {tag: strict_field(schema, format, each) for tag, each in format.by_tag.items()}
    if format.regradings:
        return _Regraded(format, fields).format()
    leader, *others = fields.values()
    rules = tuple(each for each in format.rules if severity_of(each) == "error")
    return replace(format, leader=leader, fields=tuple(others), rules=rules)


class _Regraded:
    def __init__(self, format: Format, fields: dict[str, Field]) -> None:
        """`fields` have been through `strict_field`."""
        self.own, self.fields = format, fields
        # The engine reads no position of a value that has the wrong length.
        self.unread = {
            tag
            for tag, each in format.by_tag.items()
            if each.content.lengths != fields[tag].content.lengths
        }
        bans = (each for each in format.rules if _is_ban(each) and severity_of(each) == "error")
        # The tags that may stand there without an error, and which the engine then does not count
        self.tolerated = {tag for each in bans for tag in self._lowered(each, "forbidden-field")}
        self.uncounted = self.tolerated | {
            each.tag
            for each in format.usable_fields
            if each.repeatable is False and not self._is_error(each.tag, "repeated-field")
        }

    def format(self) -> Format:
        format = self.own
        local = replace(format.local, tags=self._local_tags())
        checked = (f for f in format.checked_fields if not self._is_freed(f))
        leader, *fields = (self._field(each) for each in (format.leader, *checked))
        obsolete = (each.tag for each in format.usable_fields if each.obsolete)
        raised = tuple(tag for tag in obsolete if self._is_error(tag, "obsolete-field"))
        rules = [own for each in filter(self._is_read, format.rules) for own in self._rules(each)]
        return replace(
            format,
            leader=self._identifying(leader),
            # An obsolete field stays checked only if a profile has named it.
            fields=tuple(
                replace(f, profile=f.profile or "severities") if local.has_tag(f.tag) else f
                for f in fields
            ),
            rules=tuple(r for r in (*rules, Outdated(of=raised, severity="error")) if r.of),
            local=local,
            regradings=(),
        )

    def _is_error(self, tag: str, kind: str, rule: Rule | None = None) -> bool:
        return Spot.of(self.own.regradings, tag).is_error(kind, rule.severity if rule else None)

    def _lowered(self, rule: Rule, kind: str) -> list[str]:
        return [tag for tag in rule.of if not self._is_error(tag, kind, rule)]

    def _is_freed(self, field: Field) -> bool:
        """A forbidden field that gives no error is not looked into, like a local one."""
        return field.forbidden and not self._is_error(field.tag, "forbidden-field")

    def _local_tags(self) -> str | None:
        places = [r.place for r in self.own.regradings if r.place and r.rule == "undefinedField"]
        # At each place of a tag, the characters that the profile tells apart
        groups = []
        for index in range(3):
            named = sorted({each.tag[index] for each in places} - {"X", "x"})
            groups.append([*named, "".join(c for c in digits + ascii_letters if c not in named)])
        free = [
            "".join(map(patterns.one_of, each))
            for each in product(*groups)
            if not self._is_error("".join(group[0] for group in each), "undefined-field")
        ]
        return "|".join(filter(None, [self.own.local.tags, *free])) or None

    def _field(self, own: Field) -> Field:
        field = self.fields[own.tag]
        if own.stands_for:
            field = self._alternate(own, field)
        return replace(
            field,
            repeatable=own.tag in self.uncounted or field.repeatable,
            required=field.required and self._is_error(own.tag, "missing-field"),
            rules=tuple(filter(self._is_read, field.rules)),
            variants=tuple(filter(self._is_read, field.variants)),
        )

    def _identifying(self, leader: Field) -> Field:
        """A leader that selects no format is an error, whatever the profile says."""
        place, own = self.own.identified_by, self.own.leader.content.positions
        originals = {each.place: each for each in own if place and each.place == place.place}
        positions = (
            each if each.content.codes else originals.get(each.place, each)
            for each in leader.content.positions
        )
        return replace(leader, content=replace(leader.content, positions=tuple(positions)))

    def _alternate(self, own: Field, field: Field) -> Field:
        """Severities for its own tag hold whichever field it stands for, which no target can say."""
        alternate, spot = alternate_of(self.own, own), Spot.of(self.own.regradings, own.tag)
        assert alternate and own.stands_for
        code = alternate.link.code
        on_link = ["missing-subfield", "repeated-subfield", "impossible-link"]
        is_judged = (
            all(spot.at(code).is_error(kind) for kind in on_link)
            and _on_link(own, code) == _on_link(field, code)
            and not any(
                each.place and each.severity != "error" and not each.rule.endswith("Field")
                for each in spot.regradings
            )
        )
        if not is_judged:
            indicators = tuple(replace(each, codes=()) for each in own.indicators)
            return replace(
                field, stands_for=None, indicators=indicators, subfields=(), open=True, rules=()
            )
        # A link that is at fault itself needs no partner.
        paired = all(
            Spot.of(self.own.regradings, each.tag).at(code).is_error("no-partner")
            and _on_link(each, code) == _on_link(self.fields[each.tag], code)
            for each in originals_of(self.own)
        )
        return replace(field, stands_for=replace(own.stands_for, paired=paired))

    def _is_read(self, part: Rule | Variant) -> bool:
        places = [each.place for each in part.when if each.place]
        places += part.others if isinstance(part, Compare) else ()
        return self.unread.isdisjoint(each.tag for each in places)

    def _rules(self, rule: Rule) -> Iterator[Rule]:
        if isinstance(rule, Require) or _is_ban(rule):
            kind = "missing-field" if isinstance(rule, Require) else "forbidden-field"
            lowered = set(self._lowered(rule, kind))
            yield _without(binding(rule), lowered)
        elif isinstance(rule, Count | Select):
            low = rule.min if self._misses(rule) else 0
            counted = self.uncounted.isdisjoint(rule.of)
            high = rule.max if counted and not self._lowered(rule, "too-many-fields") else None
            if low or high is not None:
                yield replace(binding(rule), min=low, max=high)

    def _misses(self, rule: Count | Select) -> bool:
        """Whether too few give an error. They are not told of where one of them is missing."""
        tags = rule.of
        if isinstance(rule, Select):
            written = ((tag, each.tags) for each in rule.selectors for tag in each.written)
            tags = tuple(tag if tag in own else tag.upper() for tag, own in written)
        columns = zip(*tags, strict=True)
        common = "".join(each[0] if len(set(each)) == 1 else "X" for each in columns)
        flags = Require(of=tuple(each.tag for each in self.own.usable_fields if each.required))
        return self._is_error(common, "too-few-fields", rule) and not any(
            set(self._lowered(each, "missing-field")) & set(tags)
            for each in (flags, *self.own.rules)
            if isinstance(each, Require)
            and (severity_of(each) == "error" or severity_of(rule) != "error")
        )


def _is_ban(rule: Rule) -> bool:
    return isinstance(rule, Forbid) or (isinstance(rule, Select) and rule.max == 0)


def _without(rule: Rule, tags: set[str]) -> Rule:
    if isinstance(rule, Select) and tags:
        selectors = (
            replace(
                each,
                tags=tuple(tag for tag in each.tags if tag not in tags),
                but=(*each.but, *(tag for tag in each.tags if tag in tags)),
            )
            for each in rule.selectors
        )
        rule = replace(rule, selectors=tuple(each for each in selectors if each.tags))
    return binding(rule, (tag for tag in rule.of if tag not in tags))


def _on_link(field: Field, code: str) -> object:
    """All that can make an error of the field's link."""
    rules = {r for r in field.rules if code in r.of and severity_of(r) == "error"}
    return field.subfield(code) or field.open, rules

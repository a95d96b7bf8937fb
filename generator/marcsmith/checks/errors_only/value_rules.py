"""The rules on the values of a field, as far as they are sure to give errors."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from marcsmith.checks.errors_only.contents import Narrowing
from marcsmith.checks.errors_only.grading import Spot, Trail, binding, severity_of
from marcsmith.checks.lowering import OutdatedCodes
from marcsmith.spec import patterns
from marcsmith.spec.build.content import printed_place
from marcsmith.spec.model import (
    Check,
    CheckAt,
    Compare,
    Condition,
    Content,
    Place,
    Rule,
    Schema,
    Text,
)


class Values:
    """The values of one field. Each has a trail, under its subfield code or indicator number."""

    def __init__(self, schema: Schema, spot: Spot) -> None:
        self.schema, self.spot = schema, spot
        self.trails: dict[str | int, Trail] = defaultdict(Trail)
        self.rules: list[Rule] = []

    def narrowing(self, place: Place, rule: Rule | None = None) -> Narrowing:
        spot = self.spot.at(place.subfield)
        if place.place:
            spot = replace(spot, start=place.start, stop=place.stop)
        trail = self.trails[place.indicator or place.subfield]
        return Narrowing(self.schema, spot, trail, rule.severity if rule else None)

    def ban_obsolete(
        self, found: Narrowing, place: Place, when: tuple[Condition, ...] = ()
    ) -> None:
        for position, codes in (each for each in found.banned if each[1]):
            if position:
                start, stop = position.start, position.stop
                place = replace(place, place=printed_place(start, stop), start=start, stop=stop)
            self.rules.append(
                OutdatedCodes(
                    severity="error",
                    of=(place.subfield or str(place),),
                    when=when,
                    place=place,
                    content=Content(form=self._words("current-code")),
                    avoids=patterns.one_of(codes),
                )
            )

    def add_check(self, rule: Check) -> None:
        parts = []
        for code in rule.of:
            place = Place("", subfield=code)
            found = self.narrowing(place, rule)
            found.trail.widen()
            content = found.content(rule.content)
            self.ban_obsolete(found, place, rule.when)
            if _asks(content):
                parts.append(self._binding(replace(rule, of=(code,), content=content), place))
        alike = [replace(each, of=rule.of) for each in parts] == [rule] * len(rule.of)
        self.rules += [rule] if alike else parts

    def add_check_at(self, rule: CheckAt) -> None:
        place, found = rule.place, self.narrowing(rule.place, rule)
        avoided = rule.avoids is not None
        avoided = avoided and found.trail.refuses(found.spot, "avoided", rule.severity)
        if width := 1 if place.indicator else place.stop - place.start:
            kind = "undefined-indicator" if place.indicator else ""
            content = found.whole(rule.content, width, kind)
        else:
            content = found.content(rule.content)
        self.ban_obsolete(found, place, rule.when)
        if avoided or _asks(content):
            narrowed = replace(rule, content=content, avoids=rule.avoids if avoided else None)
            self.rules.append(self._binding(narrowed, place))

    def add_comparison(self, rule: Compare) -> None:
        found = self.narrowing(rule.place, rule)
        if found.trail.refuses(found.spot, f"not-{rule.relation}", rule.severity):
            self.rules.append(self._binding(rule, rule.place))

    def add_at_places(self, rules: Iterable[Rule]) -> None:
        for rule in rules:
            if isinstance(rule, CheckAt):
                self.add_check_at(rule)
            elif isinstance(rule, Compare):
                self.add_comparison(rule)

    def _binding(self, rule: Rule, place: Place) -> Rule:
        """An empty value gets a warning of its own, which hides a rule's."""
        if severity_of(rule) != "error":
            rule = replace(rule, when=(*rule.when, *self._not_empty(place)))
        return binding(rule)

    def _not_empty(self, place: Place) -> Iterator[Condition]:
        if place.place or place.indicator:
            return
        if place.subfield:
            words = self._words("empty")
            yield Condition(kind="value", place=place, pattern=".{0}", form=words, negated=True)
        else:
            first = Place(place.tag, "00", 0, 1)
            yield Condition(kind="value", place=first, pattern=".", form=self._words("anything"))

    def _words(self, key: str) -> Text:
        return self.schema.messages[f"words.{key}"]


def _asks(content: Content) -> bool:
    parts = (each.content for each in content.positions)
    coded = content.codes and not content.codelists
    own = content.lengths or content.pattern is not None or content.checksum or coded
    return bool(own) or any(map(_asks, parts))

"""One field, with all that is not sure to give an error left out."""

from collections.abc import Iterator
from dataclasses import replace

from marcsmith.checks.errors_only.grading import Spot, binding, gravest_first, severity_of
from marcsmith.checks.errors_only.value_rules import Values
from marcsmith.checks.lowering import Outdated
from marcsmith.spec import accepted
from marcsmith.spec.model import (
    Check,
    Condition,
    Count,
    Field,
    Forbid,
    Format,
    Indicator,
    Order,
    Place,
    Require,
    Rule,
    Schema,
    Subfield,
)

_ALIKE = str.maketrans("lio", "110")


def strict_field(schema: Schema, format: Format, field: Field) -> Field:
    spot = Spot.of(format.regradings, field.tag)
    if not spot.regradings:
        # Only a profile's severities can raise a warning, so most rules need no further look.
        rules = tuple(each for each in field.rules if severity_of(each) == "error")
        if not any(each.severity for each in rules):
            return field if rules == field.rules else field.with_rules(rules)
    values = Values(schema, spot)
    narrowed = _control(values, field) if field.control else _Data(values, format, field).field()
    return replace(narrowed, rules=tuple(each for each in values.rules if each.of))


def _control(values: Values, field: Field) -> Field:
    place = Place(field.tag)
    common = values.narrowing(place)
    whole = common.whole(field.content)
    own = [replace(common, trail=common.trail.copy(), banned=[]) for _ in field.variants]
    wholes = [found.whole(each.content) for found, each in zip(own, field.variants, strict=True)]
    common.trail.passed += [each for found in own for each in found.trail.passed]
    content = common.positions(field.content, whole)
    values.ban_obsolete(common, place)
    variants = []
    for found, variant, whole in zip(own, field.variants, wholes, strict=True):
        variants.append(replace(variant, content=found.positions(variant.content, whole)))
        values.ban_obsolete(found, place, variant.when)
        common.trail.passed += found.trail.passed
    values.add_at_places(gravest_first(field.rules))
    return replace(field, content=content, variants=tuple(variants))


class _Data:
    def __init__(self, values: Values, format: Format, field: Field) -> None:
        self.values, self.spot, self.local, self.own = values, values.spot, format.local, field
        # The codes that may stand there without an error, and which the engine then passes over
        self.tolerated: set[str] = set()
        # The codes that may be absent without an error, and which the engine then takes as present
        self.assumed: set[str] = set()

    def field(self) -> Field:
        field, values = self.own, self.values
        indicators = tuple(map(self._indicator, field.indicators))
        rules = gravest_first(field.rules)
        if indicators != field.indicators:
            rules = [replace(each, when=tuple(map(self._spelt_out, each.when))) for each in rules]
        is_open = field.open or not field.subfields
        now_open = is_open or not self.spot.is_error("undefined-subfield")
        strays = [] if is_open else list(self._strays(now_open))
        for rule in (each for each in rules if severity_of(each) == "error"):
            if isinstance(rule, Forbid):
                self.tolerated.update(self._lowered(rule, "forbidden-subfield"))
            elif isinstance(rule, Require):
                self.assumed.update(self._lowered(rule, "missing-subfield"))
        # The engine takes an undefined code for any that it looks like.
        looks = {each.code.lower().translate(_ALIKE) for each in strays if not each.forbidden}
        self.mistaken = {
            code
            for code in (*(s.code for s in field.subfields), *(c for r in rules for c in r.of))
            if now_open != is_open or code.lower().translate(_ALIKE) in looks
        }
        subfields = tuple(map(self._subfield, field.subfields))
        obsolete = (each.code for each in field.usable_subfields if each.obsolete)
        raised = (c for c in obsolete if self.spot.at(c).is_error("obsolete-subfield"))
        of = tuple(code for code in raised if code not in self.tolerated)
        values.rules.append(Outdated(of=of, severity="error"))
        for rule in rules:
            if isinstance(rule, Check):
                values.add_check(rule)
        values.rules += (each for rule in rules for each in self._on_presence(rule))
        values.add_at_places(rules)
        is_open = field.open or now_open != is_open
        return replace(field, indicators=indicators, subfields=(*subfields, *strays), open=is_open)

    def _lowered(self, rule: Rule, kind: str) -> list[str]:
        return [code for code in rule.of if not self.spot.at(code).is_error(kind, rule.severity)]

    def _indicator(self, indicator: Indicator) -> Indicator:
        if not indicator.codes:
            return indicator
        place, codes = Place("", indicator=indicator.number), accepted.indicator_values(indicator)
        found = self.values.narrowing(place)
        closed = found.trail.refuses(found.spot, "undefined-indicator")
        if codes.obsolete and not found.spot.is_error("obsolete-code"):
            found.trail.note(was_error=False)
        elif codes.obsolete:
            found.banned.append((None, codes.obsolete))
            self.values.ban_obsolete(found, place)
        return indicator if closed else replace(indicator, codes=(), formerly=())

    def _spelt_out(self, condition: Condition) -> Condition:
        """`unless` means the indicator's other codes, which it may be about to lose."""
        if not (condition.kind.startswith("indicator") and condition.negated):
            return condition
        defined = accepted.indicator_values(self.own.indicators[int(condition.kind[-1]) - 1]).all
        others = tuple(each for each in defined if each not in condition.values)
        return replace(condition, values=others, negated=False) if defined else condition

    def _strays(self, is_open: bool) -> Iterator[Subfield]:
        """The undefined codes that a profile treats unlike the others."""
        named = (each.place.subfield for each in self.spot.regradings if each.place)
        for code in dict.fromkeys(filter(None, named)):
            if not self.own.subfield(code) and code not in self.local.subfield_codes:
                refused = self.spot.at(code).is_error("undefined-subfield")
                if refused == is_open:
                    yield Subfield(code=code, label=self.own.label, forbidden=refused)

    def _subfield(self, subfield: Subfield) -> Subfield:
        code, place = subfield.code, Place("", subfield=subfield.code)
        found = self.values.narrowing(place)
        if subfield.forbidden and not found.spot.is_error("forbidden-subfield"):
            self.tolerated.add(code)
        if code in self.tolerated:
            subfield = replace(subfield, forbidden=False, repeatable=True)
        elif subfield.repeatable is False and not found.spot.is_error("repeated-subfield"):
            self.tolerated.add(code)
            subfield = replace(subfield, repeatable=True)
        if code in self.tolerated:
            found.trail.note(was_error=True)
        if subfield.required and not found.spot.is_error("missing-subfield"):
            self.assumed.add(code)
        content = found.content(subfield.content)
        self.values.ban_obsolete(found, place)
        required = subfield.required and code not in self.assumed | self.mistaken
        return replace(subfield, content=content, required=required)

    def _on_presence(self, rule: Rule) -> Iterator[Rule]:
        was_error, untouched = severity_of(rule) == "error", self.tolerated.isdisjoint(rule.of)
        lowered: list[str] = []
        match rule:
            case Require():
                left_out = {*self._lowered(rule, "missing-subfield"), *self.mistaken}
                yield binding(rule, (code for code in rule.of if code not in left_out))
            case Forbid():
                lowered = self._lowered(rule, "forbidden-subfield")
                left_out = set(lowered) if was_error else {*lowered, *self.tolerated}
                yield binding(rule, (code for code in rule.of if code not in left_out))
            case Order():
                lowered = self._lowered(rule, "subfield-order")
                if untouched and not lowered:
                    yield binding(rule)
            case Count():
                lowered = [] if rule.max is None else self._lowered(rule, "subfield-count")
                alone = self.spot.at(rule.of[0] if len(rule.of) == 1 else "")
                counted = (self.assumed | self.mistaken).isdisjoint(rule.of)
                low = rule.min if counted and alone.is_error("subfield-count", rule.severity) else 0
                high = rule.max if untouched and not lowered else None
                if low or high is not None:
                    yield replace(binding(rule), min=low, max=high)
        for code in lowered:
            self.values.trails[code].note(was_error)

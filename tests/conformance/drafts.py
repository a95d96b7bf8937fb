"""Fields and records that keep the rules of the model, made without any target's help.

A field's subfields and a record's fields obey the same rules, so both start as a list of names.
"""

from dataclasses import replace
from itertools import product

from marcsmith.spec import accepted
from marcsmith.spec.model import LEADER, Check, Count, Forbid, Require
from tests.conformance.values import fits, right_values


def holds(condition, names, read):
    """`read` gives the indicator or the position that a condition is about, or None."""
    if condition.kind in ("subfield", "field"):
        return set(condition.values).isdisjoint(names) == condition.negated
    value = read(condition)
    return value is not None and (value in condition.values) != condition.negated


def applying(rules, names, read):
    return [rule for rule in rules if all(holds(each, names, read) for each in rule.when)]


def completed(parts, rules, names, read):
    """`names` with what the rules then ask for; None if they still break one.

    `parts` are the fields or the subfields, by name.
    """
    names = [*names, *(name for name, each in parts.items() if each.required and name not in names)]
    while True:
        active = applying(rules, names, read)
        barred = {name for rule in active if isinstance(rule, Forbid) for name in rule.of}
        if not all(_may_follow(parts, barred, names[:n], name) for n, name in enumerate(names)):
            return None
        wanted = []
        for rule in active:
            count = sum(name in rule.of for name in names)
            if isinstance(rule, Require):
                wanted += ([name] for name in rule.of if name not in names)
            elif isinstance(rule, Count) and rule.max is not None and count > rule.max:
                return None
            elif isinstance(rule, Count) and count < rule.min:
                wanted.append(rule.of)
        if not wanted:
            return names
        free = [name for name in wanted[0] if _may_follow(parts, barred, names, name)]
        if not free:
            return None
        names.append(free[0])


def _may_follow(parts, barred, earlier, name):
    part = parts.get(name)
    if name in barred or (part and part.forbidden):
        return False
    return not (part and part.repeatable is False and name in earlier)


def present_for(conditions, names=()):
    """Each choice of names that the conditions want to find."""
    asking = (c for c in conditions if c.kind in ("subfield", "field") and not c.negated)
    return ([*dict.fromkeys([*names, *each])] for each in product(*(c.values for c in asking)))


class FieldDrafts:
    """A draft is a pair of indicators and a list of codes."""

    def __init__(self, field, links):
        """`links` has, by code, a link that asks for no partner."""
        self.field, self.links = field, links
        self.parts = {each.code: each for each in field.subfields}
        self.indicator_values = [
            accepted.indicator_values(each).all or _named_values(field, each.number)
            for each in field.indicators
        ]
        self.known_values = {}

    def drafts(self, codes=(), conditions=(), pairs=None):
        """Those that keep every rule, have these codes and meet these conditions."""
        for pair in pairs or product(*self.indicator_values):
            starts = present_for(conditions, codes)
            for start in (each for first in starts for each in self._with_another(first)):
                names = completed(self.parts, self.field.rules, start, _reading(pair))
                if names and all(holds(each, names, _reading(pair)) for each in conditions):
                    yield pair, names

    def _with_another(self, codes):
        """Some subfields are allowed only beside another."""
        yield codes
        yield from ([*codes, code] for code in self.parts or "a" if code not in codes)

    def first(self, codes=(), conditions=(), pairs=None):
        return next(self.drafts(codes, conditions, pairs), None)

    def fullest(self, pair, codes):
        """With each subfield that the rules let in, twice if it may repeat."""
        for code in [*self.parts, *self.parts]:
            if codes.count(code) < 2:
                more = completed(self.parts, self.field.rules, [*codes, code], _reading(pair))
                codes = more or codes
        return pair, codes

    def contents(self, pair, codes, code):
        active = applying(self.field.rules, codes, _reading(pair))
        checks = [rule for rule in active if isinstance(rule, Check) and code in rule.of]
        return [each.content for each in (self.parts.get(code), *checks) if each]

    def values(self, contents):
        key = tuple(map(id, contents))
        if key not in self.known_values:
            self.known_values[key] = right_values(contents)
        return self.known_values[key]

    def written(self, pair, codes, given=None, tag=None):
        """In MARC-in-JSON. `given` has the value of some of the codes."""
        values = {**self._unpaired_links(pair, codes), **(given or {})}
        for code in codes:
            if code not in values:
                values[code] = self.values(self.contents(pair, codes, code))[0]
        subfields = [{code: values[code]} for code in codes]
        return {tag or self.field.tag: {"ind1": pair[0], "ind2": pair[1], "subfields": subfields}}

    def _unpaired_links(self, pair, codes):
        return {c: v for c, v in self.links.items() if fits(self.contents(pair, codes, c), v)}


def _named_values(field, number):
    """For an indicator that takes any value: a blank, and those that the rules name."""
    asked = (c for rule in field.rules for c in rule.when if c.kind == f"indicator{number}")
    return tuple(dict.fromkeys([" ", *(value for each in asked for value in each.values)]))


def _reading(pair):
    return lambda condition: pair[int(condition.kind[-1]) - 1]


class RecordDrafts:
    """A draft is a list of tags, and the values of the leader and of some control fields."""

    def __init__(self, format):
        self.format = format = _binding(format)
        self.parts = {each.tag: each for each in format.checked_fields}
        self.alternates = [each for each in self.parts.values() if each.stands_for]
        links = {t.stands_for.subfield: f"{t.tag}-{t.stands_for.unpaired}" for t in self.alternates}
        self.fields = {t: FieldDrafts(f, links) for t, f in self.parts.items() if not f.control}
        self.plain = {}

    def plain_field(self, tag):
        """A right occurrence. That of a control field fits its common content."""
        if tag not in self.plain:
            field = self.format.by_tag[tag]
            if field.control:
                self.plain[tag] = {tag: right_values([field.content])[0]}
            else:
                self.plain[tag] = self.fields[tag].written(*self.fields[tag].first())
        return self.plain[tag]

    def meeting(self, conditions, controls=None):
        """By tag, control values at whose positions the conditions hold."""
        controls = {**self.plain_field(LEADER), **(controls or {})}
        for condition in (each for each in conditions if each.place):
            place = condition.place
            value = controls.get(place.tag) or self.plain_field(place.tag)[place.tag]
            pieces = condition.values
            if condition.negated:
                others = right_values([self.format.by_tag[place.tag].content])
                pieces = [each[place.start : place.stop] for each in others]
                pieces = [each for each in pieces if each not in condition.values]
            controls[place.tag] = value[: place.start] + pieces[0] + value[place.stop :]
        return controls

    def contents(self, tag, controls):
        field = self.format.by_tag[tag]
        chosen = applying(field.variants, (), _reading_places(controls))
        return [field.content, *(each.content for each in chosen)]

    def record(self, fields=(), conditions=(), controls=None):
        """With these fields and whatever else the rules ask for; None if there is no such record.

        A field's repeats are the caller's affair.
        """
        own = {tag: body for each in fields for tag, body in each.items()}
        given = {tag: body for tag, body in own.items() if isinstance(body, str)}
        controls = {**self.meeting(conditions, controls), **given}
        start = next(present_for(conditions, [*own, *(tag for tag in controls if tag != LEADER)]))
        read = _reading_places(controls)
        tags = completed(self.parts, self.format.rules, start, read)
        if tags is None or not all(holds(each, tags, read) for each in conditions):
            return None
        added = [self._occurrence(tag, controls, conditions) for tag in tags if tag not in own]
        return {"leader": controls[LEADER], "fields": [*added, *fields]}

    def _occurrence(self, tag, controls, conditions):
        if not self.parts[tag].control:
            return self.plain_field(tag)
        controls = {**self.plain_field(tag), **controls}
        value = right_values(self.contents(tag, controls))[0]
        return {tag: self.meeting(conditions, {**controls, tag: value})[tag]}


def _binding(format):
    """Without the rules that only warn, which no target checks."""

    def without(owner):
        return replace(owner, rules=tuple(r for r in owner.rules if r.severity in (None, "error")))

    fields = tuple(map(without, format.fields))
    return replace(without(format), leader=without(format.leader), fields=fields)


def _reading_places(controls):
    def read(condition):
        place = condition.place
        value = controls.get(place.tag, "")
        return value[place.start : place.stop] if len(value) >= place.stop else None

    return read

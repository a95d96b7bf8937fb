"""Walks two models side by side. The parts of a new or removed element are not listed."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import TypeVar

from marcsmith.checks.kinds import KINDS
from marcsmith.checks.lowering import rule_checks, variant_conditions
from marcsmith.checks.model import Check
from marcsmith.checks.wording import check_in_words, conditions_in_words, regrading_in_words
from marcsmith.diff import severities, strictness
from marcsmith.diff.difference import Address, Difference
from marcsmith.diff.history import History
from marcsmith.spec import wording
from marcsmith.spec.accepted import code_values, indicator_values
from marcsmith.spec.model import (
    Code,
    CodeList,
    Content,
    Element,
    Field,
    Format,
    Indicator,
    Local,
    Position,
    Schema,
    Subfield,
    Text,
)

_Part = TypeVar("_Part")


def compare(old: Schema, new: Schema, language: str) -> list[Difference]:
    comparison = _Comparison(old, new, language)
    for name, before, after in _paired(
        old.formats.values(), new.formats.values(), lambda f: f.name
    ):
        comparison.format(_Where(Address(format=name), ""), before, after)
    lists = _paired(old.codelists.values(), new.codelists.values(), lambda each: each.name)
    for name, old_list, new_list in lists:
        comparison.codelist(_Where(Address(codelist=name), ""), old_list, new_list)
    return comparison.found


def _paired(
    old: Iterable[_Part], new: Iterable[_Part], key: Callable[[_Part], str], by_key: bool = False
) -> Iterator[tuple[str, _Part | None, _Part | None]]:
    before, after = ({key(each): each for each in side} for side in (old, new))
    for name in sorted(after | before) if by_key else after | before:
        yield name, before.get(name), after.get(name)


@dataclass(frozen=True, slots=True)
class _Where:
    address: Address
    place: str

    def into(self, suffix: str, **address: str | int) -> "_Where":
        return _Where(replace(self.address, **address), (self.place + suffix).strip())  # type: ignore[arg-type]


class _Comparison:
    def __init__(self, old: Schema, new: Schema, language: str) -> None:
        self.old, self.new, self.language = old, new, language
        self.found: list[Difference] = []
        self.local = Local()
        self.history = History(old, new)

    def say(self, key: str, **arguments: object) -> str:
        return self.new.say(f"diff.{key}", self.language, **arguments)

    def note(self, where: _Where, label: Text, change: str, words: str, breaking: bool) -> None:
        self.found.append(Difference(where.address, where.place, label, change, words, breaking))

    def element(
        self, where: _Where, old: Element | None, new: Element | None, breaking: bool = False
    ) -> None:
        """What any element can undergo. `breaking` is for its arrival or its removal."""
        start = len(self.found)
        if old and new:
            self._status_and_wording(where, old, new)
        elif old:
            self.note(where, old.label, "removed", self.say("removed"), breaking)
        elif new:
            traits = [self.say("new"), *self._traits(new)]
            self.note(where, new.label, "new", ", ".join(traits), breaking)
        self._mark_unrecorded(start, old, new)

    def _mark_unrecorded(self, start: int, old: Element | None, new: Element | None) -> None:
        for index, found in enumerate(self.found[start:], start):
            if self.history.lacks_entry(found, old, new):
                self.found[index] = replace(found, unrecorded=True)

    def _traits(self, element: Element) -> Iterator[str]:
        if isinstance(element, Field | Subfield):
            if element.repeatable is not None:
                yield self.say("repeatable" if element.repeatable else "not-repeatable")
            if element.required:
                yield self.say("required")
        if element.obsolete:
            yield self.say("obsolete")

    def _status_and_wording(self, where: _Where, old: Element, new: Element) -> None:
        def note(change: str, key: str = "", **arguments: object) -> None:
            self.note(where, new.label, change, self.say(key or change, **arguments), False)

        count, was = len(self.found), old.label[self.language]
        renamed = was != new.label[self.language]
        formers = [len(getattr(each, "formerly", ())) for each in (old, new)]
        if formers[0] != formers[1] and renamed:
            return note("redefined", "new-meaning", label=was)
        if new.obsolete and not old.obsolete:
            noun = {Field: "field", Subfield: "subfield"}.get(type(new), "code")
            refused = severities.is_error(self.new, where.address, f"obsolete-{noun}")
            self.note(where, new.label, "obsolete", self.say("obsolete"), refused)
        elif old.obsolete and not new.obsolete:
            note("reinstated")
        if renamed:
            note("renamed", label=was)
        elif (old.label.en, old.label.fr) != (new.label.en, new.label.fr):
            note("reworded", "other-label")
        told = ("new", "obsolete", *(["renamed"] if renamed else []))
        entries = [each for each in new.history if each not in old.history]
        for entry in (e for e in entries if e.change not in told and e.repeatable_was is None):
            words = wording.change_in_words(self.new, replace(entry, label_was=None), self.language)
            self.note(where, new.label, entry.change, words, False)
        same_repeat = getattr(old, "repeatable", None) == getattr(new, "repeatable", None)
        if old.history != new.history and len(self.found) == count and same_repeat:
            note("history")
        if old.definition != new.definition:
            note("reworded", "definition")
        return None

    def flags(self, where: _Where, old: Field | Subfield, new: Field | Subfield) -> None:
        def note(change: str, key: str, breaking: bool) -> None:
            self.note(where, new.label, change, self.say(key), breaking)

        if (old.repeatable is False) != (new.repeatable is False):
            once = new.repeatable is False
            note("repeatability", "now-not-repeatable" if once else "now-repeatable", once)
            self._mark_unrecorded(len(self.found) - 1, old, new)
        if old.required != new.required:
            note("required", "now-required" if new.required else "not-required", new.required)
        if old.forbidden != new.forbidden:
            note("forbidden", "now-forbidden" if new.forbidden else "not-forbidden", new.forbidden)

    def format(self, where: _Where, old: Format | None, new: Format | None) -> None:
        self.element(where, old, new, breaking=new is None)
        if not (old and new):
            return
        self.local = old.local
        if (old.local, old.identified_by) != (new.local, new.identified_by):
            self.note(where, new.label, "scope", self.say("format-scope"), True)
        self.rules(where, old, new, set(old.by_tag), set(new.by_tag))
        for each, is_gone, breaking in severities.changes(old, new):
            words = regrading_in_words(self.new, each, self.language)
            words = self.say("severity-removed" if is_gone else "severity", rule=words)
            self.note(where, new.label, "severity", words, breaking)
        self.field(where.into(new.leader.tag, tag=new.leader.tag), old.leader, new.leader)
        was_checked, is_checked = ({f.tag for f in each.checked_fields} for each in (old, new))
        for tag, before, after in _paired(old.fields, new.fields, lambda f: f.tag, by_key=True):
            there = where.into(tag, tag=tag)
            if before and after:
                if tag in is_checked and tag not in was_checked:
                    self.note(there, after.label, "scope", self.say("not-local"), True)
                self.field(there, before, after)
            elif after:
                was_free = old.local.has_tag(tag) and tag in is_checked
                self.element(there, None, after, was_free or after.required)
            else:
                self.element(
                    there,
                    before,
                    None,
                    not new.local.has_tag(tag) or strictness.is_counted(old, tag),
                )

    def field(self, where: _Where, old: Field, new: Field) -> None:
        if old == new:
            return
        self.element(where, old, new)
        self.flags(where, old, new)
        if (old.control, old.stands_for) != (new.control, new.stands_for):
            self.note(where, new.label, "structure", self.say("structure"), True)
        if old.open != new.open:
            words = self.say("open" if new.open else "closed")
            self.note(where, new.label, "structure", words, not new.open)
        self.content(where, new.label, old.content, new.content)
        self.variants(where, old, new)
        for before, after in zip(old.indicators, new.indicators, strict=False):
            local = self.local.indicator_values
            bound = {each for each in local if strictness.binds_anew(old, new, after.number, each)}
            self.indicator(where, before, after, bound)
        self.subfields(where, old, new)
        self.rules(where, old, new, *({s.code for s in each.subfields} for each in (old, new)))
        if old.conventions != new.conventions:
            self.note(where, new.label, "convention", self.say("conventions"), False)
        if old.examples != new.examples and self.old.as_of is None and self.new.as_of is None:
            self.note(where, new.label, "reworded", self.say("examples"), False)

    def variants(self, where: _Where, old: Field, new: Field) -> None:
        for name, before, after in _paired(old.variants, new.variants, lambda each: each.name):
            label = (after or before or new).label
            there = where.into(f" ({label[self.language]})", variant=name)
            self.element(there, before, after, breaking=before is None)
            if before and after:
                if before.when != after.when:
                    when = conditions_in_words(self.new, variant_conditions(after), self.language)
                    words = self.say("applies-when", conditions=when)
                    self.note(there, label, "scope", words, True)
                self.content(there, label, before.content, after.content)

    def indicator(self, where: _Where, old: Indicator, new: Indicator, bound: set[str]) -> None:
        """`bound` holds the local values to which a rule did not apply, and now does."""
        where = where.into(" " + self.say(f"indicator{new.number}"), indicator=new.number)
        self.element(where, old, new)
        before, after = indicator_values(old).all, indicator_values(new).all
        if after and not before:
            self.note(where, new.label, "content", self.say("only-codes"), True)
        elif bound and before and not after:
            self.note(where, new.label, "content", self.say("any-value"), True)
        passing = {*after, *self.local.indicator_values} if after else None
        self.codes(where, _all_codes(old), _all_codes(new), passing, bound)

    def subfields(self, where: _Where, old: Field, new: Field) -> None:
        for code, before, after in _paired(old.subfields, new.subfields, lambda each: each.code):
            there, free = where.into(f" ${code}", subfield=code), code in self.local.subfield_codes
            if before and after:
                self.element(there, before, after)
                self.flags(there, before, after)
                self.content(there, after.label, before.content, after.content)
            elif after:
                narrows = (free or old.open) and strictness.limits(new, after)
                self.element(there, None, after, narrows or after.required)
            else:
                breaking = not (free or new.open) or strictness.is_counted(old, code)
                self.element(there, before, None, breaking)

    def content(self, where: _Where, label: Text, old: Content, new: Content) -> None:
        if old == new:
            return
        if strictness.demands(old) != strictness.demands(new):
            # The pattern itself, since the words that describe it may not have changed.
            shown = replace(new, form=None) if old.form == new.form else new
            phrases = wording.content_in_words(self.new, shown, self.language)
            anything = "only-codes" if new.codes else "any-value"
            words = self.say("takes", content="; ".join(phrases)) if phrases else self.say(anything)
            self.note(where, label, "content", words, strictness.is_narrower(old, new))
        elif old.form != new.form or old.table != new.table:
            self.note(where, label, "reworded", self.say("definition"), False)
        self.codes(where, old.codes, new.codes, strictness.passing_values(new))
        for place, before, after in _paired(old.positions, new.positions, lambda p: p.place, True):
            there = where.into(f"/{place}", position=place)
            was_checked, is_checked = (strictness.is_checked(each) for each in (before, after))
            self.element(there, before, after, is_checked and not was_checked)
            if before and after:
                if before.obsolete and is_checked:
                    self.note(there, after.label, "scope", self.say("checked"), True)
                self.content(there, after.label, _all_content(before), _all_content(after))

    def codes(
        self,
        where: _Where,
        old: Iterable[Code],
        new: Iterable[Code],
        passing: set[str] | None,
        bound: Collection[str] = (),
    ) -> None:
        """`passing` holds the values that give no error now; None if none does."""
        for code, before, after in _paired(old, new, lambda each: each.code, by_key=True):
            lost = bool(before and passing is not None and not passing >= set(before.values))
            caught = bool(after and any(value in bound for value in after.values))
            self.element(where.into(f" {code}", code=code), before, after, lost or caught)

    def rules(
        self, where: _Where, old: Field | Format, new: Field | Format, had: set[str], has: set[str]
    ) -> None:
        def note(change: str, schema: Schema, check: Check, breaking: bool) -> None:
            schema = replace(schema, messages=self.new.messages)
            words = check_in_words(schema, check, self.language)
            if check.graded or change == "severity":
                words += " " + schema.say(f"words.breach-{check.severity}", self.language)
            self.note(where, new.label, change, self.say(change, rule=words), breaking)

        def can_refuse(check: Check) -> bool:
            # A rule on content has findings of several names.
            rules = [] if check.kind == "pattern" else [check.kind, check.surplus_kind]
            names = (KINDS[each][0] for each in rules if each)
            format = self.new.formats.get(where.address.format or "")
            raised = severities.raises(format, where.address.tag, *names)
            return strictness.can_refuse(
                replace(check, graded="error") if raised else check, allowed
            )

        before = {strictness.check_key(each, had & has): each for each in rule_checks(old)}
        after = {strictness.check_key(each, had & has): each for each in rule_checks(new)}
        allowed = has if isinstance(old, Field) and old.open else {*had, *self.local.subfield_codes}
        dropped = {key[0]: each for key, each in before.items() if key not in after}
        added = [(key[0], each) for key, each in after.items() if key not in before]
        for meaning, check in dropped.items():
            if meaning not in dict(added):
                note("rule-removed", self.old, check, False)
        for meaning, check in added:
            if meaning in dropped:
                is_graver = check.graded == "error" or dropped[meaning].severity != "error"
                note(
                    "severity", self.new, check, is_graver and strictness.can_refuse(check, allowed)
                )
            else:
                note("rule-added", self.new, check, can_refuse(check))

    def codelist(self, where: _Where, old: CodeList | None, new: CodeList | None) -> None:
        self.element(where, old, new)
        if old and new:
            closed = severities.is_error(self.new, where.address, "unlisted-code")
            if old.suffix != new.suffix:
                self.note(where, new.label, "content", self.say("suffix"), closed)
            passing = set(code_values(new.codes).all) if closed else None
            self.codes(where, old.codes, new.codes, passing)


def _all_codes(indicator: Indicator) -> list[Code]:
    """The values of a former meaning count as obsolete ones, under the indicator's own."""
    former = (code for each in indicator.formerly for code in _as_obsolete(each.codes, each))
    return [*former, *indicator.codes]


def _all_content(position: Position) -> Content:
    own = position.content
    former = (code for each in position.formerly for code in _as_obsolete(each.content.codes, each))
    return replace(own, codes=(*former, *own.codes)) if own.codes else own


def _as_obsolete(codes: Iterable[Code], owner: Element) -> Iterator[Code]:
    for code in codes:
        yield code if code.obsolete else replace(code, history=(*code.history, owner.history[-1]))

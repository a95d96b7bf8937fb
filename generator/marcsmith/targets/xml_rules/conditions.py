"""When a check applies, and the values that it reads, as seen from a field or from the record."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import assert_never

from marcsmith.checks.conditions import (
    OnIndicator,
    OnPosition,
    OnPresence,
    OnSelected,
    OnValue,
    Selector,
    When,
)
from marcsmith.spec.model import Place
from marcsmith.targets.xml_rules import paths
from marcsmith.targets.xml_rules.assertion import Setting
from marcsmith.targets.xml_rules.regex import Inexpressible
from marcsmith.targets.xml_rules.xpath import FALSE, TRUE, all_of, any_of, negation, where


@dataclass(frozen=True, slots=True)
class Standpoint:
    """The context node: the record, or a field. `own_tag` is that of a control field."""

    setting: Setting
    in_field: bool
    own_tag: str = ""

    @property
    def record(self) -> str:
        return "../" if self.in_field else ""

    def is_own(self, place: Place) -> bool:
        return place.tag in ("", self.own_tag)

    def leaves_the_field(self, conditions: Iterable[When]) -> bool:
        return self.in_field and any(
            isinstance(each, OnSelected)
            or (isinstance(each, OnPosition | OnValue) and not self.is_own(each.place))
            for each in conditions
        )

    def meets(self, conditions: Iterable[When]) -> str:
        return all_of(map(self._meets, conditions))

    def named(self, names: Iterable[str]) -> str:
        return paths.subfields(self.setting, names) if self.in_field else paths.fields(names)

    def picked(self, selectors: Iterable[Selector]) -> str:
        def picks(each: Selector) -> str:
            own = Standpoint(self.setting, True, each.written[0])
            return all_of([paths.is_among("@tag", each.tags), own.meets(each.when)])

        return f"{self.record}*[{any_of(map(picks, selectors))}]"

    def holders(self, place: Place) -> str:
        """The nodes in whose text the place lies. Empty for the context node itself."""
        setting = self.setting
        if place.indicator:
            return f"@ind{place.indicator}"
        if place.subfield:
            own = paths.subfields(setting, place.subfield)
            return own if self.is_own(place) else f"{self.record}{paths.data(place.tag)}/{own}"
        if self.is_own(place):
            return ""
        holder = setting.format.by_tag[place.tag]
        path = paths.element_of(holder)
        # In a value of the wrong length the characters have shifted, and would only mislead.
        trusted = setting.xpath.has_length(setting.xpath.here, holder.content.lengths)
        return where(f"{self.record}{paths.first(path)}", trusted)

    def value(self, place: Place) -> tuple[str, str]:
        """In one of its `holders`, the value at a place and the test that there is one."""
        xpath = self.setting.xpath
        if not place.place:
            return xpath.here, TRUE
        piece = xpath.piece(xpath.here, place.start, place.stop - place.start)
        return piece, xpath.sized(xpath.here, place.stop, None)

    def matches(self, value: str, pattern: str, place: Place) -> str:
        width = 1 if place.indicator else place.stop - place.start
        if (test := self.setting.xpath.matches(value, pattern, (width,) if width else ())) is None:
            raise Inexpressible
        return test

    def _meets(self, condition: When) -> str:
        match condition:
            case OnPosition() | OnValue():
                return self._on_value(condition)
            case OnPresence(names):
                test = self.named(names)
            case OnSelected(selectors):
                test = self.picked(selectors)
            case OnIndicator(number, values, negated):
                test = self.setting.xpath.is_one_of(f"@ind{number}", values)
                return all_of([f"@ind{number}", negation(test)]) if negated else test
            case _:
                assert_never(condition)
        return negation(test) if condition.negated else test

    def _on_value(self, condition: OnPosition | OnValue) -> str:
        place, negated = condition.place, condition.negated
        value, is_there = self.value(place)
        if isinstance(condition, OnValue) and condition.pattern is not None:
            test = all_of([is_there, self.matches(value, condition.pattern, place)])
        else:
            width = place.stop - place.start
            values = (each for each in condition.values if width in (0, len(each)))
            test = self.setting.xpath.is_one_of(value, values)
        if place.subfield:
            some = where(self.holders(place), test)
            return negation(some) if negated else some
        test = all_of([is_there, negation(test)]) if negated else test
        return FALSE if test == FALSE else where(self.holders(place), test)

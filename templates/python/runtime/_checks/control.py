"""Checks the value of the leader or of a control field."""

from .._tables import Check, Control, once_a_table
from .conditions import answers
from .content import ContentChecker, empty_fault
from .fault import Fault, has_error
from .memo import Memo
from .places import Places, Reading, meet, piece_at


class ControlChecker:
    """A `Control`, made ready."""

    def __init__(self, table: Control, tag: str) -> None:
        self.tag, self.table = tag, table
        self.common = ContentChecker(table.content)
        common = (self.common, "")
        # By variant, the contents that a value must fit, each with its name in the label files
        self.layers: dict[str | None, list[tuple[ContentChecker, str]]] = {None: [common]}
        for name, variant in table.variants.items():
            self.layers[name] = [common, (ContentChecker(variant.content), f"variant {name}")]
        self.deciding = sorted({when.on for each in table.variants.values() for when in each.when})
        self._variants, self._faults = Memo(self._variant_for), Memo(self._faults_in)
        self.possible_checks = Memo(self._possible_checks)

    def variant(self, value: str, places: Places) -> str | None:
        """A condition on the field's own tag reads this occurrence."""
        pieces = [piece_at(on, value) if on[:3] == self.tag else places[on] for on in self.deciding]
        return self._variants[tuple(pieces)]

    def _variant_for(self, pieces: tuple[Reading, ...]) -> str | None:
        known = dict(zip(self.deciding, pieces, strict=True))
        variants = self.table.variants.items()
        return next((name for name, each in variants if meet(known, each.when)), None)

    def _possible_checks(self, value: str) -> list[Check]:
        """Without those that the value's own positions rule out."""
        return [
            check
            for check in self.table.checks
            if all(answers(c, piece_at(c.on, value)) for c in check.when if c.on.startswith("/"))
        ]

    def faults(self, value: str, places: Places, variant: str | None = None) -> list[Fault]:
        if self.deciding and variant is None:
            variant = self.variant(value, places)
        return [*self._faults[value, variant]]

    def _faults_in(self, asked: tuple[str, str | None]) -> list[Fault]:
        value, variant = asked
        layers = self.layers[variant]
        found: list[Fault] = []
        for checker, origin in layers:
            if (whole := checker.whole_fault(value)) and (not found or has_error([whole])):
                found = [whole._replace(origin=origin)]
                if has_error(found):
                    break
        else:
            for checker, origin in layers:
                if checker.content.positions and (own := checker.position_faults(value)):
                    found += [each._replace(origin=origin) for each in own] if origin else own
                    found.sort(key=lambda each: each.position or "")
        return found if value else [empty_fault(found)]


control_checker = once_a_table(ControlChecker)

"""Checks the value of the leader or of a control field."""

from .._tables import Control, once_a_table
from .content import ContentChecker, empty_fault
from .fault import Fault, has_error
from .places import Places, Reading, meet, piece_at

MAX_CHOICES = 1024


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
        self.choices: dict[tuple[Reading, ...], str | None] = {}

    def variant(self, value: str, places: Places) -> str | None:
        """A condition on the field's own tag reads this occurrence."""
        pieces = tuple(
            [piece_at(on, value) if on[:3] == self.tag else places[on] for on in self.deciding]
        )
        try:
            return self.choices[pieces]
        except KeyError:
            known = dict(zip(self.deciding, pieces, strict=True))
        variants = self.table.variants.items()
        chosen = next((name for name, each in variants if meet(known, each.when)), None)
        if len(self.choices) < MAX_CHOICES:
            self.choices[pieces] = chosen
        return chosen

    def faults(self, value: str, places: Places, variant: str | None = None) -> list[Fault]:
        if self.deciding and variant is None:
            variant = self.variant(value, places)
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

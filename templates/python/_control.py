"""Checks the value of the leader or of a control field."""

from ._content import checker_of, empty_fault
from ._fault import Fault, has_error
from ._places import Places, piece_at
from ._tables import Control


def variant_of(tag: str, table: Control, value: str, places: Places) -> str | None:
    for name, variant in table.variants.items():
        for on, values, negated in variant.when:
            piece = piece_at(on, value) if on[:3] == tag else places[on]
            if piece is None or (piece in values) == negated:
                break
        else:
            return name
    return None


def control_faults(table: Control, value: str, variant: str | None) -> list[Fault]:
    layers = [(checker_of(table.content), "")]
    if variant is not None:
        layers.append((checker_of(table.variants[variant].content), f"variant {variant}"))
    found: list[Fault] = []
    for checker, origin in layers:
        if (whole := checker.whole_fault(value)) and (not found or has_error([whole])):
            found = [whole._replace(origin=origin)]
            if has_error(found):
                break
    else:
        for checker, origin in layers:
            if checker.content.positions:
                found += [each._replace(origin=origin) for each in checker.position_faults(value)]
        if len(found) > 1:
            found.sort(key=lambda each: each.position or "")
    return found if value else [empty_fault(found)]

"""When a check applies. Whoever reads a `When` matches on it and ends in `assert_never`."""

from dataclasses import dataclass

from marcsmith.spec.model import Place


@dataclass(frozen=True, slots=True)
class OnIndicator:
    """The indicator has one of `values`, or if `negated` any other."""

    number: int
    values: tuple[str, ...]
    negated: bool = False
    # What the rule's `unless` named, for its words
    unless: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class OnPosition:
    """The position has one of `values`, or if `negated` any other. An absent one has neither."""

    place: Place
    values: tuple[str, ...]
    negated: bool = False


@dataclass(frozen=True, slots=True)
class OnPresence:
    """One of these subfields or fields is there, or if `negated` none."""

    of: tuple[str, ...]
    negated: bool = False


When = OnIndicator | OnPosition | OnPresence

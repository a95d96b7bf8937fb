"""When a check applies. Whoever reads a `When` matches on it and ends in `assert_never`."""

from dataclasses import dataclass

from marcsmith.spec.model import Place, Text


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
    """The position has one of `values`, or if `negated` any other. An absent one has neither.

    In the control field that a check is about, it is read in that occurrence; else in the first.
    """

    place: Place
    values: tuple[str, ...]
    negated: bool = False


@dataclass(frozen=True, slots=True)
class OnPresence:
    """One of these subfields or fields is there, or if `negated` none."""

    of: tuple[str, ...]
    negated: bool = False


@dataclass(frozen=True, slots=True)
class OnValue:
    """Some such subfield of the field is one of `values` or matches `pattern`, or if `negated` none.

    On a position it always has a pattern, and is otherwise like `OnPosition`.
    """

    place: Place
    values: tuple[str, ...]
    pattern: str | None
    negated: bool = False
    form: Text | None = None


@dataclass(frozen=True, slots=True)
class Selector:
    """The fields that have one of `tags` and meet `when`, which reads nothing outside the field."""

    tags: tuple[str, ...]
    when: "tuple[When, ...]"
    # For its words: the tags as they were written, such as `9XX`, and those that were taken out
    written: tuple[str, ...]
    but: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class OnSelected:
    """The record has a field that one of these picks, or if `negated` none."""

    selectors: tuple[Selector, ...]
    negated: bool = False


When = OnIndicator | OnPosition | OnPresence | OnValue | OnSelected

"""One change to one element."""

from dataclasses import dataclass

from marcsmith.spec.model import Text


@dataclass(frozen=True, slots=True, kw_only=True)
class Address:
    """Where an element is. The keys of the JSON report, so they are public."""

    format: str | None = None
    codelist: str | None = None
    tag: str | None = None
    variant: str | None = None
    indicator: int | None = None
    subfield: str | None = None
    position: str | None = None
    code: str | None = None


@dataclass(frozen=True, slots=True)
class Difference:
    address: Address
    # As a cataloguer writes it: `782 $w/00 a`.
    place: str
    label: Text
    change: str
    words: str
    # A record without errors under the old schema can have one under the new.
    breaking: bool
    # The element's history has no entry for it, so that a past year would have it too.
    unrecorded: bool = False

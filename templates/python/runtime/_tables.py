"""The shapes of the generated tables.

Where every value is one character, they are written as one string: `"abc"` for a, b and c.
A pattern matches a whole value, and its `.` matches a line break too.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any, Literal, NamedTuple, TypeVar

LEADER = "LDR"
Ready = TypeVar("Ready")


class Content(NamedTuple):
    """What a control field, a subfield or a position may hold."""

    lengths: Sequence[int] = ()
    pattern: str | None = None
    checksum: str | None = None
    codes: Sequence[str] = ()
    obsolete: Sequence[str] = ()
    codelists: tuple[str, ...] = ()
    also: str | None = None
    positions: Mapping[str, "Content"] = {}
    padded: bool = False


class When(NamedTuple):
    """A condition on `indicator1`, `indicator2`, `subfield`, `field` or a place.

    A place is `LDR/06`, `001` or `041$a`. In the field that is being judged it has no tag: `/06`,
    `$a`, `$w/00`, or nothing for its whole value. Variants and conventions always give the tag.
    """

    on: str
    values: Sequence[str] = ()
    negated: bool = False
    pattern: str | None = None
    selectors: tuple["Selector", ...] = ()


class Selector(NamedTuple):
    tags: Sequence[str]
    when: tuple[When, ...] = ()


class Check(NamedTuple):
    """A test of subfields, of fields or of a place. `origin` is the key of a rule's words."""

    test: Literal[
        "require",
        "forbid",
        "count",
        "order",
        "fits",
        "fits-at",
        "equal",
        "different",
        "ascending",
        "among",
    ]
    of: Sequence[str] = ()
    origin: str | None = None
    when: tuple[When, ...] = ()
    # None leaves it to the kind of fault.
    severity: str | None = None
    min: int = 0
    max: int | None = None
    content: Content = Content()
    # With these, `of` only names the fields in a message.
    selectors: tuple[Selector, ...] = ()
    place: str = ""
    avoids: str | None = None
    others: tuple[str, ...] = ()
    part: str | None = None
    terms: Mapping[str, str] = {}


class Regrading(NamedTuple):
    """A profile's severity for the findings of a rule. `tag` is a pattern; None matches all."""

    rule: str
    severity: str
    tag: str | None = None
    subfield: str | None = None
    position: str | None = None


class NewField(NamedTuple):
    """What a conversion makes. Where nothing is said, it is like the old field."""

    tag: str
    indicator1: str = ""
    indicator2: str = ""
    # By the old code, the new one
    subfields: Mapping[str, str] = {}
    without: Sequence[str] = ()
    copy: Mapping[str, str] = {}
    join: Sequence[str] = ()
    start_with: str = ""


class Repair(NamedTuple):
    """In the values of an indicator or a position, `#` is a blank."""

    name: str
    action: Literal["replace", "set", "rewrite", "move", "convert", "remove"]
    argument: str = ""
    replacements: Mapping[str, str] = {}
    fields: tuple[NewField, ...] = ()
    # The faults that it answers. What is empty matches any, and `tag` may be like `9XX`.
    rules: tuple[str, ...] = ()
    tag: str = ""
    indicator: int = 0
    subfield: str = ""
    position: str = ""
    origin: str = ""
    codelist: str = ""
    values: tuple[str, ...] = ()
    on_notices: bool = False
    allows_only: tuple[str, ...] = ()
    when: tuple[When, ...] = ()


class TextCheck(NamedTuple):
    look_at: str
    of: str
    when: tuple[When, ...] = ()
    matches: str | None = None
    avoids: str | None = None
    # Only a value that ends with such a character can depart from it.
    last_avoided: str | None = None


class Nonfiling(NamedTuple):
    indicator: int
    subfield: str
    when: tuple[When, ...] = ()
    language: str | None = None
    articles: Mapping[str, tuple[str, ...]] = {}
    exceptions: tuple[str, ...] = ()


class Variant(NamedTuple):
    when: tuple[When, ...] = ()
    content: Content = Content()


class Control(NamedTuple):
    """The leader or a control field."""

    repeatable: bool = False
    forbidden: bool = False
    obsolete: bool = False
    content: Content = Content()
    variants: Mapping[str, Variant] = {}
    checks: tuple[Check, ...] = ()


class Data(NamedTuple):
    """A data field. An indicator with no values, current or obsolete, takes any."""

    repeatable: bool = False
    forbidden: bool = False
    obsolete: bool = False
    indicators: tuple[str, str] = ("", "")
    obsolete_indicators: tuple[str, str] = ("", "")
    # The subfield codes, by how often they may occur
    once: str = ""
    many: str = ""
    open: bool = False
    obsolete_subfields: str = ""
    contents: Mapping[str, Content] = {}
    checks: tuple[Check, ...] = ()
    conventions: tuple[TextCheck | Nonfiling, ...] = ()
    # The subfield that names the field that this one stands for, and the number of no partner
    stands_for: tuple[str, str] | None = None
    # By the tag of an alternate, what is different where that stands for this field
    through: Mapping[str, Mapping[str, Any]] = {}


class Summary(NamedTuple):
    """What is known of a format before its tables are imported."""

    identified_by: str | None = None
    entered_on: str | None = None
    identifying_values: Sequence[str] = ()
    obsolete_identifying_values: Sequence[str] = ()
    named_by: Sequence[str] = ()
    local_tags: str | None = None
    local_indicator_values: Sequence[str] = ()
    local_subfield_codes: Sequence[str] = ()


def numbers(first: str, last: str) -> list[str]:
    return [str(number).zfill(len(first)) for number in range(int(first), int(last) + 1)]


@cache
def span(place: str) -> slice:
    """The characters of `06`, `07-10` or `LDR/06`."""
    first, _, last = place.rpartition("/")[2].partition("-")
    return slice(int(first), int(last or first) + 1)


def once_a_table(prepare: Callable[..., Ready]) -> Callable[..., Ready]:
    """Like `cache`. The tables last as long as the package, so their identity is a safe key."""
    known: dict[object, Ready] = {}

    def ready(table: object, extra: object = None) -> Ready:
        key = id(table) if extra is None else (id(table), extra)
        return known.get(key) or known.setdefault(key, prepare(table, *filter(None, [extra])))

    return ready

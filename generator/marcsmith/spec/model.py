"""The resolved schema: what every target sees.

Nothing here is shared by reference any more: `use`, `only`, families and profiles are applied.
Whatever is `in_words` is filled in by `checks/stable.py`, for users' programs and templates.
A blank is a space in every `values`; `#` survives only in `Code.code`, the code as it is printed.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from marcsmith.support.cache import digest
from marcsmith.support.languages import LANGUAGES as LANGUAGES

LEADER = "LDR"

Severity = Literal["error", "warning", "notice"]
Action = Literal["replace", "set", "rewrite", "move", "convert", "remove"]
Relation = Literal["equal", "different", "ascending", "among"]


@dataclass(frozen=True, slots=True, order=True)
class Location:
    file: str
    line: int


@dataclass(frozen=True, slots=True)
class Text:
    """Words in both languages. Where only one was written, it stands in for the other."""

    en: str
    fr: str
    machine_translated: bool = False
    written_in: str | None = None

    def __getitem__(self, language: str) -> str:
        if language not in LANGUAGES:
            raise KeyError(language)
        return self.fr if language == "fr" else self.en


@dataclass(frozen=True, slots=True, kw_only=True)
class Change:
    """One entry of an element's history."""

    year: int | None
    change: Literal["new", "obsolete", "redefined", "renamed", "redescribed", "changed"]
    scopes: tuple[Text, ...] = ()
    note: Text | None = None
    label_was: Text | None = None
    repeatable_was: bool | None = None
    inferred: bool = False
    # What to use in place of an obsolete element: any one of these, such as `490 + 830`
    successors: tuple[str, ...] = field(default=(), compare=False)
    repairs: tuple[Repair, ...] = field(default=(), compare=False)
    source: Location = field(default=Location("", 0), compare=False, repr=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class Element:
    label: Text
    definition: Text | None = None
    history: tuple[Change, ...] = ()
    # The profile that added or changed this element itself, as opposed to one of its parts.
    profile: str | None = None
    source: Location = field(default=Location("", 0), compare=False, repr=False)
    # Each definition that it is merged from, the most general first
    layers: tuple[Location, ...] = field(default=(), compare=False, repr=False)

    @property
    def obsolete(self) -> bool:
        return bool(self.history) and self.history[-1].change == "obsolete"


@dataclass(frozen=True, slots=True, kw_only=True)
class Code(Element):
    """A value of an indicator, a position, a subfield or a code list. `0-9` has ten `values`."""

    code: str
    values: tuple[str, ...]
    formerly: tuple[Code, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Listed(Code):
    """All the codes of the list that `code` names, where any other is an error."""


@dataclass(frozen=True, slots=True, kw_only=True)
class CodeList(Element):
    name: str
    codes: tuple[Code, ...]
    suffix: str | None = None
    # Until this year, several codes were run together in one subfield.
    joined_until: int | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class Content:
    """What a control field, a subfield or a position may hold. The default is anything."""

    lengths: tuple[int, ...] = ()
    pattern: str | None = None
    checksum: str | None = None
    codes: tuple[Code, ...] = ()
    codelists: tuple[str, ...] = ()
    also: str | None = None
    form: Text | None = None
    positions: tuple[Position, ...] = ()
    padded: bool = False
    table: tuple[Code, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Holder(Element):
    """An element that holds a value. `codes` and `positions` are what is stable of its content."""

    content: Content = Content()

    @property
    def codes(self) -> tuple[Code, ...]:
        return self.content.codes

    @property
    def positions(self) -> tuple[Position, ...]:
        return self.content.positions


@dataclass(frozen=True, slots=True, kw_only=True)
class Position(Holder):
    """Characters `start` up to but not including `stop`. `place` is as printed: `07-10`."""

    place: str
    start: int
    stop: int
    formerly: tuple[Position, ...] = ()

    @property
    def width(self) -> int:
        return self.stop - self.start


@dataclass(frozen=True, slots=True, kw_only=True)
class Indicator(Element):
    """An indicator without codes takes any value."""

    number: int
    codes: tuple[Code, ...] = ()
    formerly: tuple[Indicator, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Subfield(Holder):
    """`repeatable` is None where the standard no longer says; repeating is then no fault."""

    code: str
    repeatable: bool | None = None
    required: bool = False
    forbidden: bool = False
    formerly: tuple[Subfield, ...] = ()


@dataclass(frozen=True, slots=True)
class Place:
    """Where a value stands: `LDR/06`, `001`, `041$a`, `$w/00` or an indicator.

    A subfield or an indicator without a tag is in the field that a rule is about. So is a place
    that has the tag of that control field. Without `place`, it is the whole value.
    """

    tag: str
    place: str = ""
    start: int = 0
    stop: int = 0
    subfield: str = ""
    indicator: int = 0

    def __str__(self) -> str:
        if self.indicator:
            return f"indicator{self.indicator}"
        return (
            self.tag + (self.subfield and f"${self.subfield}") + (self.place and f"/{self.place}")
        )


@dataclass(frozen=True, slots=True, kw_only=True)
class Condition:
    """An indicator or position has one of `values`, or one of these subfields or fields is there.

    A negated indicator condition holds for the indicator's other defined values only. `value` is
    on a subfield's value, or has a `pattern`. `selected` is on the fields that `selectors` pick.
    """

    kind: Literal["indicator1", "indicator2", "subfield", "field", "position", "value", "selected"]
    values: tuple[str, ...] = ()
    negated: bool = False
    place: Place | None = None
    pattern: str | None = None
    form: Text | None = None
    selectors: tuple[Selector, ...] = ()


@dataclass(frozen=True, slots=True)
class Selector:
    """The fields that have one of `tags`, defined or not, and meet the conditions."""

    tags: tuple[str, ...]
    when: tuple[Condition, ...]
    # The tags as they were written, such as `9XX`, and those that were taken out
    written: tuple[str, ...]
    but: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class BaseRule:
    """`of` holds subfield codes in a field's rule, and tags in a format's."""

    of: tuple[str, ...]
    # Where that is shorter, `of` as it was written: `1XX`
    written: tuple[str, ...] = ()
    when: tuple[Condition, ...] = ()
    severity: Severity | None = None
    note: Text | None = None
    repairs: tuple[Repair, ...] = field(default=(), compare=False)
    profile: str | None = None
    source: Location = field(default=Location("", 0), compare=False, repr=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class Require(BaseRule):
    """Each of them is present."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Forbid(BaseRule):
    """None of them is present."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Count(BaseRule):
    """Together they occur this many times."""

    min: int = 0
    max: int | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Order(BaseRule):
    """Those that are present come in this order."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Check(BaseRule):
    """Their values also fit `content`."""

    content: Content


@dataclass(frozen=True, slots=True, kw_only=True)
class Select(BaseRule):
    """The fields that any of the selectors picks occur this many times."""

    selectors: tuple[Selector, ...]
    min: int = 0
    max: int | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class CheckAt(BaseRule):
    """Each value at a place of the field also fits `content`, and does not match `avoids`."""

    place: Place
    content: Content
    avoids: str | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Compare(BaseRule):
    """The values at a place of the field stand in this relation to those at the others."""

    relation: Relation
    place: Place
    others: tuple[Place, ...]
    part: str | None = None
    # A code list, and by each label in it, the code
    terms_of: str | None = None
    terms: tuple[tuple[str, str], ...] = ()


Rule = Require | Forbid | Count | Order | Check | Select | CheckAt | Compare


@dataclass(frozen=True, slots=True)
class Regrading:
    """A profile's severity for the findings of a rule, at a place whose tag may be like `6XX`."""

    rule: str
    place: Place | None
    severity: Severity
    profile: str | None = None

    @property
    def key(self) -> str:
        """As it is written: `deprecatedField:440`."""
        return f"{self.rule}:{self.place}" if self.place else self.rule

    def reaches(self, tag: str) -> bool:
        pattern = self.place.tag if self.place else "XXX"
        return all(a in ("X", "x", b) for a, b in zip(pattern, tag, strict=True))


@dataclass(frozen=True, slots=True, kw_only=True)
class NewField:
    """What a conversion makes. An empty indicator is the old one; pairs are an old and a new code."""

    tag: str
    indicator1: str
    indicator2: str
    subfields: tuple[tuple[str, str], ...]
    without: tuple[str, ...]
    copy: tuple[tuple[str, str], ...]
    join: tuple[str, ...]
    start_with: str


@dataclass(frozen=True, slots=True)
class RepairExample:
    before: tuple[str, ...]
    after: tuple[str, ...]
    source: Location = field(default=Location("", 0), compare=False, repr=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class Repair:
    """What `fix` does about a finding. In `argument` and `replacements`, `#` is as written."""

    name: str
    label: Text
    definition: Text | None
    on_request: bool
    # The rules of the findings that it answers, and their places
    mends: tuple[str, ...]
    places: tuple[Place, ...]
    allows_only: tuple[str, ...]
    when: tuple[Condition, ...]
    action: Action
    argument: str
    replacements: tuple[tuple[str, str], ...]
    fields: tuple[NewField, ...]
    examples: tuple[RepairExample, ...]
    source: Location = field(default=Location("", 0), compare=False, repr=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class TextCheck:
    """The subfields picked by `look_at` and `of` match `matches`, and do not match `avoids`."""

    look_at: Literal["each", "last", "before"]
    of: tuple[str, ...]
    matches: str | None = None
    avoids: str | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Nonfiling:
    """An indicator counts the characters of the initial article of a subfield."""

    indicator: int
    subfield: str
    language: Place | None
    articles: Mapping[str, tuple[str, ...]]
    exceptions: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Convention(Element):
    """An input convention. Without `check` or `nonfiling` it is documentation alone."""

    when: tuple[Condition, ...] = ()
    check: TextCheck | None = None
    nonfiling: Nonfiling | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Variant(Holder):
    """What a control field holds for one type of material, on top of its common content."""

    name: str
    short_name: str | None = None
    when: tuple[Condition, ...]
    when_in_words: Text | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class StandsFor:
    """The field is another one in a second script; `subfield` starts with `TAG-NUMBER`."""

    subfield: str
    unpaired: str
    # Whether it is an error for either field to lack the other
    paired: bool = True


@dataclass(frozen=True, kw_only=True)
class Field(Holder):
    tag: str
    file: str
    family: str | None = None
    control: bool = False
    repeatable: bool | None = None
    required: bool = False
    # In place of `required`, where only some records need the field. The format has the rule.
    required_when: tuple[Condition, ...] = ()
    forbidden: bool = False
    official_page: Text | None = None
    examples: tuple[Example, ...] = ()
    formerly: tuple[Field, ...] = ()
    # A control field or the leader, with `content`
    variants: tuple[Variant, ...] = ()
    # A data field; a control field may have `rules` and `conventions` too
    indicators: tuple[Indicator, ...] = ()
    subfields: tuple[Subfield, ...] = ()
    open: bool = False
    stands_for: StandsFor | None = None
    rules: tuple[Rule, ...] = ()
    rules_in_words: tuple[Text, ...] = field(default=(), compare=False, repr=False)
    conventions: tuple[Convention, ...] = ()
    repairs: tuple[Repair, ...] = field(default=(), compare=False)
    dash_before: tuple[str, ...] = ()
    hidden_in_display: tuple[str, ...] = ()

    @cached_property
    def digest(self) -> str:
        """Changes whenever the field does, but not when only its line numbers move."""
        return digest(self._digest_of_the_rest, repr(self.rules), repr(self.examples))

    @cached_property
    def _digest_of_the_rest(self) -> str:
        return digest(repr(replace(self, rules=(), examples=())))

    def with_rules(self, rules: tuple[Rule, ...]) -> Field:
        """As `replace`, but most of the digest need not be worked out again."""
        return self._akin(replace(self, rules=rules))

    def with_examples(self, examples: tuple[Example, ...]) -> Field:
        return self._akin(replace(self, examples=examples))

    def _akin(self, changed: Field) -> Field:
        vars(changed)["_digest_of_the_rest"] = self._digest_of_the_rest
        return changed

    @property
    def usable_subfields(self) -> tuple[Subfield, ...]:
        return tuple(each for each in self.subfields if not each.forbidden)

    def examples_for(self, language: str) -> list[Example]:
        """Those in the reader's language come first. An unmarked one counts as English."""
        return sorted(self.examples, key=lambda each: (each.language or "en") != language)

    def subfield(self, code: str) -> Subfield | None:
        return next((subfield for subfield in self.subfields if subfield.code == code), None)


@dataclass(frozen=True, slots=True)
class Example:
    """A field as a cataloguer writes it: `782 #0$wa$y20th century`.

    `companions` are the fields that go with it in the record. `language` is that of the content.
    """

    text: str
    source: Location = field(default=Location("", 0), compare=False, repr=False)
    companions: tuple[Example, ...] = ()
    comment: Text | None = None
    language: str | None = None

    @property
    def fields(self) -> tuple[Example, ...]:
        return (self, *self.companions)


@dataclass(frozen=True, slots=True, kw_only=True)
class Family(Element):
    name: str
    tags: tuple[str, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Local:
    """What a library may use as it likes, wherever the format leaves it undefined."""

    tags: str | None = None
    indicator_values: tuple[str, ...] = ()
    subfield_codes: tuple[str, ...] = ()

    def has_tag(self, tag: str) -> bool:
        return self.tags is not None and re.fullmatch(self.tags, tag, re.DOTALL) is not None


@dataclass(frozen=True, kw_only=True)
class Format(Element):
    name: str
    leader: Field
    fields: tuple[Field, ...]
    families: tuple[Family, ...] = ()
    rules: tuple[Rule, ...] = ()
    rules_in_words: tuple[Text, ...] = field(default=(), compare=False, repr=False)
    # Where several apply to a finding, the last one holds.
    regradings: tuple[Regrading, ...] = ()
    repairs: tuple[Repair, ...] = field(default=(), compare=False)
    local: Local = Local()
    identified_by: Place | None = None
    # Where a record gives the day that it was entered, as yymmdd
    entered_on: Place | None = field(default=None, compare=False)
    # The tags whose text names a record in a report, best first.
    named_by: tuple[str, ...] = ()
    # Headings of the index, by tag pattern: `6XX`.
    blocks: Mapping[str, Text] = field(default_factory=dict)
    # What the standard says of a subfield across the whole format; documentation alone.
    control_subfields: tuple[Subfield, ...] = ()

    @cached_property
    def digest(self) -> str:
        """Of its own keys and of which tags it has, but not of what its fields hold."""
        own = replace(self, leader=None, fields=())  # type: ignore[arg-type]
        return digest(repr((own, list(self.by_tag), [each.tag for each in self.checked_fields])))

    @cached_property
    def by_tag(self) -> Mapping[str, Field]:
        """Every field, and the leader."""
        return {each.tag: each for each in (self.leader, *self.fields)}

    @cached_property
    def checked_fields(self) -> tuple[Field, ...]:
        """The fields that validators know: an obsolete field in a local block is local."""
        return tuple(
            each
            for each in self.fields
            if each.profile or not (each.obsolete and self.local.has_tag(each.tag))
        )

    @cached_property
    def usable_fields(self) -> tuple[Field, ...]:
        return tuple(each for each in self.checked_fields if not each.forbidden)


@dataclass(frozen=True, slots=True)
class EncodingClaim:
    """The characters in which a record states its encoding, and what they say for each."""

    tag: str
    subfield: str | None
    place: str
    start: int
    stop: int
    utf8: str
    marc8: str | None


@dataclass(frozen=True, slots=True, kw_only=True)
class ForeignSign:
    """A record of the dialect `name`. `starts` has, by tag, a pattern for the first subfield."""

    name: str
    lacks: tuple[str, ...]
    has: tuple[str, ...]
    starts: tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class RecordFacts:
    """What a reader must know before any rule is checked."""

    identifier: tuple[str, str | None]
    encoding: EncodingClaim | None
    typical: tuple[str, ...]
    foreign: tuple[ForeignSign, ...]


@dataclass(frozen=True, kw_only=True)
class Schema:
    label: Text
    edition: Text | None
    formats: Mapping[str, Format]
    codelists: Mapping[str, CodeList]
    messages: Mapping[str, Text]
    records: RecordFacts
    glossary: tuple[Text, ...] = ()
    # By language, the address of the index of an official edition.
    official_index: Mapping[str, str] = field(default_factory=dict)
    profiles: Mapping[str, Text] = field(default_factory=dict)
    as_of: int | None = None
    # What the header of a generated file names, as the way to make it again
    command: str = "marcsmith generate"
    # The schema under each profile of its own `profiles/` folder that extends no other:
    # the ones that a report may recommend.
    shipped_profiles: Mapping[str, Schema] = field(default_factory=dict, compare=False, repr=False)

    def say(self, key: str, language: str, /, **arguments: object) -> str:
        """The message `FILE.KEY` of `schema/messages`, with its placeholders filled in."""
        return self.messages[key][language].format_map(arguments)

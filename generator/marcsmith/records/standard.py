"""What a reader must know of the standard that records follow: `records` in a schema.yaml."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, Protocol

LEADER = "LDR"
# What a record may claim to be in
UTF8, MARC8, OTHER = "UTF-8", "MARC-8", "other"


class _Record(Protocol):
    """A decoded or a raw record. The modules of both import this one."""

    @property
    def tags(self) -> Sequence[str]: ...

    @property
    def fields(self) -> Sequence[Any]: ...


class Sign(NamedTuple):
    """A record is of the dialect `name` if it has, lacks and starts with all of these."""

    name: str
    lacks: tuple[str, ...]
    # `X` stands for any character.
    has: tuple[str, ...]
    # A tag, and a pattern for the start of its first subfield
    starts: tuple[tuple[str, str], ...]

    def fits(self, tags: Sequence[str], record: _Record) -> bool:
        if any(tag in tags for tag in self.lacks):
            return False
        if not all(any(map(re.compile(t.replace("X", ".")).fullmatch, tags)) for t in self.has):
            return False
        return all(
            re.match(pattern, _first_value(record.fields, tag) or "", re.DOTALL)
            for tag, pattern in self.starts
        )


class Claim(NamedTuple):
    """Where a record states its encoding."""

    tag: str
    subfield: str | None
    # As printed: `09`
    place: str
    start: int
    stop: int
    utf8: str
    marc8: str | None

    def read(self, leader: str, tags: Sequence[str], bodies: Sequence[bytes | None]) -> str:
        """From a record that is not decoded yet."""
        if self.tag == LEADER:
            return leader[self.start : self.stop]
        body = (bodies[tags.index(self.tag)] if self.tag in tags else None) or b""
        if self.subfield:
            body = body.partition(b"\x1f" + self.subfield.encode())[2].partition(b"\x1f")[0]
        return body[self.start : self.stop].decode("ascii", "replace")

    def meaning(self, value: str) -> str | None:
        """None where it says nothing that a reader can use. The rules report a wrong value."""
        if value == self.utf8:
            return UTF8
        return None if self.marc8 is None else MARC8 if value == self.marc8 else OTHER


class Standard(NamedTuple):
    name: str = ""
    # A tag, with a subfield code unless it is that of a control field
    identifier: tuple[str, str | None] = ("", None)
    encoding: Claim | None = None
    # A record with one of these tags, and with no foreign sign, is surely of this standard.
    typical: tuple[str, ...] = ()
    foreign: tuple[Sign, ...] = ()

    @classmethod
    def of(cls, facts: Mapping[str, Any]) -> "Standard":
        """From the table of a generated validator."""
        encoding = Claim(**facts["encoding"]) if facts["encoding"] else None
        foreign = tuple(Sign(**each) for each in facts["foreign"])
        return cls(facts["name"], facts["identifier"], encoding, facts["typical"], foreign)

    def claimed(
        self, leader: str, tags: Sequence[str], bodies: Sequence[bytes | None]
    ) -> tuple[str, str | None]:
        """What a record says of its encoding, and what that means."""
        value = self.encoding.read(leader, tags, bodies) if self.encoding else ""
        return value, self.encoding.meaning(value) if self.encoding else None

    def foreign_name(self, record: _Record) -> str | None:
        tags = record.tags
        return next((sign.name for sign in self.foreign if sign.fits(tags, record)), None)

    def is_surely_own(self, record: _Record) -> bool:
        return any(tag in self.typical for tag in record.tags) and not self.foreign_name(record)

    def identifier_of(self, record: _Record) -> str | None:
        wanted, code = self.identifier
        for index, tag in enumerate(record.tags):
            if tag == wanted and (len(field := record.fields[index]) == 2) == (code is None):
                value = next((v for c, v in field[3] if c == code), None) if code else field[1]
                if value is not None:
                    return str(value)
        return None


def _first_value(fields: Sequence[Any], tag: str) -> str | None:
    values = (
        field[3][0][1] for field in fields if field[0] == tag and len(field) == 4 and field[3]
    )
    return next(values, None)

"""Puts faults and records into the words of one language."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Any

from marcsmith.records.model import LEADER, Field, ReadFault
from marcsmith.records.raw import AnyRecord
from marcsmith.records.standard import Standard
from marcsmith.validation.verdict import AnyFault, PlacedVerdict, Verdict

if TYPE_CHECKING:
    from marcsmith_rules._interface.engine import Engine

KEYS = (
    *("file", "record", "id", "offset", "line", "format", "severity", "rule", "tag"),
    *("occurrence", "indicator", "subfield", "position", "value", "message"),
)
# In CSV these come last, so that the other columns keep their places.
REPAIR_KEYS = ("repair", "repair_on_request")

_NEVER_SHORTENED = 40
_MAX_TITLE = 100
_MAX_TITLE_PARTS = 3
# Kinds whose message is the one that the generated package has for the same fault
_SHARED = {
    "json-record": "malformed-record",
    "json-entry": "malformed-entry",
    "json-field": "malformed-field",
    "json-subfield": "malformed-subfield",
    "unknown-key": "unknown-key",
}
# Their value is a piece of the file in which something invisible may be the cause.
_WITH_CULPRIT = (
    "junk",
    "mrk-line",
    "json-syntax",
    "xml-syntax",
    "stray-text",
    "bad-envelope",
    "indicators",
    "length",
    "base",
    "other-text",
)


class Wording:
    def __init__(self, engine: "Engine", lang: str) -> None:
        self.engine, self.lang = engine, lang
        self.standard = Standard.of(engine.records)
        place = "$".join(filter(None, self.standard.identifier))
        self.identifier_place = place.replace("{", "{{").replace("}", "}}")
        self.named_by = {format: engine.named_by(format) for format in engine.formats}

    @cached_property
    def _messages(self) -> dict[str, str]:
        return self.engine.messages(self.lang)

    def say(self, key: str, /, **arguments: object) -> str:
        return self._messages[key].format_map(arguments)

    def pattern(self, key: str, /, **patterns: str) -> str:
        """A message with patterns for its placeholders, to be completed by `str.format`."""
        return self._messages[key].replace("{{", "{{{{").replace("}}", "}}}}").format_map(patterns)

    def visible(self, text: str, *, shorten: bool = False) -> str:
        """One line, in which no control character is left raw."""
        if text.isprintable() and not (shorten and len(text) > _NEVER_SHORTENED):
            return text
        return self.engine.visible(text, shorten=shorten)

    def number(self, number: int) -> str:
        return f"{number:,}".replace(",", self.say("reports.thousands"))

    def counted(self, number: int, noun: str) -> str:
        singular = number == 1 or (number == 0 and self.lang == "fr")
        return self.say(f"reports.{noun}{'' if singular else 's'}", number=self.number(number))

    def at(self, place: str, sentence: str) -> str:
        return self.say("findings.at", place=self.visible(place), problem=sentence)

    def format_name(self, format: str | None) -> str:
        return self.engine.format_name(format, self.lang)

    def about_file(self, name: str, found: ReadFault) -> str:
        return self.at(name, self._sentence(found))

    def message(self, fault: AnyFault, format: str | None) -> str:
        if not isinstance(fault, ReadFault):
            return self.engine.message(fault, self.lang)
        sentence = self._sentence(fault)
        if not fault.tag:
            return sentence[:1].upper() + sentence[1:]
        return self.say("findings.at", place=self.place(fault, format), problem=sentence)

    def place(self, fault: AnyFault, format: str | None) -> str:
        tag = fault.tag or ""
        name = self.say("findings.leader") if tag == LEADER else self.visible(tag, shorten=True)
        if fault.position:
            return f"{name}/{fault.position}"
        if fault.indicator:
            return self.say(f"findings.indicator{fault.indicator}", field=name)
        if fault.subfield:
            name += f" ${self.visible(fault.subfield, shorten=True)}"
        elif tag != LEADER:
            name = self.say("findings.field", tag=name)
        label = (
            format and tag != LEADER and self.engine.label(format, tag, self.lang, fault.subfield)
        )
        return self.say("findings.labelled", name=name, label=label) if label else name

    def rows(self, placed: PlacedVerdict) -> Iterator[dict[str, Any]]:
        """Each finding, under the keys of `--report jsonl`."""
        verdict = placed.verdict
        id = self.identifier(verdict.record)
        for index, each in enumerate(verdict.faults):
            values = (
                *(placed.file, placed.number, id, placed.offset, line_of(each, placed)),
                *(verdict.format, each.severity, each.rule, each.tag or None),
                *(each.occurrence if each.tag else None, each.indicator, each.subfield),
                *(each.position, each.value, self.message(each, verdict.format)),
                *verdict.marks.get(index, (None, None)),
            )
            yield dict(zip(KEYS + REPAIR_KEYS, values, strict=True))

    def identifier(self, record: AnyRecord | None) -> str | None:
        return None if record is None else self.standard.identifier_of(record)

    def title(self, verdict: Verdict) -> str:
        """The title or heading by which a cataloguer knows the record."""
        record = verdict.record
        if record is None or verdict.format is None:
            return ""
        tags = record.tags
        for wanted in self.named_by[verdict.format]:
            # As a rule the first field with the first tag serves.
            text = _plain_text(record.fields[tags.index(wanted)]) if wanted in tags else ""
            text = text or next(filter(None, map(_plain_text, _tagged(record, wanted))), "")
            if text:
                return text if len(text) <= _MAX_TITLE else f"{text[: _MAX_TITLE - 1]}…"
        return ""

    def _sentence(self, found: ReadFault) -> str:
        name = self.engine.character_name
        details = {
            key: self.number(value) if isinstance(value, int) else self.visible(str(value))
            for key, value in found.details.items()
        }
        if "character" in found.details:
            details["character"] = name(str(found.details["character"]), self.lang)
        value = self.say("findings.quoted", text=self.visible(found.value or "", shorten=True))
        key = (
            f"findings.{_SHARED[found.kind]}" if found.kind in _SHARED else f"reading.{found.kind}"
        )
        sentence = self.say(key, value=value, **details)
        if found.kind in _WITH_CULPRIT:
            culprits = filter(self.engine.is_invisible, found.value or "")
            if culprit := next((each for each in culprits if each not in "\r\n"), None):
                sentence += " " + self.say("findings.invisible", character=name(culprit, self.lang))
        return sentence


def _tagged(record: AnyRecord, pattern: str) -> Iterator[Field]:
    """The fields whose tag is like `245` or `1XX`."""
    if "X" in pattern or pattern in record.tags:
        matches = re.compile(pattern.replace("X", "[0-9]")).fullmatch
        yield from (record.fields[index] for index, tag in enumerate(record.tags) if matches(tag))


def line_of(fault: AnyFault, placed: PlacedVerdict) -> int | None:
    """The line of the fault or of its field where that is known, else the record's first."""
    record = placed.verdict.record
    if placed.line is None:
        return None
    if isinstance(fault, ReadFault) and fault.line is not None:
        return placed.line + fault.line
    if record and fault.field_index is not None and fault.field_index < len(record.lines):
        return placed.line + record.lines[fault.field_index]
    return placed.line


def _plain_text(field: Field) -> str:
    if len(field) == 2:
        text = field[1] or ""
    else:
        # Subfields with a digit for a code hold links and sources, not words.
        words = [value.strip() for code, value in field[3] if code.isalpha()]
        text = " ".join(words[:_MAX_TITLE_PARTS]).rstrip(" /:;,=")
    # A title only names the record, so French spacing need not be pointed out in it.
    return text if text.isascii() else text.replace("\xa0", " ").replace("\u202f", " ")

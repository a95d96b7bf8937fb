"""Differences as text, as Markdown for a release note, or as JSON."""

import json
import re
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from itertools import groupby

from marcsmith.diff.difference import Difference
from marcsmith.spec.model import Schema
from marcsmith.spec.wording import printable

_MARKDOWN_SPECIAL = re.compile(r"[\\`*_\[\]<>|&~$#]")
_SUBFIELD = re.compile(r"\$\S[^ ]*")


@dataclass(frozen=True)
class Report:
    old_name: str
    new_name: str
    old: Schema
    new: Schema
    differences: list[Difference]
    language: str

    def text(self) -> Iterator[str]:
        for heading, differences in self._groups():
            yield printable(heading)
            for each in differences:
                line = self._line(each.place, each.label[self.language], each.words)
                flag = f" [{self._say('breaking')}]" if each.breaking else ""
                yield printable(f"{'!' if each.breaking else ' '} {line}{flag}")
            yield ""
        if unrecorded := self._unrecorded():
            yield f"{printable(unrecorded)}\n"
        yield self._closing()

    def markdown(self) -> Iterator[str]:
        yield "# " + _escaped(self._say("title", old=self.old_name, new=self.new_name))
        yield f"\n{self._closing()}"
        if unrecorded := self._unrecorded():
            yield f"\n{_escaped(unrecorded)}"
        for heading, differences in self._groups():
            yield f"\n## {_escaped(heading)}\n"
            for each in differences:
                label, words = _escaped(each.label[self.language]), _escaped(each.words)
                flag = f" **({self._say('breaking')})**" if each.breaking else ""
                yield f"- {self._line(_marked_place(each.place), label, words)}{flag}"

    def json(self) -> Iterator[str]:
        changes = [
            asdict(each.address)
            | {
                "label": each.label[self.language],
                "change": each.change,
                "breaking": each.breaking,
                "message": self._line(each.place, each.label[self.language], each.words),
            }
            for each in self.differences
        ]
        report = {"old": self.old_name, "new": self.new_name, "changes": changes}
        report["unrecorded"] = [
            c for c, d in zip(changes, self.differences, strict=True) if d.unrecorded
        ]
        yield json.dumps(report, ensure_ascii=False, indent=2)

    def _groups(self) -> Iterator[tuple[str, Iterator[Difference]]]:
        formats = {**self.old.formats, **self.new.formats}
        codelists = {**self.old.codelists, **self.new.codelists}
        by_owner = groupby(self.differences, lambda d: (d.address.format, d.address.codelist))
        for (format, codelist), differences in by_owner:
            owner = formats[format] if format else codelists[codelist or ""]
            yield owner.label[self.language], differences

    def _line(self, place: str, label: str, words: str) -> str:
        return self._say("line", element=f"{place} {label}".strip(), change=words)

    def _unrecorded(self) -> str:
        places = (f"{d.address.format} {d.place}" for d in self.differences if d.unrecorded)
        listed = ", ".join(dict.fromkeys(places))
        return listed and self._say("unrecorded", places=listed)

    def _closing(self) -> str:
        if not self.differences:
            return self._say("none")
        breaking = sum(each.breaking for each in self.differences)
        return self._say("closing", changes=len(self.differences), breaking=breaking)

    def _say(self, key: str, **arguments: object) -> str:
        return self.new.say(f"diff.{key}", self.language, **arguments)


def _escaped(text: str) -> str:
    return _MARKDOWN_SPECIAL.sub(r"\\\g<0>", printable(text))


def _marked_place(place: str) -> str:
    """Subfields go in code spans, where `$` cannot start a formula."""
    words = place.split(" ")
    return " ".join(
        f"`{w}`" if _SUBFIELD.fullmatch(w) and "`" not in w else _escaped(w) for w in words
    )

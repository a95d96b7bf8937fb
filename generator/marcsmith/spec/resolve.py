"""Applies `use`, `only` and `shift`, so that each field's tree stands alone."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from marcsmith.spec.merge import INDICATORS, SETS, merge, merge_part, merge_set
from marcsmith.spec.problems import Problems, suggestion, unknown
from marcsmith.spec.tree import MAX_DEPTH, Entries, Items, Word, entries, items, listed, word
from marcsmith.support.languages import LANGUAGES

_SET_KEYWORDS = ("use", "shift", "without")
_LANGUAGE_KEYS = (*LANGUAGES, "machine_translated")
_MAX_RULES = 1000

Definitions = dict[str, dict[str, Any]]


def tag_matches(pattern: str, tag: str) -> bool:
    """`4XX` matches by position."""
    return all(wanted in (found, "X", "x") for wanted, found in zip(pattern, tag, strict=True))


def gather_definitions(files: Iterable[Entries], problems: Problems) -> Definitions:
    definitions: Definitions = {}
    for root in files:
        for section, named in root.items():
            known = definitions.setdefault(section, {})
            for name, definition in named.items():
                if name in known:
                    other = known[name].at
                    message = f'"{name}" is also defined at {other.file}:{other.line}'
                    problems.add(name.at, "duplicate-name", message)
                known.setdefault(name, definition)
    return definitions


@dataclass
class Resolver:
    definitions: Definitions
    problems: Problems
    # Resolves `use: FORMAT/TAG`; None where there is no such field.
    other_field: Callable[[str], Entries | None]
    field_names: list[str]
    lost_a_file: bool

    def __post_init__(self) -> None:
        self._in_progress: list[tuple[str, str]] = []
        self._resolved: dict[tuple[str, ...], Any] = {}
        self._choices_by_tag = 0

    def element(self, node: Entries, section: str, tag: str, *beneath: Entries) -> Entries:
        """`beneath` lies between what the node uses and its own keys: its family's keys."""
        names = listed(node.get("use"))
        layers = [self._named(name, section, tag, self.element) for name in names]
        layers += [self._own_keys(each, section, tag) for each in (*beneath, node)]
        merged: Entries = layers[0]
        for layer in layers[1:]:
            merged = merge(merged, layer)
        return merged

    def _own_keys(self, node: Entries, section: str, tag: str) -> Entries:
        own = entries({}, node.at, node.damaged)
        for key, value in node.items():
            if key in INDICATORS:
                value = self._part(value, "indicators", tag)
            elif key in SETS:
                value = self._set(value, key, tag)
            elif key in ("rules", "conventions"):
                value = items(self._listed_uses(value, key, tag), value.at)
            elif key == "repairs" or key in ("history", "add_history"):
                value = items(self._for_tag(value, tag), value.at)
            elif key == "formerly":
                formers = (self.element(each, section, tag) for each in self._for_tag(value, tag))
                value = items(formers, value.at)
            elif key == "check":
                value = self._own_keys(value, "", tag)
            if value is not None and key != "only":
                own[key] = value
        return own

    def _part(self, node: Any, section: str, tag: str) -> Entries | None:
        part = None
        for entry in self._for_tag(listed(node), tag):
            part = merge_part(part, self.element(_spelled_out(entry), section, tag))
        return part

    def _set(self, node: Entries, key: str, tag: str) -> Entries:
        set_section, member_section = SETS[key]
        inherited = entries({}, node.at)
        for name in listed(node.get("use")):
            used = self._named(name, set_section, tag, lambda each, *_: self._set(each, key, tag))
            inherited = merge_set(inherited, used)
        if "shift" in node:
            inherited = self._shifted(inherited, node["shift"])
        own = entries({}, node.at, node.damaged)
        for name, member in node.items():
            if name == "without":
                own[name] = member
            elif name not in _SET_KEYWORDS:
                part = self._part(member, member_section, tag)
                own.update({} if part is None else {name: part})
        return merge_set(inherited, own) if "use" in node else own

    def _shifted(self, positions: Entries, shift: Word) -> Entries:
        moved = entries({}, positions.at, positions.damaged)
        for place, position in positions.items():
            if any(int(end) + int(shift) < 0 for end in re.findall("[0-9]+", place)):
                self.problems.add(shift.at, "invalid-position", f"{place} would move before 00")
                moved.damaged = True
                continue
            new_place = re.sub("[0-9]+", lambda end: f"{int(end[0]) + int(shift):02}", place)
            moved[word(new_place, shift.at)] = position
        return moved

    def _listed_uses(self, node: Any, section: str, tag: str) -> Iterator[Entries]:
        """Rules or conventions. A name may stand for several, and each takes the overrides."""
        for entry in self._for_tag(listed(node), tag):
            if isinstance(entry, Word):
                entry = entries({"use": entry}, entry.at)
            own = self._own_keys(entry, section, tag)
            if "without" in entry:
                for name in listed(own["without"]):
                    yield entries({"without": name}, name.at, own.damaged)
            elif "use" not in entry:
                yield own
            for name in listed(entry.get("use")):
                used = self._named(name, section, tag, self._named_list)
                own["use"] = name  # the one of several by which `without` knows it
                yield from (merge(each, own) for each in listed(used))

    def _named_list(self, node: Any, section: str, tag: str) -> Items:
        resolved = items(self._listed_uses(node, section, tag), node.at)
        if len(resolved) > _MAX_RULES:
            self.problems.add(node.at, "too-large", f"this makes over {_MAX_RULES} {section}")
            resolved.clear()
        return resolved

    def _named(self, name: Word, section: str, tag: str, resolve: Callable[..., Any]) -> Any:
        """A definition without an `only` is the same for every tag, and is resolved once."""
        if (section, name) in self._resolved:
            return self._resolved[section, name]
        if (section, name, tag) in self._resolved:
            self._choices_by_tag += 1
            return self._resolved[section, name, tag]
        choices_before = self._choices_by_tag
        with self._following(section, name) as safe:
            found = self._look_up(name, section, tag, resolve) if safe else None
        if found is None:
            return entries({}, name.at, damaged=True)
        by_tag = self._choices_by_tag > choices_before
        self._resolved[(section, name, tag) if by_tag else (section, name)] = found
        return found

    def _look_up(self, name: Word, section: str, tag: str, resolve: Callable[..., Any]) -> Any:
        known = self.definitions.get(section, {})
        if name in known:
            return resolve(
                _spelled_out(known[name]) if section == "codes" else known[name], section, tag
            )
        if section == "fields" and (other := self.other_field(name)) is not None:
            return other
        if not self.lost_a_file:
            candidates = [*known, *(self.field_names if section == "fields" else ())]
            elsewhere = [other for other, named in self.definitions.items() if name in named]
            hint = (
                f"; it is one of the {elsewhere[0]}" if elsewhere else suggestion(name, candidates)
            )
            self.problems.add(
                name.at, "unknown-use", f'"{name}" is not among the common {section}{hint}'
            )
        return None

    @contextmanager
    def _following(self, section: str, name: Word) -> Iterator[bool]:
        key = (section, name)
        if key in self._in_progress:
            circle = [each for _, each in self._in_progress[self._in_progress.index(key) :]]
            self.problems.add(name.at, "use-cycle", " uses ".join([*circle, name]))
            yield False
        elif len(self._in_progress) >= MAX_DEPTH // 2:
            self.problems.add(name.at, "too-deep", f"over {MAX_DEPTH // 2} uses in a chain")
            yield False
        else:
            self._in_progress.append(key)
            yield True
            self._in_progress.pop()

    def _for_tag(self, nodes: Iterable[Any], tag: str) -> Iterator[Any]:
        for node in nodes:
            if isinstance(node, Entries) and "only" in node:
                self._choices_by_tag += 1
                if not any(tag_matches(pattern, tag) for pattern in listed(node["only"])):
                    continue
            yield node

    def codelist(self, node: Entries) -> Entries:
        """In a code list, `use` is a code like any other."""
        written = node.get("codes", entries({}, node.at))
        codes = {code: _spelled_out(entry) for code, entry in written.items()}
        return entries({**node, "codes": entries(codes, written.at)}, node.at, node.damaged)

    def repairs(self, node: Any) -> Iterator[Entries]:
        """They are looked up last, since they also stand in history entries and code lists."""
        for entry in listed(node):
            if isinstance(entry, Entries):
                entry = entries(
                    {k: v for k, v in entry.items() if k != "only"}, entry.at, entry.damaged
                )
            yield from self._listed_uses(entry, "repairs", "XXX")

    def scope(self, name: Word) -> Any:
        scopes = self.definitions.get("scopes", {})
        if name not in scopes and not self.lost_a_file:
            self.problems.add(name.at, "unknown-use", unknown("scope", name, scopes))
        return scopes.get(name)


def _spelled_out(node: Word | Entries) -> Entries:
    """A code may be written as its label alone."""
    if isinstance(node, Word) or any(key in node for key in _LANGUAGE_KEYS):
        return entries({"label": node}, node.at)
    return node

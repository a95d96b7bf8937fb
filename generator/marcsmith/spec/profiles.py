"""Finds profiles, orders them, and lays them over the trees of a schema."""

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from marcsmith.spec.fields import FieldTree, check_tags_named
from marcsmith.spec.folders import named_files
from marcsmith.spec.merge import history_of, merge
from marcsmith.spec.model import LANGUAGES, Local
from marcsmith.spec.problems import Problems, suggestion, unknown
from marcsmith.spec.resolve import Resolver
from marcsmith.spec.sources import Reader
from marcsmith.spec.tree import MAX_DEPTH, Entries, Word, entries, is_true, items, listed
from marcsmith.support.errors import MarcsmithError
from marcsmith.support.locations import PACKAGED_SCHEMA, shown

# Two profiles may word a thing differently; they may not rule on it differently.
_WORDING_KEYS = ("label", "definition", "form", "examples", "official_page")
_WILDCARD = re.compile("[0-9]XX|[0-9]{2}X|X[0-9]{2}", re.IGNORECASE)
_FLAG_KEYS = ("repeatable", "required", "forbidden", "open", "control", "padded")


@dataclass(frozen=True)
class Profile:
    name: str
    tree: Entries
    path: Path
    # Every profile that this one extends, directly or not.
    ancestors: frozenset[str]


@dataclass(frozen=True)
class Trees:
    """The formats, with the fields and code lists that profiles name: resolved, but not built."""

    formats: dict[str, Entries]
    fields: dict[str, dict[str, FieldTree]]
    codelists: dict[str, Entries]
    resolver: Resolver


class ProfileStack:
    """The profiles asked for, each after those that it extends, each once."""

    def __init__(self, schema_folder: Path, reader: Reader) -> None:
        self.reader = reader
        self.shipped = named_files(PACKAGED_SCHEMA / "profiles")
        self.shipped |= named_files(schema_folder / "profiles")
        self.by_path: dict[Path, Profile] = {}
        # Every path tried, found or not: a change at any of them can change the stack.
        self.looked_at: list[Path] = []

    def add_all(self, wanted: Iterable[str | os.PathLike[str]]) -> list[Profile]:
        for each in (os.fspath(name) for name in wanted):
            path = self._find(each, Path())
            if path is None:
                raise MarcsmithError(self._not_found(each))
            self._add(path, [])
        return list(self.by_path.values())

    def _find(self, wanted: str, folder: Path) -> Path | None:
        if wanted.lower() in self.shipped:
            return self.shipped[wanted.lower()]
        for suffix in ("", ".yaml", ".yml"):
            self.looked_at.append(path := folder / (wanted + suffix))
            if os.path.isfile(path):
                return path
        return None

    def _not_found(self, wanted: str) -> str:
        for path in (each for each in self.looked_at[-3:] if os.path.isfile(f"{each}.txt")):
            return f'the profile "{wanted}" was saved as {path.name}.txt; take ".txt" off its name'
        hint = suggestion(wanted, self.shipped) or f" ({', '.join(self.shipped) or 'none'})"
        return f'the profile "{wanted}" is neither a file nor a shipped profile{hint}'

    def _add(self, path: Path, chain: list[Path]) -> Profile:
        identity, problems = path.resolve(), self.reader.problems
        if identity in self.by_path:
            return self.by_path[identity]
        tree = self.reader.read(path, "profile-file")
        chain = [*chain, identity]
        ancestors: set[str] = set()
        for wanted in listed(tree.get("extends")):
            parent_path = self._find(wanted.replace("\\", "/"), path.parent)
            if parent_path is None:
                problems.add(wanted.at, "unknown-profile", self._not_found(wanted))
            elif parent_path.resolve() in chain:
                circle = chain[chain.index(parent_path.resolve()) :] + [parent_path]
                problems.add(wanted.at, "profile-cycle", " extends ".join(p.name for p in circle))
            elif len(chain) >= MAX_DEPTH:
                problems.add(wanted.at, "too-deep", f"over {MAX_DEPTH} profiles in a chain")
            else:
                parent = self._add(parent_path, chain)
                ancestors |= {parent.name, *parent.ancestors}
        profile = Profile(str(tree.get("profile", "profile")), tree, path, frozenset(ancestors))
        for other in self.by_path.values():
            if other.name == profile.name and "profile" in tree:
                message = f'{shown(other.path)} is also named "{profile.name}"'
                problems.add(tree["profile"].at, "duplicate-name", message)
        self.by_path[identity] = profile
        return profile


def apply_profiles(trees: Trees, profiles: list[Profile], local: Local) -> Trees:
    for profile in profiles:
        trees = _Overlay(trees, profile, profiles, local).apply()
    return trees


class _Overlay:
    def __init__(self, trees: Trees, profile: Profile, stack: list[Profile], local: Local) -> None:
        self.trees, self.profile, self.local = trees, profile, local
        self.problems: Problems = trees.resolver.problems
        self.files = {each.tree.at.file for each in stack}
        related = {profile.name, *profile.ancestors}
        self.rivals = {each.tree.at.file: each.name for each in stack if each.name not in related}
        definitions = {
            section: dict(named) for section, named in trees.resolver.definitions.items()
        }
        for section, named in profile.tree.get("common", {}).items():
            definitions.setdefault(section, {}).update(named)
        self.resolver = replace(trees.resolver, definitions=definitions)

    def apply(self) -> Trees:
        formats, fields = dict(self.trees.formats), dict(self.trees.fields)
        for name, overlay in self.profile.tree.get("formats", {}).items():
            if name not in formats:
                self.problems.add(name.at, "unknown-format", unknown("format", name, formats))
                continue
            own_keys = {key: value for key, value in overlay.items() if key != "fields"}
            own = self.resolver.element(entries(own_keys, formats[name].at), "formats", "XXX")
            formats[name] = merge(formats[name], own)
            fields[name] = fields[name] | {
                tag: self._field(fields[name].get(tag), tag, node)
                for tag, node in overlay.get("fields", {}).items()
                if tag in fields[name] or not self._is_wildcard(tag)
            }
        codelists = dict(self.trees.codelists)
        for name, node in self.profile.tree.get("codelists", {}).items():
            own = self.resolver.codelist(node)
            codelists[name] = merge(codelists[name], own, self._watch) if name in codelists else own
        return Trees(formats, fields, codelists, self.resolver)

    def _is_wildcard(self, tag: Word) -> bool:
        if wildcard := bool(_WILDCARD.fullmatch(tag)):
            advice = f'name each tag, or give the format a rule such as {{forbid: ["{tag}"]}}'
            self.problems.add(tag.at, "invalid-name", f"{tag} is not one field: {advice}")
        return wildcard

    def _field(self, base: FieldTree | None, tag: Word, node: Entries) -> FieldTree:
        check_tags_named(node, [tag], self.problems)
        own = self.resolver.element(node, "fields", tag)
        source = f"profile {self.profile.name}"
        if base is not None and not _is_obsolete(base.tree):
            self._check_not_standard(base.tree, own, tag)
            for code, subfield in own.get("subfields", {}).items():
                if code != "without" and (standard := base.tree.get("subfields", {}).get(code)):
                    self._check_not_standard(standard, subfield, f"{tag} ${code}")
        if base is None or "use" in own:
            return FieldTree(tag, own, source)
        if "label" in own and self.local.has_tag(tag) and _is_obsolete(base.tree):
            # The library's own use of a local tag owes nothing to the field that once had it.
            formerly = items([*base.tree.get("formerly", []), base.tree], own.at)
            return FieldTree(tag, entries({"formerly": formerly, **own}, own.at), source)
        merged = merge(base.tree, own, self._watch)
        return replace(base, tree=merged, file=f"{base.file} and {source}")

    def _check_not_standard(self, standard: Entries, own: Entries, name: str) -> None:
        """Only a new element needs both keys, so the profile took the tag or code to be free."""
        label = standard.get("label")
        if not (label and "label" in own and "repeatable" in own) or _is_obsolete(standard):
            return
        is_standard = not {label.at.file, standard.at.file} & self.files
        if is_standard and _wordings(label).isdisjoint(_wordings(own["label"])):
            english = label.get("en", label.get("fr")) if isinstance(label, dict) else label
            self.problems.warn(own.at, "now-standard", element=name, label=english)

    def _watch(self, key: str, old: Any, new: Any) -> None:
        same = is_true(old) == is_true(new) if key in _FLAG_KEYS else listed(old) == listed(new)
        if old.at.file in self.rivals and key not in _WORDING_KEYS and not same:
            rival = self.rivals[old.at.file]
            self.problems.add(
                new.at,
                "profile-conflict",
                f'"{key}" is set otherwise by the profile "{rival}" at {old.at.file}:'
                f'{old.at.line}; to override it, put that profile under "extends"',
            )


def _wordings(label: Word | Entries) -> set[str]:
    texts = [label] if isinstance(label, str) else [label.get(each, "") for each in LANGUAGES]
    return {text.casefold() for text in texts if text}


def _is_obsolete(tree: Entries) -> bool:
    return [entry.get("change") for entry in history_of(tree)[-1:]] == ["obsolete"]

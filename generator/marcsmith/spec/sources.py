"""Reads the files of a schema folder into trees that fit the metaschema."""

import pickle
import re
from collections.abc import Container, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from marcsmith.spec.folders import (
    SUFFIXES,
    all_files,
    format_folders,
    is_schema,
    named_files,
    yaml_files,
)
from marcsmith.spec.metaschema import Metaschema
from marcsmith.spec.model import Location
from marcsmith.spec.problems import Problems, SchemaError
from marcsmith.spec.resolve import tag_matches
from marcsmith.spec.tree import Entries, entries, parse
from marcsmith.support.errors import MarcsmithError
from marcsmith.support.locations import shown
from marcsmith.support.textfile import UnreadableFile, read_text_and_guess

LANGUAGE_VERSION = 1

_FORMAT_NAME = re.compile("[a-z][a-z0-9-]*")
_CODELIST_NAME = re.compile("[a-z0-9][a-z0-9_-]*")
_TAG_AS_NAME = re.compile("[0-9xX]{3}")
_NEARLY_YAML = re.compile(r"(.+)\.(ya?ml\.(txt|rtf|docx?)|yalm|ymal|yam|yaml[ .])", re.IGNORECASE)
_STARTS_A_DEFINITION = re.compile(
    "^(tag|fields|codes|indicators|subfields|positions|[a-z]+_sets|conventions|messages) *:",
    re.MULTILINE,
)


@dataclass
class FormatSources:
    settings: Entries
    # By the name that a generated file gives for its source.
    field_files: dict[str, Entries] = field(default_factory=dict)
    # Likewise, each with its name in a `Location`
    skipped: dict[str, tuple[str, Path]] = field(default_factory=dict)


@dataclass
class Sources:
    settings: Entries
    common: list[Entries]
    codelists: dict[str, Entries] = field(default_factory=dict)
    skipped_codelists: dict[str, Path] = field(default_factory=dict)
    formats: dict[str, FormatSources] = field(default_factory=dict)


class Reader:
    def __init__(
        self, problems: Problems, kept_trees: Mapping[tuple[str, str], bytes] = {}
    ) -> None:
        self.problems, self.kept_trees = problems, kept_trees
        # By file and kind, those that gave rise to no problem or warning
        self.sound_trees: dict[tuple[str, str], Entries] = {}
        self.metaschema = Metaschema(problems)
        # A whole file is missing, so a name that nothing defines may not be a second problem.
        self.lost_a_file = False
        self.paths_read: set[Path] = set()

    def read(self, path: Path, kind: str) -> Entries:
        """The file's tree; an empty, damaged one if it cannot be had."""
        file, before = shown(path), self.problems.count
        self.paths_read.add(path)
        kept = self.kept_trees.get((file, kind))
        root: Entries = pickle.loads(kept) if kept else self._parse(path, file, kind)
        if self.problems.count == before:
            self.sound_trees[file, kind] = root
        return root

    def _parse(self, path: Path, file: str, kind: str) -> Entries:
        try:
            text, guessed_line = read_text_and_guess(path)
            if guessed_line:
                self.problems.warn(Location(file, guessed_line), "assumed-encoding")
            root = parse(text, file, self.problems, may_be_empty=kind == "project-file")
        except UnreadableFile as error:
            self.problems.add(Location(file, error.line), "unreadable", error.cause)
            root = None
        if root is None:
            self.lost_a_file = True
            return entries({}, Location(file, 1), damaged=True)
        _refuse_later_version(root, kind)
        if kind == "fields-file" and "tag" in root:
            kind = "field-file"
        self.metaschema.enforce(root, kind)
        return root

    def read_whole(self, path: Path, kind: str) -> Entries:
        """For a file that is of no use in part. Raises `SchemaError` on any problem."""
        root = self.read(path, kind)
        self.problems.raise_any()
        return root

    def read_schema(self, folder: Path, skipping: Container[str]) -> Sources:
        """`skipping` names files of fields and code lists that are known to be sound."""
        if not is_schema(folder):
            cause = "no folder in it has a format.yaml" if folder.is_dir() else "no such folder"
            raise MarcsmithError(f"{folder} is not a marcsmith schema: {cause}")
        settings = entries({}, Location(shown(folder), 1))
        if path := named_files(folder).get("schema"):
            settings = self.read(path, "schema-file")
        common = [self.read(path, "common-file") for path in yaml_files(folder / "common")]
        sources = Sources(settings, common)
        self._read_codelists(folder, sources, skipping)
        sources.formats = self._formats(folder, skipping)
        self._warn_of_unread(folder, skipping)
        return sources

    def _warn_of_unread(self, folder: Path, skipping: Container[str]) -> None:
        for path in all_files(folder):
            if path in self.paths_read or shown(path) in skipping:
                continue
            at = Location(shown(path), 1)
            if meant := meant_as_yaml(path):
                self.problems.warn(at, "misnamed-file", name=meant)
            elif path.suffix.lower() in SUFFIXES and _is_misplaced(path, folder):
                self.problems.warn(at, "misplaced-file")

    def _read_codelists(self, folder: Path, sources: Sources, skipping: Container[str]) -> None:
        codelists = sources.codelists
        for path in yaml_files(folder / "codelists"):
            if shown(path) in skipping:
                sources.skipped_codelists[path.stem.lower()] = path
                continue
            name, root = path.stem.lower(), self.read(path, "codelist")
            if name in codelists:
                message = f'the code list "{name}" is also in {codelists[name].at.file}'
                self.problems.add(root.at, "duplicate-name", message)
            elif _CODELIST_NAME.fullmatch(name):
                codelists[name] = root
            else:
                message = "name a code list's file with letters, digits, - and _"
                self.problems.add(root.at, "invalid-name", message)

    def _formats(self, folder: Path, skipping: Container[str]) -> dict[str, FormatSources]:
        formats = {}
        for subfolder in format_folders(folder):
            name, settings_path = subfolder.name.lower(), named_files(subfolder)["format"]
            sources = FormatSources(self.read(settings_path, "format-file"))
            if not _FORMAT_NAME.fullmatch(name):
                message = "name a format's folder with letters, digits and -, a letter first"
                self.problems.add(sources.settings.at, "invalid-name", message)
                continue
            for path in yaml_files(subfolder):
                source = f"schema/{path.relative_to(folder).as_posix()}"
                if (file := shown(path)) in skipping:
                    sources.skipped[source] = (file, path)
                elif path != settings_path:
                    sources.field_files[source] = root = self.read(path, "fields-file")
                    self._check_name(path, root)
            formats[name] = sources
        return formats

    def _check_name(self, path: Path, root: Entries) -> None:
        tags = [root["tag"]] if "tag" in root else list(root.get("fields", ()))
        named = _TAG_AS_NAME.fullmatch(path.stem) and tags and not root.damaged
        if named and not any(tag_matches(path.stem, tag) for tag in tags):
            self.problems.warn(tags[0].at, "tag-and-name", name=path.name, tags=", ".join(tags))


def meant_as_yaml(path: Path) -> str | None:
    """The right name of `245.yaml.txt`, as Notepad saves it, or of `245.yalm`."""
    match = _NEARLY_YAML.fullmatch(path.name)
    return f"{match[1]}.yaml" if match else None


def _is_misplaced(path: Path, folder: Path) -> bool:
    """For a file that was not read. The folder of a schema may hold a project's other YAML too."""
    if path.parent in (folder / "profiles", folder / "messages") or path.stem == "marcsmith":
        return False
    try:
        return _STARTS_A_DEFINITION.search(read_text_and_guess(path)[0]) is not None
    except UnreadableFile:
        return False


def _refuse_later_version(root: Entries, kind: str) -> None:
    version = root.get("version")
    if kind not in ("schema-file", "profile-file") or not isinstance(version, str):
        return
    if re.fullmatch(r"[0-9]{1,9}(\.[0-9]+)*", version) and (
        int(version.partition(".")[0]) > LANGUAGE_VERSION
    ):
        name = f'the profile "{root.get("profile")}"' if kind == "profile-file" else "this schema"
        problems = Problems()
        problems.add(
            root["version"].at,
            "later-version",
            f"{name} is written in version {version} of the schema language, and this marcsmith "
            f"reads up to version {LANGUAGE_VERSION}; upgrade marcsmith",
        )
        raise SchemaError(problems.found)

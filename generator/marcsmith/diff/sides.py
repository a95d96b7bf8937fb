"""Loads one side of a diff: a schema folder, the packaged schema, a year or a git revision."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path, PurePosixPath

from marcsmith.spec.folders import is_schema
from marcsmith.spec.load import load_schema
from marcsmith.spec.model import Schema
from marcsmith.spec.problems import Problem, SchemaError
from marcsmith.support.errors import MarcsmithError
from marcsmith.support.locations import PACKAGED_SCHEMA

PACKAGED = "packaged"


def load_side(side: str, current: Path, profiles: Sequence[str] = ()) -> Schema:
    """A year is a year of the `current` schema."""
    for folder in (Path(side), current if side == "." else Path(side) / "schema"):
        if is_schema(folder):
            return load_schema(folder, profiles=profiles)
    if side.lower() == PACKAGED:
        return load_schema(PACKAGED_SCHEMA, profiles=profiles)
    if len(side) == 4 and side.isascii() and side.isdigit():
        return load_schema(current, profiles=profiles, as_of=int(side))
    return _load_revision(side, current, profiles)


def _load_revision(revision: str, current: Path, profiles: Sequence[str]) -> Schema:
    """`REV` means the current schema and the profiles at that revision; `REV:PATH`, another folder."""
    commit, _, path = revision.partition(":")
    with tempfile.TemporaryDirectory() as temporary:
        copy = Path(temporary)
        if profiles or current == PACKAGED_SCHEMA:
            _check_out(revision, f"{commit}:./", copy / "here")
        if path:
            folder = _check_out(revision, revision, copy / "there")
        elif current != PACKAGED_SCHEMA:
            folder = _check_out(revision, f"{commit}:./{os.path.relpath(current)}", copy / "there")
        else:
            # A project without a copy of the schema has only its profiles in git.
            folder = copy / "here/schema"
            folder = current if profiles and not is_schema(folder) else folder
        if not profiles:
            shutil.rmtree(copy / "there/profiles", ignore_errors=True)
        if not is_schema(folder):
            raise MarcsmithError(f"{revision} has no marcsmith schema: there is no format.yaml")
        then = [_as_it_was(each, copy / "here") for each in profiles]
        try:
            return load_schema(folder, profiles=then)
        except SchemaError as error:
            names = {"here": f"{commit}:.", "there": revision if path else f"{commit}:./{current}"}
            raise SchemaError(_renamed(each, copy, names) for each in error.problems) from None


def _as_it_was(profile: str, copy: Path) -> Path | str:
    """A shipped profile, or one that the revision lacks, is today's."""
    old = copy / os.path.relpath(profile) if os.path.isfile(profile) else None
    return old if old and ".." not in old.parts and old.is_file() else profile


def _renamed(problem: Problem, copy: Path, names: dict[str, str]) -> Problem:
    file = problem.location.file
    for folder, name in names.items():
        file = file.replace(str(copy / folder), name)
    return replace(problem, location=replace(problem.location, file=file))


def _check_out(revision: str, tree: str, folder: Path) -> Path:
    """Copies the YAML files of a folder in git."""
    tree = tree.replace("\\", "/")
    listing = _git(revision, "ls-tree", "-r", "-z", "--full-tree", "--end-of-options", tree)
    blobs = {}
    for entry in filter(None, listing.decode("utf-8", "replace").split("\0")):
        details, _, path = entry.partition("\t")
        parts = PurePosixPath(path.replace("\\", "/")).parts
        # Wording is no part of what is compared.
        is_wanted = path.lower().endswith((".yaml", ".yml")) and parts[0] != "messages"
        if " blob " in details and is_wanted and ".." not in parts:
            blobs[path] = details.split()[2]
    contents = _git(revision, "cat-file", "--batch", feed="\n".join(blobs.values()).encode())
    start = 0
    for path in blobs:
        body = contents.index(b"\n", start) + 1
        size = int(contents[start:body].split()[2])
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(contents[body : body + size])
        start = body + size + 1
    return folder


def _git(revision: str, *words: str, feed: bytes = b"") -> bytes:
    try:
        done = subprocess.run(["git", *words], input=feed, capture_output=True, check=False)
    except OSError:
        cause = "git is not installed"
    else:
        if done.returncode == 0:
            return done.stdout
        cause = "git says: " + done.stderr.decode("utf-8", "replace").strip().partition("\n")[0]
    raise MarcsmithError(
        f'"{revision}" is not a schema folder, a year or a git revision with a schema ({cause})'
    )

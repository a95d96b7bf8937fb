"""Loads one side of a diff: a schema folder, a year or a git revision."""

import subprocess
import tempfile
from dataclasses import replace
from pathlib import Path, PurePosixPath

from marcsmith.spec.load import load_schema
from marcsmith.spec.model import Location, Schema
from marcsmith.spec.problems import SchemaError
from marcsmith.spec.sources import is_schema
from marcsmith.support.errors import MarcsmithError


def load_side(side: str, current: Path) -> Schema:
    """A year is a year of the `current` schema."""
    for folder in (Path(side), Path(side) / "schema"):
        if is_schema(folder):
            return load_schema(folder)
    if len(side) == 4 and side.isascii() and side.isdigit():
        return load_schema(current, as_of=int(side))
    return _load_revision(side)


def _load_revision(revision: str) -> Schema:
    """`REV` means `./schema` at that revision; `REV:PATH` names another folder."""
    name = revision if ":" in revision else f"{revision}:./schema"
    listing = _git(revision, "ls-tree", "-r", "-z", "--full-tree", "--end-of-options", name)
    blobs = {}
    for entry in filter(None, listing.decode("utf-8", "replace").split("\0")):
        details, _, path = entry.partition("\t")
        parts = PurePosixPath(path.replace("\\", "/")).parts
        # Wording and shipped profiles are no part of what is compared.
        if " blob " in details and parts[0] not in ("messages", "profiles") and ".." not in parts:
            blobs[path] = details.split()[2]
    contents = _git(revision, "cat-file", "--batch", feed="\n".join(blobs.values()).encode())
    with tempfile.TemporaryDirectory() as temporary:
        folder, start = Path(temporary), 0
        for path in blobs:
            body = contents.index(b"\n", start) + 1
            size = int(contents[start:body].split()[2])
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_bytes(contents[body : body + size])
            start = body + size + 1
        if not is_schema(folder):
            raise MarcsmithError(f"{name} is not a marcsmith schema: it has no format.yaml")
        try:
            return load_schema(folder)
        except SchemaError as error:
            raise SchemaError(
                replace(
                    p, location=Location(p.location.file.replace(temporary, name), p.location.line)
                )
                for p in error.problems
            ) from None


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

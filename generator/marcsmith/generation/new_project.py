"""Writes the files of a new project, and overwrites nothing."""

import json
import os
import shutil
from pathlib import Path

from marcsmith.support.errors import MarcsmithError
from marcsmith.support.locations import PACKAGED_SCHEMA, PACKAGED_TEMPLATES, visible_files

# Where each file of templates/project/LANG goes, if not under its own name
_PLACES = {"ci.yml": ".github/workflows/marcsmith.yml"}
_FOR_EDITORS = ("project", "profile", "target")


def start_project(folder: Path, lang: str, copy_schema: bool) -> dict[str, bool]:
    """By path in the project, whether it was written. What was there already is kept."""
    if folder.exists() and not folder.is_dir():
        raise MarcsmithError(f"{folder} is a file; init takes a folder")
    source = PACKAGED_TEMPLATES / "project" / lang
    files = {_PLACES.get(path.name, path.name): path.read_bytes() for path in visible_files(source)}
    written = {name: _write_new(folder / name, data) for name, data in files.items()}
    aids = [
        _write_new(folder / ".marcsmith" / name, data) for name, data in _editor_files().items()
    ]
    written[".marcsmith"] = any(aids)
    if copy_schema:
        written["schema"] = _copy_schema(folder)
    return written


def _editor_files() -> dict[str, bytes]:
    """A copy of the metaschema, and a way into it for each kind of file."""
    files = {"metaschema.json": (PACKAGED_SCHEMA / "metaschema.json").read_bytes()}
    for kind in _FOR_EDITORS:
        way_in = {"allOf": [{"$ref": f"metaschema.json#/definitions/{kind}-file"}]}
        files[f"{kind}.json"] = f"{json.dumps(way_in)}\n".encode()
    return files


def _write_new(path: Path, data: bytes) -> bool:
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.exists() or path.is_symlink():
        return False
    with path.open("xb") as file:
        file.write(data)
    return True


def _copy_schema(folder: Path) -> bool:
    """Whole or not at all: files added to an edited copy could define its tags a second time."""
    if (folder / "schema").exists() or (folder / "schema").is_symlink():
        return False
    copy = folder / f".schema-{os.urandom(6).hex()}"
    try:
        for path in visible_files(PACKAGED_SCHEMA):
            _write_new(copy / path.relative_to(PACKAGED_SCHEMA), path.read_bytes())
        copy.rename(folder / "schema")
    finally:
        shutil.rmtree(copy, ignore_errors=True)
    return True

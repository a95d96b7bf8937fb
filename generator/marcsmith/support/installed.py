"""Finds the schemas that were installed with marcsmith."""

from difflib import get_close_matches
from pathlib import Path

from marcsmith.support.errors import MarcsmithError
from marcsmith.support.locations import PACKAGED_ARTEFACTS

_INSTALLED = ("avram", "jsonschema", "schematron", "xsd")


def artefact_path(name: str) -> Path:
    """The installed copy of a file or folder, by its path under `generated/`.

    For example `jsonschema/marc21.schema.json`, or `xsd/authority/782.xsd`.
    """
    parts = str(name).replace("\\", "/").removeprefix("generated/").rstrip("/").split("/")
    path = PACKAGED_ARTEFACTS.joinpath(*parts)
    if parts[0] in _INSTALLED and ".." not in parts and path.exists():
        return path
    known = [
        file.relative_to(PACKAGED_ARTEFACTS).as_posix()
        for target in _INSTALLED
        for file in (PACKAGED_ARTEFACTS / target).rglob("*")
    ]
    near = get_close_matches("/".join(parts), known, n=1)
    hint = f'did you mean "{near[0]}"?' if near else f"the folders are {', '.join(_INSTALLED)}"
    raise MarcsmithError(f'no artefact "{name}" is installed; {hint}')

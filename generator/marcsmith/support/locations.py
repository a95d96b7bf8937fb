"""Where marcsmith's own data and the user's cache are."""

import os
import sys
from pathlib import Path

PACKAGE = Path(__file__).parent.parent

# A wheel carries the data folders inside the package; a checkout has them at its top.
DATA = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parent.parent
PACKAGED_SCHEMA = DATA / "schema"
METASCHEMA = PACKAGED_SCHEMA / "metaschema.json"
PACKAGED_TEMPLATES = DATA / "templates"
PACKAGED_ARTEFACTS = DATA / "generated"


def shown(path: str | Path) -> str:
    """The path as a message gives it: short, and such that an editor can open it."""
    text, here = os.path.join(path, ""), os.path.join(os.getcwd(), "")
    if os.path.normcase(text).startswith(os.path.normcase(here)):
        return text[len(here) : -1] or os.curdir
    return os.fspath(path).removeprefix(os.curdir + os.sep)


def visible_files(folder: Path) -> list[Path]:
    """The files in a folder and below it, without those that editors and systems hide there."""
    paths = (path for path in folder.rglob("*") if path.is_file())
    return sorted(
        path for path in paths if not any(map(_is_hidden, path.relative_to(folder).parts))
    )


def _is_hidden(name: str) -> bool:
    of_the_system = name.lower() in ("thumbs.db", "desktop.ini", "__pycache__")
    return of_the_system or name.startswith((".", "~")) or name.endswith("~")


def cache_folder() -> Path:
    """The user's cache folder for marcsmith. It may be missing or read-only."""
    if chosen := os.environ.get("MARCSMITH_CACHE"):
        return Path(chosen)
    home = Path(os.path.expanduser("~"))
    if sys.platform == "win32":
        base = Path(os.environ.get("LOCALAPPDATA") or home / "AppData" / "Local")
    elif sys.platform == "darwin":
        base = home / "Library" / "Caches"
    else:
        base = Path(os.environ.get("XDG_CACHE_HOME") or home / ".cache")
    return base / "marcsmith"

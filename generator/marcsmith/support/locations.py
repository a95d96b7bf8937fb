"""Where marcsmith's own data and the user's cache are."""

import os
import sys
from pathlib import Path

PACKAGE = Path(__file__).parent.parent

# A wheel carries the data folders inside the package; a checkout has them at its top.
DATA = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parent.parent
PACKAGED_SCHEMA = DATA / "schema"
PACKAGED_TEMPLATES = DATA / "templates"
PACKAGED_ARTEFACTS = DATA / "generated"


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

"""Finds the files of a schema folder. It reads none, so `validate` can ask without slowing."""

from pathlib import Path

from marcsmith.support.errors import MarcsmithError

SUFFIXES = (".yaml", ".yml")
_OTHER_FOLDERS = ("common", "codelists", "profiles", "messages")


def is_schema(folder: Path) -> bool:
    return bool(format_folders(folder))


def format_folders(folder: Path) -> list[Path]:
    subfolders = [path for path in _children(folder) if path.name not in _OTHER_FOLDERS]
    return [path for path in subfolders if "format" in named_files(path)]


def _children(folder: Path) -> list[Path]:
    """Sorted alike on every platform, without the lock and backup files of editors."""
    try:
        paths = [path for path in folder.iterdir() if not path.name.startswith((".", "~"))]
    except (FileNotFoundError, NotADirectoryError):
        return []
    except OSError as error:
        raise MarcsmithError(f"{folder} cannot be read: {error.strerror}") from None
    return sorted(paths, key=lambda path: path.name)


def named_files(folder: Path) -> dict[str, Path]:
    """The YAML files right in a folder, by name."""
    paths = _children(folder)
    return {path.stem.lower(): path for path in paths if path.suffix.lower() in SUFFIXES}


def yaml_files(folder: Path) -> list[Path]:
    """The YAML files in a folder and its subfolders."""
    return [path for path in all_files(folder) if path.suffix.lower() in SUFFIXES]


def all_files(folder: Path) -> list[Path]:
    found = []
    for path in _children(folder):
        if not path.is_dir():
            found.append(path)
        elif not path.is_symlink():
            found += all_files(path)
    return found

"""What files hold, for the keys of the cache. Paths are strings here, as `pathlib` is slow."""

import os
from collections.abc import Iterator

from marcsmith.support.cache import digest
from marcsmith.support.locations import PACKAGE
from marcsmith.support.textfile import MAX_BYTES

PathLike = str | os.PathLike[str]


def content_of(path: PathLike) -> bytes | None:
    """None for a file that cannot be read; whatever needs the file will say why."""
    try:
        with open(path, "rb") as file:
            return file.read(min(os.fstat(file.fileno()).st_size, MAX_BYTES) + 1)
    except OSError:
        return None


def files_under(folder: PathLike, follow_links: bool = True) -> Iterator[str]:
    """In the same order on every platform. Only the links right in the folder are followed."""
    try:
        children = sorted(os.scandir(folder), key=lambda each: each.name)
    except OSError:
        return
    for each in children:
        if each.name.startswith((".", "~")) or each.name == "__pycache__":
            continue
        if not each.is_dir():
            yield each.path
        elif follow_links or not each.is_symlink():
            yield from files_under(each.path, follow_links=False)


def folder_digest(folder: PathLike, suffixes: str | tuple[str, ...] = "") -> str:
    """Of the names and contents of the files in a folder and below it, wherever the folder is."""
    parts: list[str | bytes] = []
    for path in files_under(folder):
        if path.lower().endswith(suffixes):
            parts += [path[len(str(folder)) :].replace(os.sep, "/"), content_of(path) or b""]
    return digest(*parts)


def code_digest(*packages: str) -> str:
    """Of these packages of marcsmith, so that nothing outlives the code that made it."""
    return digest(*(folder_digest(PACKAGE / name, ".py") for name in packages))

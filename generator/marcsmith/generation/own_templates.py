"""Sorts out the folder of `--templates`: targets of the user's own, overrides, and strays."""

import re
from pathlib import Path

from marcsmith.spec.folders import named_files
from marcsmith.spec.model import Location
from marcsmith.spec.problems import Problems
from marcsmith.spec.sources import meant_as_yaml
from marcsmith.support.errors import MarcsmithError
from marcsmith.support.locations import PACKAGED_TEMPLATES, shown, visible_files
from marcsmith.targets import TARGETS
from marcsmith.targets.own import OwnTarget, read_target

_TEMPLATE_SUFFIXES = (".jinja", ".j2")


def own_targets(folder: Path, problems: Problems) -> dict[str, OwnTarget]:
    """By name. Each file that will have no effect gets a warning."""
    if not folder.is_dir():
        raise MarcsmithError(f"{folder} holds no templates: there is no such folder")
    targets: dict[str, OwnTarget] = {}
    files: dict[str, list[Path]] = {}
    for path in visible_files(folder):
        files.setdefault(path.relative_to(folder).parts[0], []).append(path)
    for name, paths in files.items():
        listing = named_files(folder / name).get("target")
        if listing and name.lower() in (*TARGETS, *map(str.lower, targets)):
            message = f'there is a target "{name.lower()}" already; give this folder another name'
            problems.add(Location(shown(listing), 1), "duplicate-name", message)
        elif listing:
            targets[name] = own = read_target(listing, problems)
            listed = {entry.template for entry in own.entries}
            for each in _unnamed(own.templates, listed):
                if each.endswith(_TEMPLATE_SUFFIXES):
                    problems.warn(Location(shown(own.templates[each]), 1), "unlisted-template")
        elif name in TARGETS:
            _check_overrides(folder / name, paths, problems)
        else:
            _warn_of_strays(paths, problems)
    if not targets and not any((folder / target).is_dir() for target in TARGETS):
        if not any(slip.rule == "misnamed-file" for slip in problems.slips):
            raise MarcsmithError(
                f"{folder} holds no templates: they go in a folder with a target.yaml, or in one "
                f"named after the built-in target that they override, such as {folder / 'html'}"
            )
        problems.add(Location(shown(folder), 1), "no-templates", "no folder has a target.yaml")
    return targets


def _check_overrides(folder: Path, paths: list[Path], problems: Problems) -> None:
    built_in = PACKAGED_TEMPLATES / folder.name
    known = [path.relative_to(built_in).as_posix() for path in visible_files(built_in)]
    own = {path.relative_to(folder).as_posix(): path for path in paths}
    for name in _unnamed(own, set(known)):
        if meant := [each for each in known if _stem(each) == _stem(name)]:
            raise MarcsmithError(
                f'{own[name]} overrides no built-in template; did you mean "{meant[0]}"?'
            )
        # The validator takes in a user's own modules too.
        if not re.fullmatch(r"python/(runtime/.*|[^/]*)\.py", f"{folder.name}/{name}"):
            _warn_of_strays([own[name]], problems)


def _unnamed(files: dict[str, Path], used: set[str]) -> list[str]:
    """The files that are not in `used`, and that no other file names to include or import them."""
    contents = {name: path.read_bytes().replace(b"\0", b"") for name, path in files.items()}
    return [
        name
        for name in files
        if name not in used
        and not any(name.encode() in data for other, data in contents.items() if other != name)
    ]


def _warn_of_strays(paths: list[Path], problems: Problems) -> None:
    for path in paths:
        at = Location(shown(path), 1)
        if meant := meant_as_yaml(path):
            problems.warn(at, "misnamed-file", name=meant)
        elif not path.name.upper().startswith(("README", "LICEN")):
            problems.warn(at, "stray-template")


def _stem(name: str) -> str:
    return name.rpartition("/")[2].lower().removesuffix(".jinja").removesuffix(".j2")

"""Lints the files in a scratch folder, then writes them without replacing any."""

import re
import shutil
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from marcsmith.importing.source import Note, Notes
from marcsmith.lint import checked_schema
from marcsmith.spec.folders import named_files, yaml_files
from marcsmith.spec.problems import Problem, SchemaError
from marcsmith.support.errors import MarcsmithError

_FORMAT_NAME = re.compile("[a-z][a-z0-9-]{0,63}")
_SCHEMA_FOLDERS = ("common", "codelists", "profiles", "messages")
_DEVICE_NAME = re.compile("aux|con|nul|prn|(com|lpt)[0-9]")
_DROPPABLE = {"rules:": "a rule", "examples:": "an example"}
# Problems can hide others, but not many deep.
_MOST_ROUNDS = 4


def check_destination(out: Path, format: str) -> None:
    if not _FORMAT_NAME.fullmatch(format):
        advice = "use small letters, digits and -, a letter first"
        raise MarcsmithError(f'"{format}" cannot be the name of a format; {advice}')
    if format in _SCHEMA_FOLDERS or _DEVICE_NAME.fullmatch(format):
        raise MarcsmithError(
            f'"{format}" cannot be the name of a format: that folder name is taken'
        )
    if out.exists() and not out.is_dir():
        raise MarcsmithError(f"{out} is a file; --out takes a folder")
    if (out / format).is_file() or yaml_files(out / format):
        raise _in_the_way(out / format)


def _in_the_way(path: Path) -> MarcsmithError:
    return MarcsmithError(
        f"{path} is there already, and import replaces nothing; choose another --out"
    )


def checked(files: dict[str, str], out: Path, source: Path, notes: Notes) -> dict[str, str]:
    """The files, less the rules and examples that do not lint beside what `out` holds."""
    for path in (out / name for name in files):
        if path.exists() or path.is_symlink():
            raise _in_the_way(path)
    files = dict(files)
    with TemporaryDirectory() as scratch:
        trial = Path(scratch).resolve()
        _copy_schema(out, trial)
        for _ in range(_MOST_ROUNDS):
            problems = _problems(files, trial)
            if not problems:
                return files
            if not _drop(files, problems, notes):
                break
    lines = [str(each).replace(each.location.file, name, 1) for name, each in problems]
    shown = "\n".join(lines[:20]) + (f"\n... and {len(lines) - 20} more" if len(lines) > 20 else "")
    raise MarcsmithError(f"{source}: nothing was written, as {out} would not lint:\n{shown}")


def _copy_schema(out: Path, trial: Path) -> None:
    """Only what counts as the schema: `out` may be a folder full of other things."""
    if not out.is_dir():
        return
    paths = [path for name, path in named_files(out).items() if name == "schema"]
    for folder in (each for each in out.iterdir() if each.is_dir()):
        if folder.name in _SCHEMA_FOLDERS or "format" in named_files(folder):
            paths += yaml_files(folder)
    for path in paths:
        copy = trial / path.relative_to(out)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, copy)


def _problems(files: dict[str, str], trial: Path) -> list[tuple[str, Problem]]:
    """Each with its file's path in the folder."""
    for name, text in files.items():
        (trial / name).parent.mkdir(exist_ok=True)
        (trial / name).write_bytes(text.encode())
    try:
        checked_schema(trial)
    except SchemaError as error:
        paths = [Path(each.location.file).resolve() for each in error.problems]
        names = [(p.relative_to(trial) if p.is_relative_to(trial) else p).as_posix() for p in paths]
        return list(zip(names, error.problems, strict=True))
    return []


def _drop(files: dict[str, str], problems: list[tuple[str, Problem]], notes: Notes) -> bool:
    """Each rule and example has a line of its own. Tells whether any was at fault."""
    at_fault = {(name, each.location.line - 1): each for name, each in problems if name in files}
    dropped = False
    for (name, index), problem in sorted(at_fault.items(), reverse=True):
        lines = files[name].split("\n")
        heading = next((each for each in lines[index::-1] if not each.startswith("  - ")), "")
        if heading in _DROPPABLE and lines[index] != heading:
            notes.lost.append(Note(Path(name).stem, f"{_DROPPABLE[heading]}: {problem.message}"))
            alone = lines[index - 1] == heading and not lines[index + 1].startswith("  - ")
            del lines[index - alone : index + 1]
            files[name], dropped = "\n".join(lines), True
    return dropped


def write(files: dict[str, str], out: Path) -> None:
    """All of the files or none."""
    written = []
    try:
        for name, text in files.items():
            (out / name).parent.mkdir(parents=True, exist_ok=True)
            with (out / name).open("xb") as file:
                written.append(out / name)
                file.write(text.encode())
    except BaseException:
        for path in written:
            with suppress(OSError):
                path.unlink()
        raise

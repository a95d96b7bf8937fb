"""Makes a folder hold the rendered files, and touches nothing that marcsmith did not write.

Each target's folder has a manifest of the files written there, with their digests.
"""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from marcsmith.support.atomic import PARTIAL_SUFFIX, write_atomically
from marcsmith.support.cache import digest
from marcsmith.support.errors import MarcsmithError

MANIFEST = ".marcsmith-files"

_MANIFEST_HEADER = "# Written by `marcsmith generate`, which removes no file but these.\n"
_COMMAND_LINE = "# Command: "
# Every generated file names the command in its header, which identifies it if the manifest is lost.
_HEADER_MARK = b"marcsmith generate"
_HEADER_BYTES = 2000

Manifest = set[tuple[str, str]]


@dataclass(frozen=True, slots=True)
class File:
    wanted: bytes
    on_disk: bytes | None
    # Of what is wanted
    fingerprint: str


@dataclass(frozen=True, slots=True)
class Outcome:
    """Paths under the output folder, with `/` between their parts."""

    written: tuple[str, ...]
    unchanged: tuple[str, ...]
    removed: tuple[str, ...]


def read_if_there(folder: Path, path: str) -> bytes | None:
    if not _stays_inside(path):
        raise MarcsmithError(f"{path!r} would lie outside {folder}; nothing was written")
    try:
        return (folder / path).read_bytes()
    except FileNotFoundError:
        return None
    except OSError as error:
        raise MarcsmithError(f"{folder / path} cannot be written: {error.strerror}") from None


def _stays_inside(path: str) -> bool:
    return not set(path) & set("\\:\0") and not {"", ".", ".."} & set(path.split("/"))


def earlier_command(folder: Path) -> str | None:
    """What made the files of a target, if its manifest says."""
    commands = (line for line in _manifest_lines(folder) if line.startswith(_COMMAND_LINE))
    return next((line.removeprefix(_COMMAND_LINE) for line in commands), None)


def synchronize(
    out: Path, files: Mapping[str, Mapping[str, File]], commands: Mapping[str, str], check: bool
) -> Outcome:
    """`files` and `commands` are by target."""
    plans = [_Plan(out / target, each, commands[target], check) for target, each in files.items()]
    if not check:
        if foreign := [plan.folder / path for plan in plans for path in plan.foreign()]:
            others = f" (and {len(foreign) - 1} more)" if len(foreign) > 1 else ""
            raise MarcsmithError(
                f"{foreign[0]}{others} is in the way, and marcsmith did not write it; "
                "move it, or choose another --out. Nothing was written."
            )
        for plan in plans:
            plan.carry_out()
    return Outcome(
        written=tuple(f"{plan.folder.name}/{path}" for plan in plans for path in plan.changed),
        unchanged=tuple(f"{plan.folder.name}/{path}" for plan in plans for path in plan.same),
        removed=tuple(f"{plan.folder.name}/{path}" for plan in plans for path in plan.stale),
    )


class _Plan:
    def __init__(self, folder: Path, files: Mapping[str, File], command: str, check: bool) -> None:
        self.folder, self.files, self.command = folder, files, command
        self.old = _read_manifest(folder)
        self.new = {(path, file.fingerprint) for path, file in files.items()}
        self.changed = sorted(path for path, file in files.items() if _differs(file, check))
        self.same = sorted(set(files) - set(self.changed))
        self.stale = sorted({p for p, mark in self.old if p not in files and self._intact(p, mark)})

    def _intact(self, path: str, fingerprint: str) -> bool:
        """A stale file that someone has since edited or replaced is theirs."""
        file = self.folder / path
        if not file.is_file() or not file.resolve().is_relative_to(self.folder.resolve()):
            return False
        return fingerprint_of(read_if_there(self.folder, path) or b"") == fingerprint

    def foreign(self) -> Iterable[str]:
        ours = {path for path, _ in self.old}
        for path in self.changed:
            on_disk = self.files[path].on_disk
            if on_disk and path not in ours and _HEADER_MARK not in on_disk[:_HEADER_BYTES]:
                yield path

    def carry_out(self) -> None:
        try:
            # Both lists first, so that the run after an interrupted one knows all of its files.
            self._write_manifest(self.old | self.new)
            for path in self.stale:
                (self.folder / path).unlink(missing_ok=True)
                self._remove_emptied_folders(path)
            for path in self.changed:
                write_atomically(self.folder / path, self.files[path].wanted)
            self._write_manifest(self.new)
            for leftover in self.folder.rglob(f".*{PARTIAL_SUFFIX}"):
                leftover.unlink(missing_ok=True)
        except OSError as error:
            place = error.filename2 or error.filename or self.folder
            raise MarcsmithError(f"{place} cannot be written: {error.strerror}") from None

    def _remove_emptied_folders(self, path: str) -> None:
        with suppress(OSError):
            for parent in Path(path).parents[:-1]:
                (self.folder / parent).rmdir()

    def _write_manifest(self, manifest: Manifest) -> None:
        lines = "".join(f"{fingerprint} {path}\n" for path, fingerprint in sorted(manifest))
        data = f"{_MANIFEST_HEADER}{_COMMAND_LINE}{self.command}\n{lines}".encode()
        if read_if_there(self.folder, MANIFEST) != data:
            write_atomically(self.folder / MANIFEST, data)


def _differs(file: File, check: bool) -> bool:
    """Git on Windows may check a file out with other line ends; that is no drift."""
    if check and file.on_disk is not None and file.on_disk != file.wanted:
        return file.on_disk.replace(b"\r\n", b"\n") != file.wanted
    return file.on_disk != file.wanted


def fingerprint_of(data: bytes) -> str:
    # Looking for one byte is several times quicker than for two.
    return digest(data.replace(b"\r\n", b"\n") if b"\r" in data else data)[:16]


def _manifest_lines(folder: Path) -> list[str]:
    return (read_if_there(folder, MANIFEST) or b"").decode("utf-8", "replace").splitlines()


def _read_manifest(folder: Path) -> Manifest:
    lines = (line.partition(" ") for line in _manifest_lines(folder) if not line.startswith("#"))
    return {(path, fingerprint) for fingerprint, _, path in lines if _stays_inside(path)}

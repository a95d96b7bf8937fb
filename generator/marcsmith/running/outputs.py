"""The files that a run writes. Whatever would keep one from being written is found at the start."""

import os
from collections.abc import Iterable
from contextlib import ExitStack, suppress
from io import TextIOWrapper
from typing import Any, TextIO

from marcsmith.running.inputs import Input
from marcsmith.support.atomic import PARTIAL_SUFFIX
from marcsmith.support.errors import MarcsmithError
from marcsmith.validation.wording import Wording


class Outputs:
    """The files appear when `finish` is called, so a run that fails leaves older ones alone."""

    def __init__(self, inputs: Iterable[Input], wording: Wording, cleanup: ExitStack) -> None:
        self.inputs, self.wording, self.cleanup = [*inputs], wording, cleanup
        self.by_flag: dict[str, _Output] = {}

    def open(self, flag: str, path: str) -> Any:
        """A binary file. A name that ends in `.gz` is compressed."""
        if path in ("", "-") or os.path.isdir(path):
            raise self.refusal("output-no-file", path or flag, flag=flag)
        if any(is_same(path, each.file or each.name) for each in self.inputs):
            raise self.refusal("output-over-input", path, flag=flag)
        for other, output in self.by_flag.items():
            if is_same(path, output.path):
                raise self.refusal("output-same", path, flag=flag, other=other)
        try:
            output = self.by_flag[flag] = _Output(path, self.cleanup)
        except OSError as error:
            raise self.refusal("split-unwritable", path, cause=error.strerror) from None
        return output.file

    def open_text(self, flag: str, path: str) -> TextIO:
        file = TextIOWrapper(self.open(flag, path), "utf-8", "backslashreplace")
        self.by_flag[flag].file = self.cleanup.enter_context(file)
        return file

    def finish(self) -> None:
        # A full disk shows on closing, and then no file is replaced.
        for output in self.by_flag.values():
            output.close()
        for output in self.by_flag.values():
            output.put_in_place()

    def refusal(self, key: str, path: str, **details: object) -> MarcsmithError:
        return MarcsmithError(self.wording.at(path, self.wording.say(f"reports.{key}", **details)))


class _Output:
    def __init__(self, path: str, cleanup: ExitStack) -> None:
        # A device or a pipe is written to, never replaced.
        in_place = os.path.exists(path) and not os.path.isfile(path)
        self.path = os.path.realpath(path) if os.path.islink(path) and not in_place else path
        if not in_place:
            _try_writing(self.path)
        name = f".{os.urandom(6).hex()}{PARTIAL_SUFFIX}"
        self.partial = None if in_place else os.path.join(os.path.dirname(self.path), name)
        cleanup.callback(self._discard)
        self.stored = open(self.partial or path, "wb")  # noqa: SIM115
        self.file: Any = cleanup.enter_context(self.stored)
        if path.lower().endswith(".gz"):
            from gzip import GzipFile

            self.file = cleanup.enter_context(GzipFile("", "wb", 6, self.stored, mtime=0))

    def close(self) -> None:
        self.file.close()
        self.stored.close()

    def put_in_place(self) -> None:
        if self.partial:
            try:
                os.replace(self.partial, self.path)
            except OSError as error:
                raise OSError(error.errno, error.strerror, self.path) from None

    def _discard(self) -> None:
        if self.partial:
            with suppress(OSError):
                os.unlink(self.partial)


def _try_writing(path: str) -> None:
    """The name may be one that the system refuses, or the file read-only, or open in Excel."""
    if os.path.exists(path):
        os.close(os.open(path, os.O_WRONLY))
    else:
        os.close(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL))
        os.unlink(path)


def is_same(path: str, other: Any) -> bool:
    """`other` is a path or an open file. Links and letter case hide nothing."""
    try:
        status = os.stat(other if isinstance(other, str) else other.fileno())
        return os.path.samestat(os.stat(path), status) and os.path.isfile(path)
    except (OSError, ValueError):
        if not isinstance(other, str):
            return False
        return os.path.normcase(os.path.realpath(path)) == os.path.normcase(os.path.realpath(other))

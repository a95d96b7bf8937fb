"""`--valid` and `--invalid`: copies each record into one of two files."""

import os
from collections.abc import Container, Sequence
from contextlib import ExitStack, suppress
from typing import Any

from marcsmith.records.model import Dialect
from marcsmith.records.writing import FrameWriter
from marcsmith.running.batches import Batch
from marcsmith.running.inputs import Input
from marcsmith.support.atomic import PARTIAL_SUFFIX
from marcsmith.support.errors import MarcsmithError
from marcsmith.validation.wording import Wording


class Splitter:
    """The files appear when `finish` is called, so a run that fails leaves older ones alone."""

    def __init__(
        self, valid: str | None, invalid: str | None, inputs: Sequence[Input], wording: Wording
    ) -> None:
        self.wording = wording
        paths = {failed: path for failed, path in ((False, valid), (True, invalid)) if path}
        for path in paths.values():
            if path == "-" or os.path.isdir(path):
                raise self._refusal("split-no-file", path)
            if any(_is_same(path, each.file or each.name) for each in inputs):
                raise self._refusal("split-over-input", path)
        if valid and invalid and _is_same(valid, invalid):
            raise self._refusal("split-same", valid)
        self.cleanup = ExitStack()
        self.outputs: dict[bool, _Output] = {}
        self.dialect: Dialect | None = None
        for failed, path in paths.items():
            try:
                self.outputs[failed] = _Output(path, self.cleanup)
            except OSError as error:
                self.close()
                raise self._refusal("split-unwritable", path, cause=error.strerror) from None

    def add(self, batch: Batch, failed: Container[int]) -> None:
        if self.dialect is None:
            self.dialect = batch.dialect
            for each in self.outputs.values():
                each.writer = FrameWriter(each.file.write, self.dialect)
        if batch.dialect.serialization != self.dialect.serialization:
            raise self._refusal("split-mixed", batch.file)
        for number, frame in enumerate(batch.frames, batch.first):
            output = self.outputs.get(number in failed)
            if output and output.writer:
                if not frame.data:
                    raise self._refusal("split-too-large", batch.file, number=number)
                output.writer.add(frame, batch.dialect)

    def finish(self) -> None:
        for output in self.outputs.values():
            # Only a reply in XML may rightly hold no record.
            output.writer = output.writer or FrameWriter(output.file.write, Dialect("marcxml"))
            output.finish()

    def close(self) -> None:
        self.cleanup.close()

    def _refusal(self, key: str, path: str, **details: object) -> MarcsmithError:
        return MarcsmithError(self.wording.at(path, self.wording.say(f"reports.{key}", **details)))


class _Output:
    def __init__(self, path: str, cleanup: ExitStack) -> None:
        self.path = os.path.realpath(path) if os.path.isfile(path) else path
        self.writer: FrameWriter | None = None
        # A device or a pipe is written to, never replaced.
        in_place = os.path.exists(path) and not os.path.isfile(path)
        name = f".{os.urandom(6).hex()}{PARTIAL_SUFFIX}"
        self.partial = None if in_place else os.path.join(os.path.dirname(self.path), name)
        cleanup.callback(self._discard)
        self.stored = open(self.partial or path, "wb")  # noqa: SIM115
        self.file: Any = cleanup.enter_context(self.stored)
        if path.lower().endswith(".gz"):
            from gzip import GzipFile

            self.file = cleanup.enter_context(GzipFile("", "wb", 6, self.stored, mtime=0))

    def finish(self) -> None:
        if self.writer:
            self.writer.close()
        self.file.close()
        self.stored.close()
        if self.partial:
            try:
                os.replace(self.partial, self.path)
            except OSError as error:
                raise OSError(error.errno, error.strerror, self.path) from None

    def _discard(self) -> None:
        if self.partial:
            with suppress(OSError):
                os.unlink(self.partial)


def _is_same(path: str, other: Any) -> bool:
    """`other` is a path or an open file. Links and letter case hide nothing."""
    try:
        status = os.stat(other if isinstance(other, str) else other.fileno())
        return os.path.samestat(os.stat(path), status) and os.path.isfile(path)
    except (OSError, ValueError):
        if not isinstance(other, str):
            return False
        return os.path.normcase(os.path.realpath(path)) == os.path.normcase(os.path.realpath(other))

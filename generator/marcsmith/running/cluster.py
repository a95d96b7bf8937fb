"""`--scheduler`: workers on a Dask cluster.

They read the records of a plain file themselves. Those of a pipe, or of a file that is compressed
or in UTF-16, are sent to them.
"""

import logging
import os
import re
import sys
import time
import warnings
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import suppress
from functools import partial
from typing import Any
from zlib import crc32

from marcsmith.records.model import Frame
from marcsmith.running.batches import BATCH_BYTES, Batch, Step
from marcsmith.running.work import Result, WorkerFailure, WorkerSetup, work
from marcsmith.support.locations import PACKAGE
from marcsmith.version import VERSION

CONNECT_SECONDS = 10.0
# How long a cluster may be without workers, as it is while it starts or replaces them
NO_WORKER_SECONDS = 60.0
_POLL_SECONDS = 1.0
_MUST_MATCH, _MAY_MATTER = ("python",), ("python", "dask", "distributed")


class Cluster:
    # A task costs Dask some milliseconds.
    task_bytes = 8 * BATCH_BYTES

    def __init__(self, setup: WorkerSetup, address: str) -> None:
        try:
            from distributed import Client
        except ImportError:
            raise WorkerFailure("no-dask") from None
        # Dask's other kinds of address start or seek a cluster within this process.
        if not re.fullmatch(r"(?:(?:tcp|tls)://)?[^\s/]+:[0-9]{1,5}", address):
            raise WorkerFailure("bad-address", {"address": address})
        # Its log would repeat, with a traceback, what is reported here.
        logging.getLogger("distributed").setLevel(logging.CRITICAL + 1)
        self.address = address
        connect: Any = Client
        try:
            with warnings.catch_warnings():
                # Its table of versions, which are compared below
                warnings.filterwarnings("ignore", "Mismatched versions")
                self.client = connect(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except Exception as error:
            raise self._failure("no-scheduler", error) from None
        self.threads, self.counted = 0, -_POLL_SECONDS
        if failure := self._other_versions(_MUST_MATCH):
            self.close()
            raise failure
        # A task, and not scattered data, so that it outlives the worker that holds it
        self.setup = self.client.submit(partial(_Opaque, setup, _software()), pure=False)

    def capacity(self) -> int:
        return 2 * self._threads() + 2

    def start(self, task: list[Step]) -> Callable[[], list[Result]]:
        sent = [_by_address(each) if isinstance(each, Batch) else each for each in task]
        try:
            future = self.client.submit(_Task(sent), self.setup, pure=False)
        except Exception as error:
            raise self._failure("cluster-failed", error) from None
        return partial(self._results, future)

    def close(self) -> None:
        with suppress(OSError):
            self.client.close(timeout=CONNECT_SECONDS)

    def _results(self, future: Any) -> list[Result]:
        last_seen = time.monotonic()
        while time.monotonic() - last_seen < NO_WORKER_SECONDS:
            try:
                results: list[Result] = future.result(timeout=_POLL_SECONDS)
                return results
            except TimeoutError:
                if self._threads():
                    last_seen = time.monotonic()
            except WorkerFailure:
                raise
            except (Exception, CancelledError) as error:
                raise self._failure("cluster-failed", error) from None
        raise WorkerFailure("no-workers", {"address": self.address})

    def _threads(self) -> int:
        if time.monotonic() - self.counted >= _POLL_SECONDS:
            try:
                self.threads = sum(self.client.nthreads().values())
            except Exception as error:
                raise self._failure("cluster-failed", error) from None
            self.counted = time.monotonic()
        return self.threads

    def _other_versions(self, packages: Sequence[str]) -> WorkerFailure | None:
        """Asked before any task, which a cluster of another version could not even unpack."""
        try:
            told = self.client.get_versions()
        except Exception:
            return None
        here = _versions(told["client"], packages)
        for each in (told["scheduler"], *told["workers"].values()):
            if each and (there := _versions(each, packages)) != here:
                details: dict[str, object] = {"address": self.address, "here": here, "there": there}
                return WorkerFailure("other-cluster", details)
        try:
            theirs = [self.client.run_on_scheduler(_release), *self.client.run(_release).values()]
        except (ImportError, AttributeError):
            return WorkerFailure("other-marcsmith", {"address": self.address})
        except Exception:
            return None
        if other := next((each for each in theirs if each != _release()), None):
            if other[0] == _software():
                return WorkerFailure("other-marcsmith", {"address": self.address})
            return WorkerFailure("other-version", {"here": _software(), "there": other[0]})
        return None

    def _failure(self, key: str, error: BaseException) -> WorkerFailure:
        # A worker may have joined since, and Dask often works across its own versions.
        if key == "cluster-failed" and (failure := self._other_versions(_MAY_MATTER)):
            return failure
        cause = str(error).strip().partition("\n")[0].rstrip(".") or type(error).__name__
        return WorkerFailure(key, {"address": self.address, "cause": cause})


def _software() -> str:
    return f"marcsmith {VERSION}, Python {sys.version_info.major}.{sys.version_info.minor}"


def _release() -> tuple[str, int]:
    """With a checksum of the code, since two builds may have one version number."""
    code = sorted(
        path.read_bytes().replace(b"\r\n", b"\n") for path in PACKAGE.glob("[a-z]*/**/*.py")
    )
    return _software(), _checksum(code)


def _versions(told: Any, packages: Sequence[str]) -> str:
    """Of Python's version, only the first two numbers matter."""
    found = {name: str(told["packages"].get(name)) for name in packages}
    found["python"] = ".".join(found["python"].split(".")[:2])
    return ", ".join(f"{name} {version}" for name, version in found.items())


class _Opaque:
    """Dask looks into tuples and lists, and would rebuild them."""

    def __init__(self, setup: WorkerSetup, software: str) -> None:
        self.setup, self.software = setup, software


class _Task:
    def __init__(self, steps: list[Step]) -> None:
        self.steps = steps

    def __call__(self, opaque: _Opaque) -> list[Result]:
        if opaque.software != _software():
            raise WorkerFailure("other-version", {"here": opaque.software, "there": _software()})
        return work(opaque.setup, self.steps)


def _by_address(batch: Batch) -> Batch:
    return batch._replace(frames=_StoredFrames(batch)) if batch.stored else batch


class _StoredFrames:
    """Frames without their bytes, which are read again where they are needed."""

    def __init__(self, batch: Batch) -> None:
        self.path = os.path.abspath(batch.file)
        records, *self.columns = zip(*batch.frames, strict=True)
        self.sizes = [*map(len, records)]
        self.checksum = _checksum(records)

    def __iter__(self) -> Iterator[Frame]:
        records = []
        try:
            with open(self.path, "rb", buffering=BATCH_BYTES) as file:
                for offset, size in zip(self.columns[0], self.sizes, strict=True):
                    file.seek(offset)
                    records.append(file.read(size))
        except OSError as error:
            raise WorkerFailure(
                "unreadable", {"file": self.path, "cause": error.strerror}
            ) from None
        if _checksum(records) != self.checksum:
            raise WorkerFailure("other-file", {"file": self.path})
        return map(Frame, records, *self.columns)


def _checksum(records: Sequence[bytes]) -> int:
    return crc32(b"".join(records))

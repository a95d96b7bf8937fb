"""Waits for an edit. Polling needs no library, and works on network drives too."""

import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from pathlib import Path

from marcsmith.generation.job import Job
from marcsmith.spec.folders import yaml_files
from marcsmith.spec.problems import Problems
from marcsmith.spec.profiles import ProfileStack
from marcsmith.spec.sources import Reader
from marcsmith.support.errors import MarcsmithError
from marcsmith.support.locations import PACKAGED_SCHEMA, visible_files

_SECONDS_BETWEEN_LOOKS = 0.3


def until_changed(job: Job, *others: Path) -> Callable[[], None]:
    """Notes what the job reads, and gives a function that waits until any of it is different."""
    schema = job.schema or PACKAGED_SCHEMA
    files = [*_profile_files(schema, job.profiles), *others]
    state = partial(_state, schema, files, job.templates)
    before = state()

    def wait() -> None:
        seen = before
        while (now := state()) == seen:
            time.sleep(_SECONDS_BETWEEN_LOOKS)
        # An editor may save in several steps.
        while now != seen:
            time.sleep(_SECONDS_BETWEEN_LOOKS)
            seen, now = now, state()

    return wait


def _profile_files(schema: Path, profiles: Iterable[str]) -> list[Path]:
    stack = ProfileStack(schema, Reader(Problems()))
    # The run itself reports what is wrong; the files met so far are the ones to watch.
    with suppress(MarcsmithError):
        stack.add_all(profiles)
    return stack.looked_at


def _state(schema: Path, files: list[Path], templates: Path | None) -> dict[Path, object]:
    state: dict[Path, object] = {}
    for path in [*yaml_files(schema), *files, *(visible_files(templates) if templates else ())]:
        with suppress(OSError):
            status = path.stat()
            state[path] = (status.st_mtime_ns, status.st_size)
    return state

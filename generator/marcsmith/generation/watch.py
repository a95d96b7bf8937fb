"""Waits for an edit. Polling needs no library, and works on network drives too."""

import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from marcsmith.spec.problems import Problems
from marcsmith.spec.profiles import ProfileStack
from marcsmith.spec.sources import Reader, yaml_files
from marcsmith.support.errors import MarcsmithError

_SECONDS_BETWEEN_LOOKS = 0.3


def changes(schema: Path, profiles: list[str], templates: Path | None) -> Iterator[None]:
    """Yields at once, and again after each change to what a run reads."""
    while True:
        profile_files = _profile_files(schema, profiles)
        seen = _state(schema, profile_files, templates)
        yield
        while (now := _state(schema, profile_files, templates)) == seen:
            time.sleep(_SECONDS_BETWEEN_LOOKS)
        # An editor may save in several steps.
        while now != seen:
            time.sleep(_SECONDS_BETWEEN_LOOKS)
            seen, now = now, _state(schema, profile_files, templates)


def _profile_files(schema: Path, profiles: list[str]) -> list[Path]:
    stack = ProfileStack(schema, Reader(Problems()))
    # The run itself reports what is wrong; the files met so far are the ones to watch.
    with suppress(MarcsmithError):
        stack.add_all(profiles)
    return stack.looked_at


def _state(schema: Path, profiles: list[Path], templates: Path | None) -> dict[Path, object]:
    state: dict[Path, object] = {}
    for path in [*yaml_files(schema), *profiles, *(templates.rglob("*") if templates else ())]:
        with suppress(OSError):
            status = path.stat()
            state[path] = (status.st_mtime_ns, status.st_size)
    return state

"""Writes a file so that a reader, or an interrupted run, sees all of it or none."""

import os
from pathlib import Path

PARTIAL_SUFFIX = ".marcsmith-partial"


def write_atomically(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{os.urandom(6).hex()}{PARTIAL_SUFFIX}")
    try:
        partial.write_bytes(data)
        os.replace(partial, path)
    except BaseException:
        partial.unlink(missing_ok=True)
        raise

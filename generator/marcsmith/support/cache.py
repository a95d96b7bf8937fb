"""Things remembered between runs. A missing, damaged or read-only cache only costs time.

Each is one file with a checksum, written whole and read whole. So runs at the same time need no
lock, damage is seen before anything is used, and pruning cannot harm a run that is under way.
"""

import hashlib
import json
import os
from contextlib import suppress

from marcsmith.support.atomic import write_atomically
from marcsmith.support.locations import cache_folder

MAX_FILES, MAX_BYTES = 1000, 128_000_000
_SMALL = 100_000


def digest(*parts: str | bytes) -> str:
    hasher = hashlib.sha256()
    for part in parts:
        data = part.encode("utf-8", "surrogatepass") if isinstance(part, str) else part
        hasher.update(len(data).to_bytes(8, "big"))
        hasher.update(data)
    return hasher.hexdigest()[:32]


def recall(name: str) -> dict[str, str]:
    memo: dict[str, str] = json.loads(recall_bytes(name) or b"{}")
    return memo


def remember(name: str, memo: dict[str, str]) -> None:
    remember_bytes(name, json.dumps(memo).encode())


def recall_bytes(name: str) -> bytes | None:
    path = cache_folder() / "memos" / name
    try:
        checksum, _, body = path.read_bytes().partition(b"\n")
    except OSError:
        return None
    with suppress(OSError):
        os.utime(path)
    return body if checksum == digest(name, body).encode() else None


def remember_bytes(name: str, body: bytes) -> None:
    """What was used longest ago makes room."""
    folder = cache_folder() / "memos"
    with suppress(OSError):
        checksum = digest(name, body)
        write_atomically(folder / name, checksum.encode() + b"\n" + body)
        # Looking over the folder costs more than writing a small file, so one in sixteen does it.
        if len(body) < _SMALL and not checksum.startswith("0"):
            return
        size = 0
        newest_first = sorted(os.scandir(folder), key=lambda each: -each.stat().st_mtime)
        for count, each in enumerate(newest_first):
            size += each.stat().st_size
            if count >= MAX_FILES or size > MAX_BYTES:
                os.unlink(each)

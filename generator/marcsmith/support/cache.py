"""Small things remembered between runs. A missing, damaged or read-only cache only costs time."""

import hashlib
import json
from contextlib import suppress

from marcsmith.support.atomic import write_atomically
from marcsmith.support.locations import cache_folder

MAX_FILES = 400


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
    try:
        seal, _, body = (cache_folder() / "memos" / name).read_bytes().partition(b"\n")
    except OSError:
        return None
    return body if seal == digest(name, body).encode() else None


def remember_bytes(name: str, body: bytes) -> None:
    folder = cache_folder() / "memos"
    with suppress(OSError):
        write_atomically(folder / name, digest(name, body).encode() + b"\n" + body)
        paths = list(folder.iterdir())
        if len(paths) > MAX_FILES:
            for path in sorted(paths, key=lambda path: path.stat().st_mtime)[: MAX_FILES // 2]:
                path.unlink()

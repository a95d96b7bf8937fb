"""Small things remembered between runs. A missing, damaged or read-only cache only costs time."""

import hashlib
import json
from contextlib import suppress

from marcsmith.atomic import write_atomically
from marcsmith.locations import cache_folder

MAX_FILES = 64


def digest(*parts: str | bytes) -> str:
    hasher = hashlib.blake2b(digest_size=16)
    for part in parts:
        data = part.encode("utf-8", "surrogatepass") if isinstance(part, str) else part
        hasher.update(len(data).to_bytes(8, "big") + data)
    return hasher.hexdigest()


def recall(name: str) -> dict[str, str]:
    try:
        seal, _, body = (cache_folder() / "memos" / name).read_bytes().partition(b"\n")
    except OSError:
        return {}
    return json.loads(body) if seal == digest(body).encode() else {}


def remember(name: str, memo: dict[str, str]) -> None:
    folder = cache_folder() / "memos"
    body = json.dumps(memo).encode()
    with suppress(OSError):
        write_atomically(folder / name, digest(body).encode() + b"\n" + body)
        newest_first = sorted(folder.iterdir(), key=lambda path: -path.stat().st_mtime)
        for path in newest_first[MAX_FILES:]:
            path.unlink()

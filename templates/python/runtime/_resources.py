"""Reads the package's data files, each when it is first needed."""

import os
from functools import cache
from typing import Any

LANGUAGES = ("en", "fr")


@cache
def data(*path: str) -> Any:
    import json

    # Through the loader, so that the package also runs from a zip file or from memory.
    loader: Any = __spec__.loader
    file = os.path.join(os.path.dirname(__file__), "_data", *path) + ".json"
    return json.loads(loader.get_data(file))


def check_language(lang: str) -> None:
    if lang not in LANGUAGES:
        raise ValueError(f"lang is {lang!r}; choose from {', '.join(LANGUAGES)}")


def say(key: str, lang: str, /, **arguments: object) -> str:
    """The message `FILE.KEY` of the schema, with its placeholders filled in."""
    wording: str = data(lang, "messages")[key]
    return wording.format_map(arguments)


def words(format: str | None, tag: str | None, part: str, lang: str) -> dict[str, Any]:
    """The label, and whatever else messages say, of a part of a field: `$a`, or `` for itself."""
    found = data(lang, "labels", format).get(tag, {}).get(part, {}) if format else {}
    return {"label": found} if isinstance(found, str) else found

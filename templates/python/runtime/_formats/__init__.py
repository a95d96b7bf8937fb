"""`generate` writes the tables here. These empty ones let the engine be imported where it lies."""

from .._tables import Summary

COMMAND = ""
KINDS: dict[str, tuple[str, str]] = {}
RECORDS: dict[str, object] = {}
SUMMARIES: dict[str, Summary] = {}

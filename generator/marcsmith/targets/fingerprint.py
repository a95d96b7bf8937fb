"""A digest of all that results depend on, apart from the content of single fields."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import jinja2

from marcsmith.spec.model import Schema
from marcsmith.support.cache import digest
from marcsmith.support.locations import PACKAGE, visible_files
from marcsmith.version import VERSION

_MAKERS = ("support", "spec", "checks", "targets", "lint")


def schema_digest(schema: Schema) -> str:
    """The model's `repr` leaves out line numbers, so moving things about changes nothing."""
    formats = [
        (
            replace(each, leader=None, fields=()),  # type: ignore[arg-type]
            list(each.by_tag),
            [field.tag for field in each.checked_fields],
        )
        for each in schema.formats.values()
    ]
    return digest(repr(replace(schema, formats={})), repr(formats), _generator_digest())


@cache
def _generator_digest() -> str:
    return digest(*(folder_digest(PACKAGE / name) for name in _MAKERS), VERSION, jinja2.__version__)


def folder_digest(folder: Path) -> str:
    files = [path for path in visible_files(folder) if path.suffix != ".pyc"]
    return digest(*(part for p in files for part in (str(p.relative_to(folder)), p.read_bytes())))

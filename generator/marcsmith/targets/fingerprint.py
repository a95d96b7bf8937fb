"""A digest of all that results depend on, apart from the content of single fields."""

from dataclasses import replace
from functools import cache

import jinja2

from marcsmith.spec.model import Schema
from marcsmith.support.cache import digest
from marcsmith.support.contents import code_digest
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
    return digest(code_digest(*_MAKERS), VERSION, jinja2.__version__)

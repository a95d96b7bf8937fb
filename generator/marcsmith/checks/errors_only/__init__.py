"""The model as the targets see it that only accept or refuse: every rule in it makes an error.

A profile's `severities` are written into it. What they lower is no longer asked, and what they
raise becomes an ordinary rule. It never asks more than the Python validator, which reports a
fault and not those behind it: so a demand that a milder finding could hide is left out.
"""

from collections.abc import Mapping
from dataclasses import replace

from marcsmith.checks.errors_only.records import strict_format as strict_format
from marcsmith.spec.model import Schema

GAPS: Mapping[str, str] = {
    "convention": "conventions, duplicate fields and mistyped tags pass, even if a profile raises them",
    "regraded": "under a profile's severities, an error that a milder finding could hide",
}


def errors_only(schema: Schema) -> Schema:
    formats = {name: strict_format(schema, each) for name, each in schema.formats.items()}
    return replace(schema, formats=formats)

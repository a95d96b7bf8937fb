"""Runs the examples of a schema through the validator that it would generate."""

import os
from collections.abc import Iterator
from importlib import import_module
from typing import Any

from marcsmith.memory_package import MemoryPackage, compiled
from marcsmith.spec.model import Field, Schema
from marcsmith.spec.notation import split
from marcsmith.spec.problems import Problem
from marcsmith.targets.python import unformatted_artefacts
from marcsmith.targets.templates import Templates


def example_problems(schema: Schema) -> list[Problem]:
    """A problem for each finding of an example, apart from its being obsolete."""
    renders = {
        each.path: each.render for each in unformatted_artefacts(schema, Templates("python"))
    }
    name = f"marcsmith_rules_examples_{os.urandom(6).hex()}"
    package = MemoryPackage(name, renders, lambda path: compiled(path, renders[path]()))
    try:
        package.open()
        engine = import_module(f"{name}._engine")
        return [
            Problem(example.source, "invalid-example", message)
            for format in schema.formats.values()
            for field in (format.leader, *format.checked_fields)
            for example in field.examples
            for message in _messages(engine, schema, format.name, field, example.text)
        ]
    finally:
        package.close()


def _messages(engine: Any, schema: Schema, format: str, field: Field, text: str) -> Iterator[str]:
    plain = _as_tuple(schema, format, field, text)
    if plain is None:
        start = f"{field.tag} " + ("" if field.control else "##$a")
        yield f'write it as "{start}...", with nothing else between the parts'
        return
    # A variant that the rest of the record selects could be any: the nearest one judges.
    elsewhere: list[str | None] = [
        variant.name
        for variant in field.variants
        if any(each.place and each.place.tag != field.tag for each in variant.when)
    ]
    tries = (engine.check_field(format, plain, variant) for variant in elsewhere or [None])
    faults = min(
        ([each for each in found if not each.rule.startswith("deprecated")] for found in tries),
        key=len,
    )
    yield from (f"{each.message('en')} [{each.rule}]" for each in faults)


def _as_tuple(schema: Schema, format: str, field: Field, text: str) -> tuple[object, ...] | None:
    """Read as strictly as the other targets read it, and not as `validate_field` does."""
    written = split(text, field.control)
    if text[3:4] != " " or not (field.control or text[6:7] == "$"):
        return None
    if field.control:
        return (written.tag, written.data.replace("#", " "))
    owners = [field]
    if field.stands_for:
        link = dict(written.subfields).get(field.stands_for.subfield, "")
        owners.append(schema.formats[format].by_tag.get(link[:3], field))
    padded = {
        subfield.code
        for owner in owners
        for subfield in owner.subfields
        if subfield.content.padded or subfield.content.positions
    }
    subfields = [
        (code, value.replace("#", " ") if code in padded else value)
        for code, value in written.subfields
    ]
    return (written.tag, *written.indicators.replace("#", " "), subfields)
